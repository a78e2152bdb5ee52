// Makes a layout from a description. No column is taken for anything on the strength of its values.

import { ADVICE } from '#advice';
import { cellName, columnOf, lettersOf } from '../../problem/address.ts';
import { givenFigure } from '../../problem/given-figures.ts';
import type { TableSetting } from '../../problem/question.ts';
import { isBlank, type Row } from '../formats/grid.ts';
import { type Doubt, PLACEHOLDER } from '../layout/ask.ts';
import { valuesTold } from '../layout/description.ts';
import { columnsFor, type Layout, type LayoutColumn, LIST_USES, MARK_USES } from '../layout/layout.ts';
import type { ReadOptions } from '../options.ts';
import { factsInPhrase, type Letterhead } from '../sniff/tables/letterhead.ts';
import { agreeOnCourse, partNamedBy, whichCourse, witnessesOf } from '../sniff/tables/one-course.ts';
import { maximumIn, mentionsResit } from '../values.ts';
import { type Told, tellColumns } from './columns.ts';
import { courseFactsIn, maximumOf } from './course-facts.ts';
import type { Found } from './find-headers.ts';
import { factsGiven, letterheadOf, type Surroundings } from './surroundings.ts';

export interface Described {
  layout: Layout;
  doubts: Doubt[];
  letterhead?: Letterhead;
}

export interface Describing extends Surroundings {
  options: ReadOptions;
  firstLine: number;
  /** Where other tables share its rows. */
  between?: [number, number];
}

const TOLD = {
  by: 'settings',
  because: ADVICE.SaidSo,
  rule: 'told-by-description',
  strength: 'told',
} as const;
const UNTOLD = {
  use: 'ignored',
  because: `${ADVICE.Decisions} give it no use.`,
  rule: 'left-untold',
  strength: 'guessed',
} as const;

const COUNTS_ROWS = {
  use: 'ignored',
  reason: 'it counts the rows',
  because: `${ADVICE.Decisions} give it no use, and it only counts the rows.`,
  rule: 'untold-counts-rows',
  strength: 'proven',
} as const;

/** `setting` is the description with the other entries for its table laid over it. Its columns are theirs alone. */
export function describeTable(found: Found, setting: TableSetting, context: Describing): Described {
  const { grid, firstLine, between } = context;
  const answers = tellColumns({ columns: setting.columns }, { header: found.header, extent: found.extent });
  const columns = columnsOf(found, new Map([...found.uses, ...answers.uses]), context.options);
  const letterhead = letterheadOf(setting, between, context);
  const { student, name, ...said } = letterhead?.facts ?? {};
  const [key] = ['student' as const, 'course' as const, 'course and title' as const].flatMap((use) =>
    columnsFor({ columns }, use),
  );
  const layout: Layout = {
    kind: kindOf(setting, columns),
    firstLine,
    headerLines: found.header.rows.map(({ row }) => row.line),
    columns,
    ...(between && { between }),
    key: key?.index ?? columns[0]?.index ?? 0,
    given: factsGiven(setting, context),
    said: letterhead ? { ...said, ...factsInPhrase(grid.worksheet ?? '') } : {},
    courses: courseFactsIn(found.header, columns),
    fillDown: setting.fillDown?.map((letters) => columnAt(found, letters)) ?? [],
    gradesBelow: setting.gradesBelow ?? false,
    pointsBelow: setting.pointsBelow ?? false,
    underCodes: setting.underCodes ?? [],
    nameInId: setting.nameInId ?? false,
    rowLabels: rowLabelsOf(setting),
    sums: sumsIn(found, columns),
    ...(setting.outOf !== undefined && { outOf: setting.outOf }),
    ...valuesTold(setting, { columns }),
    addParts: setting.addParts ?? false,
    resit: setting.resit ?? false,
    accepted: setting.accept ?? false,
    confirmed: setting.confirmed ?? false,
    width: widthOf(found),
  };
  if (setting.part) layout.part = { name: setting.part, by: 'settings', namesTest: true };
  if (letterhead) takeSitting(layout, setting, letterhead, context);
  const ofTable = letterhead?.outOf ?? (layout.part && maximumIn(layout.part.name, true));
  for (const column of columns) {
    const outOf = maximumOf(found.header, column, ofTable);
    if (outOf !== undefined) column.outOf = outOf;
  }
  const doubt =
    doubtOfColumns(found.mismatch ?? answers.mismatch, found, layout) ?? takeCourse(layout, letterhead, context);
  if (!doubt || layout.kind === 'skipped') return { layout, doubts: [], letterhead };
  const cells = [cellName(layout.key, firstLine)];
  return { layout: { ...layout, kind: 'unsure', confirmed: false }, doubts: [{ cells, ...doubt }], letterhead };
}

