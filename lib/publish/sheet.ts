import { type Cohort, type Course, describeSemester, type Registration, type Student } from '../problem/cohort.ts';
import { givenFigure } from '../problem/given-figures.ts';
import type { CohortGrades } from '../problem/grades.ts';
import type { Group } from '../problem/grouping.ts';
import { sortNaturally } from '../problem/order.ts';
import { figureColumns, gradedCell, gradingKey, type SheetCell } from './graded-sheet.ts';

/** One group as it is printed. The PDF and the XLSX are both drawn from this. */
export interface Sheet {
  /** `Group 2 of 5`, with a note if it is an overflow group. */
  title: string;
  /** The new courses, then the old. */
  courses: SheetCourse[];
  hasNames: boolean;
  /** Its cohort may lack something. */
  incomplete: boolean;
  detailHeadings: string[];
  /** With grading, the scale and what the figures cover. */
  key?: string;
  rows: SheetRow[];
}

export interface SheetCourse extends Course {
  band: 'New courses' | 'Old courses';
}

export interface SheetRow {
  /** Counts on through the cohort's groups, so the last one is the size of the cohort. */
  serial: number;
  id: string;
  name: string;
  /** Under each course; undefined where the student is not registered. */
  cells: (SheetCell | undefined)[];
  details: string[];
}

export const HEADINGS = { serial: 'S/N', id: 'Student', name: 'Name' } as const;
const LEGEND = 'Shaded: not registered. Blank: registered, no mark yet.';
/** Stands in the cell of a mark that was not read. */
const UNREAD = '?';
export const INCOMPLETE = 'INCOMPLETE: some marks or students may be missing. See the report before signing.';

export function legendOf({ rows }: Sheet): string {
  return rows.some(({ cells }) => cells.some((cell) => cell?.unread)) ? `${LEGEND} ${UNREAD}: mark not read.` : LEGEND;
}

/** A mark that was not read must not look like one that is still to come. */
function printable(registration: Registration | undefined): Registration | undefined {
  return registration?.unread
    ? { ...registration, score: [registration.score, UNREAD].filter(Boolean).join(' / ') }
    : registration;
}

export function layOutSheets(cohort: Cohort, groups: Group[], grades?: CohortGrades): Sheet[] {
  const students = new Map(cohort.students.map((student) => [student.id, student]));
  const courses = new Map(cohort.courses.map((course) => [course.code, course]));
  const hasNames = cohort.students.some(({ name }) => name);
  const given = cohort.detailHeadings ?? [];
  const computed = grades ? figureColumns(grades) : [];
  const isRival = (heading: string): boolean =>
    grades !== undefined && /^(?!previous)./.test(givenFigure(heading) ?? '');
  const detailHeadings = [
    ...given.map((heading) => (isRival(heading) ? `${heading} (given)` : heading)),
    ...computed.map(([heading]) => heading),
  ];
  const figuresOf = new Map(grades?.students.map((figures) => [figures.id, figures]));
  const key = grades && gradingKey(grades);
  const incomplete =
    cohort.incomplete ?? cohort.students.some(({ registrations }) => registrations.some(({ unread }) => unread));
  let serial = 0;

  return groups.map((group, index) => {
    const inBand = (codes: string[], band: SheetCourse['band']): SheetCourse[] =>
      codes.map((code) => ({ ...(courses.get(code) as Course), band }));
    const columns = [...inBand(group.newCourses, 'New courses'), ...inBand(group.oldCourses, 'Old courses')];
    const rows = sortNaturally(group.students).map((id) => {
      const { name = '', registrations, details = [] } = students.get(id) as Student;
      const byCourse = new Map(registrations.map((registration) => [registration.course, registration]));
      const figures = figuresOf.get(id);
      const cells = columns.map(({ code }) => {
        const cell = printable(byCourse.get(code));
        return cell && figures ? gradedCell(cell, figures) : cell;
      });
      const worked = figures ? computed.map(([, textOf]) => String(textOf(figures) ?? '')) : [];
      return {
        serial: ++serial,
        id,
        name,
        cells,
        details: [...given.map((_, column) => details[column] ?? ''), ...worked],
      };
    });
    const title = `Group ${index + 1} of ${groups.length}${group.overflow ? ' (overflow)' : ''}`;
    return { title, courses: columns, hasNames, incomplete, detailHeadings, key, rows };
  });
}

/** `CSC · Level 4 · Session 2025/2026 · semester 1`. */
export function cohortHeading({ programme, level, session, semester }: Cohort): string {
  const parts = [programme, `Level ${level}`, session && `Session ${session}`, semester && describeSemester(semester)];
  return parts.filter(Boolean).join(' · ');
}

export function markOf({ score, grade }: Registration): string {
  return [score, grade].filter(Boolean).join(' ');
}
