import { indices } from '../assignment.ts';
import type { Budget } from '../budget.ts';
import { excessOf, type Instance, NEW_BITS, unitOf } from '../instance.ts';

/** Each level costs several times the last, and a fourth has not been seen to gain. */
const DEEPEST = 3;

/**
 * Counts columns. A course whose takers need k sheets among themselves is printed k times, and the sheets must have
 * room for all those printings. How many sheets the takers need is the same question again, with one column spoken
 * for. It is the best bound on cohorts with hundreds of courses, where exact pricing is out of reach.
 */
export function repeatsBound(instance: Instance, budget: Budget): number {
  const { start, taken, firstOld, maxNew, maxOld } = instance;
  const isShared = new Uint8Array(instance.courses);

  /** For students who all take the shared courses, whose packed count is `shared`. At least 1. */
  const sheetsFor = (students: ArrayLike<number>, shared: number, depth: number): number => {
    const takersOf = new Map<number, number[]>();
    let columns = shared;
    for (let index = 0; index < students.length; index++) {
      const student = students[index];
      for (let at = start[student]; at < start[student + 1]; at++) {
        if (isShared[taken[at]] || takersOf.get(taken[at])?.push(student)) continue;
        takersOf.set(taken[at], [student]);
        columns += unitOf(instance, taken[at]);
      }
      budget.spend(3 * (start[student + 1] - start[student]));
    }
    budget.spend(20 + 6 * takersOf.size);
    if (excessOf(columns, maxNew, maxOld) === 0) return 1;

    const printings = [0, 0];
    for (const [course, takers] of takersOf) {
      const goesDeeper = depth > 0 && takers.length > 1 && !budget.exhausted;
      isShared[course] = 1;
      printings[course < firstOld ? 0 : 1] += goesDeeper
        ? sheetsFor(takers, shared + unitOf(instance, course), depth - 1)
        : 1;
      isShared[course] = 0;
    }
    // Every student fits a sheet alone, so a band with any printings has room.
    const room = [maxNew - (shared & NEW_BITS), maxOld - (shared >> 16)];
    return Math.max(...printings.map((count, band) => count && Math.ceil(count / room[band])));
  };

  let bound = 0;
  for (let depth = 1; depth <= DEEPEST && !budget.exhausted; depth++) {
    const deeper = sheetsFor(indices(instance.students), 0, depth);
    if (deeper <= bound) break;
    bound = deeper;
  }
  return bound;
}
