// What the picture of a reading shows. It is small for any size of job.
import type { Question } from './question.ts';

export interface KeptRow {
  line: number;
  cells: string[];
  /** A row of the table is `read`; any other is left out for this reason. */
  fate: 'read' | 'header' | 'letterhead' | 'note' | 'statistics' | 'skipped' | 'rejected' | 'in doubt';
}

export type Tone = 'student' | 'course' | 'mark' | 'cohort' | 'printed' | 'unused' | 'unsure';

export interface TablePicture {
  /** The file, the worksheet and the rows. */
  title: string;
  outcome: 'read' | 'left out' | 'question';
  /** How it was read, or why it was not. */
  summary: string;
  columns: { index: number; label: string; reason?: string; tone: Tone }[];
  /** Empty for a table that is only listed. */
  rows: KeptRow[];
  questions: Question[];
  /** The first few, and how many there are. */
  rejected: { line: number; reason: string }[];
  rejectedCount: number;
}

export interface Picture {
  /** Why files could not be opened at all, or why the job was refused. */
  failures: string[];
  /** Those with a question come first. */
  tables: TablePicture[];
  /** How many tables the job has, shown or not. */
  counts: Record<TablePicture['outcome'], number>;
}

export const NO_PICTURE: Picture = { failures: [], tables: [], counts: { read: 0, 'left out': 0, question: 0 } };
