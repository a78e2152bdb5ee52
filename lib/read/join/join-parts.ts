// Tables that each hold one part of the marks, as worksheets named CA and Exam do, are not rival accounts of one mark.
import { numberIn } from '../../problem/attempt.ts';
import { type Entry, groupBy, registrationKey } from '../cohorts/entry.ts';
import { isUnread, sittingOf } from '../cohorts/marks.ts';
import { type Asking, withholdAndAsk } from '../cohorts/withhold.ts';
import { sumOf } from '../extract/row-entries.ts';
import type { Table } from '../extract/table.ts';
import { type Doubt, listWords, selectorOf } from '../layout/ask.ts';

/** One course's marks at one sitting. */
interface Course {
  /** The name of the part that each table holds. The others hold totals. */
  names: Map<Table, string>;
  /** Each student's entries, parts and totals alike. */
  students: Entry[][];
  parts: Entry[];
}

/** No greater marks than this, under a title that names a test, may well be that test's. */
const HALF_MARKS = 50;
/** The share of students for whom a relation must hold, so that a slip does not hide it. */
const MOST = 0.8;

const textOf = ({ table, index }: Entry): string => table.text('score', index);
const numberOf = (entry: Entry): number | undefined => numberIn({ score: textOf(entry), outOf: entry.outOf });
const isNamed = ({ layout }: Table): boolean => layout.part !== undefined && !layout.accepted;
const namesIn = ({ names }: Course): string[] => [...new Set(names.values())].sort();

export function joinParts(entries: Entry[], asking: Asking): void {
  const wanted = new Set(
    [...asking.keys()].some(isNamed) ? entries.flatMap(({ table, course }) => (isNamed(table) ? course : [])) : [],
  );
  if (wanted.size === 0) return;
  const scored = entries.filter(
    (entry) => wanted.has(entry.course) && (textOf(entry) !== '' || isUnread(entry) || isNamed(entry.table)),
  );
  const sittings = groupBy(scored, (entry) =>
    [entry.course, entry.session, entry.semester, sittingOf(entry)].join('\n'),
  );
  const courses = Array.from(sittings.values(), divide).filter(({ parts }) => parts.length > 0);
  const partTables = new Set(courses.flatMap((course) => (isSplit(course) ? [...course.names.keys()] : [])));
  const doubted = courses.filter((course) => !settle(course, partTables, asking));
  for (const own of groupBy(doubted, ({ parts }) => parts[0].table).values()) askToAdd(own, asking);
}

function divide(entries: Entry[]): Course {
  const students = [...groupBy(entries, registrationKey).values()];
  const tables = [...new Set(entries.map(({ table }) => table))];
  const books = new Set(tables.filter(isNamed).map(({ grid }) => grid.file));
  // In a workbook of parts, any other worksheet of the same marks is one more, unless it is their total.
  const isBeside = ({ grid, layout }: Table): boolean =>
    books.has(grid.file) && !layout.accepted && !/total|overall/i.test(grid.worksheet ?? 'total');
  const all = tables.filter((table) => isNamed(table) || isBeside(table));
  const isTotal = (table: Table): boolean => isSumIn(students, (entry) => entry.table === table, new Set(all), 1);
  // A worksheet named Final may be the last exam, or the total. One that repeats another is no second part.
  const total = all.findLast(isTotal);
  const nameOf = ({ layout, grid }: Table): string => (layout.part?.name ?? grid.worksheet ?? '').toUpperCase();
  const names = new Map(all.filter((table) => table !== total).map((table) => [table, nameOf(table)]));
  return { names, students, parts: entries.filter(({ table }) => names.has(table)) };
}

/** Whether, for most students, a total is the sum of at least so many parts. */
function isSumIn(
  students: Entry[][],
  isTotal: (entry: Entry) => boolean,
  parts: { has(table: Table): boolean },
  least: number,
): boolean {
  const verdicts = students.flatMap((own) => {
    const [total] = own.filter(isTotal).flatMap((entry) => numberOf(entry) ?? []);
    const addends = own
      .filter((entry) => !isTotal(entry) && parts.has(entry.table))
      .flatMap((entry) => numberOf(entry) ?? []);
    return total !== undefined && addends.length >= least
      ? Math.abs(addends.reduce((a, b) => a + b) - total) <= 0.5
      : [];
  });
  return verdicts.length > 0 && verdicts.filter(Boolean).length >= verdicts.length * MOST;
}

