import type { Book, LeafRow } from '../problem/book.ts';
import { type Cohort, type Course, describeSemester, type Registration, type Student } from '../problem/cohort.ts';
import { givenFigure } from '../problem/given-figures.ts';
import type { CohortGrades, Figures } from '../problem/grades.ts';
import type { Group } from '../problem/grouping.ts';
import { figureColumns, gradedCell, gradingKey, type SheetCell } from './graded-sheet.ts';

/** Students under their headings: a page's for the PDF, and a group's for the XLSX. */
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
export const DRAFT = 'DRAFT';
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

/** Lays out any of a cohort's students under any headings. */
export class SheetMaker {
  readonly #cohort: Cohort;
  readonly #grades: CohortGrades | undefined;
  readonly #students: Map<string, Student>;
  readonly #courses: Map<string, Course>;
  readonly #figures: Map<string, Figures>;
  readonly #computed: ReturnType<typeof figureColumns>;
  readonly #shared: Pick<Sheet, 'hasNames' | 'incomplete' | 'detailHeadings'>;

  constructor(cohort: Cohort, grades: CohortGrades | undefined) {
    const { students, courses, detailHeadings = [], incomplete } = cohort;
    this.#cohort = cohort;
    this.#grades = grades;
    this.#students = new Map(students.map((student) => [student.id, student]));
    this.#courses = new Map(courses.map((course) => [course.code, course]));
    this.#figures = new Map(grades?.students.map((figures) => [figures.id, figures]));
    this.#computed = grades ? figureColumns(grades) : [];
    const isRival = (heading: string): boolean =>
      grades !== undefined && /^(?!previous)./.test(givenFigure(heading) ?? '');
    this.#shared = {
      hasNames: students.some(({ name }) => name),
      incomplete: incomplete ?? students.some(({ registrations }) => registrations.some(({ unread }) => unread)),
      detailHeadings: [
        ...detailHeadings.map((heading) => (isRival(heading) ? `${heading} (given)` : heading)),
        ...this.#computed.map(([heading]) => heading),
      ],
    };
  }

  coursesOf({ newCourses, oldCourses }: Group): Course[] {
    return [...newCourses, ...oldCourses].map((code) => this.#courses.get(code) as Course);
  }

  /** A course that nobody takes any longer is printed as `headings` has it. */
  sheet(title: string, headings: Course[], members: LeafRow[]): Sheet {
    const courses = headings.map((heading): SheetCourse => {
      const { code, year, title: name, units } = this.#courses.get(heading.code) ?? heading;
      return { code, year, title: name, units, band: year === this.#cohort.level ? 'New courses' : 'Old courses' };
    });
    const rows = members.map(({ id, serial }) => {
      const { name = '', registrations } = this.#students.get(id) as Student;
      const byCourse = new Map(registrations.map((registration) => [registration.course, registration]));
      const figures = this.#figures.get(id);
      const cells = courses.map(({ code }) => {
        const cell = printable(byCourse.get(code));
        return cell && figures ? gradedCell(cell, figures, this.#grades?.scale) : cell;
      });
      return { serial, id, name, cells, details: this.#detailsOf(id) };
    });
    const key =
      this.#grades &&
      gradingKey(
        this.#grades,
        members.flatMap(({ id }) => this.#figures.get(id) ?? []),
      );
    return { title, courses, ...this.#shared, key, rows };
  }

  /** What a student's row says, to compare one edition with the next. Undefined if there is no such student. */
  valuesOf(id: string): Required<Pick<LeafRow, 'marks' | 'figures' | 'graded'>> | undefined {
    const student = this.#students.get(id);
    if (!student) return undefined;
    const [details, figures] = [this.#detailsOf(id), this.#figures.get(id)];
    const cells = student.registrations.map((one) => printable(one) as Registration);
    return {
      marks: cells.map((cell) => [cell.course, markOf(cell)]),
      graded: cells.flatMap((cell): [string, string][] => {
        const printed = markOf(figures ? gradedCell(cell, figures, this.#grades?.scale) : cell);
        return printed === markOf(cell) ? [] : [[cell.course, printed]];
      }),
      figures: [
        [HEADINGS.name, student.name ?? ''],
        ...this.#shared.detailHeadings.map((heading, column): [string, string] => [heading, details[column]]),
      ],
    };
  }

  #detailsOf(id: string): string[] {
    const [details, figures] = [this.#students.get(id)?.details, this.#figures.get(id)];
    return [
      ...(this.#cohort.detailHeadings ?? []).map((_, column) => details?.[column] ?? ''),
      ...this.#computed.map(([, textOf]) => String((figures && textOf(figures)) ?? '')),
    ];
  }
}

/** `Group 2 of 5`. */
export function titleOf(label: string, { totals }: Book, { overflow }: Group): string {
  return `Group ${label} of ${totals.groups}${overflow ? ' (overflow)' : ''}`;
}

/** `CSC · Level 4 · Session 2025/2026 · semester 1`. */
export function cohortHeading({ programme, level, session, semester }: Cohort): string {
  const parts = [programme, `Level ${level}`, session && `Session ${session}`, semester && describeSemester(semester)];
  return parts.filter(Boolean).join(' · ');
}

export function markOf({ score, grade }: Registration): string {
  return [score, grade].filter(Boolean).join(' ');
}
