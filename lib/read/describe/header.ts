// The rows that head a described table.
import type { HeaderRow, TableSetting } from '../../problem/question.ts';
import { isBlank, type Row } from '../formats/grid.ts';
import { fold, textAt } from './texts.ts';

export function isFilled({ cells }: Row): boolean {
  return !cells.every(isBlank);
}

/** Cells that are merged down repeat in each row, and a row of nothing else is no row of its own. */
function saysMore({ cells }: Row, main: Row): boolean {
  return cells.some((cell, column) => !isBlank(cell) && cell !== main.cells[column]);
}

export class Header {
  /** From the top. Blank rows are not counted. */
  readonly rows: { row: Row; holds: HeaderRow | 'header' }[];
  readonly main: Row | undefined;

  /** `at` is the position of the header's own row, if it has one. */
  constructor(rows: Row[], at: number | undefined, { above = [], below = [] }: TableSetting) {
    const around = (kinds: HeaderRow[], step: 1 | -1): Header['rows'] => {
      const found: Header['rows'] = [];
      for (let next = (at ?? NaN) + step; found.length < kinds.length && rows[next]; next += step)
        if (saysMore(rows[next], rows[at ?? 0])) found.push({ row: rows[next], holds: kinds[found.length] });
      return found;
    };
    this.main = at === undefined ? undefined : rows[at];
    this.rows = this.main
      ? [...around(above.toReversed(), -1).reverse(), { row: this.main, holds: 'header' }, ...around(below, 1)]
      : [];
  }

  /** The first text over a column in the rows of some kinds, in the order of the kinds. */
  text(column: number, ...kinds: (HeaderRow | 'header')[]): string {
    const own = kinds.flatMap((kind) => this.rows.filter(({ holds }) => holds === kind));
    return own.map(({ row }) => textAt(row, column)).find(Boolean) ?? '';
  }

  /** The texts that name a column, from the top. */
  texts(column: number): string[] {
    const naming = this.rows.filter(({ holds }) => holds === 'header' || holds === 'codes' || holds === 'labels');
    return [...new Set(naming.map(({ row }) => textAt(row, column)).filter(Boolean))];
  }

  name(column: number): string {
    return this.texts(column).join(' ');
  }

  isHeaded(column: number, text: string): boolean {
    const wanted = fold(text);
    // The keys that Broadsheet writes hold only the start of a long header.
    return [this.name(column), this.name(column).slice(0, 80), ...this.texts(column)].some(
      (own) => fold(own) === wanted,
    );
  }

  /** A label may follow the course in one cell, as in `GEO201 Total`. */
  hasLabel(column: number, label: string): boolean {
    const words = this.name(column).split(' ');
    return this.isHeaded(column, label) || words.some((_, at) => fold(words.slice(at).join('')) === fold(label));
  }
}
