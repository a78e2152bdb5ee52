// Looks ahead in a grid for the headers that the settings name.
import { lettersOf } from '../../problem/address.ts';
import type { TableSetting } from '../../problem/question.ts';
import { isBlank, type Row } from '../formats/grid.ts';
import { isDescription } from '../layout/description.ts';
import { describeUse, isOneOf, MARK_USES } from '../layout/layout.ts';
import { type GridSettings, parseRows, particularity } from '../layout/table-settings.ts';
import { countsAlongLike, type Place, type ToldColumns, tellColumns } from './columns.ts';
import { Header } from './header.ts';
import { folded, Like, type Spans } from './like.ts';

/** The most rows that a described table's width is measured by. */
const ROWS_MEASURED = 1000;

/** A description, at the place where it holds. */
export interface Found extends Place, ToldColumns {
  setting: TableSetting;
  /** The first rows under its header. Not all need be students'. */
  body: Row[];
}

/** The described tables that share one header's rows. */
export interface Headed {
  tables: Found[];
  /** The first and last line of the header. With none, the first is the one at which the table may start. */
  top: number;
  bottom: number;
}

interface Sighting {
  row: Row;
  setting: TableSetting;
  spans?: Spans;
}

const likes = new WeakMap<TableSetting, Like>();

function likeOf(setting: TableSetting): Like {
  const like = likes.get(setting) ?? new Like(setting);
  likes.set(setting, like);
  return like;
}

/** The line of an entry's header, or of its first row where it has none. */
export function lineNamedBy({ header, rows }: TableSetting): number | undefined {
  return header === 0 ? parseRows(rows ?? '1')[0][0] : header;
}

export class HeaderFinder {
  readonly #settings: GridSettings;
  readonly #anywhere: TableSetting[];
  /** By their lines, the last first. */
  readonly #fixed: TableSetting[];
  readonly #sighted: Sighting[][] = [];
  #lastSighted: Sighting[] = [];
  #scanned = 0;
  #next: Headed | undefined;

  constructor(settings: GridSettings) {
    this.#settings = settings;
    this.#anywhere = settings.headed.filter(({ header }) => header === undefined);
    this.#fixed = settings.headed
      .filter(({ header }) => header !== undefined)
      .sort((a, b) => (lineNamedBy(a) ?? 0) - (lineNamedBy(b) ?? 0))
      .reverse();
  }

