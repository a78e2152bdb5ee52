import type { Budget } from '../budget.ts';
import { excessOf, type Instance, ownColumns, selectStudents, takersOf, totalOf, unitOf } from '../instance.ts';
import type { Random } from '../random.ts';

const MOST_DROPPED = 4;

/** Finds heavy sheets by local search, over the students who have any weight. It supplies the LP, and proves nothing. */
export class LocalPricing {
  /** Of the students whom the sheet holds. */
  weight = 0;
  readonly #instance: Instance;
  readonly #weights: Int32Array;
  readonly #random: Random;
  readonly #budget: Budget;
  readonly #first: Int32Array;
  readonly #takers: Int32Array;
  /** For each student, the packed count of their courses that the sheet lacks. */
  readonly #missing: Int32Array;
  readonly #onSheet: Uint8Array;
  readonly #candidates: Int32Array;
  #courses: number[] = [];
  #columns = 0;

  constructor(all: Instance, weights: Int32Array, random: Random, budget: Budget) {
    const weighted = [...weights.keys()].filter((student) => weights[student] > 0);
    this.#instance = selectStudents(all, weighted);
    this.#weights = Int32Array.from(weighted, (student) => weights[student]);
    this.#random = random;
    this.#budget = budget;
    ({ first: this.#first, students: this.#takers } = takersOf(this.#instance));
    this.#missing = ownColumns(this.#instance);
    this.#onSheet = new Uint8Array(all.courses);
    this.#candidates = new Int32Array(weighted.length);
    budget.spend(2000 + 4 * all.taken.length);
  }

  /** The courses of a sheet that is no lighter than `start`. Each step drops a few courses and fills up again. */
  improve(start: number[], steps: number): number[] {
    this.#become(start);
    this.#refill();
    let [best, most] = [[...this.#courses], this.weight];
    for (let step = 0; step < steps; step++) {
      for (let count = 1 + this.#random.below(MOST_DROPPED); count > 0 && this.#courses.length > 0; count--)
        this.#drop(this.#random.below(this.#courses.length));
      this.#refill();
      if (this.weight < most) this.#become(best);
      else [best, most] = [[...this.#courses], this.weight];
    }
    return best;
  }

  /** The courses of a sheet that holds `start`, and whoever else fits. */
  fill(start: number[]): number[] {
    this.#become(start);
    this.#fill();
    return [...this.#courses];
  }

  #become(courses: number[]): void {
    for (const course of courses) if (this.#onSheet[course] === 0) this.#add(course);
    for (const course of courses) this.#onSheet[course] = 2;
    for (let at = this.#courses.length - 1; at >= 0; at--) if (this.#onSheet[this.#courses[at]] === 1) this.#drop(at);
    for (const course of courses) this.#onSheet[course] = 1;
  }

  #refill(): void {
    const [first, takers, missing] = [this.#first, this.#takers, this.#missing];
    for (let at = this.#courses.length - 1; at >= 0; at--) {
      const course = this.#courses[at];
      let taker = first[course];
      while (taker < first[course + 1] && missing[takers[taker]] !== 0) taker++;
      this.#budget.spend(2 + ((taker - first[course]) >> 1));
      if (taker === first[course + 1]) this.#drop(at);
    }
    this.#fill();
  }

  /** Adds whoever brings most weight for the columns that they need, with noise. */
  #fill(): void {
    const { students, start, taken, maxNew, maxOld } = this.#instance;
    const [candidates, missing, weights] = [this.#candidates, this.#missing, this.#weights];
    for (let student = 0; student < students; student++) candidates[student] = student;
    for (let count = students; ; ) {
      let chosen = -1;
      let highest = 0;
      let kept = 0;
      for (let at = 0; at < count; at++) {
        const student = candidates[at];
        if (missing[student] === 0 || excessOf(this.#columns + missing[student], maxNew, maxOld) > 0) continue;
        candidates[kept++] = student;
        const worth = weights[student] / totalOf(missing[student]);
        if (2 * worth <= highest) continue;
        const score = worth * (1 + this.#random.fraction());
        if (score <= highest) continue;
        highest = score;
        chosen = student;
      }
      this.#budget.spend(5 + (count >> 1));
      count = kept;
      if (chosen < 0) return;
      for (let at = start[chosen]; at < start[chosen + 1]; at++) if (!this.#onSheet[taken[at]]) this.#add(taken[at]);
    }
  }

  #add(course: number): void {
    const [takers, missing, end] = [this.#takers, this.#missing, this.#first[course + 1]];
    const unit = unitOf(this.#instance, course);
    for (let at = this.#first[course]; at < end; at++) {
      missing[takers[at]] -= unit;
      if (missing[takers[at]] === 0) this.weight += this.#weights[takers[at]];
    }
    this.#budget.spend(2 + ((end - this.#first[course]) >> 1));
    this.#onSheet[course] = 1;
    this.#courses.push(course);
    this.#columns += unit;
  }

  #drop(position: number): void {
    const course = this.#courses[position];
    const [takers, missing, end] = [this.#takers, this.#missing, this.#first[course + 1]];
    const unit = unitOf(this.#instance, course);
    for (let at = this.#first[course]; at < end; at++) {
      if (missing[takers[at]] === 0) this.weight -= this.#weights[takers[at]];
      missing[takers[at]] += unit;
    }
    this.#budget.spend(2 + ((end - this.#first[course]) >> 1));
    this.#onSheet[course] = 0;
    this.#courses[position] = this.#courses[this.#courses.length - 1];
    this.#courses.pop();
    this.#columns -= unit;
  }
}
