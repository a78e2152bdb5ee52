import type { Certainty, LayoutReport, Verdict } from '../problem/certainty.ts';
import type { Check } from '../problem/checks.ts';
import type { Cohort } from '../problem/cohort.ts';
import { InputError } from '../problem/input-error.ts';
import type { Notice } from '../problem/notices.ts';
import type { Picture } from '../problem/picture.ts';
import type { Question, TableSetting } from '../problem/question.ts';
import type { RejectedRow, RowCounts } from '../problem/rows.ts';
import type { SharedLayout } from './account/layouts.ts';
import type { Catalogue } from './catalogue.ts';
import type { GridContents, Judged } from './section.ts';

export interface ColumnReport {
  column: string;
  header: string;
  /** `ignored` if nothing, with the `reason` where there is one. */
  takenFor: string;
  reason?: string;
  /** Why, as a sentence; and the name of the rule that decided. */
  because: string;
  rule?: string;
  /** The strongest case for another use. */
  rival?: { takenFor: string; because: string };
}

/** How one table of a CSV file or worksheet was understood. */
export interface TableReport extends Verdict {
  file: string;
  /** The format, encoding and separator, in words. */
  format: string;
  layout: 'long' | 'wide';
  headerLine?: number;
  /** From its first row of students to its last, such as `6-40`. */
  rows: string;
  /** Where the whole table is for one. */
  course?: string;
  /** Why it was left out, if it was. */
  reason?: string;
  columns: ColumnReport[];
}

/** Everything that came of reading a job's exports. */
export interface Reading {
  /** That of its least certain table, those left out included. */
  certainty: Certainty;
  /** The least certain first. */
  layouts: LayoutReport[];
  cohorts: Cohort[];
  /** The tables that gave registrations. */
  tables: TableReport[];
  leftOut: TableReport[];
  /** Each is among the `errors` too. */
  questions: Question[];
  /** What to chase before the board meets, by course. None is an error by itself. */
  checks: Check[];
  rows: RowCounts;
  rejected: RejectedRow[];
  warnings: Notice[];
  /** Files, cohorts, rows and cells that were left out. Any error makes the job partial. */
  errors: Notice[];
}

/** All that was found in a job's files, for a caller that shows more of it than a picture does. */
export interface Findings {
  grids: GridContents[];
  judged: Judged[];
  layouts: SharedLayout[];
  /** By file, why it gave nothing. */
  failures: Map<string, string>;
  catalogue: Catalogue;
  /** The entries of the `tables` setting that found their table. */
  applied: Set<TableSetting>;
}

/** The reading, as a person can see it and overrule it. */
export interface Account {
  findings: Findings;
  tables(): TableReport[];
  layouts(): LayoutReport[];
  picture(): Picture;
  asSettings(): TableSetting[];
}

/** Nothing could be read. */
export class Refusal extends InputError {
  readonly questions: Question[];
  readonly #account: Account;

  constructor(message: string, questions: Question[], account: Account) {
    super(message);
    this.questions = questions;
    this.#account = account;
  }

  get account(): Account {
    return this.#account;
  }
}
