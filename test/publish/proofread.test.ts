import { expect, test } from 'vitest';
import { gradeCohorts } from '../../lib/index.ts';
import { parseSettings } from '../../lib/pipeline/settings.ts';
import { drawCohort } from '../../lib/publish/draw-cohort.ts';
import { proofread } from '../../lib/publish/proofread.ts';
import { FULL_SETTINGS, fullCohort, semesterOf } from '../support/grading.ts';
import { readPdf } from '../support/pdf.ts';
import { sheetOf } from '../support/results.ts';

/** A sound result, with the figures that a faulty grader might have given in place of its own. */
function spoilt(marks, figures) {
  const cohort = { id: 'maps-3', ...semesterOf({ 'K/104': marks }) };
  const [grades] = gradeCohorts([cohort], FULL_SETTINGS);
  Object.assign(grades.students[0], figures);
  return { cohort, grades };
}

test('a sound sheet has no contradiction', () => {
  const cohort = fullCohort();
  const [grades] = gradeCohorts([cohort], FULL_SETTINGS);
  expect(proofread(sheetOf(cohort, grades), grades.scale)).toEqual([]);
});

test.each([
  ['A1:2:30, A2:3:70', { remark: 'Pass' }, 'has 30 F in A1, beside "Pass"'],
  ['A1:2:30, A2:3:70', { remark: 'Pass', failed: [] }, 'has 30 F in A1, beside "Pass"'],
  ['A1:2:30, A11:3:70, A12:1:20', { remark: 'Carry over: A12' }, 'has 30 F in A1, beside "Carry over: A12"'],
  ['A1:2:30, A2:3:70', { remark: 'Pass. Carry over: A1' }, 'has both "Pass" and a carry-over'],
  ['A1:2, A2:3:70', { remark: 'Pass' }, 'has no mark in A1, beside "Pass"'],
  [
    'A1:2:55',
    { grades: { A1: 'B' }, points: 8, gpa: '4.00' },
    'has the grade B in A1, for a score that the key makes C',
  ],
  ['A1:2:55, A2:3:70', { gpa: '4.22' }, 'has the GPA 4.22, for 21 points in 5 units'],
  ['A1:2:55, A2:3:70', { points: 20, gpa: '4.00' }, 'has 20 points, for grades that come to 21'],
  ['A1:2:41', { remark: 'Pass' }, 'has the average 1, beside "Pass"'],
])('%s with %j', (marks, figures, fault) => {
  const { cohort, grades } = spoilt(marks, figures);
  expect(proofread(sheetOf(cohort, grades), grades.scale)).toEqual([`K/104 ${fault}`]);
});

test('a page that contradicts itself says INCOMPLETE', async () => {
  const groups = [{ students: ['K/104'], newCourses: ['A1', 'A2'], oldCourses: [], overflow: false }];
  const options = parseSettings(FULL_SETTINGS);
  const { pdf, warnings } = await drawCohort({ ...spoilt('A1:2:30, A2:3:70', { remark: 'Pass' }), groups, options });
  expect(warnings).toMatchObject([{ kind: 'contradiction' }]);
  expect((await readPdf(pdf))[0].text).toContain('INCOMPLETE');
});
