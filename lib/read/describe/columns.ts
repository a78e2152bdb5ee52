// Gives a table's columns the uses that an entry names, by letters, headers, ranges and patterns.
import { lettersOf } from '../../problem/address.ts';
import type { TableSetting } from '../../problem/question.ts';
import { IN_CODE, IN_HEADING, type Item, OTHER_COLUMNS, parseLetters, parsePattern } from '../layout/description.ts';
import { courseInColumn, type Decision, describeUse, isCourseInColumn, parseUse } from '../layout/layout.ts';
import { cleanCourseCode } from '../values.ts';
import type { Header } from './header.ts';
import type { Spans } from './like.ts';
import { codeIn, courseIn, textAt } from './texts.ts';

export type Told = Pick<Decision, 'use' | 'course'>;

/** Where an entry was found. Without `spans`, its letters are the grid's own. */
export interface Place {
  header: Header;
  spans?: Spans;
  /** The table's first column, and the one after its last. */
  extent: [number, number];
}

export interface ToldColumns {
  uses: Map<number, Told>;
  /** The columns that a key reaches and can give no use, such as those of a pattern under no code. */
  passed: Set<number>;
  /** A column that is not headed as the entry expects. Nothing else in the entry can then be trusted. */
  mismatch?: { column: number; expected: string };
}

/** Whether an entry's letters count along its `like`. One that goes past its end shows that they are the grid's. */
export function countsAlongLike({ like, columns = {} }: TableSetting): boolean {
  if (like === undefined) return false;
  const lettered = Object.keys(columns).flatMap((key) => (like.includes(key) ? [] : (parseLetters(key) ?? [])));
  const isWithin = ({ from, to }: { from: number; to: number }): boolean =>
    to === Infinity ? from <= like.length : to < like.length;
  return lettered.length > 0 && lettered.every(isWithin);
}

export function tellColumns(setting: TableSetting, place: Place): ToldColumns {
  const told: ToldColumns = { uses: new Map(), passed: new Set() };
  const keys = Object.entries(setting.columns ?? {}).map(([key, text]) => ({
    key,
    pattern: parsePattern(text) ?? [],
    runs: runsOf(key, setting, place),
  }));
  // The narrower key wins.
  const breadth = ({ key, runs }: (typeof keys)[number]): number =>
    key === OTHER_COLUMNS ? Infinity : Math.max(0, ...runs.map(({ length }) => length));
  for (const { key, pattern, runs } of keys.sort((a, b) => breadth(b) - breadth(a))) {
    const expected = parseLetters(key)?.header;
    const [column] = runs[0] ?? [];
    if (expected && column !== undefined && !place.header.hasLabel(column, expected))
      told.mismatch ??= { column, expected };
    for (const run of runs)
      for (let at = 0; at < run.length; at += pattern.length)
        tellRepeat(run.slice(at, at + pattern.length), pattern, { setting, place, told });
  }
  return told;
}

/** The columns that a key names, as runs along which its pattern repeats. */
function runsOf(key: string, setting: TableSetting, { header, spans, extent }: Place): number[][] {
  const between = (from: number, to: number): number[] =>
    Array.from({ length: Math.min(to + 1, extent[1]) - from }, (_, offset) => from + offset);
  const all = (): number[] => between(extent[0], Infinity);
  if (key === OTHER_COLUMNS) return all().map((column) => [column]);
  const letters = parseLetters(key);
  // `ID` is a header, unless the table reaches as far as column ID. `C` is a column, whatever is headed so.
  if (!letters || letters.from >= extent[1])
    return all().flatMap((column) => (header.isHeaded(column, key) ? [[column]] : []));
  if (!spans || !countsAlongLike(setting)) return [between(letters.from, letters.to)];
  const from = spans[letters.from]?.[0] ?? spans[spans.length - 1][1] + 1;
  if (letters.to === Infinity) return [between(from, Infinity)];
  return [spans.slice(letters.from, letters.to + 1).flatMap((span) => between(...span))];
}

interface Telling {
  setting: TableSetting;
  place: Place;
  told: ToldColumns;
}

/** One repeat of a pattern is one course's, if any of its items says which. */
function tellRepeat(columns: number[], pattern: Item[], { setting, place, told }: Telling): void {
  const ownColumn = pattern.length > 1 ? columns[pattern.findIndex(({ use }) => use === 'course')] : undefined;
  const named = pattern.find(({ course }) => course !== undefined)?.course;
  const course =
    ownColumn === undefined ? named && courseOf(named, columns, setting, place) : courseInColumn(ownColumn);
  const isWhole = columns.length === pattern.length && (named === undefined || course !== undefined);
  for (const [at, column] of columns.entries()) {
    const { use, label } = pattern[at];
    if (isWhole && label && !place.header.hasLabel(column, label)) told.mismatch ??= { column, expected: label };
    if (!isWhole) told.passed.add(column);
    // What cannot be told is left to the audit.
    if (!isWhole || use === 'unsure') told.uses.delete(column);
    else told.uses.set(column, course && parseUse(describeUse({ use, course })) ? { use, course } : { use });
  }
}

function courseOf(named: string, columns: number[], setting: TableSetting, place: Place): string | undefined {
  const { header, spans } = place;
  const headings = (['codes', 'header'] as const).flatMap((kind) => columns.map((column) => header.text(column, kind)));
  const heading = headings.find(Boolean) ?? '';
  if (named === IN_HEADING && !setting.codeWords) return cleanCourseCode(heading) || undefined;
  if (named === IN_HEADING || named === IN_CODE) return courseIn(heading, setting.codeWords);
  if (isCourseInColumn(named)) return movedColumn(named, setting, spans);
  const course = cleanCourseCode(named);
  if (!spans) return course;
  // The entry was written for one semester's codes, and this table may have another's in their places.
  const at = setting.like?.findIndex((text) => cleanCourseCode(codeIn(text) ?? '') === course) ?? -1;
  if (at >= 0) return courseIn(textAt(header.main, spans[at][0]), undefined);
  const own = courseIn(heading, undefined);
  return setting.file !== undefined || own === undefined || course.startsWith(own) ? course : undefined;
}

function movedColumn(named: string, setting: TableSetting, spans: Spans | undefined): string {
  const at = spans && countsAlongLike(setting) ? spans.findIndex((_, one) => named.endsWith(` ${lettersOf(one)}`)) : -1;
  return spans && at >= 0 ? courseInColumn(spans[at][0]) : named;
}
