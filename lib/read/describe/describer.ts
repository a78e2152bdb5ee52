// Reads the tables that the settings describe. Only the rows that it leaves are the sniffer's.
import type { Catalogue } from '../catalogue.ts';
import type { Grid, Row } from '../formats/grid.ts';
import type { Layout } from '../layout/layout.ts';
import type { Step } from '../layout/step.ts';
import { type GridSettings, parseRows } from '../layout/table-settings.ts';
import type { ReadOptions } from '../options.ts';
import { type Described, describeTable } from './describe-table.ts';
import { type Headed, HeaderFinder } from './find-headers.ts';
import { isFilled } from './header.ts';
import { RowRule, type Verdict } from './row-rule.ts';

export interface DescriberContext {
  grid: Grid;
  options: ReadOptions;
  catalogue: Catalogue;
  settings: GridSettings;
  /** Whether the table that is taking rows has this student already. */
  hasStudent(id: string): boolean;
}

/** A header that has been passed, and the tables that its rows go to. */
interface Open extends Headed {
  /** The lines of its students, where its entry lists them. */
  ranges?: [number, number][];
  /** The rows above its header. */
  titles: Row[];
  rules: RowRule[];
}

/** The most rows above a table that are kept as its letterhead, and that are looked through for its next student. */
const NEARBY = 60;

export class Describer {
  readonly #context: DescriberContext;
  readonly #finder: HeaderFinder;
  #open: Open | undefined;
  /** The last tables to start. A new page's header, or a title that says nothing new, does not part them. */
  #last: Described[] = [];
  #essence = '';
  /** The rows since a table last took one, less any header. */
  #above: Row[] = [];
  #hasHeaderAbove = false;
  #lastLine = 0;
  /** Up to this line, the rows have been found to hold no table for the sniffer. */
  #quietUntil = 0;
  #inView: { of: Row[]; top: number; rows: Row[] } | undefined;

  constructor(context: DescriberContext) {
    this.#context = context;
    this.#finder = new HeaderFinder(context.settings);
  }

  /** Whether a row that is like the one before may go to its table unjudged. */
  allows(line: number): boolean {
    return !this.#finder.isDue(line) && (this.#open?.ranges?.some((range) => isWithin(line, range)) ?? true);
  }

