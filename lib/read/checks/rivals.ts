// A corrected sheet that comes under a new name is read beside the old one. This says what choosing either would lose.
import type { Check, Rival } from '../../problem/checks.ts';
import { sortNaturally } from '../../problem/order.ts';
import { type Entry, groupBy, registrationKey } from '../cohorts/entry.ts';
import { isBlank, marksOf } from '../cohorts/marks.ts';
import type { GridContents } from '../section.ts';

type GridName = Pick<Rival, 'file' | 'worksheet'>;

const keyOf = ({ file, worksheet }: GridName): string => JSON.stringify([file, worksheet]);

export function withRivals(checks: Check[], entries: Entry[], grids: GridContents[]): Check[] {
  if (!checks.some(({ cells }) => cells)) return checks;
  const ofTable = groupBy(entries, ({ table }) => table);
  const ofName = new Map(grids.map((contents) => [keyOf(contents.grid), contents]));
  const ofFile = groupBy(grids, ({ grid }) => grid.file);

  function rivalsOf(course: string, keys: string[]): Rival[] {
    const own = keys.flatMap((key) => ofName.get(key) ?? []);
    const held = own.map(({ sections }) => sections.flatMap(({ table }) => ofTable.get(table) ?? []));
    const ofCourse = held.flat().filter((entry) => entry.course === course);
    return own.map((contents, at) => {
      const { file, worksheet } = contents.grid;
      const holdsNoMore =
        held[at].every((entry) => entry.course === course) &&
        contents.questions.length === 0 &&
        contents.sections.every(({ joinedAs, questions }) => !joinedAs && questions.length === 0);
      const isWholeFile = ofFile.get(file)?.every((other) => other === contents || other.rowsRead === 0);
      const has = new Set(held[at].flatMap(holdingsOf));
      const lacking = ofCourse.filter((entry) => holdingsOf(entry).some((holding) => !has.has(holding)));
      const lacks = sortNaturally(new Set(lacking.map(({ table, index }) => table.text('student', index))));
      return { file, worksheet, ...(holdsNoMore && { alone: isWholeFile ? 'file' : 'worksheet' }), lacks };
    });
  }

  const known = new Map<string, Rival[]>();
  return checks.map((check) => {
    const keys = [...new Set(check.cells?.map(keyOf))].sort();
    if (keys.length < 2) return check;
    const key = [check.course, ...keys].join('\n');
    if (!known.has(key)) known.set(key, rivalsOf(check.course, keys));
    return { ...check, rivals: known.get(key) };
  });
}

/** Its registration, and each sitting for which it has a mark. */
function holdingsOf(entry: Entry): string[] {
  const key = registrationKey(entry);
  return [key, ...marksOf(entry).flatMap((mark) => (isBlank(mark) ? [] : `${key}\n${mark.sitting}`))];
}
