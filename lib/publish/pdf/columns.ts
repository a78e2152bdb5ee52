import type { SheetCell } from '../graded-sheet.ts';
import { withFewPlaces } from '../long-decimals.ts';
import { HEADINGS, markOf, type Sheet, type SheetCourse, type SheetRow } from '../sheet.ts';
import { BODY_WIDTH, LINE_HEIGHT, NARROWEST_BAND, NARROWEST_COURSE, PADDING } from './page.ts';
import { BOLD, type Pen } from './pen.ts';

export interface Column {
  kind: 'serial' | 'id' | 'name' | 'course' | 'detail' | 'remark';
  heading: string;
  /** Its lines, if it is turned to read upwards. */
  turned: string[];
  course?: SheetCourse;
  /** Undefined where the student is not registered. */
  textOf(row: SheetRow): string | undefined;
  /** Only under a course. */
  cellOf?(row: SheetRow): SheetCell | undefined;
  width: number;
  /** Wider widths, in the order in which spare room is given out. */
  wishes: number[];
}

/** A heading that is turned upright wraps beyond this length. */
const LONGEST_UPRIGHT_HEADING = 96;
/** One that fits two lines of this length takes them, and leaves the height to the rows. */
const SHORT_UPRIGHT_HEADING = 36;
const WIDEST = { id: 190, name: 200, mark: 64, detail: 170 };
/** A remark wraps, however long, so that it never drives the figures into a second table. */
const REMARK_WIDTHS = { least: 72, most: 300 };
const NAME_WIDTHS = { least: 56, fair: 110 };
const ROOMY_COURSE = 40;

/**
 * Sizes a sheet's columns for rows of `lines` lines. Columns that cannot share a page's width are
 * split into panels, each of which repeats the serial number, id and name.
 */
export function fitColumns(pen: Pen, sheet: Sheet, lines: number): Column[][] {
  const { leading, others } = measureColumns(pen, sheet, lines);
  const room = BODY_WIDTH - totalWidth(leading);
  const even = totalWidth(others) / Math.ceil(totalWidth(others) / room);
  const panels: Column[][] = [[]];
  for (const column of others) {
    const used = totalWidth(panels[panels.length - 1]);
    if (used > 0 && (used >= even || used + column.width > room)) panels.push([column]);
    else panels[panels.length - 1].push(column);
  }
  return panels.map((panel) => widen([...leading.map((column) => ({ ...column })), ...panel]));
}

export function totalWidth(columns: Column[]): number {
  return columns.reduce((sum, { width }) => sum + width, 0);
}

/** Grants each round of wishes in full while there is room, and the first that does not fit in proportion. */
function widen(columns: Column[]): Column[] {
  for (let round = 0; round < 5; round++) {
    const wanted = columns.map(({ width, wishes }) => Math.max(0, (wishes[round] ?? 0) - width));
    const share = Math.min(1, (BODY_WIDTH - totalWidth(columns)) / (wanted.reduce((sum, extra) => sum + extra) || 1));
    for (const [index, column] of columns.entries()) column.width += wanted[index] * share;
  }
  return columns;
}

