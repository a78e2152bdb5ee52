import { cellName } from '../problem/address.ts';
import type { KeptRow } from '../problem/picture.ts';
import { Census } from './audit/census.ts';
import { Totals } from './audit/totals.ts';
import { UnusedCells } from './audit/unused-cells.ts';
import { UnusedRows } from './audit/unused-rows.ts';
import { Describer } from './describe/describer.ts';
import { Trace } from './describe/trace.ts';
import { addLeftOut, Excerpt, keep } from './excerpt.ts';
import { Extractor } from './extract/extractor.ts';
import type { FileContents } from './file-contents.ts';
import { type Grid, type Hidden, isBlank, type Row, type RowSink } from './formats/grid.ts';
import { ask } from './layout/ask.ts';
import { valuesTold } from './layout/description.ts';
import { columnsFor, type Layout, MARK_USES } from './layout/layout.ts';
import type { Step } from './layout/step.ts';
import { GridSettings } from './layout/table-settings.ts';
import { LIMITS, overLimit } from './limits.ts';
import type { GridContents, Section } from './section.ts';
import { SAMPLE_ROWS, Sniffer } from './sniff/sniffer.ts';
import { cleanLabel } from './values.ts';

/** The tables that are taking rows: one, or several side by side. */
interface Open {
  parts: { extractor: Extractor; section: Section }[];
  runs: Section['runs'];
  excerpt: Excerpt;
}

const MOST_WAITING = 60;
const CHANGED_ROWS = 'Rows have changed since they were left out or marked, so they are read as any other.';

/**
 * Passes a grid's rows through the steps. While they fit the open table they go straight to extraction.
 * From the first that does not, they wait until the sniffer has enough of them in view.
 */
export class GridReader implements RowSink {
  readonly #file: FileContents;
  readonly #contents: GridContents;
  readonly #settings: GridSettings;
  readonly #describer: Describer | undefined;
  readonly #newSniffer: () => Sniffer;
  #sniffer: Sniffer;
  readonly #unusedRows = new UnusedRows();
  readonly #trace: Trace;
  #window: Row[] = [];
  #open: Open | undefined;
  /** The rows left out since a table last took one. A header may yet claim them, so the audit has not seen them. */
  #waiting: { row: Row; fate: KeptRow['fate'] }[] = [];
  #leftOut: KeptRow[] = [];
  #lastLine = 0;
  /** Whether the row before was the open table's. */
  #isRunning = false;

