// One entry of the `tables` setting.
import * as z from 'zod';
import { FACTS, HEADER_ROWS, type TableSetting } from '../problem/question.ts';
import { ANY_COLUMNS, isDescription, namesHeader, parsePattern } from '../read/layout/description.ts';
import { parseUse, USES } from '../read/layout/layout.ts';
import { parseRows } from '../read/layout/table-settings.ts';
import { FIELDS } from '../read/options.ts';
import { decimal, flag, oneOf, text, whole } from './setting-types.ts';

const letters = z.string().regex(/^[A-Z]{1,3}$/, 'must be the letters of a column, such as D');
const maximum = decimal(1, 10_000);
const headerRows = z.array(oneOf(HEADER_ROWS), { error: 'must be a list' }).max(20);
const ROWS = 'must be rows such as "6-40, 43-"';

const table = z.strictObject({
  file: z.string().min(1).optional().describe("The file's name, or the end of its path. Without it, every file."),
  worksheet: z.string().min(1).optional(),
  like: z
    .array(z.string(), { error: 'must be a list of texts' })
    .refine(isFindable, 'must start with a text, and have a text or nothing after each "..."')
    .optional()
    .describe('The texts of its header row, in order. "" is a column with none, and "..." a run of columns.'),
  header: whole(0, 10_000_000).optional().describe('The line of its header row, or 0 where it has none.'),
  at: z
    .string()
    .regex(/^[A-Z]{1,3}[1-9]\d*$/, 'must be a cell, such as B6')
    .optional()
    .describe("A cell in the table's first row of students."),
  rows: z
    .string({ error: ROWS })
    .refine(
      (rows): boolean =>
        rows.split(',').every((range) => /^ *[1-9]\d*( ?- ?\d*)? *$/.test(range)) &&
        parseRows(rows).every(([from, to]) => from <= to),
      ROWS,
    )
    .optional()
    .describe('The rows that hold students.'),
  asSeen: z
    .record(z.string().regex(/^[1-9]\d*$/), z.string())
    .optional()
    .describe('By line, a digest of each of those rows, which the page writes. The entry lapses for one that changes.'),
  unmarked: flag.optional().describe('The students of those rows are registered, and have no marks yet.'),
  columns: z
    .record(
      z.string(),
      z
        .string()
        .refine(
          (use): boolean => parsePattern(use) !== undefined,
          `must be one of ${USES.join(', ')}, or such as "score in CSC401"`,
        ),
    )
    .optional()
    .describe('The use of each column, by its letters, its header, or both as "D: Total".'),
  above: headerRows.optional().describe('What the rows above the header row hold, from the top.'),
  below: headerRows.optional().describe('What the rows between it and the students hold.'),
  kind: oneOf(['roster', 'catalogue', 'class list']).optional(),
  from: z
    .partialRecord(
      z.enum(FACTS),
      z.string().regex(/^([A-Z]{1,3}[1-9]\d*|file|worksheet)$/, 'must be a cell, "file" or "worksheet"'),
    )
    .optional()
    .describe('Where a fact of the whole table stands.'),
  letterhead: flag.optional().describe('Whether the titles above a described table are read. With "like" they are.'),
  codeWords: z
    .string()
    .regex(/^([1-9]\d*(-[1-9]\d*)?|-[1-9])$/, 'must be words such as "3" or "1-2", or "-1" for the last')
    .optional()
    .describe("Which words of a heading or a cell are the course's code."),
  values: z
    .partialRecord(z.enum(FIELDS), z.record(z.string(), z.string({ error: 'must be a text' })))
    .optional()
    .describe('By field, the values that stand for others, such as {"level": {"SR": "4"}}.'),
  transposed: flag.optional().describe('It has a column for each student.'),
  splitCells: z
    .string()
    .min(1)
    .max(10)
    .optional()
    .describe('"tab", "spaces", or the characters that part values within a cell.'),
  splitAt: z.array(letters).optional().describe('The columns at which another table starts, beside the first.'),
  fillDown: z.array(letters).optional().describe('Where all these columns are blank, they repeat the row above.'),
  gradesBelow: flag.optional().describe('A row with no id holds the grades of the row above.'),
  pointsBelow: flag.optional().describe('Each student has a row of points, with no id, which is not printed.'),
  underCodes: z
    .array(z.enum(['score', 'grade', 'ignored']))
    .optional()
    .describe("What each of the rows under a student's row of codes holds."),
  nameInId: flag.optional().describe("The id's cell has the student's name too."),
  totalRow: text.optional().describe("The label of each student's row of whole marks."),
  rowLabels: z
    .record(text, oneOf(['marks', 'grades', 'resits']))
    .optional()
    .describe("What each of a student's labelled rows holds."),
  course: text.optional(),
  student: text.optional(),
  name: text.optional(),
  programme: text.optional(),
  level: whole(0, 13).optional(),
  session: text.optional(),
  semester: text.optional(),
  outOf: z
    .union([maximum, z.record(text, maximum)], { error: 'must be a number, or one for each course' })
    .optional()
    .describe('The most that can be scored, in all its courses or in each.'),
  part: text.optional().describe('The part of the marks that it holds, such as CA.'),
  addParts: flag.optional().describe('A mark with no total is the sum of its parts.'),
  resit: flag.optional().describe("Its marks were sat after other tables'."),
  accept: flag.optional().describe('Its marks are right, however odd.'),
  skip: flag.optional().describe('Leave out the table, or these rows.'),
  confirmed: flag.optional().describe('You have looked at how it is read, and it is right.'),
});

