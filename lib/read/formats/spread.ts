// By merging, repeating or placing a cell far to the right, a few bytes can stand for millions of cells.
import { InputError } from '../../problem/input-error.ts';
import type { OpenGrid } from './grid.ts';

/** The unit is a blank cell. These are roughly what a row and a filled cell cost to read, beside one. */
const [ROW, FILLED] = [100, 40];
/** Any file may spread this far, and further for each of its bytes. Files of marks use a small share of that. */
const FREE = 8e6;
const PER_BYTE = { binary: 100, markup: 20 };
/** So many rows are in view at once that no file, however large, may have many with more blanks than this. */
const FAR_OUT = 4096;

/** Refuses a file whose cells are out of all proportion to its size. */
export class Spread {
  readonly #name: string;
  #left: number;
  #leftFarOut = FREE;

  constructor(name: string, bytes: number, form: keyof typeof PER_BYTE) {
    this.#name = name;
    this.#left = FREE + PER_BYTE[form] * bytes;
  }

  /** Counts so many rows, each of this width, with this many filled cells and characters. */
  spend(rows: number, width: number, filled: number, characters: number): void {
    this.#left -= rows * (ROW * Math.sign(filled) + width + FILLED * filled + characters);
    this.#leftFarOut -= rows * Math.max(0, width - filled - FAR_OUT);
    if (this.#left >= 0 && this.#leftFarOut >= 0) return;
    throw new InputError(
      `${this.#name} spreads over far more cells than a file of its size holds, by cells that are merged, repeated or far to the right. Copy the table alone into a new workbook.`,
    );
  }

  watch(openGrid: OpenGrid): OpenGrid {
    return (grid) => {
      const sink = openGrid(grid);
      return {
        row: (row) => {
          let [width, filled, characters] = [row.cells.length, 0, 0];
          for (const { length } of row.cells) {
            if (length > 0) filled++;
            characters += length;
          }
          for (const [left, right] of row.spans ?? []) width += right - left;
          this.spend(1, width, filled, characters);
          sink.row(row);
        },
        end: (hidden) => sink.end(hidden),
      };
    };
  }
}
