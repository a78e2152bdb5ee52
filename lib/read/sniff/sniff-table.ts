// Makes the layouts of the tables that start on one row.
import { columnOf } from '../../problem/address.ts';
import { FACTS, type TableSetting } from '../../problem/question.ts';
import type { Doubt } from '../layout/ask.ts';
import { type Decision, type Facts, isOneOf, type Layout, USES, USES_THAT, type Use } from '../layout/layout.ts';
import { maximumIn, mentionsResit, splitIdAndName } from '../values.ts';
import { claim, claimEach, guessed, named } from './claims/claim.ts';
import { resolve } from './claims/resolve.ts';
import { statedMaximum, takeMaxima } from './marks/maxima.ts';
import { findSums } from './marks/sums.ts';
import { Sample, SampleColumn } from './measure/sample.ts';
import { pinColumns, pinHeaders } from './naming/pins.ts';
import { findUses } from './shapes/find-uses.ts';
import { type Findings, found } from './shapes/findings.ts';
import { askForTotalRow, findRowLabels } from './shapes/row-labels.ts';
import { findRowsBelow } from './shapes/rows-below.ts';
import type { Block, SniffContext } from './tables/block.ts';
import { withoutElectiveCodes } from './tables/elective-bands.ts';
import { type Heading, readHeadings } from './tables/headings.ts';
import { factsInPhrase } from './tables/letterhead.ts';
import { cut, type Line, lineFrom } from './tables/lines.ts';
import { partNamedBy } from './tables/one-course.ts';
import { findSplits } from './tables/side-by-side.ts';
import { isUsualCode } from './words/course-codes.ts';
import { fieldNamed } from './words/header-words.ts';
import { markLabel } from './words/mark-words.ts';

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
    const ownHeadings = readHeadings(part, width, context.catalogue);
    return [sniffOne({ ...block, body: own, loose: [], key }, ownHeadings, between, context, body[0].line)];
  });
}

function sniffOne(
  whole: Block,
  headings: Heading[],
  between: [number, number] | undefined,
  context: SniffContext,
  firstLine = whole.body[0].line,
): Sniffed {
  const { grid, settings } = context;
  const setting = settings.forTable(firstLine, between, whole.header.rows);
  // The settings may say that each student has a row of codes, with the marks in the rows under it.
  const hasCodes = ({ cells }: Line): boolean => cells.slice(whole.key + 1).some(isUsualCode);
  const under = setting.underCodes?.length && hasCodes(whole.body[0]) ? setting.underCodes : undefined;
  const block = under ? { ...whole, body: whole.body.filter(hasCodes), loose: [] } : whole;
  const letterhead = block.letterhead(between);
  const judge = (fillDown: number[]): { sample: Sample; findings: Findings; fillDown: number[] } => {
    const rows = withFilledDown(block, fillDown);
    const columns = headings
      .slice(between?.[0], between?.[1])
      .map((heading, offset) => new SampleColumn(offset + (between?.[0] ?? 0), heading, rows))
      .filter(({ index, header, filled }) => header !== '' || filled > 0 || hasColumn(setting, index));
    const sample = new Sample(columns, rows, context, ownHeaderLine(block));
    const codes = columns.filter((column) => under && column.index > block.key && column.mostly(isUsualCode));
    sample.weigh(
      claimEach(codes, 'course', guessed('codes-over-marks', 'It holds codes, with marks in the rows below.')),
    );
    if (!setting.skip) sample.weigh([...pinHeaders(sample), ...pinColumns(sample, setting)]);
    if (setting.skip || sample.doubts.length > 0)
      return { sample, findings: found(setting.skip ? 'skipped' : 'unsure'), fillDown };
    const findings = findUses(sample, { grid, letterhead, setting, isBelowMarks: block.isBelowMarks });
    return { sample, findings, fillDown };
  };
  const tried = judge(setting.fillDown?.map(columnOf) ?? findFillDown(block));
  const isSound = setting.fillDown !== undefined || tried.fillDown.length === 0 || repeatsStudents(tried.sample);
  const { sample, findings, fillDown } = isSound ? tried : judge([]);
  const { columns, body } = sample;

  const key = sample.taken('student')[0] ?? sample.taken(...USES_THAT.holdCodes)[0];
  const { student, name, ...said } = letterhead.facts;
  const rowLabels = findRowLabels(sample, setting);
  sample.weigh(askForTotalRow(sample, rowLabels));
  const isTitledResit =
    letterhead.resit || mentionsResit([grid.worksheet, ...grid.file.split(/[\\/]/).slice(-2)].join(' '));
  const hasBothSittings = sample.taken('resit').length > 0 && sample.taken('score').length > 0;
  const below = findRowsBelow(block.body, block.loose, sample);
  sample.weigh(takeMaxima(sample, findings.kind === 'courses'));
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
      ...decisionOn(column),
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
    underCodes: under ?? [],
    sums: findSums(sample),
    ...(setting.outOf !== undefined && { outOf: setting.outOf }),
    ...(part && { part }),
    addParts: setting.addParts ?? false,
    resit: setting.resit ?? (isTitledResit && !hasBothSittings),
    accepted: setting.accept ?? false,
    confirmed: setting.confirmed ?? false,
    width: widthOf(block),
  };
  return { layout, doubts: sample.doubts, body };
}

function decisionOn(column: SampleColumn): Decision {
  if (!column.decision) return { use: 'ignored', ...guessed('no-claim', 'Nothing says what it holds.') };
  const { label } = column.heading;
  const use = markLabel(label)?.holds ?? fieldNamed(label)?.field;
  const ground = named('header-alone', `Its header, "${label}", suggests that.`);
  return resolve(column.claims, isOneOf(use as Use, USES) ? claim(column, use as Use, ground) : undefined);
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
  return sample.taken(...USES_THAT.holdCodes, 'row label').length === 1;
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
