// Finds the parts of a total that is a weighted sum of them, such as 30% of a test and 70% of an exam.
import type { SampleColumn } from './sample.ts';

const ROWS_TRIED = 60;
const MOST_PARTS = 10;
/** With fewer rows to spare than this, some weights fit any numbers. */
const SPARE_ROWS = 4;
const LEAST_WEIGHT = 0.03;

export function weightedPartsOf(total: SampleColumn, columns: SampleColumn[]): SampleColumn[] | undefined {
  const others = columns.filter((other) => other !== total && other.counts.size > 1 && other.filled * 2 > total.filled);
  const rows = [...total.numbers.keys()]
    .filter((row) => [total, ...others].every(({ numbers }) => !Number.isNaN(numbers[row])))
    .slice(0, ROWS_TRIED);
  if (others.length < 2 || others.length > MOST_PARTS || rows.length < others.length + SPARE_ROWS) return undefined;
  const [totals, ...parts] = [total, ...others].map(({ numbers }) => rows.map((row) => numbers[row]));
  const rounding = totals.every(Number.isInteger) ? 0.75 : 0.11;
  const fits = (some: number[][], weights: number[]): boolean => {
    const sumIn = (row: number): number => some.reduce((sum, part, at) => sum + weights[at] * part[row], 0);
    return totals.every((value, row) => Math.abs(sumIn(row) - value) <= rounding);
  };
  const isRescaled = parts.some((part) => fits([part], leastSquares([part], totals)));
  if (isRescaled || Math.max(...totals) - Math.min(...totals) < 12 * rounding) return undefined;
  const weights = leastSquares(parts, totals);
  const weighed = others.filter((_, at) => weights[at] > LEAST_WEIGHT);
  return weighed.length > 1 && fits(parts, weights) ? weighed : undefined;
}

const dot = (a: number[], b: number[]): number => a.reduce((sum, value, at) => sum + value * b[at], 0);

/** The weights from 0 to 1 that fit best, by adjusting one at a time. */
function leastSquares(parts: number[][], totals: number[]): number[] {
  const products = parts.map((a) => parts.map((b) => dot(a, b)));
  const targets = parts.map((part) => dot(part, totals));
  const weights = parts.map(() => 0);
  for (let round = 0; round < (parts.length > 1 ? 2000 : 1); round++) {
    for (const [at, row] of products.entries()) {
      const step = (targets[at] - dot(row, weights)) / (row[at] || 1);
      weights[at] = Math.min(parts.length > 1 ? 1 : Infinity, Math.max(0, weights[at] + step));
    }
  }
  return weights;
}
