import { expect, test } from 'vitest';
import { describeOutcome, totalsOf } from '../../lib/publish/summary.ts';

test.each([
  ['a wide gap in a large cohort', {}, 'aco-tabu', true],
  ['a narrow gap', { lowerBound: 55 }, 'aco-tabu', false],
  ['a small cohort', { students: 70 }, 'aco-tabu', false],
  ['a gap that revisions have opened', { freshGroups: 8 }, 'aco-tabu', false],
  ['a weak algorithm', {}, 'input-order', false],
])('whether %s is called too large to prove', (_, change, algorithm, isSaid) => {
  const counts = { students: 900, registrations: 5000, groups: 60, pages: 60, lowerBound: 7 };
  const cohorts = [{ status: 'solved', ...counts, baseline: counts, provenOptimal: false, ...change }];
  const outcome = describeOutcome({ status: 'complete', cohorts, totals: totalsOf(cohorts), settings: { algorithm } });
  expect(outcome.includes('1 cohort is too large to prove')).toBe(isSaid);
});
