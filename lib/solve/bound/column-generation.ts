import type { Highs } from 'highs';
import { type Assignment, groupCount } from '../assignment.ts';
import type { Budget } from '../budget.ts';
import type { Instance } from '../instance.ts';
import { CoverLp } from './cover-lp.ts';
import { type Branching, chooseBranching, findHeavySheet } from './exact-pricing.ts';
import { WeightSearch } from './weight-search.ts';

/** Of what is left, the part that goes to looking for weights before the best so far are checked. */
const SEARCH_SHARE = 0.3;

/**
 * Raises `from` by the set-cover LP, whose columns are sheets, up to the count of `known`.
 *
 * The proof rests on counting alone. Give the students any weights, W in all: if no sheet weighs
 * W / b or more, b sheets cannot hold them all (Farley's bound). HiGHS only suggests the weights and
 * the exact pricing checks them in whole numbers, so no error in the LP can make a false proof.
 */
export function columnGenerationBound(
  highs: Highs,
  instance: Instance,
  known: Assignment,
  from: number,
  budget: Budget,
): number {
  return highs.withModel((model) => {
    const search = new WeightSearch(new CoverLp(highs, model, instance.students), instance, known, budget);
    const goal = groupCount(known);
    let bound = from;
    let branching: Branching | undefined;
    while (bound < goal && !budget.exhausted) {
      const best = budget.share(SEARCH_SHARE, (share) => search.run(bound, goal, share));
      if (!best || search.cannotRefute(bound)) break;
      let most = Math.min(goal, Math.ceil(best.promise));
      if (most <= bound && search.isSettled) break;
      // A heavier threshold is far quicker to refute, so halfway comes first, and what proves too hard is given up.
      while (bound < most && !budget.exhausted) {
        const refuted = bound + Math.floor((most - bound - 1) / 2);
        const way = branching ?? chooseBranching(instance, best.weights, best.total / best.promise, budget);
        branching = way;
        const courses = budget.share(refuted > bound ? 0.3 : 1, (share) =>
          findHeavySheet(instance, best.weights, Math.ceil(best.total / refuted), way, share),
        );
        if (courses === 'unknown') most = refuted;
        else if (courses === 'none') bound = refuted + 1;
        else {
          search.learn(courses);
          break;
        }
      }
    }
    return bound;
  });
}
