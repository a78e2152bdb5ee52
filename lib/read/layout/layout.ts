// A layout says where a table lies and what each column is. The sniffer makes it, the settings can
// overrule it, and extraction and the audit follow it. It is plain data.
import { lettersOf } from '../../problem/address.ts';
import { FACTS, type TableSetting } from '../../problem/question.ts';
import { FIELDS } from '../options.ts';

/** Several courses in one cell, and the numbers that follow each. A grade may follow in any of them. */
export const LIST_USES = [
  'courses',
  'courses with units',
  'courses with scores',
  'courses with units and scores',
  'courses with scores and units',
] as const;

/** The columns whose cells are printed as a course's mark. */
export const MARK_USES = [
  'score',
  'grade',
  'score and grade',
  'grade and points',
  'resit',
  'resit grade',
  'final score',
  'final grade',
] as const;

export const USES = [
  ...FIELDS,
  ...LIST_USES,
  'course and title',
  'score and grade',
  // Such as `A(24)`. The points are not printed.
  'grade and points',
  'resit',
  'resit grade',
  // Where filled, these are printed in place of the last sitting's.
  'final score',
  'final grade',
  // Such as CA. It is not printed, but a value in it shows that the student is registered.
  'part',
  // Says only whether the student is registered.
  'tick',
  // The number of the sitting, where each has a row.
  'attempt',
  // Says what its row holds, such as CA, Total or Grade.
  'row label',
  // The most that could be scored in its row.
  'maximum',
  'serial',
  'per-student column',
  'ignored',
  // A question stands open.
  'unsure',
] as const;

export type Use = (typeof USES)[number];

/** What a use implies. */
export const USES_THAT = {
  holdCodes: ['course', 'course and title'],
  holdResits: ['resit', 'resit grade'],
  /** A value under one shows that the student sat the course. */
  showSitting: [...MARK_USES, 'part', 'tick', 'unsure'],
  mayNameCourse: [...MARK_USES, 'part', 'tick', 'units', 'title', 'maximum', 'unsure'],
  /** With one of these, a row's cells are not simply the fields of one registration. */
  needWorkingOut: [
    ...LIST_USES,
    ...MARK_USES.filter((use) => use !== 'score' && use !== 'grade'),
    'row label',
    'unsure',
  ],
} as const satisfies Record<string, readonly Use[]>;

/** What a decision rests on, strongest first: the settings, arithmetic, a header, or only a range or a position. */
export const STRENGTHS = ['told', 'proven', 'named', 'guessed'] as const;
export type Strength = (typeof STRENGTHS)[number];

export interface Decision {
  use: Use;
  /** Whose mark or units it holds. Without one, they are those of the row's course, or of the table's. */
  course?: string;
  /** Why an ignored column holds no mark, as a phrase. */
  reason?: string;
  by: 'settings' | 'header' | 'values';
  /** Why it has this use, as a sentence for the officer. */
  because?: string;
  /** The name of the rule that decided, which one search of the source finds. */
  rule?: string;
  strength?: Strength;
  /** The strongest claim to another use, which lost. */
  rival?: { use: Use; because: string };
}

export interface LayoutColumn extends Decision {
  /** Its position in the grid. */
  index: number;
  header: string;
  /** The most that can be scored in it, as far as the header or the letterhead says. */
  outOf?: number;
}

export { FACTS };
export type Facts = Partial<Record<(typeof FACTS)[number], string>>;

export interface CourseFacts {
  units?: string;
  title?: string;
}

export interface Layout {
  /** Only a table of registrations gives any; it may have marks or not. One that is `unsure` has a question. */
  kind: 'registrations' | 'students' | 'courses' | 'other' | 'skipped' | 'unsure';
  firstLine: number;
  headerLines: number[];
  columns: LayoutColumn[];
  /** Its first column and the one after its last, where other tables share its rows. */
  between?: [number, number];
  /** Whose filled cells mark its rows: the student's id, where it has one. */
  key: number;
  /** Holds for every row, where no column says otherwise. */
  given: Facts;
  /** What the letterhead or the worksheet's name says of the cohort. It may say so only in passing. */
  said: Facts;
  courses: Record<string, CourseFacts>;
  /** Where all of these columns are blank, they repeat the row above. */
  fillDown: number[];
  /** A row with no id holds the grades of the row above. */
  gradesBelow: boolean;
  /** Each student has a row of points, with no id, which is not printed. */
  pointsBelow: boolean;
  /** What each of the rows under a student's row of codes holds. */
  underCodes: ('score' | 'grade' | 'ignored' | 'unsure')[];
  /** The id's cell has the student's name too. */
  nameInId: boolean;
  /** What the rows with each label in the `row label` column hold, by the label in upper case. Others hold parts. */
  rowLabels: Record<string, 'marks' | 'grades' | 'resits'>;
  /** The scores that should be the sum of other columns. */
  sums: { total: number; parts: number[] }[];
  /** The maxima that the settings give. */
  outOf?: TableSetting['outOf'];
  /** The values that stand for others, and the words of a cell that are its course. */
  values?: TableSetting['values'];
  codeWords?: string;
  /** It may hold only this part of the marks. A name such as Exam or Final is a part's only beside another. */
  part?: { name: string; by: 'settings' | 'name'; namesTest: boolean };
  /** A mark with no total is the sum of its parts. */
  addParts: boolean;
  /** Its marks were sat after those of other tables. */
  resit: boolean;
  /** The officer has confirmed its marks, however odd. */
  accepted: boolean;
  /** The settings say that it is read rightly. */
  confirmed: boolean;
  /** In text, how many cells its header has, and how many a row may have. */
  width: { header: number; row: number };
}

export function columnsFor({ columns }: Pick<Layout, 'columns'>, ...uses: readonly Use[]): LayoutColumn[] {
  return columns.filter(({ use }) => uses.includes(use));
}

export function isOneOf<T extends Use>(use: Use | undefined, uses: readonly T[]): use is T {
  return uses.includes(use as T);
}

/** `long` has a row for each registration, and `wide` a row for each student. */
export function shapeOf(layout: Layout): 'long' | 'wide' {
  const courses = columnsFor(layout, ...USES_THAT.holdCodes).length;
  const isLong = (courses === 1 || layout.given.student) && !layout.columns.some(({ course }) => course);
  return isLong ? 'long' : 'wide';
}

/** Names whichever course a column holds in each row, as in `score in column D`. */
export function courseInColumn(index: number): string {
  return `column ${lettersOf(index)}`;
}

export function isCourseInColumn(course: string | undefined): boolean {
  return /^column [A-Z]{1,3}$/.test(course ?? '');
}

/** `score in CSC401`, as `inspect` shows it and the settings take it. */
export function describeUse({ use, course }: Pick<Decision, 'use' | 'course'>): string {
  return course === undefined ? use : `${use} ${use === 'units' || use === 'title' ? 'of' : 'in'} ${course}`;
}

export function parseUse(text: string): Pick<Decision, 'use' | 'course'> | undefined {
  const [, words = '', course] = /^(.*?)(?: (?:in|of) (\S.*))?$/.exec(text.trim()) ?? [];
  const use = (course === undefined ? USES : USES_THAT.mayNameCourse).find((known) => known === words.toLowerCase());
  return use && (course === undefined ? { use } : { use, course });
}
