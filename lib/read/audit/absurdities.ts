// Readings that cannot be right, whatever the headers say. Their marks are withheld.
import { ADVICE } from '#advice';
import { cellName } from '../../problem/address.ts';
import type { Table } from '../extract/table.ts';
import { type Doubt, nameColumn, settingFor } from '../layout/ask.ts';
import { describeUse, type LayoutColumn, shapeOf } from '../layout/layout.ts';
import { isIdleWord, isOutOfPlace, scoreIn } from './looks.ts';

export interface Absurdity extends Doubt {
  entries: Iterable<number>;
}

/** The fewest students with one score that are not chance. */
const A_CLASS = 4;
/** Enough entries to tell whether registrations repeat. */
const ENTRIES_COMPARED = 5000;

export function findAbsurdities(table: Table): Absurdity[] {
  if (table.layout.accepted || table.size === 0) return [];
  return [
    ...oddScores(table),
    ...oneWordForAll(table),
    ...oneMaximumForAll(table),
    ...wordsAmongMarks(table),
    ...marksAmongCourses(table),
    ...repeatedRegistrations(table),
  ];
}

const ACCEPT: Doubt['choices'][number] = ['They are right as they stand', { accept: true }];

function* entriesWhere(table: Table, test: (entry: number) => boolean): Iterable<number> {
  for (let entry = 0; entry < table.size; entry++) if (test(entry)) yield entry;
}

function cellOf(table: Table, entry: number): string {
  return cellName(table.columnOf(entry), table.lineOf(entry));
}

function columnAt({ layout }: Table, index: number): LayoutColumn {
  return layout.columns.find((column) => column.index === index) as LayoutColumn;
}

interface Run {
  first: number;
  count: number;
  start: number;
  isConstant: boolean;
  /** How many of the scores were one more than the one before. */
  steps: number;
  last: number;
  /** The first few. */
  students: Set<string>;
}

function startRun(first: number, score: number): Run {
  return { first, count: 0, start: score, isConstant: true, steps: 0, last: score, students: new Set() };
}

/** Scores of 1, 2, 3…, or one score for a whole class. */
function oddScores(table: Table): Absurdity[] {
  const scoreOf = table.columns.score?.map(scoreIn);
  const runs = new Map<number, Run>();
  for (let entry = 0; scoreOf && entry < table.size; entry++) {
    const score = scoreOf(entry);
    if (score === undefined) continue;
    const run = runs.get(table.columnOf(entry)) ?? startRun(entry, score);
    if (run.count++ === 0) runs.set(table.columnOf(entry), run);
    if (run.students.size < A_CLASS) run.students.add(table.text('student', entry));
    run.isConstant &&= score === run.start;
    if (score === run.last + 1) run.steps++;
    run.last = score;
  }
  return [...runs].flatMap(([index, { first, count, start, isConstant, steps, students }]) => {
    const countsUp = count >= 3 && start <= 1 && steps >= (count - 1) * 0.9;
    if (!countsUp && !(isConstant && students.size >= A_CLASS)) return [];
    const column = columnAt(table, index);
    // Resits are often capped at the pass mark.
    if (column.use === 'resit' && !countsUp) return [];
    const others = table.layout.columns.filter(
      ({ use, course }) =>
        course === column.course &&
        (use === 'part' || (use === 'ignored' && course === undefined)) &&
        shapeOf(table.layout) === 'long',
    );
    const score = describeUse({ use: 'score', course: column.course });
    return {
      entries: entriesWhere(table, (entry) => table.columnOf(entry) === index),
      cells: [cellOf(table, first)],
      what: countsUp
        ? `The scores under ${nameColumn(column)} count 1, 2, 3…, as serial numbers do.`
        : `All ${count} scores under ${nameColumn(column)} are ${start}, as a maximum or a course's units would be.`,
      remedy: 'If the marks are in another column, move this header there.',
      choices: [
        ACCEPT,
        ['It is no mark', settingFor([column], () => 'ignored')],
        ...others.map((other): Doubt['choices'][number] => [
          `The score is ${nameColumn(other)}`,
          settingFor([column, other], (one) => (one === other ? score : 'ignored')),
        ]),
      ],
    };
  });
}

/** Such as the text of a portal's button. */
function oneWordForAll(table: Table): Absurdity[] {
  const [word, other] = table.columns.score?.values.filter(Boolean) ?? [];
  if (other !== undefined || !isIdleWord(word ?? '')) return [];
  const entries = [...entriesWhere(table, (entry) => table.text('score', entry) === word)];
  if (entries.length < A_CLASS) return [];
  const column = columnAt(table, table.columnOf(entries[0]));
  return [
    {
      entries,
      cells: [cellOf(table, entries[0])],
      what: `All ${entries.length} scores under ${nameColumn(column)} are "${word.slice(0, 60)}".`,
      remedy: 'Delete the column if it holds no marks.',
      choices: [['It is no mark', settingFor([column], () => 'ignored')], ACCEPT],
    },
  ];
}

