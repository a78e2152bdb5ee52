import type { Row } from '../formats/grid.ts';
import { copyOf } from './census.ts';

const MOST_CELLS = 50_000;
const LONGEST_TITLE = 300;

export interface LooseRow {
  line: number;
  /** Those that are filled. */
  cells: { column: number; text: string }[];
  isHeader: boolean;
}

/** The rows of a grid that gave no student: its titles, headers, notes and statistics, and whatever was missed. */
export class LooseRows {
  readonly rows: LooseRow[] = [];
  /** There were more than were kept. */
  isCutShort = false;
  #room = MOST_CELLS;

  see({ line, cells }: Row, isHeader: boolean): void {
    this.isCutShort ||= this.#room <= 0;
    if (this.isCutShort) return;
    const filled = cells.flatMap((cell, column) => {
      const text = cell === '' ? '' : copyOf(cell, LONGEST_TITLE);
      return text === '' ? [] : { column, text };
    });
    this.#room -= filled.length + 1;
    this.rows.push({ line, cells: filled, isHeader });
  }
}
