// Decides, from a window of a grid's rows, where the next table starts or the last one goes on.

import type { Row } from '../formats/grid.ts';
import { columnsFor, type Layout, USES_THAT } from '../layout/layout.ts';
import type { Step } from '../layout/step.ts';
import { sniffTables } from './sniff-table.ts';
import { Belonging, type Verdict } from './tables/belonging.ts';
import type { Block, SniffContext } from './tables/block.ts';
import { bodyFrom } from './tables/find-body.ts';
import {
  continuesHeader,
  isFirstStudent,
  isRowOfCodes,
  keyByValues,
  lacksAllIds,
  lacksOnlyId,
  studentHeaderIn,
} from './tables/find-start.ts';
import { findHeader, type Header, inheritHeader } from './tables/header-rows.ts';
import { type Letterhead, letterheadBetween, mentionsCourse, overlay, readLetterhead } from './tables/letterhead.ts';
import {
  cut,
  hasStatisticLabel,
  isLetterhead,
  isWordy,
  type Line,
  lineOf,
  signatureOf,
  textOf,
} from './tables/lines.ts';
import { isKey, outlineOf } from './words/cell-kinds.ts';

/** The most rows that a table is judged by. */
export const SAMPLE_ROWS = 1000;
/** The most filled rows above a table that are taken for its letterhead and header. */
const MOST_ABOVE = 40;

/** What becomes of the last table's course, in the next. One that is kept gives way to a course in a new title. */
type EarlierCourse = 'kept' | 'dropped' | 'in doubt';

interface Current {
  block: Block;
  letterhead: Letterhead;
  layout: Layout;
  belonging: Belonging;
  header: Set<string>;
  /** The column at which statistics start beside it. Their header is not repeated with its own. */
  reach: number;
}

export class Sniffer {
  readonly #context: SniffContext;
  #current: Current | undefined;
  /** The filled rows since the last row of a table. */
  #above: Line[] = [];
  /** Those of them that could head a new table, and the last that names the student's column. */
  #headerRows: Line[] = [];
  #named: { line: Line; key: number } | undefined;
  #lastRowLine = -1;
  /** Titles that stood over or within a table, and so say nothing new when they come again on each page. */
  readonly #titles = new Set<string>();

  constructor(context: SniffContext) {
    this.#context = context;
  }

