import { noRows, type RowCounts } from '../../problem/rows.ts';
import { OUTCOMES } from '../extract/table.ts';
import type { GridContents } from '../section.ts';

const REJECTED = OUTCOMES.indexOf('rejected');

/** A row that gave several entries, to one table or to several, counts once, as the gravest thing that befell them. */
export function countRows(grids: GridContents[]): RowCounts {
  const counts = noRows();
  for (const { sections, rowsRead } of grids) {
    counts.read += rowsRead;
    counts.skipped += rowsRead;
    const outcomes = new Uint8Array((sections.at(-1)?.runs.at(-1)?.[1] ?? 0) + 1);
    const raise = (line: number, outcome: number): void => {
      if (outcome <= outcomes[line]) return;
      counts[OUTCOMES[outcomes[line]]]--;
      counts[OUTCOMES[outcome]]++;
      outcomes[line] = outcome;
    };
    for (const { table } of sections) {
      for (let entry = 0; entry < table.size; entry++) raise(table.lineOf(entry), table.outcomeOf(entry));
      for (const { line } of table.rejected) raise(line, REJECTED);
    }
  }
  return counts;
}