  /** Whether a header that the settings place by its line may start here or above. */
  isDue(line: number): boolean {
    const fixed = this.#fixed.at(-1);
    const due = fixed && (lineNamedBy(fixed) ?? 0) - 2 * (fixed.above?.length ?? 0);
    return line >= (this.#next?.top ?? due ?? Infinity);
  }

  /** The next described header at or after `rows[at]`, as far as the rows go. It stays so until it is passed. */
  next(rows: Row[], at: number): Headed | undefined {
    if (rows[rows.length - 1].line > this.#scanned) {
      for (const row of rows.slice(at)) if (row.line > this.#scanned) this.#scan(row);
      this.#scanned = rows[rows.length - 1].line;
    }
    while (!this.#next && this.#sighted.length > 0) this.#next = this.#settle(this.#sighted.shift() ?? [], rows, at);
    return this.#next;
  }

  pass(): void {
    this.#next = undefined;
  }

  #scan(row: Row): void {
    const here: TableSetting[] = [];
    while ((lineNamedBy(this.#fixed.at(-1) ?? {}) ?? Infinity) <= row.line)
      here.push(this.#fixed.pop() as TableSetting);
    const due = here.filter(({ header }) => header === 0 || header === row.line);
    if (due.length + this.#anywhere.length === 0) return;
    const texts = folded(row);
    const sightings = [...this.#anywhere, ...due].flatMap((setting): Sighting[] =>
      setting.like
        ? likeOf(setting)
            .allIn(texts)
            .map((spans) => ({ row, setting, spans }))
        : [{ row, setting }],
    );
    // Cells that are merged down a header's rows repeat in each.
    const isRepeat = ({ setting }: Sighting): boolean =>
      this.#lastSighted.some((last) => last.setting === setting && last.row.line === row.line - 1);
    const fresh = sightings.filter((sighting) => !isRepeat(sighting));
    this.#lastSighted = sightings;
    if (fresh.length > 0) this.#sighted.push(fresh);
  }

  #settle(sightings: Sighting[], rows: Row[], from: number): Headed | undefined {
    const { row } = sightings[0];
    const at = rows.indexOf(row, from);
    if (at < 0) return undefined;
    const end = this.#sighted[0]?.[0].row.line ?? Infinity;
    const below = rows.slice(at, at + ROWS_MEASURED).filter(({ line }) => line < end);
    const tables: Found[] = [];
    for (const sighting of byPrecedence(sightings)) {
      const others = sightings.filter(({ setting }) => setting === sighting.setting);
      const found = this.#place(
        sighting,
        others,
        new Header(rows, sighting.setting.header === 0 ? undefined : at, sighting.setting),
        below,
      );
      if (found && !tables.some((other) => overlap(found, other))) tables.push(found);
    }
    if (tables.length === 0) return undefined;
    const lines = tables.flatMap(({ header }) => header.rows.map((own) => own.row.line));
    return { tables: sideBySide(tables), top: Math.min(row.line, ...lines), bottom: Math.max(row.line - 1, ...lines) };
  }

  /** Undefined where the entry does not describe this table. If it still says something of it, the sniffer is told. */
  #place({ setting, spans, row }: Sighting, repeats: Sighting[], header: Header, below: Row[]): Found | undefined {
    const bottom = header.rows.at(-1)?.row.line ?? 0;
    const last = setting.rows === undefined ? Infinity : Math.max(...parseRows(setting.rows).flat());
    const body = below.filter(({ line }) => line > bottom && line <= last);
    const width = Math.max(...[...header.rows.map((own) => own.row), ...body].map(widthOf), 0);
    const starts = repeats.map((repeat) => repeat.spans?.[0][0] ?? 0);
    const own = spans?.[0][0] ?? 0;
    const extent: Place['extent'] = [own === starts[0] ? 0 : own, starts.find((start) => start > own) ?? width];
    const place = { header, spans, extent };
    const found = { ...place, ...tellColumns(setting, place), setting, body };
    if (found.mismatch && setting.header === undefined) return undefined;
    const unknown = isDescription(setting) && countsAlongLike(setting) ? newColumns(found) : [];
    const hasNewColumn = unknown.length > 0;
    if (isDescription(setting) && !hasNewColumn) return found;
    // A new column of marks may be the total, of which the entry's score is only a part.
    const hasNewMarks = unknown.some((column) => holdsMarks(body, column));
    const kept = [...found.uses].filter(
      ([, { use }]) => !hasNewMarks || !isOneOf(use, [...MARK_USES, 'part', 'ignored']),
    );
    const columns = Object.fromEntries(kept.map(([index, use]) => [lettersOf(index), describeUse(use)]));
    this.#settings.addUnder(row.line, setting, { ...setting, columns, ...(hasNewColumn && { confirmed: false }) });
    return undefined;
  }
}

function widthOf({ cells }: Row): number {
  return cells.findLastIndex((cell) => !isBlank(cell)) + 1;
}

/** The more particular entry first, then the one that names more of the header, then the later. */
function byPrecedence(sightings: Sighting[]): Sighting[] {
  const named = ({ setting }: Sighting): number => setting.like?.filter(Boolean).length ?? 0;
  return sightings
    .toReversed()
    .sort((a, b) => particularity(b.setting) - particularity(a.setting) || named(b) - named(a));
}

/** The columns that a `like` does not know: those with a header, and any that stand among its own. */
function newColumns({ header, spans = [], extent, uses, passed }: Found): number[] {
  const isKnown = (column: number): boolean =>
    uses.has(column) || passed.has(column) || spans.some(([from, to]) => from <= column && column <= to);
  const isAmong = (column: number): boolean => spans[0][0] < column && column < spans[spans.length - 1][0];
  return Array.from({ length: extent[1] - extent[0] }, (_, offset) => extent[0] + offset).filter(
    (column) => !isKnown(column) && (header.name(column) !== '' || isAmong(column)),
  );
}

function holdsMarks(body: Row[], column: number): boolean {
  return body.some(({ cells }) => /^\s*(\d{1,3}([.,]\d+)?|[A-F][+-]?)\s*$/.test(cells[column] ?? ''));
}

function usedBy({ uses }: Found): number[] {
  return [...uses].flatMap(([column, { use }]) => (use === 'ignored' ? [] : column));
}

function overlap(a: Found, b: Found): boolean {
  const [one, other] = [usedBy(a), usedBy(b)];
  return Math.min(...one) <= Math.max(...other) && Math.min(...other) <= Math.max(...one);
}

/** From the left, each reaching as far as the next. */
function sideBySide(tables: Found[]): Found[] {
  const sorted = tables.toSorted((a, b) => Math.min(...usedBy(a)) - Math.min(...usedBy(b)));
  const starts = sorted.map((table, at) => (at === 0 ? 0 : Math.min(...usedBy(table))));
  const width = Math.max(...tables.map(({ extent }) => extent[1]));
  return sorted.map((table, at) => ({ ...table, extent: [starts[at], starts[at + 1] ?? width] }));
}
