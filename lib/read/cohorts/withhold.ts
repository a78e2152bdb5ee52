// Asks about entries whose doubt shows only once the job's tables are side by side.
import type { Table } from '../extract/table.ts';
import { ask, type Doubt } from '../layout/ask.ts';
import type { Section } from '../section.ts';
import type { Entry } from './entry.ts';

/** Each table's section, which holds its questions. */
export type Asking = Map<Table, Section>;

/** The question stands at the first entry's table. The others' marks wait for its answer too. */
export function withholdAndAsk(entries: Entry[], asking: Asking, doubt: Omit<Doubt, 'cells'>): void {
  const [{ table, index }] = entries;
  asking.get(table)?.questions.push(ask(table.grid, { ...doubt, cells: [table.sourceOf(index).cell] }, table.layout));
  for (const entry of entries) entry.table.withhold(entry.index);
}
