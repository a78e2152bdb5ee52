import { type Cohort, describeCohort, nameOf } from '../problem/cohort.ts';
import type { CohortGrades } from '../problem/grades.ts';
import type { Notices } from '../problem/notices.ts';
import { sortNaturally } from '../problem/order.ts';
import { csvLines } from './csv-files.ts';

const FIGURES = [
  'units',
  'unitsPassed',
  'points',
  'gpa',
  'cumulativeUnits',
  'cumulativePoints',
  'cgpa',
  'covers',
  'standing',
  'class',
  'remark',
] as const;
export const GPA_HEADER = ['cohort', 'student', 'name', ...FIGURES, 'outstanding', 'differences', 'provisional'];

/** A cohort's part of `gpa.json`, with a line for each student. */
export function gpaEntry(cohort: Cohort, { provisional, courses, gradeNames, students }: CohortGrades): string {
  const lines = sortNaturally(students, ({ id }) => id).map((figures) => JSON.stringify(figures));
  const head = JSON.stringify({ ...nameOf(cohort), provisional, gradeNames, courses });
  return `${head.slice(0, -1)},"students":[\n    ${lines.join(',\n    ')}\n  ]}`;
}

export function gpaLines(cohort: Cohort, { provisional, students }: CohortGrades): string {
  const names = new Map(cohort.students.map(({ id, name }) => [id, name]));
  return csvLines(
    sortNaturally(students, ({ id }) => id).map((figures) => [
      cohort.id,
      figures.id,
      names.get(figures.id),
      ...FIGURES.map((figure) => figures[figure] ?? ''),
      figures.outstanding.join(' '),
      figures.differences
        .map(({ what, given, computed }) => `${what}: given ${given}, worked out ${computed}`)
        .join('; '),
      String(provisional),
    ]),
  );
}

export function noteGrades(cohort: Cohort, { students }: CohortGrades, warnings: Notices): void {
  for (const { id, reasons, differences } of students) {
    if (reasons.length > 0)
      warnings.add(
        'incomplete-result',
        'Some results are incomplete.',
        `${id} in ${describeCohort(cohort)}: ${reasons.join('; ').slice(0, 200)}`,
      );
    for (const { what, given, computed } of differences)
      warnings.add(
        'given-differs',
        'The export gives grades or figures that differ from those worked out. Its own are printed, and flagged.',
        `${id}, ${what}: given ${given}, worked out ${computed}`,
      );
  }
}
