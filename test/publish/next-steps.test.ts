import { expect, test } from 'vitest';
import { triage } from '../../lib/problem/notices.ts';
import { nextSteps } from '../../lib/publish/next-steps.ts';

const notices = (...kinds) => kinds.map((kind) => ({ kind }));

function stepsFor({ students = 100, groups = 4, pages = 4, settings = {}, ...rest } = {}) {
  const summary = {
    status: 'complete',
    settings: { objective: 'groups', algorithm: 'aco-tabu', rowsPerPage: 25, ...settings },
    cohorts: [{ status: 'solved', students, groups, files: ['sheets/a.pdf'] }],
    totals: { pages },
    warnings: [],
    errors: [],
    files: [],
    ...rest,
  };
  return nextSteps(summary, (file) => `out/${file}`);
}

test('a clean job has only printing left, and routine warnings add nothing', () => {
  expect(stepsFor({ warnings: notices('titles') })).toEqual(['Print the PDFs in out/sheets/ (4 pages, A4 landscape).']);
});

test('what there is to confirm comes before printing', () => {
  expect(stepsFor({ toConfirm: 2, files: ['reading.html'] })).toEqual([
    expect.stringMatching(/^Confirm 2 layouts: see in out\/reading.html /),
    expect.stringMatching(/^Print /),
  ]);
});

test('questions come before checks, and the gravest check first', () => {
  const checks = [
    { course: 'A1', counts: { 'no-mark': 5 } },
    { course: 'B2', counts: { disagree: 1 } },
    { course: 'C3', counts: { disagree: 2 } },
  ];
  const files = ['rejected.csv', 'checks.csv'];
  expect(
    stepsFor({ checks, files, errors: notices('question', 'rejected-rows'), warnings: notices('names', 'titles') }),
  ).toEqual([
    'Do not sign yet: answer 1 question, and mend the rows in out/rejected.csv. Then run it again.',
    'Check 8 things in out/checks.csv, starting with C3.',
    'Read the first warning before signing.',
    expect.stringMatching(/^Print/),
  ]);
});

test.each([
  [{ pages: 7 }, 'up to 3 of the 7 pages'],
  [{ pages: 9, groups: 6 }, 'up to 3 of the 9 pages'],
  [{ pages: 410, students: 10_000 }, 'up to 10 of the 410 pages'],
  [{ pages: 409, students: 10_000 }, undefined],
  [{ pages: 6 }, undefined],
  [{ pages: 9, settings: { objective: 'pages' } }, undefined],
  [{ pages: 9, revision: { reprint: 1, withdrawn: 0 } }, undefined],
])('with %j the pages to save are %s', (job, saving) => {
  expect(/up to .* pages(?=,)/.exec(stepsFor(job).find((step) => step.includes('--objective')))?.[0]).toBe(saving);
});

test('a revision prints only its changes, and nothing if it has none', () => {
  const revised = (reprint) => stepsFor({ revision: { reprint, withdrawn: 0 }, files: ['changes.pdf'] });
  expect([revised(2), revised(0)]).toEqual([['Print out/changes.pdf. Its cover says which pages to swap.'], []]);
});

test('warnings about marks come first, unknown kinds next, and routine ones apart', () => {
  expect(triage(notices('titles', 'something-new', 'two-marks'))).toEqual({
    weighty: notices('two-marks', 'something-new'),
    routine: notices('titles'),
  });
});
