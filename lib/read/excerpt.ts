import type { KeptRow } from '../problem/picture.ts';
import type { Row } from './formats/grid.ts';

const TOP = 6;
const BOTTOM = 3;
const OTHERS = 14;
const LONGEST_CELL = 60;
const MOST_COLUMNS = 200;

/** A copy, since a cell may be a view into a whole chunk of the file. */
export function keep({ line, cells }: Row, fate: KeptRow['fate']): KeptRow {
  const shorten = (cell: string): string =>
    cell.length < 13
      ? cell
      : Buffer.from(cell.length > LONGEST_CELL ? `${cell.slice(0, LONGEST_CELL)}…` : cell).toString();
  return { line, cells: cells.slice(0, MOST_COLUMNS).map(shorten), fate };
}

/** Keeps the first and last few of a table's rows, and some of those left out around and among them. */
export class Excerpt {
  readonly #kept: KeptRow[];
  readonly #last: Row[] = [];
  #count = 0;
  #others = 0;

  constructor(above: KeptRow[]) {
    this.#kept = above;
  }

  read(row: Row): void {
    if (this.#count < TOP) this.#kept.push(keep(row, 'read'));
    else this.#last[this.#count % BOTTOM] = row;
    this.#count++;
  }

  leftOut(rows: KeptRow[], isLast = false): void {
    for (const row of rows) if (this.#others++ < OTHERS || isLast) this.#kept.push(row);
  }

  rows(): KeptRow[] {
    return [...this.#kept, ...this.#last.flatMap((row) => keep(row, 'read'))];
  }
}

/** Adds a row to those left out since the last table's, of which the first and the last are kept. */
export function addLeftOut(rows: KeptRow[], row: KeptRow): void {
  if (rows.push(row) > OTHERS + 6) rows.splice(OTHERS / 2, 1);
}