function columnAt({ spans }: Found, letters: string): number {
  return spans?.[columnOf(letters)]?.[0] ?? columnOf(letters);
}

function columnsOf({ header, extent, body }: Found, uses: Map<number, Told>, options: ReadOptions): LayoutColumn[] {
  const isAskedFor = (index: number): boolean =>
    options.details.some((name) => header.isHeaded(index, name)) ||
    (options.grading !== undefined &&
      givenFigure(header.name(index), options.grading)?.startsWith('previous') === true);
  const all = Array.from({ length: extent[1] - extent[0] }, (_, offset) => extent[0] + offset);
  return all.flatMap((index): LayoutColumn[] => {
    const [column, told] = [{ index, header: header.name(index) }, uses.get(index)];
    if ((told?.use ?? 'ignored') === 'ignored' && isAskedFor(index))
      return [{ ...column, ...TOLD, use: 'per-student column' }];
    const isEmpty = column.header === '' && body.every(({ cells }) => isBlank(cells[index] ?? ''));
    if (isEmpty && (told?.use ?? 'ignored') === 'ignored') return [];
    if (!told && countsRows(body, index)) return [{ ...column, ...COUNTS_ROWS, by: 'settings' }];
    if (!told) return [{ ...column, ...UNTOLD, by: 'settings' }];
    return [{ ...column, ...TOLD, ...told, ...(told.use === 'ignored' && { reason: ADVICE.saidSo }) }];
  });
}

function countsRows(body: Row[], column: number): boolean {
  const numbers = body.map(({ cells }) => Number.parseFloat(cells[column] ?? '')).filter((one) => !Number.isNaN(one));
  return numbers.length > 2 && numbers[0] <= 1 && numbers.every((number, at) => number === numbers[0] + at);
}

function kindOf({ kind, skip, course, from }: TableSetting, columns: LayoutColumn[]): Layout['kind'] {
  if (skip) return 'skipped';
  if (kind) return ({ roster: 'students', catalogue: 'courses', 'class list': 'registrations' } as const)[kind];
  const hasCourses = columnsFor({ columns }, 'course', 'course and title', 'part', 'tick', ...MARK_USES, ...LIST_USES);
  return hasCourses.length > 0 || (course ?? from?.course) !== undefined ? 'registrations' : 'students';
}

function rowLabelsOf({ rowLabels = {}, totalRow }: TableSetting): Layout['rowLabels'] {
  const all = Object.entries(totalRow ? { ...rowLabels, [totalRow]: 'marks' as const } : rowLabels);
  return Object.fromEntries(all.map(([label, holds]) => [label.toUpperCase(), holds]));
}

/** A score is checked against its parts where most rows show that it is their sum. */
function sumsIn({ body }: Found, columns: LayoutColumn[]): Layout['sums'] {
  return columnsFor({ columns }, 'score', 'score and grade').flatMap(({ index: total, course }) => {
    const parts = columns
      .filter((column) => column.use === 'part' && column.course === course)
      .map(({ index }) => index);
    const gaps = (parts.length > 1 ? body : []).flatMap(({ cells }) => {
      const numberAt = (column: number): number => Number.parseFloat((cells[column] ?? '').replace(',', '.'));
      const gap = parts.reduce((rest, part) => rest - numberAt(part), numberAt(total));
      return Number.isNaN(gap) ? [] : Math.abs(gap);
    });
    return gaps.filter((gap) => gap <= 0.5).length * 2 > gaps.length ? [{ total, parts }] : [];
  });
}

