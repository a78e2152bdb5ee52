import { renumber } from '../assignment.ts';
import { lowestBit } from '../bitsets.ts';
import type { Budget } from '../budget.ts';
import { coursesOf, excessOf, type Instance, unitOf } from '../instance.ts';
import type { Branching } from './exact-pricing.ts';
import type { Verdict } from './exhaustive.ts';
import { listHeavySheets, type SheetList } from './heavy-sheets.ts';

const OPEN = -1;
/** The group of the lightest sheet. */
const LIGHTEST = 0;

/**
 * Decides whether `groups` sheets can hold everyone, where the weights alone fall a little short of refuting it.
 *
 * Say that the students weigh W and the heaviest sheet M. A sheet *loses* M less the weight that it is the first to
 * cover, so the losses of a cover add up to the slack, groups × M − W. Fill each of its sheets until nobody else fits.
 * Then all but the lightest lose at most half the slack, and such sheets are few enough to list. The search gives
 * each student either a listed sheet or a place on the lightest, and stops wherever the losses pass the slack.
 *
 * `weights` may be any whole numbers from 1. `most` stands for M, and is checked: a heavier sheet would be listed.
 */
export function searchCovers(
  instance: Instance,
  { weights, most }: { weights: Int32Array; most: number },
  groups: number,
  branching: Branching,
  budget: Budget,
): Verdict {
  const total = weights.reduce((sum, weight) => sum + weight, 0);
  const threshold = Math.min(most, Math.floor(most - (groups * most - total) / 2));
  const list = listHeavySheets(instance, weights, threshold, branching, budget);
  const heaviest = list?.weights[0] ?? most;
  if (!list || heaviest > most) return 'unknown';
  return new CoverSearch(instance, weights, list, budget).decide(groups, groups * heaviest - total);
}

/** A listed sheet, and what it would lose if it were taken next. */
interface Candidate {
  sheet: number;
  loss: number;
}

/** What is left to house the open students with. */
interface Means {
  /** How many of the candidates may be taken. */
  sheets: number;
  slack: number;
  /** The lightest sheet loses at least this. */
  reserved: number;
}

class CoverSearch {
  readonly #instance: Instance;
  readonly #weights: Int32Array;
  readonly #list: SheetList;
  readonly #budget: Budget;
  readonly #groupOf: Int32Array;
  /** The students with no group yet, as bits. */
  readonly #open: Int32Array;
  /** For each course, how many on the lightest sheet take it. */
  readonly #takers: Int32Array;
  #columns = 0;
  readonly #counts: Int32Array;

  constructor(instance: Instance, weights: Int32Array, list: SheetList, budget: Budget) {
    this.#instance = instance;
    this.#weights = weights;
    this.#list = list;
    this.#budget = budget;
    this.#groupOf = new Int32Array(instance.students);
    this.#open = new Int32Array(list.words);
    this.#takers = new Int32Array(instance.courses);
    this.#counts = new Int32Array(instance.students);
    for (let student = 0; student < instance.students; student++) this.#assign(student, OPEN);
  }

  decide(groups: number, slack: number): Verdict {
    const candidates = Array.from(this.#list.weights, (_, sheet) => ({ sheet, loss: this.#ownLoss(sheet) }));
    if (slack >= 0 && this.#extend({ sheets: groups - 1, slack, reserved: 0 }, candidates))
      return renumber(this.#groupOf);
    return this.#budget.exhausted ? 'unknown' : 'impossible';
  }

  /** `all` is in order of loss. On failure everything is as it was. */
  #extend(means: Means, all: Candidate[]): boolean {
    const { maxNew, maxOld } = this.#instance;
    const seated: number[] = [];
    let candidates = means.sheets > 0 ? all : [];
    while (excessOf(this.#columns, maxNew, maxOld) === 0 && !this.#budget.exhausted) {
      const student = this.#scarcest(candidates);
      if (student < 0) return true;
      for (let at = 0; at < candidates.length && !this.#budget.exhausted; at++)
        if (this.#holds(candidates[at].sheet, student) && this.#take(candidates, at, student, means)) return true;
      candidates = candidates.filter(({ sheet }) => !this.#holds(sheet, student));
      seated.push(student);
      this.#seatOnLightest(student, 1);
    }
    for (const student of seated) this.#seatOnLightest(student, -1);
    return false;
  }

  /** Goes on with one of the student's sheets. Those of theirs that come before it have failed already. */
  #take(candidates: Candidate[], chosen: number, student: number, means: Means): boolean {
    const { words, rows } = this.#list;
    const taken = candidates[chosen];
    const covered = this.#open.map((open, word) => open & rows[taken.sheet * words + word]);
    const slack = means.slack - taken.loss;
    const reserved = Math.max(means.reserved, this.#ownLoss(taken.sheet));
    const kept: Candidate[] = [];
    let at = 0;
    for (; at < candidates.length && candidates[at].loss + reserved <= slack; at++) {
      let { sheet, loss } = candidates[at];
      if (at <= chosen && this.#holds(sheet, student)) continue;
      const most = slack - Math.max(reserved, this.#ownLoss(sheet));
      for (let word = 0; word < words && loss <= most; word++)
        for (let bits = covered[word] & rows[sheet * words + word]; bits !== 0 && loss <= most; bits &= bits - 1)
          loss += this.#weights[32 * word + lowestBit(bits)];
      if (loss <= most) kept.push({ sheet, loss });
    }
    this.#budget.spend(50 + 3 * at + 15 * kept.length);
    kept.sort((a, b) => a.loss - b.loss);
    this.#assignAll(covered, means.sheets);
    if (this.#extend({ sheets: means.sheets - 1, slack, reserved }, kept)) return true;
    this.#assignAll(covered, OPEN);
    return false;
  }

  #ownLoss(sheet: number): number {
    return this.#list.weights[0] - this.#list.weights[sheet];
  }

  #holds(sheet: number, student: number): boolean {
    return (this.#list.rows[sheet * this.#list.words + (student >> 5)] & (1 << student)) !== 0;
  }

  /** The open student on the fewest of the sheets, or -1. */
  #scarcest(sheets: Candidate[]): number {
    const { words, rows } = this.#list;
    const counts = this.#counts.fill(0);
    for (const { sheet } of sheets)
      for (let word = 0; word < words; word++)
        for (let bits = this.#open[word] & rows[sheet * words + word]; bits !== 0; bits &= bits - 1)
          counts[32 * word + lowestBit(bits)]++;
    this.#budget.spend(counts.length + 15 * sheets.length);
    let scarcest = -1;
    for (let student = 0; student < counts.length; student++)
      if (this.#groupOf[student] === OPEN && (scarcest < 0 || counts[student] < counts[scarcest])) scarcest = student;
    return scarcest;
  }

  #assignAll(students: Int32Array, group: number): void {
    for (let word = 0; word < students.length; word++)
      for (let bits = students[word]; bits !== 0; bits &= bits - 1) this.#assign(32 * word + lowestBit(bits), group);
  }

  #assign(student: number, group: number): void {
    this.#groupOf[student] = group;
    if (group === OPEN) this.#open[student >> 5] |= 1 << student;
    else this.#open[student >> 5] &= ~(1 << student);
  }

  #seatOnLightest(student: number, sign: 1 | -1): void {
    this.#assign(student, sign > 0 ? LIGHTEST : OPEN);
    for (const course of coursesOf(this.#instance, student)) {
      const before = this.#takers[course];
      this.#takers[course] += sign;
      if (before + this.#takers[course] === 1) this.#columns += sign * unitOf(this.#instance, course);
    }
  }
}
