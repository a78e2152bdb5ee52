import { isBlank, type Row } from '../formats/grid.ts';
import type { Layout } from '../layout/layout.ts';

/** Distinct texts kept for a column. */
const MOST_TEXTS = 200;

/** What each column of a table holds, whatever it was taken for. */
export class Census {
  rows = 0;
  /** By column, the first so many distinct texts. */
  readonly texts: (Set<string> | undefined)[] = [];
  readonly #between: [number, number];

  constructor({ between = [0, Infinity] }: Layout) {
    this.#between = between;
  }

  see({ cells }: Row): void {
    this.rows++;
    const [from, to] = this.#between;
    for (let column = from; column < to && column < cells.length; column++) {
      const texts = this.texts[column] ?? new Set();
      this.texts[column] = texts;
      if (texts.size < MOST_TEXTS && !isBlank(cells[column])) texts.add(cells[column]);
    }
  }
}