/** `14 / 20` is how two sittings are printed, and how a form gives a mark out of 20. */
function oneMaximumForAll(table: Table): Absurdity[] {
  const scores = table.columns.score?.values.filter((text) => /^\d/.test(text)) ?? [];
  const ending = / \/ \d+$/.exec(scores[0] ?? '')?.[0];
  if (
    !ending ||
    table.layout.outOf !== undefined ||
    scores.length < A_CLASS ||
    !scores.every((text) => text.endsWith(ending))
  )
    return [];
  const entries = [...entriesWhere(table, (entry) => table.text('score', entry).endsWith(ending))];
  return [
    {
      entries,
      cells: [cellOf(table, entries[0])],
      what: `Every score ends in "${ending}", which may be the full marks or a second sitting.`,
      remedy: `If it is the full marks, take it out with Find and Replace.`,
      choices: [
        ['It is a second sitting', { accept: true }],
        ['It is the full marks', { outOf: Number(ending.slice(3)) }],
      ],
    },
  ];
}

/** A name or a code where a mark should be. */
function wordsAmongMarks(table: Table): Absurdity[] {
  const { score, grade, name } = table.columns;
  const names = new Set(name?.values.filter((text) => text.length > 3));
  // `Not passed` beside `Passed`, in any language, is one of the table's own words.
  const own = new Set(
    [score, grade].flatMap((column) => column?.values.filter((text) => /^\p{L}{3,}$/u.test(text)) ?? []),
  );
  const isOdd = (text: string): boolean =>
    names.has(text) || (isOutOfPlace(text) && !text.split(' ').some((word) => own.has(word)));
  const tests = [score, grade].flatMap((column) => (column?.values.some(isOdd) ? [column.map(isOdd)] : []));
  const entries = tests.length > 0 ? [...entriesWhere(table, (entry) => tests.some((test) => test(entry)))] : [];
  if (entries.length === 0) return [];
  const [example] = [table.text('score', entries[0]), table.text('grade', entries[0])].filter(isOdd);
  // Whatever put it there may have moved the rest of its row too.
  const lines = new Set(entries.map((entry) => table.lineOf(entry)));
  return [
    {
      entries: entriesWhere(table, (entry) => lines.has(table.lineOf(entry))),
      cells: entries.slice(0, 20).map((entry) => cellOf(table, entry)),
      what: `"${example.slice(0, 60)}" stands where a mark should be, so its row may have slipped, or be no student's.`,
      remedy: 'Put the mark there, or leave the cell blank.',
      choices: [ACCEPT],
    },
  ];
}

/** Scores where the other rows have codes. */
function marksAmongCourses(table: Table): Absurdity[] {
  const { course } = table.columns;
  const isScore = (text: string): boolean => (scoreIn(text) ?? 101) <= 100;
  if (!course || course.values.filter(isScore).length < A_CLASS || !course.values.some(isOutOfPlace)) return [];
  const [first] = entriesWhere(table, course.map(isScore));
  if (first === undefined) return [];
  return [
    {
      entries: entriesWhere(table, () => true),
      cells: [cellOf(table, first)],
      what: `"${table.text('course', first)}" stands where a course should be, and looks like a mark.`,
      remedy: `Put each mark beside its code. If marks stand under their codes, ${ADVICE.underCodes}.`,
      choices: [ACCEPT],
    },
  ];
}

/** Most registrations with several different marks, and nothing to say that they are attempts. */
function repeatedRegistrations(table: Table): Absurdity[] {
  const marks = new Map<string, number>();
  const clashing = new Map<string, number>();
  const fields = [
    'student',
    'course',
    'programme',
    'level',
    'year',
    'session',
    'semester',
    'attempt',
    'name',
    'status',
  ] as const;
  for (let entry = 0; entry < Math.min(table.size, ENTRIES_COMPARED); entry++) {
    const field = table.columns.score ? 'score' : 'grade';
    if (table.text(field, entry) === '') continue;
    const key = fields.map((one) => table.text(one, entry)).join('\n');
    const first = marks.get(key) ?? entry;
    marks.set(key, first);
    if (table.text(field, first) !== table.text(field, entry) && table.lineOf(first) !== table.lineOf(entry))
      clashing.set(key, clashing.get(key) ?? entry);
  }
  if (clashing.size < 3 || clashing.size * 2 <= marks.size) return [];
  const [[key, second]] = clashing;
  const isWide = shapeOf(table.layout) === 'wide';
  const others = table.layout.columns
    .filter(({ use, header }) => use === 'ignored' && (header !== '' || isWide))
    .slice(0, 3);
  return [
    {
      entries: entriesWhere(table, () => true),
      cells: [cellOf(table, marks.get(key) ?? 0), cellOf(table, second)],
      what: 'Most students have several rows with different marks for one course, so the rows may be tests, or other courses or semesters.',
      remedy:
        'Keep one row for each student and course, with the total; or head the column that tells the rows apart "Course Code", "Semester" or "Attempt".',
      choices: [
        ['They are attempts, and all are printed', { accept: true }],
        ['They are tests; leave the table out', { skip: true }],
        ...others.flatMap((column) =>
          ([isWide && !table.layout.given.course ? 'row label' : 'course', 'semester'] as const).map(
            (use): Doubt['choices'][number] => [`${nameColumn(column)} is the ${use}`, settingFor([column], () => use)],
          ),
        ),
      ],
    },
  ];
}
