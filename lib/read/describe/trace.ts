// The rows of a grid that had to be judged, kept so that an entry can be tried without reading the file again.
import type { TableSetting } from '../../problem/question.ts';
import type { Catalogue } from '../catalogue.ts';
import type { Grid, Row } from '../formats/grid.ts';
import type { Layout } from '../layout/layout.ts';
import type { Step } from '../layout/step.ts';
import { GridSettings } from '../layout/table-settings.ts';
import type { ReadOptions } from '../options.ts';
import { Describer } from './describer.ts';

const MOST_CELLS = 10_000;

export class Trace {
  readonly rows: Row[] = [];
  /** By line, the first table that took the row. */
  readonly takenBy = new Map<number, Layout>();
  readonly #context: { grid: Grid; options: ReadOptions; catalogue: Catalogue };
  #current: Layout | undefined;
  #room = MOST_CELLS;

  constructor(grid: Grid, options: ReadOptions, catalogue: Catalogue) {
    this.#context = { grid, options, catalogue };
  }

  see(row: Row, step: Step): void {
    if (step.is === 'blank' || this.#room <= 0) return;
    this.#room -= row.cells.length;
    // A copy, since a cell may be a view into a whole chunk of the file.
    this.rows.push(structuredClone(row));
    if (step.is === 'start') this.#current = step.tables[0].layout;
    if (this.#current && (step.is === 'start' || step.is === 'row')) this.takenBy.set(row.line, this.#current);
  }

  /** By line, the table that would take each row with one more entry. The sniffer is taken to judge as it did. */
  replay(entry: TableSetting): Map<number, Layout> {
    const { grid, options } = this.#context;
    const settings = new GridSettings([...(options.tables ?? []), entry], grid, new Set());
    for (const row of this.rows) settings.hasChanged(row);
    const [taken, students] = [new Map<number, Layout>(), new Set<string>()];
    const describer = new Describer({ ...this.#context, settings, hasStudent: (id) => students.has(id) });
    let [current, lastLine]: [Layout | undefined, number] = [undefined, 0];
    for (const [at, { line, cells }] of this.rows.entries()) {
      const step = describer.step(this.rows, at, lastLine);
      if (Array.isArray(step)) {
        const sniffed = this.takenBy.get(line);
        if (!sniffed) continue;
        taken.set(line, sniffed);
        lastLine = line;
        describer.interrupt();
        continue;
      }
      if (step.is === 'start') {
        current = step.tables[0].layout;
        students.clear();
      }
      if (!current || (step.is !== 'start' && step.is !== 'row')) continue;
      taken.set(line, current);
      students.add(cells[current.key] ?? '');
      lastLine = line;
    }
    return taken;
  }
}