  constructor(grid: Grid, file: FileContents) {
    const [{ options }, { catalogue }] = [file, file.job];
    this.#file = file;
    this.#contents = { grid, sections: [], rowsRead: 0, questions: [], excerpt: [], hasEmptyHeader: false };
    this.#settings = new GridSettings(options.tables ?? [], grid, file.job.applied);
    const context = { grid, options, catalogue, settings: this.#settings };
    const hasStudent = (id: string): boolean => this.#open?.parts[0].extractor.table.columns.student?.has(id) ?? false;
    this.#describer = this.#settings.headed.length > 0 ? new Describer({ ...context, hasStudent }) : undefined;
    this.#trace = new Trace(grid, options, catalogue);
    this.#newSniffer = () => new Sniffer(context);
    this.#sniffer = this.#newSniffer();
    file.grids.push({ contents: this.#contents, unusedRows: this.#unusedRows });
  }

  row(row: Row): void {
    this.#contents.rowsRead++;
    this.#spend(1, row);
    if (this.#settings.hasChanged(row))
      this.#file.warnings.add('setting-not-used', CHANGED_ROWS, `${this.#contents.grid.label}, line ${row.line}`);
    if (this.#window.length === 0 && this.#fits(row)) this.#take(row);
    else if (this.#window.push(row) >= 2 * SAMPLE_ROWS) this.#drain(SAMPLE_ROWS);
  }

  end(hidden?: Hidden): void {
    this.#contents.hidden = hidden;
    this.#drain(0);
    this.#contents.hasEmptyHeader = this.#sniffer.emptyHeader !== undefined && this.#waiting.length > 0;
    this.#release();
    if (this.#open) this.#close(this.#open, this.#leftOut);
    else this.#contents.excerpt = this.#leftOut;
  }

  #spend(rows: number, { line }: Row): void {
    this.#file.room -= rows;
    if (this.#file.room < 0)
      throw overLimit(`${this.#contents.grid.label}, at line ${line},`, LIMITS.rows, 'rows in a job');
  }

  #fits(row: Row): boolean {
    if (!this.#isRunning || !this.#open?.parts[0].extractor.fits(row)) return false;
    if (this.#describer && !this.#describer.allows(row.line)) return false;
    // A worksheet leaves out its blank rows, and one may stand between two tables.
    if (row.line > this.#lastLine + 1 && !this.#contents.grid.delimited) return false;
    return (
      this.#settings.isSilent ||
      (this.#settings.fateOf(row.line) !== 'skipped' && !this.#settings.startsTable(row.line))
    );
  }

  /** Works through the window, until a row needs judging that has fewer than `inView` after it. */
  #drain(inView: number): void {
    const rows = this.#window;
    let at = 0;
    for (; at < rows.length; at++) {
      if (this.#fits(rows[at])) this.#take(rows[at]);
      else if (rows.length - at > inView) this.#follow(this.#judge(rows, at), rows[at]);
      else break;
    }
    this.#window = rows.slice(at);
  }

  #judge(rows: Row[], at: number): Step {
    const described = this.#describer?.step(rows, at, this.#lastLine) ?? rows;
    if (!Array.isArray(described)) {
      // What follows a described table is no part of one that was guessed above it.
      if (described.is === 'start') this.#sniffer = this.#newSniffer();
      return described;
    }
    const step = this.#sniffer.step(described, at, this.#lastLine);
    if (step.is !== 'start') return step;
    this.#describer?.interrupt();
    for (const { layout } of step.tables) {
      const header = layout.headerLines.map((line) => ({ line }));
      Object.assign(layout, valuesTold(this.#settings.forTable(layout.firstLine, layout.between, header), layout));
    }
    return step;
  }

  #follow(step: Step, row: Row): void {
    this.#trace.see(row, step);
    if (step.is === 'start') this.#start(step);
    if (step.is === 'start' || step.is === 'row') {
      for (const { extractor } of this.#open?.parts ?? []) extractor.learn(row);
      this.#take(row);
      return;
    }
    this.#isRunning = false;
    if (step.is === 'odd id') this.#doubtId(row);
    else if (step.is !== 'blank' && this.#waiting.push({ row, fate: step.is }) > MOST_WAITING)
      this.#release(this.#waiting.splice(0, 1));
  }

  #start({ tables, strays }: Extract<Step, { is: 'start' }>): void {
    const { grid, sections } = this.#contents;
    const headerLines = new Set(tables.flatMap(({ layout }) => layout.headerLines));
    const above = this.#waiting.filter(({ row }) => strays.includes(row.line));
    const footer = this.#open
      ? this.#waiting.findLastIndex(({ fate, row }) => fate === 'statistics' && !headerLines.has(row.line)) + 1
      : 0;
    this.#release(this.#waiting.splice(0, footer));
    if (this.#open) this.#close(this.#open, this.#leftOut.splice(0));
    for (const waiting of this.#waiting)
      if (waiting.fate !== 'skipped') waiting.fate = headerLines.has(waiting.row.line) ? 'header' : 'letterhead';
    for (const { row, fate } of this.#waiting)
      if (fate === 'header') this.#unusedRows.seeHeader(row, tables[0].layout.key);
    this.#waiting = this.#waiting.filter((waiting) => !above.includes(waiting));
    this.#release();

    const runs: Section['runs'] = [];
    const parts = tables.map(({ layout, doubts, described }) => {
      const extractor = new Extractor(grid, layout, this.#file.warnings);
      const questions = doubts.map((doubt) => ask(grid, doubt, layout));
      return {
        extractor,
        section: {
          table: extractor.table,
          list: extractor.list,
          unused: new UnusedCells(layout),
          totals: new Totals(layout),
          census: new Census(layout),
          questions,
          described,
          trace: this.#trace,
          doubted: [],
          runs,
          excerpt: [],
        },
      };
    });
    sections.push(...parts.map(({ section }) => section));
    this.#open = { parts, runs, excerpt: new Excerpt(this.#leftOut.splice(0)) };
    for (const { row } of above) this.#take(row, false);
  }

  #take(row: Row, isInRun = true): void {
    const { parts, runs, excerpt } = this.#open as Open;
    if (isInRun) {
      if (runs.length === 0 || this.#waiting.length + this.#leftOut.length > 0) runs.push([row.line, row.line]);
      runs[runs.length - 1][1] = row.line;
    }
    if (this.#waiting.length + this.#leftOut.length > 0) {
      this.#release();
      excerpt.leftOut(this.#leftOut.splice(0));
    }
    excerpt.read(row);
    const isUnmarked = !this.#settings.isSilent && this.#settings.isUnmarked(row.line);
    for (const { extractor, section } of parts) {
      const { kind, between } = section.table.layout;
      if (between && row.cells.slice(...between).every(isBlank)) continue;
      if (kind === 'other' || kind === 'courses') this.#unusedRows.see(row, between);
      section.unused.see(row);
      section.totals.see(row);
      section.census.see(row);
      const entries = extractor.take(isUnmarked ? withoutMarks(row, section.table.layout) : row);
      if (entries > 1) this.#spend(entries - 1, row);
    }
    [this.#lastLine, this.#isRunning] = [row.line, true];
  }

  /** Hands the rows that no table has claimed to the audit. */
  #release(rows = this.#waiting.splice(0)): void {
    const { label } = this.#contents.grid;
    for (const { row, fate } of rows) {
      addLeftOut(this.#leftOut, keep(row, fate));
      if (fate === 'header' || fate === 'skipped') continue;
      this.#unusedRows.see(row);
      if (!this.#open && fate !== 'letterhead') continue;
      const text = row.cells.filter(Boolean).map(cleanLabel).filter(Boolean).join(', ');
      this.#file.warnings.add(
        'titles',
        'Rows that hold a title, a note or statistics were skipped.',
        `${label}, line ${row.line}: ${text.slice(0, 80)}`,
      );
    }
  }

  #doubtId(row: Row): void {
    const [{ section }] = (this.#open as Open).parts;
    const { key } = section.table.layout;
    const rows = String(row.line);
    addLeftOut(this.#leftOut, keep(row, 'in doubt'));
    if (section.table.layout.kind !== 'registrations' || section.questions.length >= MOST_WAITING) return;
    section.questions.push(
      ask(this.#contents.grid, {
        cells: [cellName(key, row.line)],
        what: `"${cleanLabel(row.cells[key]).slice(0, 60)}" is unlike the ids above it, so its row may be a student's or may hold statistics.`,
        remedy: "Write the student's id there, or delete the row.",
        choices: [
          ['It is a student', { rows }],
          ['It is not', { rows, skip: true }],
        ],
      }),
    );
  }

  #close({ parts, excerpt }: Open, below: KeptRow[]): void {
    excerpt.leftOut(below, true);
    for (const { section } of parts) section.excerpt = this.#file.job.mayShow(section) ? excerpt.rows() : [];
  }
}

/** Where each course has its own column, a blank means that the student is not registered, so those are left alone. */
function withoutMarks(row: Row, layout: Layout): Row {
  const marks = columnsFor(layout, ...MARK_USES, 'part').flatMap(({ index, course }) => (course ? [] : index));
  return { ...row, cells: row.cells.map((cell, column) => (marks.includes(column) ? '' : cell)) };
}
