// A table as she is describing it. Each click gives a new draft, which `entryOf` writes as an entry of the settings.
import { columnOf } from '../../problem/address.ts';
import type { FACTS, HeaderRow, TableSetting } from '../../problem/question.ts';
import { Header, isFilled } from '../../read/describe/header.ts';
import { courseIn, textAt } from '../../read/describe/texts.ts';
import type { Row } from '../../read/formats/grid.ts';
import { IN_CODE, IN_HEADING } from '../../read/layout/description.ts';
import { courseInColumn, isCourseInColumn, isOneOf, USES_THAT, type Use } from '../../read/layout/layout.ts';
import { cleanCourseCode } from '../../read/values.ts';

export type Holds = HeaderRow | 'header';

export interface DraftColumn {
  use: Use;
  /** A code, `column D`, or the words for the heading or the code in it. */
  course?: string;
  /** The first of the columns that share one heading, and so one course. */
  lead?: number;
}

export interface Draft {
  /** The rows of its header, from the top. One of them is the header itself, unless there are none. */
  heads: { row: Row; holds: Holds }[];
  /** Where its students start, if it has no header. */
  firstLine: number;
  /** Its first column, and the one after its last. */
  extent: [number, number];
  /** By position. A column that is not here has been given no use. */
  columns: Record<number, DraftColumn>;
  /** All else that it says. */
  rest: TableSetting;
  /** It is for every table of its layout. */
  isShared: boolean;
  /** And for every table that differs from it only in which courses it has, and how many. */
  isForAnyCourses?: boolean;
}

/** A table has one column at most of each of these. */
const SINGLE: Use[] = ['student', 'programme', 'level', 'session', 'semester', 'attempt', 'row label'];
/** A course has one column at most of each of these. */
export const SINGLE_IN_COURSE: Use[] = ['score', 'grade', 'score and grade', 'units', 'title'];

export function between(from: number, to: number): number[] {
  return Array.from({ length: to - from + 1 }, (_, offset) => from + offset);
}

export function mainRowOf({ heads }: Draft): Row | undefined {
  return heads.find(({ holds }) => holds === 'header')?.row;
}

export function mayNameCourse(use: Use | undefined): boolean {
  return isOneOf(use, USES_THAT.mayNameCourse);
}

export function isFromHeading(course: string | undefined): boolean {
  return course === IN_CODE || course === IN_HEADING;
}

/** The text that names the course of some columns. */
export function headingOver({ heads }: Pick<Draft, 'heads'>, columns: number[]): string {
  const textsIn = (kind: Holds): string[] =>
    columns.flatMap((column) => heads.flatMap(({ row, holds }) => (holds === kind ? textAt(row, column) : [])));
  return [...textsIn('codes'), ...textsIn('header')].find(Boolean) ?? '';
}

/** The code that `course` comes to over these columns, if any. */
export function courseOver(
  draft: Pick<Draft, 'heads' | 'rest'>,
  columns: number[],
  course: string,
): string | undefined {
  if (!isFromHeading(course)) return course;
  const [heading, { codeWords }] = [headingOver(draft, columns), draft.rest];
  return course === IN_HEADING && !codeWords ? cleanCourseCode(heading) || undefined : courseIn(heading, codeWords);
}

/** The columns that share a heading with this one. */
export function groupOf({ columns }: Draft, column: number): number[] {
  const lead = columns[column]?.lead;
  if (lead === undefined) return [column];
  const group = [lead];
  while (columns[lead + group.length]?.lead === lead) group.push(lead + group.length);
  return group;
}

/** Gives these columns a use. Where marks could be any course's, it takes the likeliest way of saying whose. */
export function withUse(draft: Draft, chosen: number[], use: Use): Draft {
  const columns = { ...draft.columns };
  const given = SINGLE.includes(use) ? chosen.slice(0, 1) : chosen;
  const courseOf = likeliestCourse(draft, given, use);
  // Several scores cannot all stay with the course of which they were taken to be the parts.
  const keepsCourse = given.length === 1 || !SINGLE_IN_COURSE.includes(use);
  const staysInGroup = (old?: DraftColumn): boolean => old?.lead !== undefined && given.length === 1;
  for (const column of given) {
    const old = columns[column];
    if (staysInGroup(old)) columns[column] = { ...old, use };
    else if (!mayNameCourse(use)) columns[column] = { use };
    else columns[column] = { use, course: (keepsCourse && old?.lead === undefined && old?.course) || courseOf(column) };
  }
  const isRival = (other: number): boolean => {
    const [own, rival] = [columns[given[0]], columns[other]];
    if (given.includes(other) || rival.use !== use) return false;
    const hasOneCourse = own.course === rival.course && own.lead === rival.lead;
    const isSameCourse = hasOneCourse && (own.lead !== undefined || !isFromHeading(own.course));
    return SINGLE.includes(use) || (SINGLE_IN_COURSE.includes(use) && isSameCourse);
  };
  for (const other of Object.keys(columns).map(Number).filter(isRival))
    columns[other] = { ...columns[other], use: 'unsure' };
  return {
    ...draft,
    columns: withWholeGroups(columns),
    rest: use === 'student' ? withStudentColumn(draft) : draft.rest,
  };
}

