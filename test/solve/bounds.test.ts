import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { solveAssignmentMip } from '../../bench/assignment-mip.ts';
import { groupCount, indices } from '../../lib/solve/assignment.ts';
import { cheapBound } from '../../lib/solve/bound/cheap.ts';
import { columnGenerationBound } from '../../lib/solve/bound/column-generation.ts';
import { sheetOf } from '../../lib/solve/bound/cover-lp.ts';
import { findHeavySheet } from '../../lib/solve/bound/exact-pricing.ts';
import { ExhaustiveSearch } from '../../lib/solve/bound/exhaustive.ts';
import { loadHighs } from '../../lib/solve/bound/highs.ts';
import { prove } from '../../lib/solve/bound/prove.ts';
import { repeatsBound } from '../../lib/solve/bound/repeats.ts';
import { Budget } from '../../lib/solve/budget.ts';
import { encode } from '../../lib/solve/encode.ts';
import { createInstance } from '../../lib/solve/instance.ts';
import { Random } from '../../lib/solve/random.ts';
import { reduce } from '../../lib/solve/reduce.ts';
import { bruteForce, mayShare, randomCohort, tinyCohorts, tinyRules } from '../support/cohorts.ts';

const highs = await loadHighs();
const coreOf = (cohort, rule) => reduce(encode(cohort, rule).instance, new Budget()).core;
// It starts from one student a group, so that only the proof can stop it from rising too far.
const lpBound = (core, budget = new Budget()) =>
  columnGenerationBound(highs, { instance: core, known: indices(core.students), from: 1, reach: 0 }, budget).bound;

test('no bound exceeds brute force, on any budget, and the LP nearly always meets it', async () => {
  const met = [];
  const property = fc.property(tinyCohorts, tinyRules, fc.integer({ min: 0, max: 60_000 }), (cohort, rule, steps) => {
    const core = coreOf(cohort, rule);
    fc.pre(core.students > 1);
    const fewest = bruteForce(cohort, rule) - encode(cohort, rule).overflow.length;
    for (const bound of [cheapBound(core, new Budget()), lpBound(core), lpBound(core, new Budget({ steps }))])
      expect(bound).toBeLessThanOrEqual(fewest);
    for (const budget of [new Budget(), new Budget({ steps: steps % 2000 })])
      expect(repeatsBound(core, budget)).toBeLessThanOrEqual(fewest);
    met.push(lpBound(core) === fewest);

    if (fewest > 1) expect(new ExhaustiveSearch(core, fewest - 1, new Budget()).decide()).toBe('impossible');
    expect(groupCount(new ExhaustiveSearch(core, fewest, new Budget()).decide())).toBe(fewest);
    expect(new ExhaustiveSearch(core, fewest, new Budget({ steps: steps % 300 })).decide()).not.toBe('impossible');
  });
  await fc.assert(property, { seed: 4, numRuns: 300 });
  expect(met.filter(Boolean).length / met.length).toBeGreaterThan(0.9);
});

test('both bounds agree with the assignment MIP on cohorts beyond brute force', async () => {
  for (let seed = 1; seed <= 25; seed++) {
    const rule = { columns: 'dynamic', maxColumns: 7 + (seed % 2) };
    const cohort = randomCohort(13, 12, 3, seed);
    const { assignment, optimal } = await solveAssignmentMip(encode(cohort, rule).instance, {
      seconds: 200,
      breakSymmetry: true,
    });
    const [core, fewest] = [coreOf(cohort, rule), groupCount(assignment)];
    expect(optimal).toBe(true);
    expect(repeatsBound(core, new Budget())).toBeLessThanOrEqual(fewest);
    expect([fewest - 1, fewest]).toContain(lpBound(core));
    expect(new ExhaustiveSearch(core, fewest - 1, new Budget()).decide()).toBe('impossible');
    expect(new ExhaustiveSearch(core, fewest, new Budget()).decide()).toBeInstanceOf(Int32Array);
  }
});

