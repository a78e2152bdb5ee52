import { type Assignment, groupCount, UNPLACED } from '../assignment.ts';
import type { Budget } from '../budget.ts';
import { excessOf, type Instance, NEW_BITS, totalOf } from '../instance.ts';
import type { Random } from '../random.ts';
import { Packing } from './packing.ts';

/** A student may not return to a group for this many steps, plus a random few more. */
const SHORTEST_TENURE = 2;
const TENURE_SPREAD = 6;
/** After a step that gains nothing, all weights decay towards 1 and the stuck group's rises. */
const WEIGHT_KEPT = 0.997;
const WEIGHT_RISE = 0.5;
const NOBODY = -1;

/**
 * Squeezes students into a set number of groups, by minimising Σ weight(group) × overflow(group).
 * Overflow is columns over the limit, plus rows over `capacity` where one is set.
 */
export class TabuSearch {
  readonly packing: Packing;
  /** Groups 0 to `groups - 1` are in use. */
  groups: number;
  readonly capacity: Int32Array;
  /** The state with the least overflow that the last `search` passed through. */
  readonly nearest: Int32Array;
  /** Whether only those who relieve their group may move. It suits a short repair of a large group. */
  isHasty = false;

  readonly #random: Random;
  readonly #budget: Budget;
  readonly #weights: Float64Array;
  /** At `g * students + s`, the step from which s may join g again. */
  readonly #allowedFrom: Int32Array;
  readonly #overflowing: Int32Array;
  readonly #freeing: Int32Array;
  #step = 0;

  #bestChange = Infinity;
  #ties = 0;
  #mover = NOBODY;
  #target = 0;
  #partner = NOBODY;

  constructor(instance: Instance, start: Assignment, random: Random, budget: Budget, maxGroups = groupCount(start)) {
    this.packing = new Packing(instance, maxGroups, budget);
    this.packing.load(start);
    this.groups = groupCount(start);
    this.capacity = new Int32Array(maxGroups).fill(instance.students);
    this.nearest = new Int32Array(instance.students);
    this.#random = random;
    this.#budget = budget;
    this.#weights = new Float64Array(maxGroups);
    this.#allowedFrom = new Int32Array(maxGroups * instance.students);
    this.#overflowing = new Int32Array(maxGroups);
    this.#freeing = new Int32Array(instance.students);
  }

