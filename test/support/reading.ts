import { stringify } from 'csv-stringify/sync';
import { workbook } from '../../bench/dress/workbook.ts';
import { readExport } from '../../lib/index.ts';
import { openJob } from '../../lib/pipeline/open-job.ts';
import { readExports } from '../../lib/read/read-exports.ts';
import { Refusal } from '../../lib/read/reading.ts';
import { sourceFromBytes } from '../../lib/read/source.ts';

export { workbook };

export function read(content, settings = {}, catalogue = undefined) {
  const file = (name, bytes) => ({ name, bytes: Buffer.from(bytes) });
  return readExport(file('export.csv', content), settings, catalogue && file('courses.csv', catalogue));
}

/** Each registration as `programme|level|student|course|year|score`, sorted. */
export function registrationsOf({ cohorts }) {
  return cohorts
    .flatMap(({ programme, level, courses, students }) =>
      students.flatMap(({ id, registrations }) =>
        registrations.map(({ course, score = '' }) =>
          [programme, level, id, course, courses.find(({ code }) => code === course).year, score].join('|'),
        ),
      ),
    )
    .sort();
}

export const kindsOf = (notices) => notices.map(({ kind }) => kind);

/** A table's text as the rows of a worksheet, with numbers as numbers. */
export const rowsOf = (text) =>
  text
    .trim()
    .split('\n')
    .map((line) =>
      line
        .trim()
        .split('|')
        .map((cell) => (/^(0|[1-9]\d{0,8})(\.\d*[1-9])?$/.test(cell) ? Number(cell) : cell)),
    );

/** One file, from cells split by `|`: a CSV for a text, and a workbook for `{ worksheet: text }`. */
export function fileOf(content, name = typeof content === 'string' ? 'export.csv' : 'export.xlsx') {
  if (typeof content === 'string') return { name, bytes: Buffer.from(stringify(rowsOf(content))) };
  if (content instanceof Uint8Array) return { name, bytes: content };
  return {
    name,
    bytes: workbook(Object.fromEntries(Object.entries(content).map(([sheet, text]) => [sheet, rowsOf(text)]))),
  };
}

/** Files from `{ path: content }`. */
export const filesOf = (contents) => Object.entries(contents).map(([name, content]) => fileOf(content, name));
export const folderOf = (contents, name = 'Earth Sciences') => ({ name, members: filesOf(contents) });

/** What a refusal or a reading comes to. `marks` holds `student course score grade`, with `?` for a mark withheld. */
export async function outcomeOf(files, settings = {}, catalogue = undefined) {
  const sourceOf = ({ name, bytes }) => sourceFromBytes(name, bytes);
  const sourcesOf = (file) =>
    file.members ? { ...file, open: () => [], members: file.members.map(sourceOf) } : sourceOf(file);
  const courses = catalogue && sourceOf(fileOf(catalogue, 'courses.csv'));
  const request = {
    ...(await openJob({ inputs: [files].flat().map(sourcesOf), given: settings, courses })),
    withSources: true,
  };
  try {
    const { reading, account } = await readExports(request);
    const marks = reading.cohorts
      .flatMap(({ students }) => students)
      .flatMap(({ id, registrations }) =>
        registrations.map(({ course, score, grade, unread }) =>
          [id, course, score, grade, unread && '?'].filter(Boolean).join(' '),
        ),
      );
    return { ...reading, account, marks: marks.sort(), exit: reading.errors.length > 0 ? 3 : 0 };
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return { marks: [], exit: 2, message: error.message, questions: error.questions, account: error.account };
  }
}

/** `A1 LAW201 58, A2 LAW201 60` as `outcomeOf` gives it. */
export const marksIn = (text) =>
  text
    .split(/\s*[,\n]\s*/)
    .filter(Boolean)
    .map((mark) => mark.trim())
    .sort();

/** Each column's use, in each table that was read. */
export const usesIn = ({ tables }) => tables.map(({ columns }) => columns.map(({ takenFor }) => takenFor).join(', '));