const OF_DESCRIPTIONS = ['above', 'below', 'kind', 'from', 'letterhead', 'rowLabels'] as const;

/** The keys that make no sense together, each with why. */
function clashesIn(entry: TableSetting): [key: string, message: string][] {
  const { like, header, at, file, worksheet, columns = {} } = entry;
  const isHeaded = namesHeader(entry);
  const clashes: [key: string, isWrong: boolean, message: string][] = [
    ...OF_DESCRIPTIONS.map((key): [string, boolean, string] => [
      key,
      entry[key] !== undefined && !isDescription(entry),
      'needs "like" or "header", and a column or a cell for the student',
    ]),
    [
      'columns',
      !isHeaded && !Object.values(columns).every(parseUse),
      'can hold a pattern only beside "like" or "header"',
    ],
    ...(['asSeen', 'unmarked'] as const).map((key): [string, boolean, string] => [
      key,
      entry[key] !== undefined && (isHeaded || entry.rows === undefined),
      'needs "rows", with no "like" or "header"',
    ]),
    ['at', isHeaded && at !== undefined, 'cannot stand beside "like" or "header"'],
    [
      'rows',
      isHeaded && entry.rows !== undefined && (header === undefined || !isDescription(entry)),
      'needs "header", and a column or a cell for the student',
    ],
    ['like', header === 0 && like !== undefined, 'cannot be found in a table with no header'],
    ['header', header === 0 && !isDescription(entry), 'can be 0 only with a column or a cell for the student'],
    ...(['transposed', 'splitCells'] as const).map((key): [string, boolean, string] => [
      key,
      entry[key] !== undefined && like !== undefined && (file ?? worksheet) === undefined,
      'changes a whole worksheet, so beside "like" it needs "file" or "worksheet"',
    ]),
  ];
  return clashes.flatMap(([key, isWrong, message]) => (isWrong ? [[key, message]] : []));
}

function isFindable(like: string[]): boolean {
  const isText = (own = 'end'): boolean => own.trim() !== '' && own !== ANY_COLUMNS;
  const first = like.find((own) => own.trim() !== '');
  return first !== undefined && isText(first) && like.every((own, at) => own !== ANY_COLUMNS || isText(like[at + 1]));
}

export const tableSchema = table.superRefine((entry, context) => {
  for (const [key, message] of clashesIn(entry)) context.addIssue({ code: 'custom', path: [key], message });
});
