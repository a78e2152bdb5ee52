// Confirming a layout must change nothing but how sure the reading is. All data is synthetic.
import { expect, test } from 'vitest';
import { dress } from '../../../bench/dress/dress.ts';
import { scatter } from '../../../bench/dress/scatter.ts';
import { fileOf, marksIn, outcomeOf } from '../../support/reading.ts';

const entriesOf = ({ layouts }) => layouts.flatMap(({ confirmation }) => confirmation);

test('a confirmed job has the marks and cohorts that it had, and nothing left to confirm', async () => {
  const files = Array.from({ length: 120 }, (_, seed) => dress(seed).files);
  const folders = Array.from({ length: 15 }, (_, seed) => ({ name: 'department', members: scatter(seed).files }));
  let shared = 0;
  for (const [at, job] of [...files, ...folders].entries()) {
    const before = await outcomeOf(job);
    if (before.exit !== 0) continue;
    const tables = entriesOf(before);
    const after = await outcomeOf(job, { tables });
    const essence = ({ marks, cohorts }) => [marks, cohorts.map(({ id, detailHeadings }) => [id, detailHeadings])];
    expect([after.certainty, ...essence(after)], `job ${at}`).toEqual(['confirmed', ...essence(before)]);
    shared += Number(tables.some(({ like }) => like));
  }
  expect(shared).toBeGreaterThan(90);
});

test("one semester's confirmation serves the next, with other courses and more of them", async () => {
  const first = 'Matric No|GEO201||GEO203||GPA\n|CA|Total|CA|Total|\nK/101|20|61|11|38|2.1\nK/102|25|70|19|55|4.0';
  const next = 'Matric No|LAW301||LAW303||LAW305||GPA\n|CA|Total|CA|Total|CA|Total|\nK/201|21|62|12|39|26|71|3.1';
  const tables = entriesOf(await outcomeOf(fileOf(first)));
  expect(tables).toMatchObject([{ like: ['Matric No', '...', 'GPA'] }]);
  expect(await outcomeOf(fileOf(next, 'later.csv'), { tables })).toMatchObject({
    certainty: 'confirmed',
    marks: marksIn('K/201 LAW301 62, K/201 LAW303 39, K/201 LAW305 71'),
  });
});

test('a column that was blank when its layout was confirmed is asked about once it holds marks', async () => {
  const sheet = (...later) =>
    fileOf(`Matric No|Total|Spare\nK/101|31|${later[0] ?? ''}\nK/102|38|${later[1] ?? ''}`, 'GEO201.csv');
  const tables = entriesOf(await outcomeOf(sheet()));
  expect((await outcomeOf(sheet(), { tables })).certainty).toBe('confirmed');
  expect((await outcomeOf(sheet(45, 52), { tables })).questions[0].message).toContain(
    '"Spare" holds what look like marks',
  );
});
