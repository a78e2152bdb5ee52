import type { Attempt } from './attempt.ts';
import type { Check } from './checks.ts';

export interface Course {
  code: string;
  /** The year of study in which the course is introduced. */
  year: number;
  title?: string;
  units?: string;
}

/** One student's entry for one course. Read its marks with `attemptsOf`. */
export interface Registration {
  course: string;
  /** The attempts' scores and grades as text, such as `38 / 45`. */
  score?: string;
  grade?: string;
  /** Only where those texts do not say all. */
  attempts?: Attempt[];
  /** Taken for no credit, so that it is neither counted nor owed. */
  audited?: boolean;
  /** The export has a mark here that could not be read. */
  unread?: boolean;
  /** Its marks are not attempts, but two accounts of one. */
  disputed?: boolean;
  /** Only where they are not the course's usual units. */
  units?: string;
  source?: CellSource;
}

/** Where a registration was read: the cell of its mark, or else of its course. */
export interface CellSource {
  file: string;
  worksheet?: string;
  line: number;
  /** Such as `D5`. */
  cell: string;
}

export interface Student {
  id: string;
  name?: string;
  registrations: Registration[];
  /** Values under the cohort's `detailHeadings`, in the same order. */
  details?: string[];
  /** A row of theirs was rejected, so a course may be missing. */
  incomplete?: boolean;
}

export interface CohortName {
  /** Safe as a file name and as an S3 key, and unique within a job. */
  id: string;
  programme: string;
  level: number;
  session?: string;
  semester?: string;
}

/** One programme at one level. Students are in the export's order, which only the baseline uses. */
export interface Cohort extends CohortName {
  courses: Course[];
  students: Student[];
  /** Per-student columns to print, such as GPA and remark. */
  detailHeadings?: string[];
  /** Something that may be this cohort's was not read. Each of its pages says so. */
  incomplete?: boolean;
  /** The courses that the catalogue lists for it, and for which no mark or registration came. */
  unmarked?: string[];
}

export function checkOf({ id, name }: Student, kind: Check['kind'], course: string, detail: string): Check {
  return { kind, course, student: id, ...(name && { name }), detail };
}

export function nameOf({ id, programme, level, session, semester }: CohortName): CohortName {
  return { id, programme, level, ...(session && { session }), ...(semester && { semester }) };
}

/** The codes of the courses whose year equals the cohort's level. All others are old. */
export function newCourseCodes(cohort: Cohort): Set<string> {
  return new Set(cohort.courses.filter(({ year }) => year === cohort.level).map(({ code }) => code));
}

export function countRegistrations(cohort: Cohort): number {
  return cohort.students.reduce((sum, student) => sum + student.registrations.length, 0);
}

/** `CSC, level 4, 2025/2026, semester 1`. */
export function describeCohort({ programme, level, session, semester }: CohortName): string {
  return [programme, `level ${level}`, session, semester && describeSemester(semester)].filter(Boolean).join(', ');
}

export function describeSemester(semester: string): string {
  if (/sem|term/i.test(semester)) return semester;
  return /^(\d+|[IVX]+)$/.test(semester) ? `semester ${semester}` : `${semester} semester`;
}
