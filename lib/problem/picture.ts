// What the picture of a reading shows. It is plain data, and small for any size of job.
import type { Certainty, LayoutReport } from './certainty.ts';
import type { Question } from './question.ts';

export interface KeptRow {
  line: number;
  cells: string[];
  /** A row of the table is `read`; any other is left out for this reason. */
  fate: 'read' | 'header' | 'letterhead' | 'note' | 'statistics' | 'skipped' | 'rejected' | 'in doubt';
}

export type Tone = 'student' | 'course' | 'mark' | 'cohort' | 'printed' | 'unused' | 'unsure';

export interface ColumnPicture {
  index: number;
  header: string;
  /** Such as `score in CSC401`, and the same without its course. */
  label: string;
  use: string;
  tone: Tone;
  because: string;
  rule?: string;
  /** The first few of its texts. */
  examples: string[];
}

export interface TablePicture {
  /** The file, the worksheet and the rows. */
  title: string;
  /** The format, encoding and separator, in words. */
  format: string;
  outcome: 'read' | 'left out' | 'question';
  /** How it was read, or why it was not. */
  summary: string;
  columns: ColumnPicture[];
  /** Empty where its cells were not kept. */
  rows: KeptRow[];
  questions: Question[];
  /** The first few, and how many there are. */
  rejected: { line: number; reason: string }[];
  rejectedCount: number;
}

export interface LayoutPicture extends LayoutReport {
  /** One table that stands for all, and then others that have a question or a rejected row. */
  shown: TablePicture[];
}

export interface CourseMarks {
  code: string;
  title?: string;
  /** Each value that its students have for its units. A blank is among them where some have none. Only a whole job says. */
  units?: string[];
  registrations: number;
  /** How many of those have a score or a grade. */
  marked: number;
  /** The lowest and the highest score. */
  range?: [number, number];
  /** The first few marks that are no numbers, such as `ABS` or `B`. */
  words: string[];
}

/** A few students of one cohort. A mark is null where the student is not registered. */
export interface SampleRows {
  cohort: string;
  courses: string[];
  /** How many more those students take. */
  moreCourses: number;
  rows: { id: string; name: string; marks: (string | null)[] }[];
}

/** What the job comes to. It has every course, and only the first cohorts where those are many. */
export interface Understood {
  counts: { students: number; courses: number; cohorts: number };
  students: { id: string; name?: string }[];
  courses: CourseMarks[];
  cohorts: { id: string; name: string; students: number; courses: number; registrations: number }[];
  sample: SampleRows;
}

const COURSES_SHOWN = 1000;

/** With no more courses than can be shown at once. */
export function cutShort(understood: Understood): Understood {
  return { ...understood, courses: understood.courses.slice(0, COURSES_SHOWN) };
}

export interface Picture {
  /** Why files could not be opened at all, or why the job was refused. */
  failures: string[];
  /** Neither is there if no table was found. */
  certainty?: Certainty;
  toConfirm?: number;
  /** Not there if the job was refused. */
  understood?: Understood;
  /** Those with a question first, and then the least certain. */
  layouts: LayoutPicture[];
  /** The first few files and worksheets that have no table, and nothing like one. */
  notes: string[];
  /** How many the job has, shown or not. */
  counts: Record<TablePicture['outcome'] | 'layouts', number>;
}

export const NO_PICTURE: Picture = {
  failures: [],
  layouts: [],
  notes: [],
  counts: { read: 0, 'left out': 0, question: 0, layouts: 0 },
};