test.each(['course', 'student'])('exact pricing by %s finds the heaviest sheet, and nothing heavier', async (way) => {
  const tenWeights = fc.array(fc.integer({ min: 0, max: 1 << 20 }), { minLength: 10, maxLength: 10 });
  const property = fc.property(tinyCohorts, tinyRules, tenWeights, (cohort, rule, drawn) => {
    const { instance, overflow } = encode(cohort, rule);
    fc.pre(overflow.length === 0);
    const weights = Int32Array.from(drawn.slice(0, instance.students));
    const weightOf = (sheet) => sheet.reduce((sum, student) => sum + weights[student], 0);
    const fits = (sheet) =>
      mayShare(
        sheet.map((student) => cohort.students[student]),
        rule,
      );
    const sheets = Array.from({ length: 1 << weights.length }, (_, set) =>
      [...weights.keys()].filter((student) => set & (1 << student)),
    );
    const heaviest = Math.max(...sheets.filter(fits).map(weightOf));

    const found = sheetOf(instance, findHeavySheet(instance, weights, heaviest, way, new Budget())).students;
    expect([fits(found), weightOf(found)]).toEqual([true, heaviest]);
    expect(findHeavySheet(instance, weights, heaviest + 1, way, new Budget())).toBe('none');
    expect(findHeavySheet(instance, weights, heaviest, way, new Budget({ steps: 30 }))).not.toBe('none');
  });
  await fc.assert(property, { seed: 5, numRuns: 200 });
});

test.each(['course', 'student'])('exact pricing by %s is right where courses fill several words', (way) => {
  expect.hasAssertions();
  for (let seed = 1; seed <= 20; seed++) {
    const random = new Random(seed);
    const draw = () => [...new Set(Array.from({ length: 8 }, () => 7 * random.below(14) + 3))].sort((a, b) => a - b);
    const lists = Array.from({ length: 11 }, draw);
    const instance = createInstance({ courses: 100, firstOld: 45, maxNew: 5 + (seed % 2), maxOld: 7 }, lists);
    const weights = Int32Array.from(lists, () => random.below(1 << 20));
    const fits = (courses) =>
      courses.filter((one) => one < 45).length <= instance.maxNew && courses.filter((one) => one >= 45).length <= 7;
    const weightOf = (students) => students.reduce((sum, student) => sum + weights[student], 0);
    if (!lists.every(fits)) continue;
    let heaviest = 0;
    for (let set = 0; set < 1 << lists.length; set++) {
      const students = [...lists.keys()].filter((student) => set & (1 << student));
      if (fits([...new Set(students.flatMap((one) => lists[one]))])) heaviest = Math.max(heaviest, weightOf(students));
    }
    const courses = findHeavySheet(instance, weights, heaviest, way, new Budget());
    expect([fits(courses), weightOf(sheetOf(instance, courses).students)]).toEqual([true, heaviest]);
    expect(findHeavySheet(instance, weights, heaviest + 1, way, new Budget())).toBe('none');
  }
});

test('a cohort too large to bound whole is bounded by its hardest students', async () => {
  // Each has 9 courses of their own, so a sheet of 26 holds 2, and these 14 need 7 sheets; their columns alone need 5.
  const own = Array.from({ length: 14 }, (_, student) =>
    Array.from({ length: 9 }, (_, course) => 9 * student + course),
  );
  const lists = [...own, ...Array.from({ length: 2100 }, (_, student) => own[student % 14].slice(0, 1))];
  const core = createInstance({ courses: 126, firstOld: 126, maxNew: 26, maxOld: 0 }, lists);
  const known = Int32Array.from(lists, ([first]) => first / 9);
  expect(await prove({ core, known, bound: 1, steps: 50e6, deadline: Infinity })).toEqual({ bound: 7 });
});

test('a course that must be printed many times counts as many columns', () => {
  // Every pair of 7 courses, on sheets of 3: each course meets 6 others, 2 a sheet, so 21 columns are printed.
  const pairs = Array.from({ length: 7 }, (_, b) => Array.from({ length: b }, (_, a) => [a, b])).flat();
  for (const bands of [
    { firstOld: 7, maxNew: 3, maxOld: 0 },
    { firstOld: 0, maxNew: 9, maxOld: 3 },
  ])
    expect(repeatsBound(createInstance({ courses: 7, ...bands }, pairs), new Budget())).toBe(7);
});
