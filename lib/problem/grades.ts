// The figures that a board decides on. `lib/grade` works them out, and `lib/publish` prints them.

export const STANDINGS = {
  pass: 'Pass',
  'carry-over': 'Carry over',
  probation: 'Probation',
  incomplete: 'Incomplete',
} as const;

/** A student's entry in `gpa.json`. A figure that cannot be known is null, and `reasons` says why. */
export interface Figures {
  id: string;
  units: number | null;
  unitsPassed: number | null;
  points: number | null;
  gpa: string | null;
  cumulativeUnits: number | null;
  cumulativePoints: number | null;
  cgpa: string | null;
  /** What the cumulative figures take in. */
  covers: string | null;
  outstanding: string[];
  standing: keyof typeof STANDINGS;
  class: string | null;
  remark: string;
  reasons: string[];
  /** By course, the grade on the scale. Attempts are joined by ` / `. */
  grades: Record<string, string>;
  /** The courses whose last attempt here failed. */
  failed: string[];
  differences: Difference[];
}

/** Where the export says one thing and the scale another. */
export interface Difference {
  /** A course's code, or a column's heading. */
  what: string;
  given: string;
  computed: string;
}

/** Of each student's last attempt. */
export interface CourseStatistics {
  course: string;
  entries: number;
  passed: number;
  failed: number;
  mean: string | null;
  /** A whole percentage, of those who passed or failed. */
  passRate: number | null;
  /** In the order of the cohort's `gradeNames`. */
  grades: number[];
}

/** The figures in the key that each page prints. */
export interface Key {
  /** The best first. One that `isCode` has another meaning in the settings, where the export gives it. */
  bands: { grade: string; from?: number; points: number; isCode?: boolean }[];
  passMark?: number;
  /** Where the scale says. A score out of another number is then graded in proportion. */
  fullMarks?: number;
  probationBelow?: number;
}

export interface CohortGrades {
  id: string;
  /** Something that may be this cohort's was not read, so any figure may change. */
  provisional: boolean;
  /** The scale and its rules, in sentences. */
  key: string;
  /** The same, as figures. Version 2 kept none. */
  scale?: Key;
  gradeNames: string[];
  classNames: string[];
  courses: CourseStatistics[];
  students: Figures[];
}

/** Whether any figure reaches back beyond this semester. */
export function isCumulative({ students }: CohortGrades): boolean {
  return students.some(({ covers }) => covers !== null && covers !== THIS_SEMESTER);
}

export const THIS_SEMESTER = 'this semester only';

/** What these students' cumulative figures take in, or that there are none. */
export function describeCover(students: Figures[]): string {
  const spans = [...new Set(students.map(({ covers }) => covers ?? THIS_SEMESTER))].sort();
  if (spans.every((span) => span === THIS_SEMESTER)) return 'The figures cover this semester only.';
  return `Cumulative figures cover ${spans.length > 3 ? "each student's semesters in this job, as gpa.csv says" : spans.join('; or ')}.`;
}
