import type { Row } from './grid.ts';

export interface Merge {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

export function putCell(cells: string[], column: number, text: string): void {
  while (cells.length < column) cells.push('');
  cells[column] = text;
}

/**
 * Makes rows of cells, given in order. A cell merged down belongs to each of its rows, and one merged
 * across is noted. What a merge covers is blanked, since nobody could see it.
 */
export class Merges {
  readonly #waiting: Merge[];
  /** By their first column. */
  readonly #active = new Map<number, Merge & { text: string }>();

  constructor(merges: Merge[]) {
    this.#waiting = merges.toSorted((a, b) => b.top - a.top);
  }

  /** One that starts in the next row. */
  add(merge: Merge): void {
    this.#waiting.push(merge);
  }

  apply(cells: string[], line: number): Row {
    for (let merge = this.#waiting.at(-1); merge && merge.top <= line; merge = this.#waiting.at(-1)) {
      const text = merge.top === line && cells[merge.left];
      if (text) this.#active.set(merge.left, { ...merge, text });
      this.#waiting.pop();
    }
    if (this.#active.size === 0) return { line, cells };
    const spans: [number, number][] = [];
    for (const { left, right, bottom, text } of this.#active.values()) {
      if (bottom <= line) this.#active.delete(left);
      if (bottom < line) continue;
      putCell(cells, left, text);
      cells.fill('', left + 1, right + 1);
      if (right > left) spans.push([left, right]);
    }
    return spans.length > 0 ? { line, cells, spans: spans.sort(([a], [b]) => a - b) } : { line, cells };
  }
}
