import { cellName } from '../../problem/address.ts';
import type { Row } from '../formats/grid.ts';
import type { Layout } from '../layout/layout.ts';
import { scoreIn } from './looks.ts';

const MOST_KEPT = 10_000;

/** Finds the totals that are not the sum of their parts. One that is the sum rounded is right. */
export class Totals {
  /** By the total's cell, what is wrong with it. */
  readonly wrong = new Map<string, string>();
  readonly #sums: Layout['sums'];

  constructor({ sums }: Layout) {
    this.#sums = sums;
  }

  see({ cells, line }: Row): void {
    for (const { total, parts } of this.#sums) {
      const given = scoreIn(cells[total] ?? '');
      const numbers = parts.flatMap((column) => scoreIn(cells[column] ?? '') ?? []);
      const sum = Number(numbers.reduce((a, b) => a + b, 0).toFixed(6));
      if (given === undefined || numbers.length === 0 || this.wrong.size >= MOST_KEPT) continue;
      if (Math.abs(sum - given) > (Number.isInteger(given) ? 0.5 : 0.051))
        this.wrong.set(cellName(total, line), `The total is ${given}, and ${numbers.join(' + ')} is ${sum}.`);
    }
  }
}