/** Some programs end every row with a separator, and the header with none. */
function widthOf({ header, body, extent }: Found): Layout['width'] {
  const lengths = body.map(({ cells }) => cells.length).sort((a, b) => a - b);
  if (!header.main) return { header: 0, row: lengths.at(-1) ?? 0 };
  const own = Math.max(...header.rows.map(({ row }) => row.cells.length));
  const named = Math.max(...header.rows.map(({ row }) => row.cells.findLastIndex((cell) => !isBlank(cell)) + 1));
  return { header: named, row: extent[1] <= own ? Math.max(own, lengths[lengths.length >> 1] ?? 0) : own };
}

/** Whether the titles and names say that the marks are resits, or only a part. */
function takeSitting(layout: Layout, setting: TableSetting, letterhead: Letterhead, { grid }: Describing): void {
  const names = [grid.worksheet, ...grid.file.split(/[\\/]/).slice(-2)].join(' ');
  const hasBothSittings = columnsFor(layout, 'resit').length > 0 && columnsFor(layout, 'score').length > 0;
  layout.resit = setting.resit ?? ((letterhead.resit || mentionsResit(names)) && !hasBothSittings);
  const headers = columnsFor(layout, 'score', 'part').map(({ header }) => header);
  const part = layout.part ?? partNamedBy(letterhead, grid, headers);
  if (part) layout.part = part;
}

type Problem = Omit<Doubt, 'cells'> | undefined;

function doubtOfColumns(mismatch: Found['mismatch'], { header, setting }: Found, layout: Layout): Problem {
  const remedy = `It may have been written for another layout of this file. ${ADVICE.redoDecision}`;
  if (mismatch) {
    const { column, expected } = mismatch;
    const what = `${ADVICE.Decisions} expect "${expected}" over column ${lettersOf(column)}, which is headed "${header.name(column)}".`;
    return { what, remedy, choices: [] };
  }
  const lacksStudent = layout.kind !== 'courses' && !layout.given.student && columnsFor(layout, 'student').length === 0;
  const place = setting.from?.student ? `cell ${setting.from.student}` : 'a column';
  return lacksStudent
    ? { what: `${ADVICE.Decisions} expect the student in ${place} that is not there.`, remedy, choices: [] }
    : undefined;
}

/** Gives a table of one course that course, or says why it cannot. */
function takeCourse(layout: Layout, letterhead: Letterhead | undefined, { grid, catalogue }: Describing): Problem {
  const hasOwn = columnsFor(layout, 'course', 'course and title', ...LIST_USES).length > 0;
  const marks = columnsFor(layout, 'part', 'tick', ...MARK_USES);
  const areAllNamed = marks.length > 0 && marks.every(({ course }) => course !== undefined);
  if (layout.kind !== 'registrations' || (!layout.given.course && (hasOwn || areAllNamed))) return undefined;
  const witnesses = letterhead ? witnessesOf(letterhead, grid, catalogue) : [];
  const course = layout.given.course ?? (letterhead && agreeOnCourse(witnesses, letterhead, catalogue));
  if (course === undefined) {
    const headers = layout.columns.map(({ header }) => header).filter(Boolean);
    if (letterhead) return whichCourse(witnesses, headers, grid);
    const what = `${ADVICE.Decisions} describe this table, and do not say which course it is for.`;
    return {
      what,
      remedy: ADVICE.giveCourse,
      choices: [['It is for one course', { course: PLACEHOLDER.course }]],
    };
  }
  layout.given.course = course;
  layout.courses = { ...layout.courses, [course]: { title: letterhead?.title, units: letterhead?.units } };
  return undefined;
}
