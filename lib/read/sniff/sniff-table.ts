// Makes the layouts of the tables that start on one row.

import { columnOf } from '../../problem/address.ts';
import type { TableSetting } from '../../problem/question.ts';
import type { Doubt } from '../layout/ask.ts';
import { FACTS, type Facts, type Layout } from '../layout/layout.ts';
import { maximumIn, mentionsResit, splitIdAndName } from '../values.ts';
import { statedMaximum, takeMaxima } from './marks/maxima.ts';
import { findSums } from './marks/sums.ts';
import { Sample, SampleColumn } from './measure/sample.ts';
import { pinColumns } from './naming/pins.ts';
import { findUses } from './shapes/find-uses.ts';
import type { Findings } from './shapes/findings.ts';
import { findRowLabels } from './shapes/row-labels.ts';
import { findRowsBelow } from './shapes/rows-below.ts';
import { findUnderCodes } from './shapes/under-codes.ts';
import type { Block, SniffContext } from './tables/block.ts';
import { withoutElectiveCodes } from './tables/elective-bands.ts';
import { type Heading, readHeadings } from './tables/headings.ts';
import { factsInPhrase } from './tables/letterhead.ts';
import { cut, type Line, lineFrom } from './tables/lines.ts';
import { partNamedBy } from './tables/one-course.ts';
import { findSplits } from './tables/side-by-side.ts';
import { isUsualCode } from './words/course-codes.ts';

export interface Sniffed {
  layout: Layout;
  doubts: Doubt[];
  body: Line[];
}

export function sniffTables(block: Block, context: SniffContext): Sniffed[] {
  const { header, body, loose } = block;
  const width = [...header.rows, ...body, ...loose].reduce(
    (most, { filled }) => Math.max(most, (filled.at(-1) ?? -1) + 1),
    0,
  );
  const headings = withoutElectiveCodes(readHeadings(header, width, context.catalogue), body, context.catalogue);
  const { splitAt } = context.settings.forTable(body[0].line);
  const splits =
    splitAt?.map(columnOf).sort((a, b) => a - b) ?? findSplits(headings, body, block.key, context.catalogue);
  if (splits.length === 0) return [sniffOne(block, headings, undefined, context)];
  return [0, ...splits].flatMap((from, index) => {
    const between: [number, number] = [from, splits[index] ?? Infinity];
    const within = (lines: Line[]): Line[] => lines.map((line) => cut(line, between));
    const own = within(body).filter(({ filled }) => filled.length > 0);
    if (own.length === 0) return [];
    // Each has a header of its own, so a heading reaches no further than its table.
    const rows = within(header.rows);
    const part = { rows, main: header.main && rows[header.rows.indexOf(header.main)] };
    const key = index === 0 ? block.key : own[0].filled[0];
    const sniffed = sniffOne(
      { ...block, body: own, loose: [], key },
      readHeadings(part, width, context.catalogue),
      between,
      context,
      body[0].line,
    );
    return [sniffed];
  });
}

