// Writes a draft as an entry of the `tables` setting.
import { lettersOf } from '../../problem/address.ts';
import type { HeaderRow, TableSetting } from '../../problem/question.ts';
import { textAt } from '../../read/describe/texts.ts';
import { ANY_COLUMNS, isDescription } from '../../read/layout/description.ts';
import { describeUse, isCourseInColumn } from '../../read/layout/layout.ts';
import type { TablePlace } from '../reading/overview.ts';
import { between, type Draft, groupOf, isFromHeading, mainRowOf, mayNameCourse } from './draft.ts';

/** Fewer texts than this could well head some other table, or stand in a title. */
const FEWEST_TO_FIND = 2;
const FEWEST_TO_SHARE = 3;
const OF_ONE_TABLE = ['rows', 'student', 'name', 'course', 'transposed', 'splitCells'] as const;

interface Run {
  from: number;
  to: number;
  pattern: string;
}

/** Whether the draft says enough to be read by. Until it does, the settings cannot hold it. */
export function isWhole(draft: Draft): boolean {
  return isDescription({ ...draft.rest, header: 0, columns: columnsOf(runsOf(draft)) });
}

/** Whether it says nothing that is true of one table only, and its header is enough to know others by. */
export function mayBeShared(draft: Draft, place: TablePlace, tables: number): boolean {
  const namesCourse = Object.values(draft.columns).some(
    ({ use, course }) => mayNameCourse(use) && course && !isFromHeading(course) && !isCourseInColumn(course),
  );
  const isOwn = namesCourse || OF_ONE_TABLE.some((key) => draft.rest[key] !== undefined);
  const texts = likeOf(draft, place)?.filter(Boolean).length ?? 0;
  return !isOwn && texts >= (tables > 1 ? FEWEST_TO_FIND : FEWEST_TO_SHARE);
}

/** It finds its table by the header's texts wherever it can, so that a file whose columns have moved is not misread. */
export function entryOf(draft: Draft, place: TablePlace): TableSetting {
  const main = mainRowOf(draft);
  const general = draft.isShared && draft.isForAnyCourses && forAnyCourses(draft, place);
  const { like, columns } = general || { like: likeOf(draft, place), columns: columnsOf(runsOf(draft)) };
  const kindsWhere = (isSide: (line: number) => boolean): HeaderRow[] =>
    draft.heads.flatMap(({ row, holds }) => (holds !== 'header' && isSide(row.line) ? holds : []));
  const above = kindsWhere((line) => line < (main?.line ?? 0));
  const below = kindsWhere((line) => line > (main?.line ?? 0));
  const { letterhead, ...rest } = draft.rest;
  const needsLine = !like || (!draft.isShared && (!place.isAlone || rest.rows !== undefined));
  return {
    ...(!draft.isShared && { file: place.file, ...(place.worksheet !== undefined && { worksheet: place.worksheet }) }),
    ...(like && { like }),
    ...(needsLine && { header: main?.line ?? 0 }),
    ...(!main && draft.firstLine > 1 && { rows: `${draft.firstLine}-` }),
    ...(above.length > 0 && { above }),
    ...(below.length > 0 && { below }),
    columns,
    ...(Boolean(letterhead) !== Boolean(like) && { letterhead: Boolean(letterhead) }),
    ...rest,
  };
}

/** Undefined unless its courses are one run of columns, each named by its heading, between columns with headings. */
export function forAnyCourses(draft: Draft, place: TablePlace): Pick<TableSetting, 'like' | 'columns'> | undefined {
  const [like, runs] = [likeOf(draft, place), runsOf(draft)];
  const [run, another] = runs.filter(({ from }) => isFromHeading(draft.columns[from].course));
  if (!like || !run || another) return undefined;
  const first = like.findIndex(Boolean);
  // Without its courses, the header could not be told from a row above that is merged with it.
  if (draft.heads.find(({ row }) => textAt(row, first) === like[first])?.holds !== 'header') return undefined;
  const isBounded = like.slice(0, run.from).filter(Boolean).length >= FEWEST_TO_FIND && like[run.to + 1] !== '';
  const placeOf = (column: number): number =>
    column > run.from ? Math.max(run.from, column - (run.to - run.from)) : column;
  const moved = runs.map(({ from, to, pattern }) => ({ from: placeOf(from), to: placeOf(to), pattern }));
  return isBounded
    ? { like: like.toSpliced(run.from, run.to - run.from + 1, ANY_COLUMNS), columns: columnsOf(moved) }
    : undefined;
}

function likeOf(draft: Draft, place: TablePlace): string[] | undefined {
  const main = mainRowOf(draft);
  const texts = between(0, draft.extent[1] - 1).map((column) => textAt(main, column));
  const isFindable = texts.filter((text) => /[\p{L}\d]/u.test(text)).length >= FEWEST_TO_FIND;
  if (!isFindable || place.between || texts.includes(ANY_COLUMNS)) return undefined;
  const last = Math.max(texts.findLastIndex(Boolean), ...Object.keys(draft.columns).map(Number));
  return texts.slice(0, last + 1);
}

/** Neighbours that repeat a use or a pattern share one key. */
function runsOf(draft: Draft): Run[] {
  const runs: Run[] = [];
  const phraseOf = (column: number): string => {
    const { use, course } = draft.columns[column];
    return describeUse({ use, course: mayNameCourse(use) ? course : undefined });
  };
  for (const column of Object.keys(draft.columns).map(Number)) {
    const group = isFromHeading(draft.columns[column].course) ? groupOf(draft, column) : [column];
    const [pattern, last, to] = [group.map(phraseOf).join(', '), runs.at(-1), group[group.length - 1]];
    if (group[0] !== column || (group.length === 1 && draft.columns[column].use === 'unsure')) continue;
    if (last?.pattern === pattern && last.to === column - 1) last.to = to;
    else runs.push({ from: column, to, pattern });
  }
  return runs;
}

function columnsOf(runs: Run[]): Record<string, string> {
  return Object.fromEntries(
    runs.map(({ from, to, pattern }) => [
      from === to ? lettersOf(from) : `${lettersOf(from)}-${lettersOf(to)}`,
      pattern,
    ]),
  );
}
