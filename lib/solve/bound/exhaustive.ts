import { type Assignment, indices, renumber, UNPLACED } from '../assignment.ts';
import type { Budget } from '../budget.ts';
import { excessOf, type Instance, ownColumns, type Takers, takersOf, totalOf, unitOf } from '../instance.ts';

/** A grouping, or why there is none: `unknown` means that the search gave up. */
export type Verdict = Assignment | 'impossible' | 'unknown';

/**
 * Decides whether the students fit `groups` groups, by trying everything. It places next the student
 * with the fewest groups left for the trouble they have caused. Three facts cut the tree:
 *
 * - a student whose courses a group already has needs no decision;
 * - empty groups are alike, so one is tried;
 * - once a student has failed in a group, no later branch may give that group all their courses.
 */
export class ExhaustiveSearch {
  readonly #instance: Instance;
  readonly #groups: number;
  readonly #budget: Budget;
  readonly #takers: Takers;
  readonly #columns: Int32Array;
  /** At `s * groups + g`: the packed count of the courses of s that g lacks. */
  readonly #missing: Int32Array;
  /** At `s * groups + g`: the depth at which s failed in g, or 0. */
  readonly #failed: Int32Array;
  /** At `g * courses + c`: the depth at which g took c, or 0. */
  readonly #takenAt: Int32Array;
  readonly #trouble: Float64Array;
  /** At each depth, a prefix holds the students who still need a decision. */
  readonly #waiting: Int32Array;

  constructor(instance: Instance, groups: number, budget: Budget) {
    const own = ownColumns(instance);
    this.#instance = instance;
    this.#groups = groups;
    this.#budget = budget;
    this.#takers = takersOf(instance);
    this.#columns = new Int32Array(groups);
    this.#missing = new Int32Array(instance.students * groups).map((_, cell) => own[Math.floor(cell / groups)]);
    this.#failed = new Int32Array(instance.students * groups);
    this.#takenAt = new Int32Array(groups * instance.courses);
    this.#trouble = Float64Array.from(own, totalOf);
    this.#waiting = indices(instance.students);
  }

  /** Call it once. */
  decide(): Verdict {
    if (!this.#extend(1, 0, this.#instance.students)) return this.#budget.exhausted ? 'unknown' : 'impossible';
    const groups = this.#groups;
    return renumber(this.#waiting.map((_, student) => this.#missing.indexOf(0, student * groups) - student * groups));
  }

  #extend(depth: number, opened: number, waitingBefore: number): boolean {
    const { maxNew, maxOld } = this.#instance;
    const groups = this.#groups;
    const tried = Math.min(groups, opened + 1);
    const columns = this.#columns;
    const missing = this.#missing;
    const failed = this.#failed;
    const waitingList = this.#waiting;
    let waiting = waitingBefore;
    let chosen = UNPLACED;
    let mostUrgent = 0;

    this.#budget.spend(20 + waiting * (tried + 1));
    for (let index = 0; index < waiting; index++) {
      const student = waitingList[index];
      let choices = 0;
      let free = false;
      for (let group = 0, cell = student * groups; group < tried; group++, cell++) {
        if (missing[cell] === 0) free = true;
        else if (failed[cell] === 0 && excessOf(columns[group] + missing[cell], maxNew, maxOld) === 0) choices++;
      }
      if (free) {
        waitingList[index--] = waitingList[--waiting];
        waitingList[waiting] = student;
      } else if (choices === 0) {
        this.#trouble[student] += 1;
        return false;
      } else {
        const urgency = this.#trouble[student] / (choices * choices * choices);
        if (urgency <= mostUrgent) continue;
        mostUrgent = urgency;
        chosen = student;
      }
    }
    if (chosen === UNPLACED) return true;

    const row = chosen * groups;
    for (let group = 0; group < tried && !this.#budget.exhausted; group++) {
      if (failed[row + group] > 0 || excessOf(columns[group] + missing[row + group], maxNew, maxOld) > 0) continue;
      const promising = this.#change(chosen, group, depth, 1);
      if (promising && this.#extend(depth + 1, Math.max(opened, group + 1), waiting)) return true;
      this.#change(chosen, group, depth, -1);
      failed[row + group] = depth;
    }
    for (let group = 0; group < tried; group++) if (failed[row + group] === depth) failed[row + group] = 0;
    return false;
  }

  /** Gives a group a student's courses, or takes that back. False if it then covers someone who failed there. */
  #change(student: number, group: number, depth: number, sign: number): boolean {
    const { courses, start, taken } = this.#instance;
    const { first, students: takers } = this.#takers;
    const missing = this.#missing;
    const groups = this.#groups;
    let promising = true;
    for (let at = start[student]; at < start[student + 1]; at++) {
      const course = taken[at];
      if (this.#takenAt[group * courses + course] !== (sign > 0 ? 0 : depth)) continue;
      const change = sign * unitOf(this.#instance, course);
      this.#takenAt[group * courses + course] = sign > 0 ? depth : 0;
      this.#columns[group] += change;
      for (let taker = first[course]; taker < first[course + 1]; taker++) {
        const cell = takers[taker] * groups + group;
        missing[cell] -= change;
        if (missing[cell] === 0 && this.#failed[cell] > 0) promising = false;
      }
      this.#budget.spend((first[course + 1] - first[course]) >> 1);
    }
    return promising;
  }
}