function sniffOne(
  whole: Block,
  headings: Heading[],
  between: [number, number] | undefined,
  context: SniffContext,
  firstLine = whole.body[0].line,
): Sniffed {
  const { grid, options, catalogue, settings } = context;
  const setting = settings.forTable(firstLine, between, whole.header.rows);
  const under = findUnderCodes(whole, setting);
  const block = under ? { ...whole, body: under.body, loose: [] } : whole;
  const letterhead = block.letterhead(between);
  const judge = (fillDown: number[]): { sample: Sample; findings: Findings; fillDown: number[] } => {
    const rows = withFilledDown(block, fillDown);
    const columns = headings
      .slice(between?.[0], between?.[1])
      .map((heading, offset) => new SampleColumn(offset + (between?.[0] ?? 0), heading, rows))
      .filter(({ index, header, filled }) => header !== '' || filled > 0 || hasColumn(setting, index));
    const sample = new Sample(columns, rows, ownHeaderLine(block), options, catalogue);
    for (const column of under ? columns : [])
      if (column.index > block.key && column.mostly(isUsualCode)) column.decide('course', 'values');
    const isSniffed = !setting.skip && pinColumns(sample, setting);
    const unread: Findings = { kind: setting.skip ? 'skipped' : 'unsure', given: {}, courses: {} };
    return {
      sample,
      findings: isSniffed ? findUses(sample, { grid, letterhead, setting, isBelowMarks: block.isBelowMarks }) : unread,
      fillDown,
    };
  };
  const tried = judge(setting.fillDown?.map(columnOf) ?? findFillDown(block));
  const isSound = setting.fillDown !== undefined || tried.fillDown.length === 0 || repeatsStudents(tried.sample);
  const { sample, findings, fillDown } = isSound ? tried : judge([]);
  const { columns, body } = sample;

  const key = sample.taken('student')[0] ?? sample.taken('course', 'course and title')[0];
  const { student, name, ...said } = letterhead.facts;
  const rowLabels = findRowLabels(sample, setting);
  const isTitledResit =
    letterhead.resit || mentionsResit([grid.worksheet, ...grid.file.split(/[\\/]/).slice(-2)].join(' '));
  const hasBothSittings = sample.taken('resit').length > 0 && sample.taken('score').length > 0;
  const below = findRowsBelow(block.body, block.loose, sample);
  takeMaxima(sample, findings.kind === 'courses');
  const ownHeaders = sample.taken('score', 'part', 'unsure').map(({ header }) => header);
  const part = setting.part
    ? { name: setting.part, by: 'settings' as const, namesTest: true }
    : partNamedBy(letterhead, grid, ownHeaders);
  const layout: Layout = {
    ...findings,
    firstLine,
    headerLines: [...new Set(block.header.rows.map(({ line }) => line))].sort((a, b) => a - b),
    columns: columns.map((column) => ({
      index: column.index,
      header: column.header,
      ...(column.decision ?? { use: 'ignored', by: 'values' }),
      ...statedMaximum(column, letterhead.outOf ?? (part && maximumIn(part.name, true))),
    })),
    ...(between && { between }),
    key: key?.index ?? block.key,
    given: { ...findings.given, ...factsIn(setting) },
    said: { ...said, ...factsInPhrase(grid.worksheet ?? '') },
    fillDown,
    gradesBelow: setting.gradesBelow ?? below.grades,
    pointsBelow: setting.pointsBelow ?? below.points,
    nameInId:
      setting.nameInId ??
      sample.taken('student').some((column) => column.mostly((value) => splitIdAndName(value) !== undefined)),
    rowLabels,
    underCodes: under?.holds ?? [],
    sums: findSums(sample),
    ...(setting.outOf !== undefined && { outOf: setting.outOf }),
    ...(part && { part }),
    addParts: setting.addParts ?? false,
    resit: setting.resit ?? (isTitledResit && !hasBothSittings),
    accepted: setting.accept ?? false,
    confirmed: setting.confirmed ?? false,
    width: widthOf(block),
  };
  return { layout, doubts: [...sample.doubts, ...(under?.doubts ?? [])], body };
}

/** A question cites this line. An earlier table's header would seem to put that table in doubt. */
function ownHeaderLine({ header: { main, rows }, body, isBelowMarks }: Block): number | undefined {
  return main && isBelowMarks && body[0].line - main.line > rows.length + 2 ? undefined : main?.line;
}

function hasColumn({ columns = {} }: TableSetting, index: number): boolean {
  return Object.keys(columns).some(
    (key) => /^[A-Z]{1,3}(:|$)/.test(key) && columnOf(key.replace(/:.*/s, '')) === index,
  );
}

function factsIn(setting: TableSetting): Facts {
  return Object.fromEntries(
    FACTS.flatMap((fact) => (setting[fact] === undefined || fact === 'course' ? [] : [[fact, String(setting[fact])]])),
  );
}

/** Where a student's id stands only in the first of their rows, the columns that are blank in the others. */
function findFillDown({ body, loose, key }: Block): number[] {
  const ids = body.map(({ cells }) => cells[key]);
  const followed = new Set(loose.map(({ line }) => line - 1));
  const isPattern =
    new Set(ids).size === ids.length &&
    body.filter(({ line }) => followed.has(line)).length * 2 >= body.length &&
    loose.length > 1;
  if (!isPattern) return [];
  const blank = body[0].filled.filter((column) => loose.every(({ cells }) => !cells[column]));
  return blank.includes(key) ? blank : [];
}

function withFilledDown({ body, loose }: Block, fillDown: number[]): Line[] {
  if (fillDown.length === 0) return body;
  let above = body[0];
  return [...body, ...loose]
    .sort((a, b) => a.line - b.line)
    .map((line) => {
      if (fillDown.some((column) => line.cells[column])) above = line;
      const cells = Array.from(
        { length: Math.max(line.cells.length, above.cells.length) },
        (_, column) => (fillDown.includes(column) ? above : line).cells[column] ?? '',
      );
      return lineFrom(line, cells);
    });
}

/** Only where a column tells a student's rows apart can they be several. */
function repeatsStudents(sample: Sample): boolean {
  return sample.taken('course', 'course and title', 'row label').length === 1;
}

/** Some programs end every row with a separator, and the header with none. */
function widthOf({ header, body }: Block): Layout['width'] {
  const own = Math.max(0, ...header.rows.map(({ cells }) => cells.length));
  const lengths = body.map(({ cells }) => cells.length).sort((a, b) => a - b);
  if (own === 0) return { header: 0, row: lengths[lengths.length >> 1] };
  const named = Math.max(...header.rows.map(({ filled }) => (filled.at(-1) ?? -1) + 1));
  const isPadded = body.every(({ cells, filled }) => cells.length === lengths[0] && filled[filled.length - 1] < own);
  return { header: named, row: isPadded ? Math.max(own, lengths[0]) : own };
}
