import type { CourseStatistics } from '../problem/grades.ts';
import { divide, ONE } from './exact.ts';
import { isPassed, type Outcome } from './outcomes.ts';
import type { Scale } from './scale.ts';

/** Counts the attempts at one course. */
export class CourseTally {
  readonly #counts = { entries: 0, passed: 0, failed: 0 };
  readonly #scores = { count: 0n, sum: 0n };
  #highest = 0;
  readonly #grades = new Map<string | undefined, number>();

  add(outcome: Outcome): void {
    if (outcome.is === 'audit') return;
    this.#counts.entries++;
    if (isPassed(outcome)) this.#counts.passed++;
    if (outcome.is !== 'graded') return;
    if (!outcome.passed) this.#counts.failed++;
    this.#grades.set(outcome.grade, (this.#grades.get(outcome.grade) ?? 0) + 1);
    if (outcome.score === undefined) return;
    this.#highest = Math.max(this.#highest, outcome.score);
    this.#scores.count += ONE;
    this.#scores.sum += BigInt(Math.round(outcome.score * Number(ONE)));
  }

  spread(): { scored: number; failed: number; highest: number } {
    return { scored: Number(this.#scores.count / ONE), failed: this.#counts.failed, highest: this.#highest };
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
