import { type ColumnRule, excessColumns } from '../../problem/rule.ts';

/** The courses of one group, as students come and go. */
export class Columns {
  readonly #takers = new Map<string, number>();
  readonly #rule: ColumnRule;
  readonly #newCodes: Set<string>;
  #newCount = 0;
  #students = 0;

  constructor(rule: ColumnRule, newCodes: Set<string>) {
    this.#rule = rule;
    this.#newCodes = newCodes;
  }

  get codes(): string[] {
    return [...this.#takers.keys()];
  }

  get isOverflow(): boolean {
    return excessColumns(this.#rule, this.#newCount, this.#takers.size - this.#newCount) > 0;
  }

  /** How many columns a student would add, or Infinity. One who alone exceeds the rule joins only those with the same courses. */
  costOf(courses: string[]): number {
    const added = courses.filter((code) => !this.#takers.has(code));
    if (this.#students === 0) return added.length;
    if (this.isOverflow) return added.length === 0 && courses.length === this.#takers.size ? 0 : Infinity;
    const newCount = this.#newCount + added.filter((code) => this.#newCodes.has(code)).length;
    return excessColumns(this.#rule, newCount, this.#takers.size + added.length - newCount) > 0
      ? Infinity
      : added.length;
  }

  /** Adds the student if they fit, and says whether they did. */
  admit(courses: string[]): boolean {
    if (this.costOf(courses) === Infinity) return false;
    this.#count(courses, 1);
    return true;
  }

  remove(courses: string[]): void {
    this.#count(courses, -1);
  }

  #count(courses: string[], step: 1 | -1): void {
    this.#students += step;
    for (const code of courses) {
      const [before, size] = [this.#takers.get(code) ?? 0, this.#takers.size];
      if (before + step === 0) this.#takers.delete(code);
      else this.#takers.set(code, before + step);
      if (this.#newCodes.has(code)) this.#newCount += this.#takers.size - size;
    }
  }
}
