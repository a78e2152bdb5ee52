import type { PreviousHeadings } from '../problem/given-figures.ts';
import type { TableSetting } from '../problem/question.ts';
import type { ColumnRule } from '../problem/rule.ts';

/** What a column of an export can be taken for. */
export const FIELDS = [
  'programme',
  'level',
  'session',
  'semester',
  'student',
  'name',
  'course',
  'subject',
  'year',
  'title',
  'units',
  'score',
  'grade',
  'status',
  'role',
] as const;

export type Field = (typeof FIELDS)[number];

export interface ReadOptions extends Pick<ColumnRule, 'columns'> {
  encoding?: string;
  /** The header to take for a field, or null for none. */
  headers: Partial<Record<Field, string | null>>;
  /** Headers of more per-student columns to print. */
  details: string[];
  /** The level of the students whose export gives none. */
  level?: number;
  /** Their programme, likewise. */
  programme?: string;
  /** What to print for the cohorts whose files give none. */
  session?: string;
  semester?: string;
  /** By course. They win over those in the files. */
  units?: Record<string, number>;
  /** The order of the semesters whose names do not tell it. */
  semesters?: string[];
  tables?: TableSetting[];
  /** Each guessed layout is a question. */
  strict?: boolean;
  /** With it, the units and points brought forward are read too. */
  grading?: PreviousHeadings;
}
