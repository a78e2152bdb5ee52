import { type Assignment, groupCount, indices, renumber } from '../assignment.ts';
import { type Allowance, Budget } from '../budget.ts';
import { type Instance, selectStudents } from '../instance.ts';
import { fitsInMemory } from '../search/parts.ts';
import { columnGenerationBound, type Proof } from './column-generation.ts';
import { ExhaustiveSearch } from './exhaustive.ts';
import { hardestStudents } from './hardest.ts';
import { loadHighs } from './highs.ts';
import { repeatsBound } from './repeats.ts';

/** Far beyond what the exhaustive search can finish, and small enough for its recursion. */
const MOST_EXHAUSTED = 2000;
/** A bound for some students holds for all, and a large cohort gets further with its hardest few. */
const HARDEST = [60, 120, 200, 320, 500];
/** How far short the LP may fall for its heavy sheets to be searched. Further off they are too many. */
const REACH = { quick: 0.15, long: 0.4 };
/** Loading HiGHS cannot be interrupted. */
const MILLISECONDS_FOR_HIGHS = 250;

export interface ProofAttempt extends Allowance {
  core: Instance;
  /** The best grouping of `core` so far. */
  known: Assignment;
  bound: number;
}

/**
 * Tries to raise the bound to the known count. Counting and a short exhaustive search settle most gaps, so
 * HiGHS is loaded only for what they leave; what the LP cannot close goes back to the exhaustive search.
 */
export async function prove({ core, known, bound, steps, deadline }: ProofAttempt): Promise<Proof> {
  const groups = groupCount(known);
  const isSmall = core.students <= MOST_EXHAUSTED && fitsInMemory(core, groups);
  const budget = new Budget({ steps, deadline });

  const exhaust = (from: number, share: Budget): Proof => {
    let proven = from;
    for (; isSmall && proven < groups && !share.exhausted; proven++) {
      const answer = new ExhaustiveSearch(core, proven, share).decide();
      if (answer === 'unknown') break;
      if (answer !== 'impossible') return { bound: proven, found: answer };
    }
    return { bound: proven };
  };

  const counted = Math.max(
    bound,
    budget.share(0.05, (share) => repeatsBound(core, share)),
  );
  if (budget.millisecondsLeft <= MILLISECONDS_FOR_HIGHS) return exhaust(counted, budget);
  const quick = budget.share(0.01, (share) => exhaust(counted, share));
  if (quick.found || quick.bound === groups) return quick;
  let best = quick.bound;
  const highs = await loadHighs();
  const sizes = core.students <= HARDEST[2] ? [] : HARDEST.filter((size) => size < core.students);
  for (const size of core.students > (HARDEST.at(-1) as number) ? sizes : [...sizes, core.students]) {
    if (best === groups || budget.exhausted) break;
    const some = size === core.students ? indices(size) : Int32Array.from(hardestStudents(core, size, budget));
    const groupsOfSome = renumber(some.map((student) => known[student]));
    const task = {
      instance: selectStudents(core, some),
      known: groupsOfSome,
      from: best,
      reach: size < core.students ? 0 : REACH[steps === Infinity ? 'long' : 'quick'],
    };
    const proof = columnGenerationBound(highs, task, budget);
    if (proof.found) return proof;
    best = proof.bound;
  }
  // The exhaustive search seldom closes a wider gap.
  return groups - best > 2
    ? { bound: best }
    : budget.share(steps === Infinity ? 0.9 : 0.02, (share) => exhaust(best, share));
}
