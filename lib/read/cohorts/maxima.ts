// Finds what each score is out of, where its table says. The scores themselves have the last word.
import { numberIn, USUAL_MAXIMUM } from '../../problem/attempt.ts';
import type { Notices } from '../../problem/notices.ts';
import type { Catalogue } from '../catalogue.ts';
import type { Table } from '../extract/table.ts';
import { columnsFor, type LayoutColumn } from '../layout/layout.ts';
import { cleanCourseCode } from '../values.ts';
import { type Entry, groupBy } from './entry.ts';
import { type Asking, withholdAndAsk } from './withhold.ts';

/** One course's scores in one column. */
interface Run {
  entries: Entry[];
  numbers: number[];
  outOf: number | undefined;
}

const FRACTION = /^[\d.]+\/0*(\d+[05])$/;
const textOf = ({ table, index }: Entry): string => table.text('score', index) || table.text('grade', index);

/** A maximum matters only to a grade, so `asking` is undefined in a job that has none. */
export function findMaxima(
  tables: { table: Table; entries: Entry[] }[],
  catalogue: Catalogue,
  warnings: Notices,
  asking?: Asking,
): void {
  const listed = (code: string): number | undefined => {
    const { outOf } = catalogue.get(code) ?? {};
    return outOf === USUAL_MAXIMUM ? undefined : outOf;
  };
  const runs = tables.flatMap(({ table, entries }) =>
    statesMaxima(table) || table.columns.course?.values.some(listed) ? runsIn(entries, listed) : [],
  );
  for (const run of runs) settle(run, asking);
  const unusual = runs.filter(({ outOf }) => outOf !== undefined && outOf !== USUAL_MAXIMUM);
  if (unusual.length === 0 || !asking) return;
  for (const { entries, outOf } of unusual)
    warnings.add(
      'out-of',
      'Scores that are not out of 100 are graded in proportion, unless the scale is out of as many.',
      `${entries[0].course} is out of ${outOf} (${entries[0].table.grid.label})`,
    );
  const stated = new Map(unusual.map((run) => [termCourse(run.entries[0]), run]));
  const rest = tables.flatMap(({ entries }) =>
    entries.filter((entry) => entry.outOf === undefined && stated.has(termCourse(entry))),
  );
  for (const own of groupBy(rest, ({ table }) => table).values())
    for (const run of runsIn(own, listed)) askIfAlike(run, stated.get(termCourse(run.entries[0])) as Run, asking);
}

const termCourse = ({ course, session }: Entry): string => `${course}\n${session}`;

function statesMaxima({ layout, columns }: Table): boolean {
  const hasFractions = columns.score?.values.some((text) => FRACTION.test(text)) ?? false;
  return (
    hasFractions ||
    (layout.outOf ?? columns.maximum) !== undefined ||
    layout.columns.some(({ outOf }) => outOf !== undefined)
  );
}

function runsIn(entries: Entry[], listed: (course: string) => number | undefined): Run[] {
  const keyOf = (entry: Entry): string =>
    `${termCourse(entry)}\n${entry.table.columnOf(entry.index)}\n${entry.table.text('maximum', entry.index)}`;
  return Array.from(groupBy(entries, keyOf).values(), (own) => {
    const numeric = own.map(textOf).filter((text) => /^\d/.test(text));
    const outOf = told(own[0]) ?? inCells(numeric) ?? stated(own[0]) ?? listed(own[0].course);
    return { entries: own, outOf, numbers: numeric.flatMap((score) => numberIn({ score, outOf }) ?? []) };
  });
}

/** `38/45` among plain numbers may be two sittings. Where all a course's scores end alike, that is their maximum. */
function inCells(texts: string[]): number | undefined {
  const [first, ...others] = texts.map((text) => FRACTION.exec(text)?.[1]);
  return first !== undefined && others.every((other) => other === first) ? Number(first) : undefined;
}

function told({ table: { layout }, course }: Entry): number | undefined {
  if (typeof layout.outOf !== 'object') return layout.outOf;
  return Object.entries(layout.outOf).find(([code]) => cleanCourseCode(code) === course)?.[1];
}

function stated({ table, index }: Entry): number | undefined {
  const { layout } = table;
  const column = layout.columns.find((one) => one.index === table.columnOf(index));
  const ofCourse = (use: 'score' | 'part'): LayoutColumn[] =>
    columnsFor(layout, use).filter(({ course }) => course === column?.course);
  const sumOf = (parts: (LayoutColumn | undefined)[]): number | undefined =>
    parts.reduce((sum, part) => sum + (part?.outOf ?? Number.NaN), 0) || undefined;
  const inRow = Number(table.text('maximum', index)) || undefined;
  if (column?.use === 'part') return layout.addParts ? (inRow ?? sumOf(ofCourse('part'))) : undefined;
  const [score = column] = ofCourse('score');
  const addends = layout.sums.find(({ total }) => total === score?.index)?.parts ?? [];
  const parts = addends.map((at) => layout.columns.find((one) => one.index === at));
  return inRow ?? column?.outOf ?? score?.outOf ?? sumOf(parts);
}

function settle(run: Run, asking: Asking | undefined): void {
  const { entries, numbers, outOf } = run;
  if (outOf === undefined) return;
  const [{ table, course }] = entries;
  const over = numbers.filter((number) => number > outOf);
  const isInDoubt = over.length > 0 && outOf < USUAL_MAXIMUM && told(entries[0]) === undefined;
  if (!isInDoubt) {
    for (const entry of entries) entry.outOf = outOf;
    return;
  }
  run.outOf = undefined;
  // Where most are over it, the number was something else, such as the course's credits.
  if (over.length * 2 > numbers.length || !asking) return;
  withholdAndAsk(entries, asking, {
    what: `The scores in ${course} are said to be out of ${outOf}, and ${over[0]} is among them.`,
    remedy: 'Correct the score, or the header.',
    choices: choicesOf(course, outOf, table),
  });
}

/** A late script or a resit may be marked as the rest of its course was, or out of 100. */
function askIfAlike({ entries, numbers }: Run, { outOf = USUAL_MAXIMUM, entries: [other] }: Run, asking: Asking): void {
  const [{ course, table }] = entries;
  const fitsBoth = numbers.every((number) => number <= Math.min(outOf, USUAL_MAXIMUM));
  if (numbers.length === 0 || !fitsBoth || entries.every(({ instead }) => instead !== undefined)) return;
  withholdAndAsk(entries, asking, {
    what: `The scores in ${course} are out of ${outOf} in ${other.table.grid.label}, and nothing says what these are out of.`,
    remedy: `Put the maximum in their header, as in "Total (${outOf})".`,
    choices: choicesOf(course, outOf, table),
  });
}

function choicesOf(course: string, outOf: number, { layout }: Table): Parameters<typeof withholdAndAsk>[2]['choices'] {
  return [outOf, USUAL_MAXIMUM].map((most) => [
    `They are out of ${most}`,
    { outOf: layout.given.course ? most : { [course]: most } },
  ]);
}