  /** Judges `rows[at]`, or gives the rows that the sniffer may see in judging it. `lastLine` is the last that a table took. */
  step(rows: Row[], at: number, lastLine: number): Step | Row[] {
    const row = rows[at];
    const { settings } = this.#context;
    if (lastLine !== this.#lastLine) [this.#above, this.#hasHeaderAbove, this.#lastLine] = [[], false, lastLine];
    let next = this.#finder.next(rows, at);
    if (next && row.line >= next.top) {
      this.#enter(next);
      next = this.#finder.next(rows, at);
    }
    if (settings.fateOf(row.line) === 'skipped') return { is: 'skipped' };
    if (!isFilled(row)) return { is: 'blank' };
    if (this.#open && row.line <= this.#open.bottom) return { is: 'note' };
    const end = next?.top ?? Infinity;
    const step = this.#open && this.#follow(this.#open, rows, at, end);
    if (step) return step;
    this.#open = undefined;
    if (settings.skipsTheRest) return this.#passOver(row, 'skipped');
    if (row.line >= firstCellNamedBy(next) || this.#isQuiet(rows, at, end)) return this.#passOver(row, 'note');
    this.#passOver(row, 'note');
    return this.#viewBefore(rows, end);
  }

  /** The sniffer has started a table, so the next described one does not go on from the last. */
  interrupt(): void {
    this.#last = [];
  }

  #enter(headed: Headed): void {
    this.#finder.pass();
    this.#hasHeaderAbove = true;
    const titles = [...this.#above];
    const layouts = this.#describe({ ...headed, titles }, headed.bottom + 1).map(({ layout }) => layout);
    const { rows } = headed.tables[0].setting;
    const rules = layouts.map((layout) => new RowRule(layout));
    this.#open = { ...headed, titles, rules, ...(rows !== undefined && { ranges: parseRows(rows) }) };
  }

  #describe({ tables, titles }: Pick<Open, 'tables' | 'titles'>, firstLine: number): Described[] {
    const { grid, catalogue, options, settings } = this.#context;
    return tables.map((found, at) => {
      const between: Layout['between'] =
        tables.length > 1 ? [found.extent[0], tables[at + 1]?.extent[0] ?? Infinity] : undefined;
      const setting = settings.forDescribed(found.setting, firstLine, between);
      const earlier = this.#last[at]?.letterhead;
      return describeTable(found, setting, {
        grid,
        catalogue,
        options,
        firstLine,
        between,
        titles,
        above: this.#above,
        earlier,
      });
    });
  }

  /** Undefined once the table has ended. */
  #follow(open: Open, rows: Row[], at: number, end: number): Step | undefined {
    const row = rows[at];
    const { ranges } = open;
    if (this.#context.settings.fateOf(row.line) === 'read') return this.#take(open, row);
    if (ranges) {
      if (ranges.some((range) => isWithin(row.line, range))) return this.#take(open, row);
      if (ranges.every(([, to]) => to < row.line)) return undefined;
      return this.#passOver(row, ranges.every(([from]) => row.line < from) ? 'note' : 'skipped');
    }
    const isAfterTitle = this.#above.length > 0 && !this.#hasHeaderAbove;
    const verdict = verdictOf(open, row, isAfterTitle);
    if (verdict === 'row') return this.#take(open, row);
    if (verdict === 'odd id' && !this.#hasHeaderAbove) return { is: verdict };
    if (verdict === 'statistics') return this.#passOver(row, verdict);
    const isOver = this.#last.length > 0 && !this.#hasHeaderAbove && this.#isFollowedByAnother(open, rows, at, end);
    return isOver ? undefined : this.#passOver(row, 'note');
  }

  /** Whether the next ids after this row are another list's: under a header of their own, strange, or met already. */
  #isFollowedByAnother(open: Open, rows: Row[], at: number, end: number): boolean {
    const [{ layout }] = this.#last;
    const hasRowEach = !layout.columns.some(({ use }) => /^(course|row label)/.test(use) && !use.startsWith('courses'));
    let hasHeader = false;
    for (const row of rows.slice(at, at + NEARBY).filter((one) => one.line < end && isFilled(one))) {
      const verdict = verdictOf(open, row, true);
      const isAgain = hasRowEach && !layout.given.course && this.#context.hasStudent(row.cells[layout.key] ?? '');
      if (verdict === 'stranger' || verdict === 'row') return hasHeader || isAgain || verdict === 'stranger';
      hasHeader ||= verdict === 'header';
    }
    return false;
  }

  #take(open: Open, row: Row): Step {
    for (const rule of open.rules) rule.learn(row);
    if (this.#above.length === 0 && !this.#hasHeaderAbove) return { is: 'row' };
    // An answer is for the table that starts on its line, so whether this is still that table is judged without any.
    const essence = essenceOf(this.#describe(open, 0));
    if (this.#last.length > 0 && essence === this.#essence && !this.#context.settings.speaksOf(row.line))
      return { is: 'row' };
    const tables = this.#describe(open, row.line);
    this.#essence = essence;
    this.#last = tables;
    const descriptions = open.tables.map(({ setting, header }) => ({
      entry: setting,
      header: header.rows.map(({ row, holds }) => ({ line: row.line, holds })),
    }));
    return { is: 'start', tables: tables.map((table, at) => ({ ...table, described: descriptions[at] })), strays: [] };
  }

  #passOver(row: Row, is: 'note' | 'statistics' | 'skipped'): Step {
    if (this.#above.push(row) > NEARBY) this.#above.splice(NEARBY / 2, 1);
    return { is };
  }

  /** Whether the rows up to the next described table, or after the last, are only titles and notes. */
  #isQuiet(rows: Row[], at: number, end: number): boolean {
    const { line } = rows[at];
    if (line <= this.#quietUntil) return true;
    if (end === Infinity && this.#last.length === 0) return false;
    const ahead = rows.slice(at, at + NEARBY).filter((row) => row.line < end);
    const isLoud = ahead.length === NEARBY || holdIds(ahead) || this.#context.settings.fateOf(line) === 'read';
    if (!isLoud) this.#quietUntil = ahead[ahead.length - 1].line;
    return !isLoud;
  }

  #viewBefore(rows: Row[], top: number): Row[] {
    if (top === Infinity) return rows;
    if (this.#inView?.of !== rows || this.#inView.top !== top)
      this.#inView = { of: rows, top, rows: rows.filter(({ line }) => line < top) };
    return this.#inView.rows;
  }
}

function isWithin(line: number, [from, to]: [number, number]): boolean {
  return from <= line && line <= to;
}

/** A row is a student's if any of the tables that share it finds so. */
function verdictOf({ rules }: Open, row: Row, isAfterTitle: boolean): Verdict {
  const verdicts = rules.map((rule) => rule.judge(row, isAfterTitle));
  return verdicts.includes('row') ? 'row' : verdicts[0];
}

function essenceOf(tables: Described[]): string {
  return JSON.stringify(
    tables.map(({ layout: { headerLines, sums, width, ...rest }, letterhead }) => [rest, letterhead?.courses]),
  );
}

/** The line from which the rows above a header are its letterhead, since its entry takes a cell from there. */
function firstCellNamedBy(headed: Headed | undefined): number {
  const places = headed?.tables.flatMap(({ setting }) => Object.values(setting.from ?? {})) ?? [];
  return Math.min(...places.map((place) => Number(/\d+/.exec(place)?.[0] ?? Infinity)));
}

/** Whether several rows have a word with digits beside other cells, as students' and courses' rows have. */
function holdIds(rows: Row[]): boolean {
  const isId = (text: string): boolean => /^(?:[^\s\d]*\d){3}\S*$/.test(text) && !/^\d{1,3}([.,-]\d+)?$/.test(text);
  const hasId = ({ cells }: Row): boolean => {
    const texts = cells.map((cell) => cell.trim()).filter(Boolean);
    return texts.length > 1 && texts.some(isId) && !texts.some((text) => /^\D*:/.test(text));
  };
  return rows.filter(hasId).length > 1;
}