  /** Judges `rows[at]`, with the rows after it in view. `lastLine` is that of the last row that a table took. */
  step(rows: Row[], at: number, lastLine: number): Step {
    const line = lineOf(rows[at]);
    const { settings } = this.#context;
    if (lastLine !== this.#lastRowLine) this.#forgetAbove(lastLine);
    const fate = settings.fateOf(line.line);
    if (fate === 'skipped') return { is: 'skipped' };
    if (line.filled.length === 0 || (line.line === 1 && /^sep=/i.test(line.cells[0]))) return { is: 'blank' };
    return fate === 'read' ? this.#forced(rows, at) : this.#judge(rows, at);
  }

  #judge(rows: Row[], at: number): Step {
    const line = lineOf(rows[at]);
    const named = studentHeaderIn(line, this.#context.options, filledAfter(rows, at, 1)[0]);
    if (named >= 0 && !this.#isOwnRow(line)) {
      // The lower of two rows that both name the column is still the same header.
      if (!this.#named || line.line > this.#named.line.line + 2) this.#named = { line, key: named };
      return this.#passOver(line, 'header');
    }
    if (this.#named && !this.#repeatsHeader()) {
      const { line: header, key } = this.#named;
      if (isFirstStudent(line, header, key)) return this.#start(rows, at, key);
      if (lacksAllIds([line, ...filledAfter(rows, at, 8)], key)) return this.#start(rows, at, line.filled[0]);
      const isSoon = this.#above.length - this.#above.indexOf(header) < 8;
      return isSoon ? this.#passOver(line, 'header') : this.#seek(rows, at);
    }
    return this.#current ? this.#follow(this.#current, rows, at) : this.#seek(rows, at);
  }

  /** The header that the grid ends with, if no row came under it. */
  get emptyHeader(): Line | undefined {
    return this.#named?.line;
  }

  #forgetAbove(lastLine: number): void {
    for (const line of this.#above) if (this.#titles.size < 1000) this.#titles.add(textOf(line));
    [this.#above, this.#headerRows, this.#named, this.#lastRowLine] = [[], [], undefined, lastLine];
  }

  #passOver(line: Line, verdict: Verdict): Step {
    if (this.#above.push(line) > MOST_ABOVE) this.#above.splice(MOST_ABOVE / 2, 1);
    if (verdict === 'header') this.#headerRows = [...this.#headerRows.slice(-8), line];
    return { is: verdict === 'statistics' ? 'statistics' : 'note' };
  }

  #isOwnRow({ cells }: Line): boolean {
    const { layout, block } = this.#current ?? {};
    return (
      layout !== undefined &&
      isKey(cells[layout.key] ?? '') &&
      outlineOf(cells[layout.key]) === outlineOf(block?.body[0].cells[layout.key] ?? '') &&
      !isWordy(lineOf({ line: 0, cells }))
    );
  }

  /** Whether the header rows since the last table are its own again, whole, as at the top of a page. */
  #repeatsHeader(): boolean {
    if (!this.#current || this.#current.layout.kind === 'other') return false;
    const { header, reach } = this.#current;
    const seen = new Set(this.#above.map((line) => signatureOf(line, reach)));
    return (
      this.#headerRows.every((line) => header.has(signatureOf(line, reach))) &&
      [...header].every((signature) => seen.has(signature))
    );
  }

  /** A row that the settings call a student's. */
  #forced(rows: Row[], at: number): Step {
    const line = lineOf(rows[at]);
    const isContinued = this.#current && (this.#headerRows.length === 0 || this.#repeatsHeader());
    if (isContinued && !this.#context.settings.startsTable(line.line)) return { is: 'row' };
    // Where a table would start here anyway, it keeps the header that the settings were written for.
    const [above, headerRows, named] = [[...this.#above], this.#headerRows, this.#named];
    const unforced = this.#judge(rows, at);
    if (unforced.is === 'start') return unforced;
    [this.#above, this.#headerRows, this.#named] = [above, headerRows, named];
    const key =
      this.#named?.key ??
      (isContinued ? this.#current?.block.key : undefined) ??
      line.filled.find((column) => isKey(line.cells[column])) ??
      line.filled[0];
    return this.#start(rows, at, key, isContinued ? this.#current?.block.header : undefined);
  }

  /** Judges a row that comes after a table. */
  #follow(current: Current, rows: Row[], at: number): Step {
    const line = lineOf(rows[at]);
    const { layout, belonging, block } = current;
    const own = layout.between ? cut(line, layout.between) : line;
    // A row of text may take several lines, and a worksheet leaves out its blank rows.
    const lineAbove = this.#context.grid.delimited ? rows[at - 1]?.line : undefined;
    const adjacent = line.line - 1 === this.#lastRowLine || lineAbove === this.#lastRowLine;
    if (own.filled.length === 0) return adjacent ? { is: 'row' } : this.#passOver(line, 'note');
    if (current.header.has(signatureOf(line, current.reach))) return this.#passOver(line, 'header');
    const hasNewHeader = this.#headerRows.length > 0 && !this.#repeatsHeader();
    const verdict = belonging.judge(own, adjacent, filledAfter(rows, at, 1));
    const isRow = verdict === 'row' || verdict === 'odd id';

    if (layout.kind === 'other' || layout.kind === 'courses') {
      const isMore = isRow && this.#above.length === 0 && adjacent && !isWordy(line) === !isWordy(block.body[0]);
      return isMore ? { is: 'row' } : this.#seek(rows, at);
    }
    if (hasNewHeader) {
      const headsKey = this.#headerRows.some(({ cells }) => cells[layout.key]);
      if (verdict === 'row' && own.cells[layout.key] && !headsKey) return this.#underNewRows(current, rows, at);
      if (verdict === 'row' && isKey(own.cells[layout.key] ?? '')) return this.#start(rows, at, layout.key);
      return verdict === 'header' ? this.#passOver(line, verdict) : this.#seek(rows, at, verdict);
    }
    if (!isRow) return verdict === 'note' && !adjacent ? this.#seek(rows, at, verdict) : this.#passOver(line, verdict);
    return this.#above.length === 0 && adjacent ? { is: verdict } : this.#afterGap(current, rows, at, verdict);
  }

  /** Rows of words without the student's header are new codes or labels if they stand over marks; else a note. */
  #underNewRows(current: Current, rows: Row[], at: number): Step {
    const { layout, block } = current;
    const first = Math.min(...columnsFor(layout, ...USES_THAT.showSitting).map(({ index }) => index));
    const fresh = this.#above
      .slice(this.#above.indexOf(this.#headerRows[0]))
      .filter((line) => !isLetterhead(line) || this.#headerRows.includes(line));
    if (!fresh.some(({ filled }) => filled[filled.length - 1] >= first))
      return this.#afterGap(current, rows, at, 'row');
    return this.#start(rows, at, layout.key, inheritHeader(block.header, fresh, first));
  }

  /** After a title or a blank row, the table goes on, unless the title says something new or the rows are another list. */
  #afterGap(current: Current, rows: Row[], at: number, verdict: 'row' | 'odd id'): Step {
    const { layout, block, belonging, letterhead } = current;
    const titles = this.#above.filter((line) => isLetterhead(line) && !hasStatisticLabel(line));
    const said = readLetterhead(titles, this.#context.catalogue);
    const changes =
      (said.courses.length > 0 &&
        said.courses.join() !== letterhead.courses.join() &&
        layout.columns.every(({ use }) => use !== 'course')) ||
      (said.title !== undefined && said.title !== letterhead.title) ||
      (said.heading !== undefined &&
        layout.given.student !== undefined &&
        said.heading.student !== layout.given.student) ||
      (said.resit && !letterhead.resit) ||
      Object.entries(said.facts).some(([fact, value]) => value !== letterhead.facts[fact as keyof Letterhead['facts']]);
    if (changes && verdict === 'row') {
      const mayBeNote = this.#headerRows.length === 0 && titles.some((line) => mentionsCourse(line, this.#titles));
      return this.#start(rows, at, layout.key, block.header, mayBeNote ? 'in doubt' : 'kept');
    }
    const isFresh = this.#above.length === 0 || titles.some((line) => !this.#titles.has(textOf(line)));
    if (isFresh && belonging.isAnotherList(bodyFrom(this.#context, rows, at, layout.key, 5).body))
      return this.#start(rows, at, layout.key, this.#headerRows.length > 0 ? block.header : { rows: [] }, 'dropped');
    return { is: verdict };
  }

  /** Looks for a table's first row by the values alone. */
  #seek(rows: Row[], at: number, otherwise: Verdict = 'note'): Step {
    const line = lineOf(rows[at]);
    const { catalogue, options } = this.#context;
    const below = filledAfter(rows, at, 3);
    if (continuesHeader(line, this.#above.at(-1), below[0])) return this.#passOver(line, 'header');
    const key = keyByValues(line, this.#above.at(-1), below, catalogue);
    const isHeader = !isLetterhead(line) && (isWordy(line) || isRowOfCodes(line, catalogue));
    if (key < 0) return this.#passOver(line, isHeader ? 'header' : otherwise === 'statistics' ? otherwise : 'note');
    // Rows of units stand above a header, and so do rows that a sort has put there.
    const ahead = filledAfter(rows, at, this.#current ? 4 : MOST_ABOVE / 2);
    const header = ahead.findIndex((other) => studentHeaderIn(other, options) >= 0);
    const isUnheaded = this.#headerRows.length === 0 || !isKey(line.cells[key]);
    if (header >= 0 && isUnheaded && ahead[header].line - line.line <= header + 1) return this.#passOver(line, 'note');
    return this.#start(rows, at, key);
  }

  #start(rows: Row[], at: number, key: number, inherited?: Header, course: EarlierCourse = 'kept'): Step {
    const keepsCourse = course !== 'dropped';
    const { catalogue } = this.#context;
    const named = this.#named?.line;
    const idless = named ? this.#above.filter((line) => lacksOnlyId(line, named, key)) : [];
    const above = this.#above.filter((line) => !idless.includes(line));
    const header = inherited ?? findHeader(above, key, named, catalogue);
    const { body, loose } = bodyFrom(this.#context, rows, at, key, SAMPLE_ROWS, header);
    const others = above.filter((line) => !header.rows.includes(line));

    const strays = this.#current ? [] : others.filter((line) => isStray(line, body[0], key));
    const titles = others.filter(
      (line) => !strays.includes(line) && !hasStatisticLabel(line) && (isLetterhead(line) || line.filled.length < 5),
    );
    const earlier = this.#current;
    const isSameKind =
      earlier &&
      (earlier.layout.kind !== 'registrations' ||
        (keepsCourse && header.rows.every((line) => earlier.header.has(signatureOf(line, earlier.reach)))));

    const letterheadOf = (between?: [number, number]): Letterhead => {
      const own = letterheadBetween(titles, between, catalogue);

      const coursesAbove = course === 'in doubt' ? earlier?.letterhead.courses : undefined;
      return overlay(earlier?.letterhead, { ...own, coursesAbove }, isSameKind === true && keepsCourse);
    };
    const isBelowMarks =
      earlier !== undefined && (earlier.block.isBelowMarks || earlier.layout.kind === 'registrations');
    const block: Block = { header, body, loose, key, isBelowMarks, letterhead: letterheadOf };
    const tables = sniffTables(block, this.#context);
    const [{ layout, body: own }] = tables;
    const reach = tables.findLast((table) => table.layout.kind !== 'other')?.layout.between?.[1] ?? Infinity;
    this.#current = {
      block,
      layout,
      letterhead: letterheadOf(),
      belonging: new Belonging(layout, own, catalogue),
      header: new Set(header.rows.map((line) => signatureOf(line, reach)).filter(Boolean)),
      reach,
    };
    return { is: 'start', tables, strays: [...strays, ...idless].map(({ line }) => line) };
  }
}

function filledAfter(rows: Row[], at: number, count: number): Line[] {
  const lines: Line[] = [];
  for (let next = at + 1; next < rows.length && next <= at + 3 * count + 3 && lines.length < count; next++) {
    const line = lineOf(rows[next]);
    if (line.filled.length > 0) lines.push(line);
  }
  return lines;
}

function isStray(line: Line, first: Line, key: number): boolean {
  const id = line.cells[key] ?? '';
  return (
    /\d/.test(id) &&
    !id.includes(' ') &&
    !isLetterhead(line) &&
    !isWordy(line) === !isWordy(first) &&
    line.filled[0] >= first.filled[0] &&
    (isKey(id) || !isKey(first.cells[key]))
  );
}
