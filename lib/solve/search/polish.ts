import { type Assignment, indices, renumber, sumOfSquares, UNPLACED } from '../assignment.ts';
import type { Budget } from '../budget.ts';
import { coursesOf, type Instance, NEW_BITS, totalOf } from '../instance.ts';
import type { Random } from '../random.ts';
import type { Packing } from './packing.ts';
import { TabuSearch } from './tabu.ts';

const REPAIR_STEPS = 12;
/** A change is kept unless it loses more than a random part of this share of Σ size². */
const TOLERATED_LOSS = 0.01;
const DRAWS = 3;

/**
 * Improves the fitness without adding a group: it raises Σ size², by making large groups larger.
 * Each round forces one student into another group, repairs the damage and climbs. With `rows`,
 * no group gains a page.
 */
export function polish(
  instance: Instance,
  start: Assignment,
  random: Random,
  budget: Budget,
  rows?: number,
): Assignment {
  const tabu = new TabuSearch(instance, start, random, budget);
  const { packing } = tabu;
  tabu.isHasty = true;
  if (rows) tabu.capacity.set(packing.sizes.map((size) => Math.ceil(size / rows) * rows));
  const current = start.slice();
  let currentScore = 0;
  let best = start;
  let bestScore = 0;

  for (let legal = true; ; legal = shake(tabu, random)) {
    if (legal) climb(tabu, budget);
    const score = legal ? sumOfSquares(packing.sizes) : -1;
    if (legal && packing.sizes[tabu.smallestGroup()] === 0) {
      const fewer = renumber(packing.groupOf);
      return fewer.includes(1) && !budget.exhausted ? polish(instance, fewer, random, budget, rows) : fewer;
    }
    if (score > bestScore) {
      bestScore = score;
      best = packing.groupOf.slice();
    }
    if (score >= currentScore * (1 - TOLERATED_LOSS * random.fraction())) {
      currentScore = score;
      current.set(packing.groupOf);
    } else {
      packing.load(current);
    }
    budget.spend(100 + instance.students);
    if (budget.exhausted) return best;
  }
}

/** Forces a student into another group and rehouses those displaced. False if that breaks the rule. */
function shake(tabu: TabuSearch, random: Random): boolean {
  const { packing } = tabu;
  const [student, target] = drawMove(tabu, random);
  const displaced: number[] = [];
  packing.move(student, target);
  while (packing.excess(target) > 0) {
    const course = courseToDrop(packing, target, student, random);
    for (const member of packing.membersOf(target)) {
      if (!coursesOf(packing.instance, member).includes(course)) continue;
      packing.move(member, UNPLACED);
      displaced.push(member);
    }
  }
  for (const member of random.shuffle(displaced)) tabu.placeWhereCheapest(member);
  tabu.pin(student, REPAIR_STEPS);
  return tabu.search(REPAIR_STEPS);
}

/** Most likely into a group that is no smaller and has no room, since climbing undoes or finds the other moves. */
function drawMove({ packing, groups }: TabuSearch, random: Random): [student: number, target: number] {
  for (let draw = 1; ; draw++) {
    const student = random.below(packing.instance.students);
    const source = packing.groupOf[student];
    const target = (source + 1 + random.below(groups - 1)) % groups;
    if (draw === DRAWS || (packing.excessWith(student, target) > 0 && packing.sizes[target] >= packing.sizes[source]))
      return [student, target];
  }
}

/** A course of the overflowing band that the newcomer does not take, most likely one with few takers. */
function courseToDrop(packing: Packing, group: number, newcomer: number, random: Random): number {
  const { courses, firstOld, maxNew } = packing.instance;
  const [from, to] = (packing.columns[group] & NEW_BITS) > maxNew ? [0, firstOld] : [firstOld, courses];
  const needed = coursesOf(packing.instance, newcomer);
  let chosen = from;
  let cheapest = Infinity;
  for (let course = from; course < to; course++) {
    const takers = packing.takerCount[group * courses + course];
    if (takers === 0 || needed.includes(course)) continue;
    const cost = takers * (0.2 + random.fraction());
    if (cost >= cheapest) continue;
    cheapest = cost;
    chosen = course;
  }
  return chosen;
}

/** Largest group first, takes in every student who fits from groups that are no larger, cheapest first. */
function climb({ packing, groups, capacity }: TabuSearch, budget: Budget): void {
  const { sizes, groupOf, missing } = packing;
  const { students } = packing.instance;
  for (const group of indices(groups).sort((a, b) => sizes[b] - sizes[a] || a - b)) {
    while (!budget.exhausted) {
      let cheapest = UNPLACED;
      let fewestAdded = Infinity;
      for (let student = 0; student < students && sizes[group] < capacity[group]; student++) {
        if (groupOf[student] === group || sizes[groupOf[student]] > sizes[group]) continue;
        const added = totalOf(missing[group * students + student]);
        if (added === 0) {
          packing.move(student, group);
        } else if (added < fewestAdded && packing.excessWith(student, group) === 0) {
          cheapest = student;
          fewestAdded = added;
        }
      }
      budget.spend(students);
      if (cheapest === UNPLACED || sizes[group] >= capacity[group]) break;
      packing.move(cheapest, group);
    }
  }
}
