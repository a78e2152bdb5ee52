import { type Assignment, groupMembers } from '../assignment.ts';
import type { Budget } from '../budget.ts';
import { coursesOf, type Instance } from '../instance.ts';
import { Random } from '../random.ts';
import { type CoverLp, ONE, type Sheet, sheetOf } from './cover-lp.ts';
import { LocalPricing } from './local-pricing.ts';

/** A round's local searches, and the steps of each. */
const [STARTS, STEPS] = [30, 10];
/** Weights are checked once they promise this much of the LP's lead over the count to refute. More lead is a quicker check. */
const LEAD = 0.5;

export interface Weighing {
  weights: Int32Array;
  total: number;
  /** The total over the heaviest sheet that is known: the bound that they give, if none is heavier. */
  promise: number;
}

const sum = (weights: Int32Array): number => weights.reduce((total, weight) => total + weight, 0);
const weigh = ({ students }: Sheet, weights: Int32Array): number =>
  students.reduce((total, student) => total + weights[student], 0);

/** Looks for the weights that promise most. */
export class WeightSearch {
  /** Of the LP. More sheets can only lower it. */
  #value = Infinity;
  /** The local search has no more sheets for it. */
  isSettled = false;
  readonly #lp: CoverLp;
  readonly #instance: Instance;
  readonly #random = new Random(0);
  readonly #filler: LocalPricing;
  #smoothed: Int32Array | undefined;
  #best: Weighing | undefined;

  constructor(lp: CoverLp, instance: Instance, known: Assignment, budget: Budget) {
    this.#lp = lp;
    this.#instance = instance;
    this.#filler = new LocalPricing(instance, new Int32Array(instance.students).fill(1), this.#random, budget);
    for (const group of [...groupMembers(known), ...Array.from(known, (_, student) => [student])])
      lp.add(this.#full([...new Set(group.flatMap((student) => [...coursesOf(instance, student)]))]));
  }

  cannotRefute(count: number): boolean {
    return this.#value <= count + 1e-3;
  }

  /** Takes a sheet that the local search missed. */
  learn(courses: number[]): void {
    const sheet = this.#full(courses);
    const best = this.#best as Weighing;
    this.#lp.add(sheet);
    best.promise = best.total / weigh(sheet, best.weights);
  }

  /** Until the weights are worth checking, the LP cannot refute `bound`, or the budget ends. */
  run(bound: number, goal: number, budget: Budget): Weighing | undefined {
    do {
      this.#round(bound, budget);
      if (this.isSettled || this.cannotRefute(bound)) break;
      const highest = Math.min(goal, Math.ceil(this.#value - 1e-3)) - 1;
      if ((this.#best?.promise ?? 0) > highest + LEAD * (this.#value - highest)) break;
    } while (!budget.exhausted);
    return this.#best;
  }

  /** Until the local search has no more sheets for the LP, or the LP falls below `floor`. */
  settle(floor: number, budget: Budget): Weighing | undefined {
    while (!budget.exhausted && !this.cannotRefute(floor)) {
      this.#round(floor, budget);
      if (this.isSettled) return this.#best;
    }
    return undefined;
  }

  #round(floor: number, budget: Budget): void {
    const solution = this.#lp.solve(budget);
    this.isSettled = !solution;
    if (!solution) return;
    const { weights, used } = solution;
    this.#value = sum(weights) / ONE;
    if (this.cannotRefute(floor)) return;
    // The duals swing from round to round, and their average leads to better sheets.
    const before = this.#smoothed ?? weights;
    this.#smoothed = weights.map((weight, student) => (weight + before[student]) >> 1);
    this.isSettled = ![this.#smoothed, weights].some((tried) => this.#price(tried, weights, used, budget));
  }

  /** Searches under `weights`, and gives the LP what is heavy under its own `duals`. False if there was nothing. */
  #price(weights: Int32Array, duals: Int32Array, used: Sheet[], budget: Budget): boolean {
    const pricing = new LocalPricing(this.#instance, weights, this.#random, budget);
    const best = this.#best;
    let [heaviest, isAdded] = [1, false];
    for (let start = 0; start < STARTS && (start === 0 || budget.millisecondsLeft > 0); start++) {
      const sheet = this.#full(pricing.improve(used[this.#random.below(used.length)].courses, STEPS));
      budget.spend(200 + 3 * this.#instance.students);
      heaviest = Math.max(heaviest, weigh(sheet, weights));
      if (best) best.promise = Math.min(best.promise, best.total / Math.max(1, weigh(sheet, best.weights)));
      if (weigh(sheet, duals) > ONE * 1.001 && this.#lp.add(sheet)) isAdded = true;
    }
    for (const sheet of used) heaviest = Math.max(heaviest, weigh(sheet, weights));
    const total = sum(weights);
    if (total / heaviest > (best?.promise ?? 0)) this.#best = { weights, total, promise: total / heaviest };
    return isAdded;
  }

  #full(courses: number[]): Sheet {
    return sheetOf(this.#instance, this.#filler.fill(courses));
  }
}