  #overflow(group: number): number {
    return this.packing.excess(group) + Math.max(0, this.packing.sizes[group] - this.capacity[group]);
  }

  smallestGroup(): number {
    const { sizes } = this.packing;
    let smallest = 0;
    for (let group = 1; group < this.groups; group++) if (sizes[group] < sizes[smallest]) smallest = group;
    return smallest;
  }

  /** Loads a grouping, placing whoever it leaves out, and returns its total overflow. */
  load(groupOf: Int32Array): number {
    this.packing.load(groupOf);
    for (let student = 0; student < groupOf.length; student++) {
      if (groupOf[student] === UNPLACED) this.placeWhereCheapest(student);
    }
    let total = 0;
    for (let group = 0; group < this.groups; group++) total += this.#overflow(group);
    return total;
  }

  /** Spreads a group's students over the others, where each overflows least. The last group takes its number. */
  dissolve(group: number): void {
    const { packing } = this;
    const homeless = packing.membersOf(group);
    const last = --this.groups;
    for (const student of homeless) packing.move(student, UNPLACED);
    for (const student of packing.membersOf(last)) packing.move(student, group);
    this.capacity[group] = this.capacity[last];
    for (const student of this.#random.shuffle(homeless)) this.placeWhereCheapest(student);
  }

  placeWhereCheapest(student: number): void {
    const { packing } = this;
    const { students } = packing.instance;
    let chosen = 0;
    let cheapest = Infinity;
    for (let group = 0; group < this.groups; group++) {
      const full = packing.sizes[group] >= this.capacity[group] ? 1 : 0;
      const growth = packing.excessWith(student, group) - packing.excess(group) + full;
      const cost = growth * 1024 + totalOf(packing.missing[group * students + student]) + this.#random.fraction();
      if (cost < cheapest) {
        cheapest = cost;
        chosen = group;
      }
    }
    this.#budget.spend(3 * this.groups);
    packing.move(student, chosen);
  }

  /** Keeps a student from joining any other group for a while. */
  pin(student: number, steps: number): void {
    const { students } = this.packing.instance;
    for (let group = 0; group < this.groups; group++)
      this.#allowedFrom[group * students + student] = this.#step + steps;
  }

  /** True when no group overflows; false when `maxSteps` or the budget ran out first. */
  search(maxSteps: number): boolean {
    this.#weights.fill(1);
    let leastOverflow = Infinity;
    for (let taken = 0; ; taken++) {
      let count = 0;
      let total = 0;
      for (let group = 0; group < this.groups; group++) {
        const overflow = this.#overflow(group);
        if (overflow > 0) this.#overflowing[count++] = group;
        total += overflow;
      }
      if (total <= leastOverflow) {
        leastOverflow = total;
        this.nearest.set(this.packing.groupOf);
      }
      if (count === 0) return true;
      if (taken >= maxSteps || this.#budget.exhausted) return false;
      this.#relieve(this.#overflowing[this.#random.below(count)]);
    }
  }

  /** One step: the best allowed move or swap out of an overflowing group, even if it is uphill. */
  #relieve(source: number): void {
    this.#step++;
    this.#bestChange = Infinity;
    this.#mover = NOBODY;
    const freeingCount = this.#weighMoves(source);
    for (let target = 0; target < this.groups; target++) {
      if (target !== source && freeingCount > 0) this.#weighSwaps(source, target, freeingCount);
    }

    if (this.#bestChange > -1e-9) {
      const weights = this.#weights;
      for (let group = 0; group < this.groups; group++) weights[group] = 1 + (weights[group] - 1) * WEIGHT_KEPT;
      weights[source] += WEIGHT_RISE;
    }
    if (this.#mover === NOBODY) return;
    this.#moveAndForbidReturn(this.#mover, this.#target);
    if (this.#partner !== NOBODY) this.#moveAndForbidReturn(this.#partner, source);
  }

  /** Also lists the members who would free a column, and returns how many there are. */
  #weighMoves(source: number): number {
    const { packing, groups, capacity } = this;
    const { columns, missing, frees, members, sizes } = packing;
    const { students, maxNew, maxOld } = packing.instance;
    const weights = this.#weights;
    const rowFreed = sizes[source] > capacity[source] ? 1 : 0;
    const excess = packing.excess(source);
    let [freeingCount, weighed] = [0, 0];

    for (let at = source * students, end = at + sizes[source]; at < end; at++) {
      const student = members[at];
      const relief = excess - excessOf(columns[source] - frees[student], maxNew, maxOld);
      if (relief > 0) this.#freeing[freeingCount++] = student;
      if (relief + rowFreed === 0 && this.isHasty) continue;
      weighed++;
      const gain = weights[source] * (relief + rowFreed);
      if (-gain > this.#bestChange) continue;
      for (let target = 0; target < groups; target++) {
        const cell = target * students + student;
        const growth =
          excessOf(columns[target] + missing[cell], maxNew, maxOld) -
          excessOf(columns[target], maxNew, maxOld) +
          (sizes[target] >= capacity[target] ? 1 : 0);
        const change = weights[target] * growth - gain;
        if (change <= this.#bestChange && target !== source && this.#allowedFrom[cell] <= this.#step) {
          this.#consider(change, student, target, NOBODY);
        }
      }
    }
    this.#budget.spend(20 + (this.isHasty ? sizes[source] : 0) + (weighed + 2) * groups);
    return freeingCount;
  }

  /**
   * Most swaps are ruled out by counts alone: the columns after a swap are at least those before,
   * less what the leaver frees, plus what the joiner is missing. The bitsets then add the courses
   * that the leaver would have freed, had the joiner not taken them too.
   */
  #weighSwaps(source: number, target: number, freeingCount: number): void {
    const { packing } = this;
    const { columns, missing, frees, members, sizes, sole, bitsets } = packing;
    const { students, maxNew, maxOld } = packing.instance;
    const allowedFrom = this.#allowedFrom;
    const step = this.#step;
    const sourceWeight = this.#weights[source];
    const targetWeight = this.#weights[target];
    const before = sourceWeight * packing.excess(source) + targetWeight * packing.excess(target);
    const sourceRow = source * students;
    const targetRow = target * students;
    const end = targetRow + sizes[target];
    let work = freeingCount + 2;
    // The most that any partner frees in each band.
    let freedNew = 0;
    let freedOld = 0;
    for (let at = targetRow; at < end; at++) {
      freedNew = Math.max(freedNew, frees[members[at]] & NEW_BITS);
      freedOld = Math.max(freedOld, frees[members[at]] & ~NEW_BITS);
    }

    for (let index = 0; index < freeingCount; index++) {
      const student = this.#freeing[index];
      if (allowedFrom[targetRow + student] > step) continue;
      const sourceWithout = columns[source] - frees[student];
      const targetWith = columns[target] + missing[targetRow + student];
      work += sizes[target];
      const hope =
        sourceWeight * excessOf(sourceWithout, maxNew, maxOld) +
        targetWeight * excessOf(targetWith - freedNew - freedOld, maxNew, maxOld);
      if (hope - before > this.#bestChange) continue;
      for (let at = targetRow; at < end; at++) {
        const partner = members[at];
        const sourceLeast = sourceWithout + missing[sourceRow + partner];
        const targetLeast = targetWith - frees[partner];
        const least =
          sourceWeight * excessOf(sourceLeast, maxNew, maxOld) + targetWeight * excessOf(targetLeast, maxNew, maxOld);
        if (least - before > this.#bestChange || allowedFrom[sourceRow + partner] > step) continue;
        work += 2 * bitsets.words + 2;
        const after =
          sourceWeight * excessOf(sourceLeast + bitsets.shared(partner, sole, student), maxNew, maxOld) +
          targetWeight * excessOf(targetLeast + bitsets.shared(student, sole, partner), maxNew, maxOld);
        if (after - before <= this.#bestChange) this.#consider(after - before, student, target, partner);
      }
    }
    this.#budget.spend(work);
  }

  /** Keeps a candidate that is no worse than the best so far; ties are drawn evenly. */
  #consider(change: number, mover: number, target: number, partner: number): void {
    this.#ties = change < this.#bestChange ? 1 : this.#ties + 1;
    if (this.#ties > 1 && this.#random.below(this.#ties) > 0) return;
    this.#bestChange = change;
    this.#mover = mover;
    this.#target = target;
    this.#partner = partner;
  }

  #moveAndForbidReturn(student: number, group: number): void {
    const { packing } = this;
    const left = packing.groupOf[student];
    const tenure = SHORTEST_TENURE + this.#random.below(TENURE_SPREAD + (packing.sizes[left] >> 1));
    this.#allowedFrom[left * packing.instance.students + student] = this.#step + 1 + tenure;
    packing.move(student, group);
  }
}
