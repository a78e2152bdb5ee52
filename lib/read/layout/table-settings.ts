// The `tables` setting, which overrules the sniffer.
import { columnOf } from '../../problem/address.ts';
import type { TableSetting } from '../../problem/question.ts';
import type { Grid, Row } from '../formats/grid.ts';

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

/**
 * A file is named by its path, or by any end of it, so that settings hold wherever the folder is put. A name that is
 * one file's whole path means no other: `GEO201.xlsx` is then not `resits/GEO201.xlsx`.
 */
export class FileSettings {
  readonly #paths: Set<string>;
  readonly #named = new Map<string, string>();

  constructor(names: string[]) {
    this.#paths = new Set(names.map(pathOf));
  }

  select(all: TableSetting[], name: string): TableSetting[] {
    const own = pathOf(name);
    return all.filter(({ file }) => {
      if (file === undefined) return true;
      const path = this.#named.get(file) ?? pathOf(file);
      this.#named.set(file, path);
      return this.#paths.has(path) ? path === own : own.endsWith(path) || path.endsWith(own);
    });
  }
}

/** The settings that speak of one grid. */
export class GridSettings {
  readonly #general: TableSetting[] = [];
  readonly #atLine = new Map<number, TableSetting[]>();
  /** Both by their first lines. */
  readonly #skipped: Range[] = [];
  readonly #read: Range[] = [];
  readonly #applied: Set<TableSetting>;

  /** `all` are those for its file. Each that takes effect is added to `applied`. */
  constructor(all: TableSetting[], grid: Grid, applied: Set<TableSetting>) {
    this.#applied = applied;
    for (const setting of all) {
      const { worksheet, at, rows, skip } = setting;
      if (worksheet !== undefined && fold(worksheet) !== fold(grid.worksheet ?? '')) continue;
      const ranges = rows === undefined ? [] : parseRows(rows).map(([from, to]) => ({ from, to, setting }));
      for (const range of ranges) (skip ? this.#skipped : this.#read).push(range);
      const line = at === undefined ? ranges[0]?.from : Number(at.replace(/\D/g, ''));
      if (line === undefined) this.#general.push(setting);
      else if (!(skip && rows)) this.#atLine.set(line, [...(this.#atLine.get(line) ?? []), setting]);
    }
    for (const ranges of [this.#skipped, this.#read]) ranges.sort((a, b) => a.from - b.from);
  }

  get isSilent(): boolean {
    return this.#skipped.length + this.#read.length === 0;
  }

  /** Whether a line is a table's row or is skipped, where the settings say. */
  fateOf(line: number): 'read' | 'skipped' | undefined {
    const skipped = rangeAt(this.#skipped, line);
    const range = skipped ?? rangeAt(this.#read, line);
    if (!range) return undefined;
    this.#applied.add(range.setting);
    return skipped ? 'skipped' : 'read';
  }

  /** A setting that gives only rows adds them to the table above. One that says more starts a table. */
  startsTable(line: number): boolean {
    const saysMore = ({ file, worksheet, rows, ...rest }: TableSetting): boolean =>
      rows !== undefined && Object.keys(rest).length > 0;
    return this.#atLine.get(line)?.some(saysMore) ?? false;
  }

  /** What is set for the table that starts on a line and lies between two columns. The more particular wins. */
  forTable(line: number, [from, to]: [number, number] = [0, Infinity], _header: Row[] = []): TableSetting {
    const within = ({ at }: TableSetting): boolean => at === undefined || (columnOf(at) >= from && columnOf(at) < to);
    const breadth = ({ file, worksheet }: TableSetting): number => Number(!file) + 2 * Number(!worksheet);
    const settings = [
      ...this.#general.toSorted((a, b) => breadth(b) - breadth(a)),
      ...(this.#atLine.get(line) ?? []).filter(within),
    ];
    for (const setting of settings) this.#applied.add(setting);
    const merged: TableSetting = Object.assign({}, ...settings);
    const all = (key: 'columns' | 'outOf'): Record<string, never> =>
      Object.assign({}, ...settings.map((one) => one[key]));
    return { ...merged, columns: all('columns'), ...(typeof merged.outOf === 'object' && { outOf: all('outOf') }) };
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
