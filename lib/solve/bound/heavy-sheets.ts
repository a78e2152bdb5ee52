import type { Budget } from '../budget.ts';
import { excessOf, type Instance, unitOf } from '../instance.ts';
import { type Branching, findHeavySheet } from './exact-pricing.ts';

/** No search for a cover has finished among more. */
const MOST_SHEETS = 100_000;

/** Sheets as rows of bits, one for each student, the heaviest sheet first. */
export interface SheetList {
  words: number;
  rows: Int32Array;
  weights: Int32Array;
}

/**
 * Every sheet that weighs `threshold` or more and has room for nobody else, unless they are too many or the
 * budget runs out. Every student must have some weight.
 */
export function listHeavySheets(
  instance: Instance,
  weights: Int32Array,
  threshold: number,
  branching: Branching,
  budget: Budget,
): SheetList | undefined {
  const { students, start, taken, maxNew, maxOld } = instance;
  const words = (students + 31) >> 5;
  const lacking = new Int32Array(instance.courses).map((_, course) => unitOf(instance, course));
  const row = new Int32Array(words);
  const found = new Map<string, number>();

  const weighIfFull = (columns: number): number => {
    let weight = 0;
    row.fill(0);
    for (let student = 0; student < students; student++) {
      let missing = 0;
      for (let at = start[student]; at < start[student + 1]; at++) missing += lacking[taken[at]];
      if (excessOf(columns + missing, maxNew, maxOld) > 0) continue;
      if (missing > 0) return 0;
      weight += weights[student];
      row[student >> 5] |= 1 << student;
    }
    return weight;
  };
  const key = Buffer.from(row.buffer);
  const outcome = budget.share(1, (share) =>
    findHeavySheet(instance, weights, threshold, branching, share, (courses) => {
      let columns = 0;
      for (const course of courses) [columns, lacking[course]] = [columns + lacking[course], 0];
      const weight = weighIfFull(columns);
      for (const course of courses) lacking[course] = unitOf(instance, course);
      if (weight > 0) found.set(key.toString('latin1'), weight);
      share.spend(50 + (taken.length >> 1));
      if (found.size > MOST_SHEETS) share.stop();
    }),
  );
  if (outcome !== 'none') return undefined;

  const sorted = [...found].sort((a, b) => b[1] - a[1]);
  const rows = new Int32Array(words * sorted.length);
  const bytes = Buffer.from(rows.buffer);
  for (const [at, [text]] of sorted.entries()) bytes.write(text, 4 * words * at, 'latin1');
  return { words, rows, weights: Int32Array.from(sorted, ([, weight]) => weight) };
}