/** Whether some student has two different parts. Two halves of a class may be headed differently. */
function isSplit({ students, names }: Course): boolean {
  return students.some((own) => new Set(own.flatMap(({ table }) => names.get(table) ?? [])).size > 1);
}

/** False if only the officer can say whether the parts add up. */
function settle(course: Course, partTables: Set<Table>, asking: Asking): boolean {
  const { names, parts, students } = course;
  const isTotal = ({ table }: Entry): boolean => !names.has(table);
  const areTold = parts.every(({ table }) => table.layout.part?.by === 'settings');
  if (students.some((own) => own.some(isTotal)) && (areTold || isSumIn(students, isTotal, names, 2))) {
    for (const entry of parts) entry.instead = '';
  } else if (!isSplit(course)) {
    for (const own of groupBy(parts, ({ table }) => table).values()) askIfAlone(own, partTables, asking);
  } else if (parts.every(({ table }) => table.layout.addParts)) {
    for (const own of students)
      addUp(
        own.filter((entry) => !isTotal(entry)),
        course,
      );
  } else return false;
  return true;
}

/** A part that is missing is not 0, so its student has no sum. */
function addUp(entries: Entry[], course: Course): void {
  if (entries.length === 0) return;
  const [[first], names] = [entries, namesIn(course)];
  const byName = names.map((name) => entries.filter(({ table }) => course.names.get(table) === name));
  const texts = byName.map((own) =>
    [...new Set(own.map((entry) => String(numberOf(entry) ?? textOf(entry))))].join(' or '),
  );
  const { score, isSum } = sumOf(texts);
  for (const entry of entries) entry.instead = '';
  first.instead = score;
  // A maximum that is the whole course's is not one for each part.
  const isOwn = ({ table }: Entry): boolean =>
    table.layout.columns.some(({ outOf }) => outOf) || table.layout.outOf !== undefined;
  if (entries.some(isOwn))
    first.outOf = byName.reduce((sum, [entry]) => sum + (entry?.outOf ?? Number.NaN), 0) || undefined;
  if (isSum || entries.some(isUnread)) return;
  const shown = listWords(names.map((name, at) => `${texts[at] || 'a blank'} in ${name}`));
  first.table.reject(
    first.index,
    `The parts of ${first.course} are ${shown}, which cannot be added. Give each one number.`,
  );
  first.table.withhold(first.index);
}

function askIfAlone(entries: Entry[], partTables: Set<Table>, asking: Asking): void {
  const [{ table, course }] = entries;
  const { part, given, columns } = table.layout;
  const numbers = entries.flatMap((entry) => numberOf(entry) ?? []);
  const isChosen = columns.some(({ use, by }) => use === 'score' && by === 'settings');
  const mayBeTest = given.course && part?.namesTest && !isChosen && numbers.every((number) => number <= HALF_MARKS);
  if (numbers.length === 0 || !(mayBeTest || partTables.has(table) || part?.by === 'settings')) return;
  withholdAndAsk(entries, asking, {
    what: `These marks may be only a part of ${course}'s: the sheet is titled "${part?.name ?? table.grid.worksheet}", and no other part was found.`,
    remedy:
      'Give the other parts too, or the sheet of whole marks. If these are whole, take that word out of its title or name.',
    choices: [
      ['They are the whole marks', { accept: true }],
      ['They are a part; leave them out', { skip: true }],
    ],
  });
}

function askToAdd(courses: Course[], asking: Asking): void {
  const names = new Map(courses.flatMap((course) => [...course.names]));
  const files = new Set(Array.from(names.keys(), ({ grid }) => grid.file));
  const leaving = Array.from(names, ([{ grid }, name]): Doubt['choices'][number] => [
    `Leave out "${name}"`,
    { ...selectorOf(grid), at: undefined, skip: true },
  ]);
  const parts = listWords([...new Set(names.values())].map((name) => `"${name}"`));
  withholdAndAsk(
    courses.flatMap((course) => course.parts),
    asking,
    {
      what: `${parts} seem to be parts of the marks in ${listWords(courses.map((course) => course.parts[0].course))}, and nothing gives the total.`,
      remedy: 'Add a worksheet of whole marks, named "Total".',
      choices: [
        [
          'Add them up',
          { file: files.size === 1 ? [...files][0] : undefined, worksheet: undefined, at: undefined, addParts: true },
        ],
        ...leaving.slice(0, 5),
      ],
    },
  );
}
