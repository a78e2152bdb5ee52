// How a cohort's marks are written, which says what a letter among them means.
import type { Cohort } from '../problem/cohort.ts';
import type { Scale } from './scale.ts';

/** Each is worked out when it is first needed, as few marks need either. */
export class Customs {
  readonly #cohort: Cohort;
  readonly #scale: Scale;
  #scored: Map<string, number> | undefined;
  #hasLetters: boolean | undefined;

  constructor(cohort: Cohort, scale: Scale) {
    this.#cohort = cohort;
    this.#scale = scale;
  }

  /** Whether most of a course's scores are numbers. */
  isScored(code: string): boolean {
    if (!this.#scored) {
      this.#scored = new Map();
      for (const { course, score } of this.#cohort.students.flatMap(({ registrations }) => registrations))
        if (score) this.#scored.set(course, (this.#scored.get(course) ?? 0) + (/^\d/.test(score) ? 1 : -1));
    }
    return (this.#scored.get(code) ?? -1) >= 0;
  }

  /** Whether passes are given the scale's letters, so that a P is something else. */
  get hasLetters(): boolean {
    this.#hasLetters ??= this.#cohort.students.some(({ registrations }) =>
      registrations.some(({ grade = '' }) => this.#scale.bandOfGrade(grade)?.points),
    );
    return this.#hasLetters;
  }
}
