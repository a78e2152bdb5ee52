// The `tables` setting, which overrules the sniffer.

import { columnOf } from '../../problem/address.ts';
import type { TableSetting } from '../../problem/question.ts';
import type { Grid, Row } from '../formats/grid.ts';
import { namesHeader } from './description.ts';
import { digestOf } from './row-digest.ts';

interface Range {
  from: number;
  to: number;
  setting: TableSetting;
}

/** `6-40, 43, 45-` as pairs of lines. */
export function parseRows(rows: string): [number, number][] {
  return rows.split(',').map((range) => {
    const [from, to = from] = range.trim().split(/ ?- ?/);
    return [Number(from), to === '' ? Infinity : Number(to)];
  });
}

export function describeRows(runs: [number, number][]): string {
  return runs.map(([from, to]) => (from === to ? from : `${from}-${to}`)).join(', ');
}

const fold = (name: string): string => name.normalize('NFC').replaceAll('\\', '/').toLowerCase().trim();

const pathOf = (name: string): string => `/${fold(name).replace(/^\.?\//, '')}`;

/** The positions of the entries that name one file by its whole path, and of all the others. */
interface Index {
  byPath: Map<string, number[]>;
  loose: { at: number; path: string | undefined }[];
}

/**
 * A file is named by its path, or by any end of it, so that settings hold wherever the folder is put. A name that is
 * one file's whole path means no other: `GEO201.xlsx` is then not `resits/GEO201.xlsx`.
 */
export class FileSettings {
  readonly #paths: Set<string>;
  readonly #indexes = new WeakMap<TableSetting[], Index>();

  constructor(names: string[]) {
    this.#paths = new Set(names.map(pathOf));
  }

  select(all: TableSetting[], name: string): TableSetting[] {
    const own = pathOf(name);
    const { byPath, loose } = this.#indexes.get(all) ?? this.#index(all);
    const fitting = loose.filter(({ path }) => path === undefined || own.endsWith(path) || path.endsWith(own));
    return [...(byPath.get(own) ?? []), ...fitting.map(({ at }) => at)].sort((a, b) => a - b).map((at) => all[at]);
  }

  /** Thousands of files may have an entry each. */
  #index(all: TableSetting[]): Index {
    const index: Index = { byPath: new Map(), loose: [] };
    for (const [at, { file }] of all.entries()) {
      const path = file === undefined ? undefined : pathOf(file);
      if (path === undefined || !this.#paths.has(path)) index.loose.push({ at, path });
      else index.byPath.set(path, [...(index.byPath.get(path) ?? []), at]);
    }
    this.#indexes.set(all, index);
    return index;
  }
}

/** How narrowly an entry says which tables it is for. The more particular entry wins. */
export function particularity({ file, worksheet, like, header, at, rows }: TableSetting): number {
  const isPlaced = (header ?? at ?? rows) !== undefined;
  if (isPlaced) return 8;
  return Number(like !== undefined) + 2 * Number(file !== undefined) + 4 * Number(worksheet !== undefined);
}

function isFor({ worksheet }: TableSetting, grid: Grid): boolean {
  return worksheet === undefined || fold(worksheet) === fold(grid.worksheet ?? '');
}

/** How a grid is to be turned or split. `all` are the entries for its file. */
export function reshapingOf(all: TableSetting[], grid: Grid, applied: Set<TableSetting>): TableSetting {
  const own = all.filter((setting) => isFor(setting, grid) && (setting.transposed ?? setting.splitCells) !== undefined);
  for (const setting of own) if (!namesHeader(setting)) applied.add(setting);
  return merge(own);
}

/** The more particular wins, and then the later. What they say of columns, maxima and values adds up. */
function merge(unordered: TableSetting[]): TableSetting {
  const settings = unordered.toSorted((a, b) => particularity(a) - particularity(b));
  const merged: TableSetting = Object.assign({}, ...settings);
  const all = (key: 'columns' | 'outOf'): Record<string, never> =>
    Object.assign({}, ...settings.map((one) => one[key]));
  const values: TableSetting['values'] = {};
  for (const [field, own] of settings.flatMap((one) => Object.entries(one.values ?? {})))
    values[field] = { ...values[field], ...own };
  return {
    ...merged,
    columns: all('columns'),
    ...(typeof merged.outOf === 'object' && { outOf: all('outOf') }),
    ...(merged.values && { values }),
  };
}

/** The settings that speak of one grid. */
export class GridSettings {
  /** The entries that name a header, by its texts or its line. */
  readonly headed: TableSetting[] = [];
  readonly #general: TableSetting[] = [];
  /** What such entries say of a table that they do not describe, by the line of its header. */
  readonly #underLine = new Map<number, TableSetting[]>();
  readonly #atLine = new Map<number, TableSetting[]>();
  /** Both by their first lines. */
  readonly #skipped: Range[] = [];
  readonly #read: Range[] = [];
  readonly #unmarked: Range[] = [];
  /** The lines that are no longer as they were when an entry spoke of them. */
  readonly #changed = new Set<number>();
  readonly #applied: Set<TableSetting>;

