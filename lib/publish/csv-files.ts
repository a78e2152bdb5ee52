import { stringify } from 'csv-stringify/sync';
import { CHECK_NAMES, type Check } from '../problem/checks.ts';
import type { Cohort } from '../problem/cohort.ts';
import type { Group } from '../problem/grouping.ts';
import type { RejectedRow } from '../problem/rows.ts';

export type CsvRow = (string | number | undefined)[];

/** Text that a spreadsheet would run as a formula gets a leading apostrophe. */
export function csvLines(rows: CsvRow[]): string {
  return stringify(rows, { escape_formulas: true });
}

/** Excel reads UTF-8 only after a byte-order mark. Plain ASCII goes without, which suits scripts. */
export function csvFile(header: string[], lines: string): string {
  return `${/\P{ASCII}/u.test(lines) ? '\ufeff' : ''}${csvLines([header])}${lines}`;
}

export const GROUPING_HEADER = [
  'cohort',
  'programme',
  'level',
  'session',
  'semester',
  'group',
  'page',
  'student',
  'name',
  'overflow',
];

/** A cohort's lines of `grouping.csv`. */
export function groupingLines(
  cohort: Cohort,
  groups: Group[],
  labels: string[],
  pageOf: Map<string, { label: string }>,
): string {
  const { id, programme, level, session, semester } = cohort;
  const names = new Map(cohort.students.map((student) => [student.id, student.name]));
  return csvLines(
    groups.flatMap(({ students, overflow }, index) =>
      students.map((student) => [
        id,
        programme,
        level,
        session,
        semester,
        labels[index],
        pageOf.get(student)?.label,
        student,
        names.get(student),
        String(overflow),
      ]),
    ),
  );
}

export function rejectedCsv(rejected: RejectedRow[]): string {
  return csvFile(
    ['file', 'line', 'reason', 'row'],
    csvLines(rejected.map(({ file, line, reason, row }) => [file, line, reason, row])),
  );
}

export function checksCsv(checks: Check[]): string {
  return csvFile(
    ['course', 'check', 'student', 'name', 'detail', 'place'],
    csvLines(
      checks.map(({ course, kind, student, name, detail, place }) => [
        course,
        CHECK_NAMES[kind],
        student,
        name,
        detail,
        place,
      ]),
    ),
  );
}
