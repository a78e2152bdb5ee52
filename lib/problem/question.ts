import { ADVICE } from '#advice';

/** What a row above or below a table's header holds. */
export const HEADER_ROWS = ['codes', 'labels', 'titles', 'units', 'maxima', 'ignored'] as const;
export type HeaderRow = (typeof HEADER_ROWS)[number];

/** What can be true of a whole table. */
export const FACTS = ['course', 'student', 'name', 'programme', 'level', 'session', 'semester'] as const;

/** One entry of the `tables` setting. The first six keys say which tables it is for; with none, it is for all. */
export interface TableSetting {
  file?: string;
  worksheet?: string;
  /** The texts of the table's header row, in order. */
  like?: string[];
  /** The line of its header row, or 0 where it has none. */
  header?: number;
  /** A cell in the table's first row of students. */
  at?: string;
  /** The rows that hold students, such as `6-40, 43-`. */
  rows?: string;
  /** By line, a digest of each of those rows as it was. The entry does not hold for one that has changed. */
  asSeen?: Record<string, string>;
  /** The students of those rows are registered, and have no marks yet. */
  unmarked?: boolean;
  /** Each column's use. A key is its letters, its header, or both, as `D: Total`. */
  columns?: Record<string, string>;
  /** The other rows of its header, from the top. */
  above?: HeaderRow[];
  below?: HeaderRow[];
  kind?: 'roster' | 'catalogue' | 'class list';
  /** Where a fact of the whole table stands: in a cell, or in the name of the `file` or the `worksheet`. */
  from?: Partial<Record<(typeof FACTS)[number], string>>;
  /** Whether the titles above a described table are read. */
  letterhead?: boolean;
  /** Which words of a heading or a cell are the course's code, such as `3` or `1-2`. */
  codeWords?: string;
  /** By field, the values that stand for others. */
  values?: Partial<Record<string, Record<string, string>>>;
  /** It has a column for each student. */
  transposed?: boolean;
  /** What parts the values within a cell: `tab`, `spaces`, or the characters themselves. */
  splitCells?: string;
  /** The columns at which another table starts, beside the first. */
  splitAt?: string[];
  fillDown?: string[];
  gradesBelow?: boolean;
  pointsBelow?: boolean;
  /** What each of the rows under a student's row of codes holds. */
  underCodes?: ('score' | 'grade' | 'ignored')[];
  nameInId?: boolean;
  /** The label of each student's row of whole marks. */
  totalRow?: string;
  /** What each of a student's labelled rows holds. Those not named hold parts. */
  rowLabels?: Record<string, 'marks' | 'grades' | 'resits'>;
  course?: string;
  student?: string;
  name?: string;
  programme?: string;
  level?: number;
  session?: string;
  semester?: string;
  /** The most that can be scored, in all its courses or in each. */
  outOf?: number | Record<string, number>;
  /** The part of the marks that it holds, such as CA. */
  part?: string;
  addParts?: boolean;
  resit?: boolean;
  accept?: boolean;
  skip?: boolean;
  /** She has looked at how it is read, and it is right. */
  confirmed?: boolean;
}

export interface Choice {
  /** The answer, in an officer's words. */
  answer: string;
  /** Added to the `tables` setting, it gives that answer. */
  setting: TableSetting;
  /** Where the answer takes several entries, the others. */
  more?: TableSetting[];
  /** Where the answer is an order in time, this is added to the `semesters` setting instead. */
  semesters?: string[];
}

/** An answer, as the settings that give it. */
export function settingsOf({
  setting,
  more = [],
  semesters,
}: Choice): { tables: TableSetting[] } | { semesters: string[] } {
  return semesters ? { semesters } : { tables: [setting, ...more] };
}

/** Something that may be a mark, and was not read because reading it would take a guess. */
export interface Question {
  file: string;
  worksheet?: string;
  /** The cells in doubt, such as `D4`. */
  cells: string[];
  /** What is in doubt, and where. */
  message: string;
  /** How to settle it in the spreadsheet. */
  remedy: string;
  choices: Choice[];
}

const CHOICES_PRINTED = 4;

export function describeQuestion({ message, remedy, choices }: Question): string {
  const lines = choices.slice(0, CHOICES_PRINTED).flatMap((choice) => {
    const written = ADVICE.asWritten(settingsOf(choice));
    return written ? `\n  ${choice.answer}: ${written}` : [];
  });
  return `${message} ${remedy}${choices.length > 0 ? ` ${ADVICE.answer}` : ''}${lines.join('')}`;
}
