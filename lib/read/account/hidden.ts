import { lettersOf } from '../../problem/address.ts';
import type { Notices } from '../../problem/notices.ts';
import { describeRows } from '../layout/table-settings.ts';
import type { GridContents } from '../section.ts';

const MOST_NAMED = 10;

/** Warns of the hidden rows and columns that were read. The person who sent the file may not have seen them. */
export function noteHidden({ grid, sections, hidden }: GridContents, warnings: Notices): void {
  const read = sections.filter(({ table, joinedAs }) => table.size > 0 || joinedAs);
  if (grid.hidden && read.length > 0)
    warnings.add('hidden-sheet', 'A hidden worksheet holds registrations, and was read.', grid.label);
  if (!hidden) return;
  const runs = [...new Set(read.map((section) => section.runs))].flat();
  const rows = overlapOf(hidden.lines, runs);
  if (rows.length > 0)
    warnings.add(
      'hidden-rows',
      'Hidden rows were read like any other. Delete them if they do not belong.',
      `${grid.label}, rows ${describeRows(rows.slice(0, MOST_NAMED))}${rows.length > MOST_NAMED ? ' and more' : ''}`,
    );
  const columns = read
    .flatMap(({ table }) => table.layout.columns)
    .filter(({ index, use }) => use !== 'ignored' && hidden.columns.some(([from, to]) => from <= index && index <= to));
  for (const name of new Set(columns.map(({ index, header }) => lettersOf(index) + (header && ` ("${header}")`))))
    warnings.add(
      'hidden-columns',
      'Hidden columns were read like any other. Delete them if they do not belong.',
      `${grid.label}, column ${name}`,
    );
}

/** Both lists of ranges are in order. */
function overlapOf(some: [number, number][], others: [number, number][]): [number, number][] {
  const shared: [number, number][] = [];
  for (let [one, other] = [0, 0]; one < some.length && other < others.length; ) {
    const [from, to] = [Math.max(some[one][0], others[other][0]), Math.min(some[one][1], others[other][1])];
    const last = shared.at(-1);
    if (from <= to && last?.[1] === from - 1) last[1] = to;
    else if (from <= to) shared.push([from, to]);
    if (some[one][1] < others[other][1]) one++;
    else other++;
  }
  return shared;
}
