import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { groupCount, groupMembers, indices } from '../../lib/solve/assignment.ts';
import { columnGenerationBound } from '../../lib/solve/bound/column-generation.ts';
import { searchCovers } from '../../lib/solve/bound/cover-search.ts';
import { ExhaustiveSearch } from '../../lib/solve/bound/exhaustive.ts';
import { listHeavySheets } from '../../lib/solve/bound/heavy-sheets.ts';
import { loadHighs } from '../../lib/solve/bound/highs.ts';
import { Budget } from '../../lib/solve/budget.ts';
import { encode } from '../../lib/solve/encode.ts';
import { coursesOf } from '../../lib/solve/instance.ts';
import { reduce } from '../../lib/solve/reduce.ts';
import { bruteForce, mayShare, randomCohort, tinyCohorts, tinyRules } from '../support/cohorts.ts';

const tenWeights = fc.array(fc.integer({ min: 1, max: 30 }), { minLength: 10, maxLength: 10 });

/** Checks a claim on tiny cohorts, given every sheet as a set of bits with its weight. */
async function forAllTiny(claim) {
  const property = fc.property(tinyCohorts, tinyRules, tenWeights, fc.nat(), (cohort, rule, drawn, dial) => {
    const { instance, overflow } = encode(cohort, rule);
    fc.pre(overflow.length === 0);
    const weights = Int32Array.from(drawn.slice(0, instance.students));
    const fits = (members) =>
      mayShare(
        members.map((student) => cohort.students[student]),
        rule,
      );
    const sheets = new Map();
    for (let set = 1; set < 1 << weights.length; set++) {
      const members = [...weights.keys()].filter((student) => set & (1 << student));
      if (fits(members))
        sheets.set(
          set,
          members.reduce((sum, student) => sum + weights[student], 0),
        );
    }
    const way = dial % 2 ? 'course' : 'student';
    claim({ cohort, rule, instance, weights, sheets, fits, dial, way, most: Math.max(...sheets.values()) });
  });
  await fc.assert(property, { seed: 7, numRuns: 400 });
}

test('the list holds exactly the heavy sheets that have room for nobody else', async () => {
  await forAllTiny(({ instance, weights, sheets, dial, way, most }) => {
    const threshold = most - (dial % most);
    const isFull = (set) => [...weights.keys()].every((one) => set & (1 << one) || !sheets.has(set | (1 << one)));
    const list = listHeavySheets(instance, weights, threshold, way, new Budget());
    expect(new Map(Array.from(list.rows, (set, at) => [set, list.weights[at]]))).toEqual(
      new Map([...sheets].filter(([set, weight]) => weight >= threshold && isFull(set))),
    );
    expect(list.weights).toEqual(list.weights.toSorted().reverse());
  });
});

test('under any weights, the search for a cover agrees with brute force or gives up', async () => {
  await forAllTiny(({ cohort, rule, instance, weights, fits, dial, way, most }) => {
    const fewest = bruteForce(cohort, rule);
    const decide = (groups, claimed, steps) =>
      searchCovers(instance, { weights, most: claimed }, groups, way, new Budget({ steps }));
    const found = decide(fewest, most + (dial % 3));
    expect([groupCount(found), groupMembers(found).every((members) => fits([...members]))]).toEqual([fewest, true]);
    if (fewest > 1) expect(decide(fewest - 1, most + (dial % 3))).toBe('impossible');
    expect(decide(fewest, most - 1)).toBe('unknown');
    expect(decide(fewest, most, dial % 3000)).not.toBe('impossible');
  });
});

test('it closes gaps that the LP leaves, as the exhaustive search does', async () => {
  const highs = await loadHighs();
  const outcomes = { raised: 0, found: 0 };
  for (let seed = 1; seed <= 40; seed++) {
    const rule = { columns: 'dynamic', maxColumns: 9 + (seed % 3) };
    const { core } = reduce(encode(randomCohort(36, 16, 4, seed), rule).instance, new Budget());
    const [alone, { bound, found }] = [0, 0.4].map((reach) =>
      columnGenerationBound(highs, { instance: core, known: indices(core.students), from: 1, reach }, new Budget()),
    );
    if (bound > alone.bound) {
      outcomes.raised++;
      expect(new ExhaustiveSearch(core, bound - 1, new Budget()).decide()).toBe('impossible');
    }
    if (!found) continue;
    outcomes.found++;
    expect(groupCount(found)).toBe(bound);
    for (const members of groupMembers(found))
      expect(new Set([...members].flatMap((one) => [...coursesOf(core, one)])).size).toBeLessThanOrEqual(
        rule.maxColumns,
      );
  }
  expect(Math.min(outcomes.raised, outcomes.found)).toBeGreaterThan(0);
});
