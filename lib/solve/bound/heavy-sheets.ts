import type { Budget } from '../budget.ts';
import { excessOf, type Instance, ownColumns, takersOf, unitOf } from '../instance.ts';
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
  const { students, taken, maxNew, maxOld } = instance;
  const words = (students + 31) >> 5;
  const own = ownColumns(instance);
  const { first, students: takers } = takersOf(instance);
  const missing = new Int32Array(students);
  const row = new Int32Array(words);
  const key = Buffer.from(row.buffer);
  const found = new Map<string, number>();

  const note = (courses: number[]): void => {
    const add = (course: number, sign: number): number => {
      const unit = sign * unitOf(instance, course);
      for (let at = first[course]; at < first[course + 1]; at++) missing[takers[at]] -= unit;
      return unit;
    };
    const isNeeded = (course: number): boolean =>
      takers.subarray(first[course], first[course + 1]).some((taker) => missing[taker] === 0);
    missing.set(own);
    let [columns, weight] = [0, 0];
    for (const course of courses) columns += add(course, 1);
    for (const course of courses) if (!isNeeded(course)) columns += add(course, -1);
    row.fill(0);
    for (let student = 0; student < students; student++) {
      if (excessOf(columns + missing[student], maxNew, maxOld) > 0) continue;
      if (missing[student] > 0) return;
      weight += weights[student];
      row[student >> 5] |= 1 << student;
    }
    found.set(key.toString('latin1'), weight);
  };
  const outcome = budget.share(1, (share) =>
    findHeavySheet(instance, weights, threshold, branching, share, (courses) => {
      note(courses);
      share.spend(200 + (taken.length >> 1));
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