function measureColumns(pen: Pen, sheet: Sheet, lines: number): { leading: Column[]; others: Column[] } {
  const padded = (width: number): number => width + 2 * PADDING;
  const headingWidth = (heading: string): number => padded(pen.width(heading, BOLD));
  const widest = (textOf: Column['textOf'], measure = (text: string): number => pen.width(text)): number =>
    padded(sheet.rows.reduce((most, row) => Math.max(most, measure(textOf(row) ?? '')), 0));
  /** About the least width at which a text takes no more lines than a row has. */
  const wrappedWidth = (text: string): number => {
    const words = text.split(' ');
    if (lines === 1 || words.length === 1) return pen.width(text);
    const halves = words.map((_, cut) =>
      Math.max(pen.width(words.slice(0, cut).join(' ')), pen.width(words.slice(cut).join(' '))),
    );
    return Math.min(...halves);
  };
  const shortWrappedWidth = (text: string): number => (text.length > 200 ? Infinity : wrappedWidth(text));
  const turn = (heading: string): string[] => {
    const short = pen.wrap(heading, SHORT_UPRIGHT_HEADING, BOLD);
    return short.length <= 2 && short.join(' ') === heading ? short : pen.wrap(heading, LONGEST_UPRIGHT_HEADING, BOLD);
  };
  /** An upright heading needs a line's height of width for each of its lines. */
  const uprightWidth = (turned: string[]): number => padded(turned.length * LINE_HEIGHT);

  const whole = (kind: 'serial' | 'id', textOf: Column['textOf']): Column => {
    const width = Math.min(WIDEST.id, Math.max(headingWidth(HEADINGS[kind]), widest(textOf)));
    return {
      kind,
      heading: HEADINGS[kind],
      turned: [HEADINGS[kind]],
      textOf,
      width,
      wishes: [0, 0, width + 3, 0, width + 6],
    };
  };
  const leading = [whole('serial', ({ serial }) => String(serial)), whole('id', ({ id }) => id)];
  if (sheet.hasNames) {
    const textOf = ({ name }: SheetRow): string => name;
    const full = Math.min(
      WIDEST.name,
      widest(({ name }) => name.slice(0, 200)),
    );
    const wrapped = Math.min(WIDEST.name, widest(textOf, shortWrappedWidth));
    const wishes = [Math.min(NAME_WIDTHS.fair, wrapped), wrapped, full, 0, full + 6];
    leading.push({
      kind: 'name',
      heading: HEADINGS.name,
      turned: [HEADINGS.name],
      textOf,
      width: NAME_WIDTHS.least,
      wishes,
    });
  }

  const courses = sheet.courses.map((course, index): Column => {
    const textOf = ({ cells }: SheetRow): string | undefined => cells[index] && withFewPlaces(markOf(cells[index]));
    const marks = Math.min(WIDEST.mark, widest(textOf, shortWrappedWidth));
    const units = Math.min(WIDEST.mark, padded(pen.width(course.units ?? '')));
    const inline = Math.min(WIDEST.mark, widest(textOf));
    const alone = [-1, 1].every((step) => sheet.courses[index + step]?.band !== course.band);
    const turned = pen.wrap(course.code, LONGEST_UPRIGHT_HEADING, BOLD);
    const width = Math.max(alone ? NARROWEST_BAND : NARROWEST_COURSE, marks, units, uprightWidth(turned));
    return {
      kind: 'course',
      heading: course.code,
      turned,
      course,
      textOf,
      cellOf: ({ cells }) => cells[index],
      width,
      wishes: [0, inline, inline + 2, Math.min(WIDEST.mark, headingWidth(course.code)), ROOMY_COURSE],
    };
  });
  const details = sheet.detailHeadings.map((fullHeading, index): Column => {
    const heading = pen.shorten(fullHeading, LONGEST_UPRIGHT_HEADING, 2, BOLD).join(' ');
    const textOf = (row: SheetRow): string => withFewPlaces(row.details[index]);
    const turned = turn(heading);
    if (sheet.key && index === sheet.detailHeadings.length - 1) {
      const [wrapped, full] = [widest(textOf, shortWrappedWidth), widest(textOf)].map((one) =>
        Math.min(REMARK_WIDTHS.most, one),
      );
      const width = Math.max(headingWidth(heading), Math.min(REMARK_WIDTHS.least, wrapped));
      return { kind: 'remark', heading, turned, textOf, width, wishes: [wrapped + 2, 0, 0, 0, full + 3] };
    }
    const width = Math.max(uprightWidth(turned), Math.min(WIDEST.detail, widest(textOf, shortWrappedWidth)));
    const full = Math.min(WIDEST.detail, widest(textOf));
    return {
      kind: 'detail',
      heading,
      turned,
      textOf,
      width,
      wishes: [0, 0, full + 3, Math.max(full, Math.min(WIDEST.mark, headingWidth(heading))), full + 6],
    };
  });
  return { leading, others: [...courses, ...details] };
}