function likeliestCourse(draft: Draft, chosen: number[], use: Use): (column: number) => string | undefined {
  const others = Object.entries(draft.columns).filter(([column]) => !chosen.includes(Number(column)));
  const inRow = others.filter(([, one]) => isOneOf(one.use, USES_THAT.holdCodes)).map(([column]) => Number(column));
  if (inRow.length > 1) return (own) => courseInColumn(inRow.findLast((column) => column < own) ?? inRow[0]);
  const isSeveral = chosen.length > 1 && SINGLE_IN_COURSE.includes(use);
  if (use === 'part' || (inRow.length === 1 && !isSeveral)) return () => undefined;
  const headed = chosen.filter((column) => headingOver(draft, [column]) !== '');
  const isWide = isSeveral || others.some(([, one]) => isFromHeading(one.course));
  const isCoded = (column: number): boolean => courseOver(draft, [column], IN_CODE) !== undefined;
  if (headed.length > 0 && headed.every(isCoded)) return () => IN_CODE;
  return () => (isWide ? IN_HEADING : undefined);
}

function withStudentColumn(draft: Draft): TableSetting {
  const { kind } = draft.rest;
  return withKeys(withPlaceOf(draft, 'student', undefined), { kind: kind === 'catalogue' ? undefined : kind }).rest;
}

/** What is left of a group that has lost its first column, or one in the middle, stands column by column. */
function withWholeGroups(columns: Draft['columns']): Draft['columns'] {
  const isJoined = (column: number, lead: number): boolean =>
    between(lead, column).every((one) => columns[one]?.lead === lead);
  return Object.fromEntries(
    Object.entries(columns).map(([column, { lead, ...own }]) => [
      column,
      lead !== undefined && isJoined(Number(column), lead) ? { ...own, lead } : own,
    ]),
  );
}

/** Says whose marks these columns hold. Columns that share a heading share a course. */
export function withCourse(draft: Draft, chosen: number[], course: string | undefined): Draft {
  const columns = { ...draft.columns };
  for (const column of chosen.flatMap((one) => groupOf(draft, one)))
    if (columns[column]) columns[column] = { ...columns[column], course };
  return { ...draft, columns };
}

/** Lays one course's uses along these columns, again and again. Columns that are left over get none. */
export function withPattern(draft: Draft, chosen: number[], uses: Use[], course: string): Draft {
  const columns = { ...draft.columns };
  const codeAt = uses.indexOf('course');
  for (const [at, column] of chosen.entries()) {
    const [use, lead] = [uses[at % uses.length], column - (at % uses.length)];
    if (lead + uses.length - 1 > chosen[chosen.length - 1]) delete columns[column];
    else if (codeAt < 0) columns[column] = { use, course, lead };
    else columns[column] = { use, course: mayNameCourse(use) ? courseInColumn(lead + codeAt) : undefined };
  }
  return { ...draft, columns: withWholeGroups(columns) };
}

/** One at a time, so that each stays with its course's other columns. */
export function withIgnored(draft: Draft, columns: number[]): Draft {
  return columns.reduce((so, column) => withUse(so, [column], 'ignored'), draft);
}

/**
 * Says what one row of the header holds, or with no `holds` that it is none of the header's. `rows` are the grid's,
 * from that row to the far end of the header.
 */
export function withHead(draft: Draft, line: number, holds: Holds | undefined, rows: Row[]): Draft {
  const main = mainRowOf(draft);
  const isNear = draft.heads.some(({ row }) => row.line === line);
  // The uses of the columns go with her to another header, but its other rows do not.
  const kept = holds === 'header' && !isNear ? [] : draft.heads;
  const said = new Map(kept.map(({ row, holds: own }) => [row.line, own]));
  if (holds === 'header' && main && isNear) said.set(main.line, main.line < line ? 'ignored' : 'labels');
  if (holds) said.set(line, holds);
  else
    for (const own of said.keys()) if (Math.sign(own - line) !== Math.sign((main?.line ?? 0) - line)) said.delete(own);
  const [top, bottom] = [Math.min(...said.keys()), Math.max(...said.keys())];
  const block = rows.filter((row) => top <= row.line && row.line <= bottom && isFilled(row));
  const at = block.findIndex((row) => said.get(row.line) === 'header');
  if (at < 0) return draft;
  // A header passes over the rows that only repeat its own, so the draft must list the same ones.
  const all = Array<HeaderRow>(block.length).fill('ignored');
  const heads = new Header(block, at, { above: all, below: all }).rows.map(({ row }) => ({
    row,
    holds: said.get(row.line) ?? 'ignored',
  }));
  const { rows: _, ...rest } = draft.rest;
  return { ...draft, heads, rest: holds === 'header' ? rest : draft.rest };
}

export function withNoHeader(draft: Draft, firstLine: number): Draft {
  const { rows: _, ...rest } = draft.rest;
  const columns = Object.entries(draft.columns).map(([column, { use, course }]) => [
    column,
    isFromHeading(course) ? { use } : { use, course },
  ]);
  return { ...draft, heads: [], firstLine, rest, columns: Object.fromEntries(columns) };
}

/** A key that is given as undefined is taken out. */
export function withKeys(draft: Draft, keys: TableSetting): Draft {
  const rest = Object.entries({ ...draft.rest, ...keys }).filter(([, value]) => value !== undefined);
  return { ...draft, rest: Object.fromEntries(rest) };
}

/** Says where a fact of the whole table stands: in a cell, or in the name of the `file` or the `worksheet`. */
export function withPlaceOf(draft: Draft, fact: (typeof FACTS)[number], place: string | undefined): Draft {
  const { [fact]: _, ...others } = draft.rest.from ?? {};
  const from = place === undefined ? others : { ...others, [fact]: place };
  const columns = Object.entries(draft.columns).filter(([, { use }]) => place === undefined || use !== fact);
  const next = { ...draft, columns: Object.fromEntries(columns) };
  return withKeys(next, { [fact]: undefined, from: Object.keys(from).length > 0 ? from : undefined });
}

/** The column whose cells give this course, if it is named so. */
export function columnNamedBy(course: string | undefined): number | undefined {
  return course && isCourseInColumn(course) ? columnOf(course.slice('column '.length)) : undefined;
}
