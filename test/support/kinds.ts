import { expect, test } from 'vitest';
import { frozen } from './frozen.ts';
import { fileOf, marksIn, outcomeOf, usesIn } from './reading.ts';

export const WIDE = `S/N|Reg No|Name|GEO301|GEO303
  1|K/104|Ife Danjo|47|72
  2|K/117|Tam Weru|63|38`;
export const WIDE_MARKS = 'K/104 GEO301 47, K/104 GEO303 72, K/117 GEO301 63, K/117 GEO303 38';
export const ONE = `S/N|Matric No|CA|Exam|Total|Grade
  1|K/104|21|26|47|D
  2|K/117|18|45|63|B`;
export const ONE_MARKS = 'K/104 ACC201 47 D, K/117 ACC201 63 B';

/** Reads with no flag, and reads the same when its layouts are handed back as settings. */
export function reads(kinds) {
  test.each(Object.entries(kinds))('%s', async (_, [content, marks, { name, catalogue, cohorts, uses } = {}]) => {
    const file = fileOf(content, name);
    const outcome = await outcomeOf(file, {}, catalogue);
    expect([outcome.marks, outcome.message ?? outcome.errors]).toEqual([marksIn(marks), []]);
    if (cohorts) expect(outcome.cohorts.map(({ id }) => id)).toEqual(cohorts);
    if (uses) expect(usesIn(outcome)).toEqual([uses].flat());
    const again = await outcomeOf(file, { tables: outcome.account.asSettings() }, catalogue);
    expect([again.marks, again.errors]).toEqual([outcome.marks, []]);
  });

  test('each column keeps its use', async () => {
    const readings = [];
    for (const [title, [content, , { name, catalogue } = {}]] of Object.entries(kinds))
      readings.push(frozen(title, await outcomeOf(fileOf(content, name), {}, catalogue)));
    expect(readings.join('')).toMatchSnapshot();
  });
}

export const CLASS = [
  [14, 11],
  [6, 17],
  [18, 15],
  [9, 4],
  [12, 19],
  [3, 8],
  [16, 7],
  [11, 13],
].map(([test, exam], row) => ({ id: `K/${104 + 3 * row}`, test, exam }));
export const eachInClass = (line) => CLASS.map(line).join('\n');
