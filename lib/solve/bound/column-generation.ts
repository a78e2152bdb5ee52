import type { Highs } from 'highs';
import { type Assignment, groupCount } from '../assignment.ts';
import type { Budget } from '../budget.ts';
import type { Instance } from '../instance.ts';
import { CoverLp } from './cover-lp.ts';
import { searchCovers } from './cover-search.ts';
import { type Branching, chooseBranching, findHeavySheet } from './exact-pricing.ts';
import { type Weighing, WeightSearch } from './weight-search.ts';

/** Of what is left, the part that goes to looking for weights before the best so far are checked. */
const SEARCH_SHARE = 0.3;
/** The rest is left to the exhaustive search, which closes other gaps. */
const COVER_SHARE = 0.6;
/** What the LP's own rounding may add to the heaviest sheet. */
const MARGIN = 1.003;

export interface Proof {
  bound: number;
  /** A grouping that meets the bound, when the attempt came upon one. */
  found?: Assignment;
}

/**
 * Raises `from` by the set-cover LP, whose columns are sheets, up to the count of `known`.
 *
 * The proof rests on counting alone. Give the students any weights, W in all: if no sheet weighs
 * W / b or more, b sheets cannot hold them all (Farley's bound). HiGHS only suggests the weights and
 * the exact pricing checks them in whole numbers, so no error in the LP can make a false proof.
 * An LP that falls short by less than `reach` is followed by a search among its heavy sheets.
 */
export function columnGenerationBound(
  highs: Highs,
  { instance, known, from, reach }: { instance: Instance; known: Assignment; from: number; reach: number },
  budget: Budget,
): Proof {
  return highs.withModel((model) => {
    const search = new WeightSearch(new CoverLp(highs, model, instance.students), instance, known, budget);
    const goal = groupCount(known);
    let bound = from;
    let branching: Branching | undefined;
    const branchingFor = ({ weights, total, promise }: Weighing): Branching => {
      branching ??= chooseBranching(instance, weights, total / promise, budget);
      return branching;
    };

    while (bound < goal && !budget.exhausted) {
      const best = budget.share(SEARCH_SHARE, (share) => search.run(bound, goal, share));
      if (!best || search.cannotRefute(bound)) break;
      let most = Math.min(goal, Math.ceil(best.promise));
      if (most <= bound && search.isSettled) break;
      // A heavier threshold is far quicker to refute, so halfway comes first, and what proves too hard is given up.
      while (bound < most && !budget.exhausted) {
        const [refuted, way] = [bound + Math.floor((most - bound - 1) / 2), branchingFor(best)];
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

    while (reach > 0 && bound < goal) {
      const best = search.settle(bound - reach, budget);
      if (!best) break;
      const weights = best.weights.map((weight) => weight + 1);
      const [most, way] = [Math.ceil((MARGIN * best.total) / best.promise) + instance.students, branchingFor(best)];
      const heavier = findHeavySheet(instance, weights, most, way, budget);
      if (heavier === 'unknown') break;
      if (heavier !== 'none') {
        search.learn(heavier);
        continue;
      }
      const verdict = budget.share(COVER_SHARE, (share) =>
        searchCovers(instance, { weights, most }, bound, way, share),
      );
      if (verdict === 'impossible') return { bound: bound + 1 };
      return verdict === 'unknown' ? { bound } : { bound, found: verdict };
    }
    return { bound };
  });
}
