import type { SheetRow } from '../sheet.ts';
import type { Column } from './columns.ts';
import { BAND_HEIGHT, BODY_WIDTH, KEY_LINE_HEIGHT, LINE_HEIGHT, LOWEST_ROW, PADDING } from './page.ts';
import { BOLD, type Pen } from './pen.ts';

/** A course and its title, at its place in the key under a table. */
export interface KeyEntry {
  code: string;
  title: string;
  x: number;
  line: number;
}

export interface FittedRow {
  /** Each column's lines; undefined where the student is not registered. */
  cells: (string[] | undefined)[];
  height: number;
  source: SheetRow;
}

const UNITS_HEIGHT = 9.5;
const KEY_GAP = 9;
/** Titles are shortened to the first of these widths at which the key takes no more lines than it may. */
const TITLE_WIDTHS = [300, 180, 130, 90, 60];

/** Columns that share a page's width, with the headings above them and the key below. */
export class Panel {
  readonly columns: Column[];
  /** Each column's heading, and whether it is turned to read upwards. */
  readonly headings: { lines: string[]; upright: boolean }[];
  readonly headingHeight: number;
  readonly unitsHeight: number;
  readonly key: KeyEntry[];
  readonly #pen: Pen;

  constructor(pen: Pen, columns: Column[], mostKeyLines: number) {
    this.#pen = pen;
    this.columns = columns;
    const tooWide = ({ heading, width }: Column): boolean => pen.width(heading, BOLD) > width - 2 * PADDING + 0.01;
    const coursesUpright = columns.some((column) => column.course && tooWide(column));
    this.headings = columns.map((column) => {
      const upright = column.course ? coursesUpright : tooWide(column);
      return { upright, lines: upright ? column.turned : [column.heading] };
    });
    const uprightLines = this.headings.flatMap(({ lines, upright }) => (upright ? lines : []));
    this.headingHeight = Math.max(12, ...uprightLines.map((line) => pen.width(line, BOLD) + 2 * PADDING + 1));
    this.unitsHeight = columns.some(({ course }) => course?.units) ? UNITS_HEIGHT : 0;
    this.key = [];
    for (const width of TITLE_WIDTHS) {
      this.key = layOutKey(pen, columns, width);
      if (this.#keyLines <= mostKeyLines) break;
    }
  }

  get topHeight(): number {
    return BAND_HEIGHT + this.headingHeight + this.unitsHeight;
  }

  /** The height of everything but the rows. */
  get frameHeight(): number {
    return this.topHeight + (this.#keyLines > 0 ? this.#keyLines * KEY_LINE_HEIGHT + 2 : 0);
  }

  get #keyLines(): number {
    return (this.key.at(-1)?.line ?? -1) + 1;
  }

  /** A row at the usual height, or taller where an id, a mark or a per-student value needs it. */
  fit(row: SheetRow, usualHeight: number, bodyHeight: number): FittedRow {
    const pen = this.#pen;
    const mostLines = linesIn(bodyHeight - this.frameHeight);
    const cells = this.columns.map(({ kind, textOf, cellOf, width }) => {
      const text = textOf(row);
      if (text === undefined || kind === 'name') return undefined;
      const { score, grade } = cellOf?.(row) ?? {};
      // Broken anywhere else, `39 / 40 F / E` would seem to say that 40 is an F.
      if (score && grade && pen.width(text) > width - 2 * PADDING + 0.01)
        return [score, grade].flatMap((part) => pen.wrap(part, width - 2 * PADDING));
      return kind === 'detail' || kind === 'remark'
        ? pen.shorten(text, width - 2 * PADDING, mostLines)
        : pen.wrap(text, width - 2 * PADDING);
    });
    const height = Math.max(usualHeight, ...cells.map((lines) => heightOf(lines?.length ?? 1)));
    const name = this.columns.findIndex(({ kind }) => kind === 'name');
    if (name >= 0) cells[name] = pen.shorten(row.name, this.columns[name].width - 2 * PADDING, linesIn(height));
    return { cells, height, source: row };
  }
}

export function heightOf(lines: number): number {
  return Math.max(LOWEST_ROW, lines * LINE_HEIGHT + 0.3);
}

function linesIn(height: number): number {
  return Math.max(1, Math.floor((height - 0.29) / LINE_HEIGHT));
}

function layOutKey(pen: Pen, columns: Column[], titleWidth: number): KeyEntry[] {
  const key: KeyEntry[] = [];
  let x = 0;
  let line = 0;
  for (const { course } of columns) {
    if (!course?.title) continue;
    const [code] = pen.shorten(course.code, 200, 1, BOLD);
    const [title] = pen.shorten(course.title, titleWidth, 1);
    const width = pen.width(`${code} `, BOLD) + pen.width(title);
    if (x + width > BODY_WIDTH) [x, line] = [0, line + 1];
    key.push({ code, title, x, line });
    x += width + KEY_GAP;
  }
  return key;
}
