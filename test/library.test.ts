import { expect, test } from 'vitest';
import * as library from '../lib/index.ts';
import { execute, workspace } from './support/cli.ts';
import { cohortOf, randomCohort } from './support/cohorts.ts';

const { drawSheets, groupCohort, InputError, verifyGrouping } = library;

test('exports only what it promises', () => {
  expect(Object.keys(library).sort()).toEqual([
    'InputError',
    'drawSheets',
    'gradeCohorts',
    'groupCohort',
    'readExport',
    'verifyGrouping',
  ]);
});

test('groups plain objects, with progress', async () => {
  const cohort = randomCohort(20, 20, 4);
  const seen = [];
  const { groups, fitness } = await groupCohort(
    cohort,
    { runs: 3 },
    { onProgress: ({ runsDone }) => seen.push(runsDone) },
  );
  expect(verifyGrouping(cohort, groups)).toEqual({ valid: true, faults: [], fitness });
  expect([...new Set(seen)]).toEqual([1, 2, 3]);
});

test('an abort stops a long search, with its reason', async () => {
  const controller = new AbortController();
  const watch = { signal: controller.signal, onProgress: () => controller.abort('enough') };
  await expect(groupCohort(randomCohort(100, 60, 5), { timeLimit: 80_000 }, watch)).rejects.toBe('enough');
  await expect(groupCohort(cohortOf({ a: 'N1' }), {}, watch)).rejects.toBe('enough');
});

test.each([
  ['lists the student a twice', ({ students }) => students.push(students[0])],
  ['takes N1 twice', ({ students }) => students[0].registrations.push({ course: 'N1' })],
  [
    "takes N9, which is not among the cohort's courses",
    ({ students }) => students[0].registrations.push({ course: 'N9' }),
  ],
  ['not valid at courses.0.year', ({ courses }) => Object.assign(courses[0], { year: '4' })],
])('refuses a cohort that %s', async (message, spoil) => {
  const cohort = cohortOf({ a: 'N1' });
  spoil(cohort);
  await expect(groupCohort(cohort)).rejects.toSatisfy(
    (error) => error instanceof InputError && error.message.includes(message),
  );
});

test('will not draw a grouping that would lose a mark', async () => {
  const groups = [{ students: ['a'], newCourses: ['N1'], oldCourses: [], overflow: false }];
  await expect(drawSheets(cohortOf({ a: 'N1 N2' }), groups)).rejects.toThrow('no heading for its new course N2');
});

test("the docs' example runs", async () => {
  const space = workspace();
  const { code, stdout } = await execute(['examples/portal.ts', 'examples/registrations.csv', space.cwd]);
  expect([code, stdout]).toEqual([0, expect.stringMatching(/csc-4: \d groups/)]);
  expect(space.text('csc-4.pdf')).toMatch(/^%PDF/);
});

test('a key that is not known, as `mark` for `score`, gets a warning', async () => {
  const students = [{ id: 'a', registrations: [{ course: 'N1', mark: '58' }] }];
  const cohort = { programme: 'Law', level: 1, courses: [{ code: 'N1', year: 1 }], students };
  const { warnings } = await drawSheets(cohort, [{ students: ['a'], newCourses: ['N1'] }], { formats: [] });
  expect(warnings).toMatchObject([{ message: expect.stringContaining('"mark"') }]);
});
