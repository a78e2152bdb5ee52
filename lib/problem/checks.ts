// What an officer checks by hand before the board meets. A check changes no mark.

import type { CellSource } from './cohort.ts';
import { plural } from './notices.ts';
import { sortNaturally } from './order.ts';

/** In the order in which they matter. */
export const CHECK_NAMES = {
  disagree: 'two marks that disagree',
  'unknown-id': 'an id that is on no roster',
  'near-ids': 'two near ids with one name',
  'changed-course': 'a code that has become another course',
  'low-scores': 'scores that may be out of less',
  'wrong-total': 'a total that is not the sum of its parts',
  'no-sheet': 'no mark sheet',
  'no-mark': 'a registration with no mark',
  'left-out': 'no mark in a course that nearly all the class sat',
  'no-registration': 'a mark with no registration',
  'passed-resit': 'a resit of a course that was passed',
  'not-retaken': 'a carry-over that was not registered again',
} as const;

export interface Check {
  kind: keyof typeof CHECK_NAMES;
  course: string;
  student?: string;
  name?: string;
  /** What was found, in a sentence. */
  detail: string;
  /** The file and line. */
  place?: string;
  /** The cell that it is about. */
  source?: CellSource;
  /** Where the student has no such cell, the head of the column that holds the course's marks. */
  sheet?: CellSource;
  /** The id that may be this student's too; or, of a course with no sheet, the code that its marks may have come under. */
  sameAs?: { value: string; name?: string };
  /** Of marks that disagree, their cells. */
  cells?: CellSource[];
  /** Where those lie in several files or worksheets, each of them. Checks of the same ones share this list. */
  rivals?: Rival[];
}

/** A file or a worksheet whose marks in a course disagree with another's. */
export interface Rival {
  file: string;
  worksheet?: string;
  /** The most that holds this course and nothing else, and so could be left out. */
  alone?: 'file' | 'worksheet';
  /** The students of whom the others have a mark or a row that it lacks. */
  lacks: string[];
}

/** One course's checks, which is one telephone call. */
export interface CourseChecks {
  course: string;
  counts: Partial<Record<Check['kind'], number>>;
  /** The first few of each kind. */
  examples: Omit<Check, 'course' | 'source' | 'sheet' | 'sameAs' | 'cells' | 'rivals'>[];
}

/** By course, then kind, then student. */
export function sortChecks(checks: Check[]): Check[] {
  const kinds = Object.keys(CHECK_NAMES);
  const byKind = sortNaturally(checks, ({ student = '' }) => student).sort(
    (a, b) => kinds.indexOf(a.kind) - kinds.indexOf(b.kind),
  );
  return sortNaturally(byKind, ({ course }) => course);
}

/** The kinds that an id alone would not explain. */
const TOLD_IN_FULL = new Set<string>(['near-ids', 'changed-course'] satisfies Check['kind'][]);

/** Examples in all, shared among the courses. */
const EXAMPLES = 2000;

/** Small for any size of job. The checks are in order of course. */
export function digestChecks(checks: Check[]): CourseChecks[] {
  const courses = new Map<string, CourseChecks>();
  const most = Math.max(1, Math.min(50, EXAMPLES / new Set(checks.map(({ course }) => course)).size));
  for (const { course, source, sheet, sameAs, cells, rivals, ...check } of checks) {
    const own = courses.get(course) ?? { course, counts: {}, examples: [] };
    courses.set(course, own);
    const count = (own.counts[check.kind] ?? 0) + 1;
    own.counts[check.kind] = count;
    if (count <= most) own.examples.push(check);
  }
  return [...courses.values()];
}

export function countChecks(courses: CourseChecks[]): number {
  return courses.flatMap(({ counts }) => Object.values(counts)).reduce((a, b) => a + b, 0);
}

/** `CHM201: a registration with no mark (K/104, K/117, K/121 and 4 others)`. */
export function describeChecks({ course, counts, examples }: CourseChecks): string {
  const kinds = Object.entries(counts).map(([kind, count]) => {
    const shown = examples.filter((check) => check.kind === kind);
    const ids = shown
      .flatMap(({ student, detail }) => (TOLD_IN_FULL.has(kind) ? detail.slice(0, -1) : (student ?? [])))
      .slice(0, 3);
    const others = count > ids.length ? ` and ${plural(count - ids.length, 'other')}` : '';
    return CHECK_NAMES[kind as Check['kind']] + (ids.length > 0 ? ` (${ids.join(', ')}${others})` : '');
  });
  return `${course}: ${kinds.join('; ')}`;
}
