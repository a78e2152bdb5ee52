import type { CourseStatistics } from '../problem/grades.ts';
import { type Attempt, isPassed } from './attempts.ts';
import { divide, ONE } from './exact.ts';
import type { Scale } from './scale.ts';

/** Counts the attempts at one course. */
export class CourseTally {
  readonly #counts = { entries: 0, passed: 0, failed: 0 };
  readonly #scores = { count: 0n, sum: 0n };
  readonly #grades = new Map<string | undefined, number>();

  add(attempt: Attempt): void {
    this.#counts.entries++;
    if (isPassed(attempt)) this.#counts.passed++;
    if (attempt.is !== 'graded') return;
    if (!attempt.passed) this.#counts.failed++;
    this.#grades.set(attempt.grade, (this.#grades.get(attempt.grade) ?? 0) + 1);
    if (attempt.score === undefined) return;
    this.#scores.count += ONE;
    this.#scores.sum += BigInt(Math.round(attempt.score * Number(ONE)));
  }

  statistics(course: string, { bands }: Scale): CourseStatistics {
    const [{ passed, failed }, { count, sum }] = [this.#counts, this.#scores];
    return {
      course,
      ...this.#counts,
      mean: count > 0n ? divide(sum, count, 1, 'half-up') : null,
      passRate:
        passed + failed > 0 ? Number(divide(BigInt(100 * passed), BigInt(passed + failed), 0, 'half-up')) : null,
      grades: bands.map(({ grade }) => this.#grades.get(grade) ?? 0),
    };
  }
}
