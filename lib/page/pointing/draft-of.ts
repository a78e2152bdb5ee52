// Starts a draft from a table as it is read now, so that her first click changes one thing and no other.

import type { TableSetting } from '../../problem/question.ts';
import { isLeftToAudit, kindOf, shapeOf } from '../../read/describe/entry-for.ts';
import { isFilled } from '../../read/describe/header.ts';
import { textAt } from '../../read/describe/texts.ts';
import { isBlank, type Row } from '../../read/formats/grid.ts';
import { ANY_COLUMNS, IN_CODE, IN_HEADING } from '../../read/layout/description.ts';
import { isCourseInColumn, type Layout } from '../../read/layout/layout.ts';
import { describeRows } from '../../read/layout/table-settings.ts';
import type { TableView } from '../reading/grid-view.ts';
import { between, courseOver, type Draft } from './draft.ts';

/** A course's code stands at most so many columns before its first mark. */
const FURTHEST_CODE = 8;

/** `rows` are those of its header. */
export function draftOf(table: TableView, rows: Row[], width: number): Draft {
  const { layout, described } = table;
  const heads = headsOf(table, rows);
  const rest = restOf(table);
  const [from, to] = layout.between ?? [0, width];
  const draft: Draft = {
    heads,
    firstLine: layout.firstLine,
    extent: [from, Math.min(to, width)],
    columns: {},
    rest,
    isShared: true,
    isForAnyCourses: described?.entry.like?.includes(ANY_COLUMNS) || undefined,
  };
  const asked = new Set(table.columns.filter(({ use }) => use === 'unsure').map(({ index }) => index));
  const unprinted = new Set(table.columns.filter(({ use }) => use === 'ignored').map(({ index }) => index));
  for (const column of layout.columns) {
    const { index, use, course, rule } = column;
    // The sniffer's own reasons for passing over a column are not hers to be held to, nor are the audit's doubts.
    if (asked.has(index) || isLeftToAudit(column) || rule === 'untold-counts-rows') continue;
    draft.columns[index] = { use: unprinted.has(index) ? 'ignored' : use, course };
  }
  return withCoursesByHeading(draft, layout);
}

/** For a grid with no table. Its header is taken to be the first row that is nearly as full as any. */
export function emptyDraft(rows: Row[], width: number): Draft {
  const filledIn = ({ cells }: Row): number => new Set(cells.filter((cell) => !isBlank(cell))).size;
  const most = Math.max(0, ...rows.map(filledIn));
  const row = rows.find((one) => isFilled(one) && filledIn(one) >= most * 0.6);
  const heads: Draft['heads'] = row ? [{ row, holds: 'header' }] : [];
  return { heads, firstLine: 1, extent: [0, width], columns: {}, rest: { letterhead: true }, isShared: true };
}

function headsOf({ layout, described }: TableView, rows: Row[]): Draft['heads'] {
  const own = rows.filter(({ line }) => layout.headerLines.includes(line));
  const lowest = own.findLast((row) => textAt(row, layout.key) !== '') ?? own.at(-1);
  // Where the id's heading is merged down from the row of codes, that row is the first to be found by its texts.
  const isMergedDown = (row: Row): boolean => textAt(row, layout.key) === textAt(lowest, layout.key);
  const main = own.find((row) => isMergedDown(row) && kindOf(row, layout) === 'codes') ?? lowest;
  const saysMore = (row: Row): boolean => row.cells.some((cell, at) => !isBlank(cell) && cell !== main?.cells[at]);
  return own.flatMap((row): Draft['heads'] => {
    if (described) return [{ row, holds: described.header.find(({ line }) => line === row.line)?.holds ?? 'ignored' }];
    if (row === main) return [{ row, holds: 'header' }];
    return saysMore(row) ? [{ row, holds: kindOf(row, layout) }] : [];
  });
}

function restOf({ layout, described, runs }: TableView): TableSetting {
  const { kind, ...shape } = shapeOf(layout);
  const { student, name } = layout.given;
  const rows = layout.headerLines.length === 0 && { rows: describeRows(runs) };
  if (!described)
    return {
      letterhead: true,
      ...rows,
      ...shape,
      ...(kind && { kind }),
      ...(student && { student, ...(name && { name }) }),
    };
  const { file, worksheet, like, header, columns, above, below, confirmed, ...rest } = described.entry;
  return {
    letterhead: like !== undefined,
    ...rest,
    ...shape,
    ...(layout.codeWords && { codeWords: layout.codeWords }),
  };
}

/** Where a course is the one that heads its columns, the draft says so, and then holds for another course's file. */
function withCoursesByHeading(draft: Draft, layout: Layout): Draft {
  const columns = { ...draft.columns };
  const isSpare = (column: number): boolean => {
    const own = columns[column];
    return column >= 0 && (!own || (own.use === 'ignored' && own.lead === undefined));
  };
  const courses = new Set(layout.columns.flatMap(({ course }) => (course && !isCourseInColumn(course) ? course : [])));
  for (const course of courses) {
    const own = Object.keys(columns)
      .map(Number)
      .filter((column) => columns[column].course === course);
    const wayOver = (group: number[]): string | undefined =>
      [IN_CODE, IN_HEADING].find((way) => courseOver(draft, group, way) === course);
    if (own.length === 0) continue;
    if (own.every((column) => wayOver([column]))) {
      for (const column of own) columns[column] = { ...columns[column], course: wayOver([column]) };
      continue;
    }
    const [first, last] = [own[0], own[own.length - 1]];
    if (!between(first, last).every((column) => own.includes(column) || isSpare(column))) continue;
    let lead = first;
    while (!wayOver(between(lead, last)) && isSpare(lead - 1) && first - lead < FURTHEST_CODE) lead--;
    const way = wayOver(between(lead, last));
    for (const column of way ? between(lead, last) : [])
      columns[column] = { use: columns[column]?.use ?? 'unsure', course: way, lead };
  }
  return { ...draft, columns };
}