  /** `all` are those for its file. Each that takes effect is added to `applied`. */
  constructor(all: TableSetting[], grid: Grid, applied: Set<TableSetting>) {
    this.#applied = applied;
    for (const setting of all) {
      const { at, rows, skip, unmarked } = setting;
      if (!isFor(setting, grid)) continue;
      if (namesHeader(setting)) {
        this.headed.push(setting);
        continue;
      }
      const ranges = rows === undefined ? [] : parseRows(rows).map(([from, to]) => ({ from, to, setting }));
      for (const range of ranges) (skip ? this.#skipped : unmarked ? this.#unmarked : this.#read).push(range);
      const line = at === undefined ? ranges[0]?.from : Number(at.replace(/\D/g, ''));
      if (line === undefined) this.#general.push(setting);
      else if (!((skip || unmarked) && rows)) this.#atLine.set(line, [...(this.#atLine.get(line) ?? []), setting]);
    }
    for (const ranges of [this.#skipped, this.#read, this.#unmarked]) ranges.sort((a, b) => a.from - b.from);
  }

  /** Whether all that no description takes is left out. */
  get skipsTheRest(): boolean {
    const isOverruled = this.#atLine.size > 0 || this.headed.some(({ skip }) => skip === false);
    const skips = !isOverruled && this.#general.length > 0 && merge(this.#general).skip === true;
    if (skips) for (const setting of this.#general) this.#applied.add(setting);
    return skips;
  }

  get isSilent(): boolean {
    return this.#skipped.length + this.#read.length + this.#unmarked.length === 0;
  }

  /** Give it each row before asking of that row's line. True if the row is not the one that an entry was written for. */
  hasChanged(row: Row): boolean {
    if (this.isSilent) return false;
    const ranges = [this.#skipped, this.#read, this.#unmarked].flatMap((all) => rangeAt(all, row.line) ?? []);
    const isOther = ({ setting }: Range): boolean => (setting.asSeen?.[row.line] ?? digestOf(row)) !== digestOf(row);
    if (ranges.some(isOther)) this.#changed.add(row.line);
    return this.#changed.has(row.line);
  }

  isUnmarked(line: number): boolean {
    const range = this.#changed.has(line) ? undefined : rangeAt(this.#unmarked, line);
    if (range) this.#applied.add(range.setting);
    return range !== undefined;
  }

  /** Whether a line is a table's row or is skipped, where the settings say. */
  fateOf(line: number): 'read' | 'skipped' | undefined {
    if (this.#changed.has(line)) return undefined;
    const skipped = rangeAt(this.#skipped, line);
    const range = skipped ?? rangeAt(this.#read, line);
    if (!range) return undefined;
    this.#applied.add(range.setting);
    return skipped ? 'skipped' : 'read';
  }

  /** A setting that gives only rows adds them to the table above. One that says more starts a table. */
  startsTable(line: number): boolean {
    const saysMore = ({ file, worksheet, rows, asSeen, ...rest }: TableSetting): boolean =>
      rows !== undefined && Object.keys(rest).length > 0;
    return this.#atLine.get(line)?.some(saysMore) ?? false;
  }

  /** Whether an entry names a cell on this line as its table's first. */
  speaksOf(line: number): boolean {
    return this.#atLine.get(line)?.some(({ at }) => at !== undefined) ?? false;
  }

  /** Hands on what an entry says of the table under a header, with its columns as the grid's own letters. */
  addUnder(line: number, entry: TableSetting, said: TableSetting): void {
    this.#applied.add(entry);
    this.#underLine.set(line, [...(this.#underLine.get(line) ?? []), said]);
  }

  /** What is set for the table that starts on a line, lies between two columns and has these rows for its header. */
  forTable(line: number, between?: [number, number], header: { line: number }[] = []): TableSetting {
    return merge([...this.#others(line, between), ...header.flatMap((row) => this.#underLine.get(row.line) ?? [])]);
  }

  /** The same for a described table. Its columns are only those that entries at least as particular change. */
  forDescribed(description: TableSetting, line: number, between?: [number, number]): TableSetting {
    this.#applied.add(description);
    const isBroader = (other: TableSetting): boolean => particularity(other) < particularity(description);
    const others = this.#others(line, between).map((other) => (isBroader(other) ? { ...other, columns: {} } : other));
    // Beside a description, an entry that skips the same file or worksheet speaks of the rest of it.
    const isSkipped = others.some((other) => other.skip && particularity(other) > particularity(description));
    return { ...merge([{ ...description, columns: {} }, ...others]), skip: isSkipped };
  }

  #others(line: number, [from, to]: [number, number] = [0, Infinity]): TableSetting[] {
    const within = ({ at }: TableSetting): boolean => at === undefined || (columnOf(at) >= from && columnOf(at) < to);
    const settings = [...this.#general, ...(this.#atLine.get(line) ?? []).filter(within)];
    for (const setting of settings) this.#applied.add(setting);
    return settings;
  }
}

function rangeAt(ranges: Range[], line: number): Range | undefined {
  let [low, high] = [0, ranges.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (ranges[middle].from <= line) low = middle + 1;
    else high = middle;
  }
  // A short range may lie within a longer one.
  return ranges.slice(Math.max(0, low - 8), low).findLast(({ to }) => line <= to);
}
