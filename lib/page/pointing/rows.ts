// What she says of rows by their numbers.
import type { SettingsInput } from '../../pipeline/settings.ts';
import { cellName } from '../../problem/address.ts';
import type { TableSetting } from '../../problem/question.ts';
import type { Row } from '../../read/formats/grid.ts';
import { digestOf } from '../../read/layout/row-digest.ts';
import { describeRows, parseRows } from '../../read/layout/table-settings.ts';
import type { TableView } from '../reading/grid-view.ts';
import type { GridName } from '../reading/overview.ts';
import { between } from './draft.ts';
import { entriesIn, isAboutTable, isForGrid, selectorFor, withEntries, without } from './entries.ts';

export type Fate = 'read' | 'skipped' | 'unmarked';
type Lines = [from: number, to: number];

const KEYS: Record<Fate, TableSetting> = { read: {}, skipped: { skip: true }, unmarked: { unmarked: true } };
/** Of a longer range, only the numbers are kept. */
export const MOST_GUARDED = 2000;

export interface Saying {
  grid: GridName;
  lines: Lines;
  /** With none, the rows are left to be judged again. */
  fate: Fate | undefined;
  /** Those of the range, so that the decision lapses for a row that has changed. */
  rows?: Row[];
}

export function withRows(settings: SettingsInput, { grid, lines: [from, to], fate, rows }: Saying): SettingsInput {
  const own = entriesIn(settings).filter((entry) => fateIn(entry, grid));
  const listed = (Object.keys(KEYS) as Fate[]).flatMap((kind) => {
    const entries = own.filter((entry) => fateIn(entry, grid) === kind);
    const ranges = entries
      .flatMap(({ rows: text = '' }) => parseRows(text))
      .flatMap(([top, bottom]): Lines[] => [
        [top, Math.min(bottom, from - 1)],
        [Math.max(top, to + 1), bottom],
      ]);
    const seen = entries
      .flatMap(({ asSeen = {} }) => Object.entries(asSeen))
      .filter(([line]) => +line < from || +line > to);
    if (kind === fate) ranges.push([from, to]);
    if (kind === fate && rows) seen.push(...digestsOf(rows, [from, to]));
    const text = describeRows(joined(ranges)).replace('Infinity', '');
    const guard = seen.length > 0 && { asSeen: Object.fromEntries(seen) };
    return text === '' ? [] : { ...selectorFor(grid), rows: text, ...KEYS[kind], ...guard };
  });
  return withEntries(settings, [...entriesIn(settings).filter((entry) => !own.includes(entry)), ...listed]);
}

function digestsOf(rows: Row[], [from, to]: Lines): [string, string][] {
  const byLine = new Map(rows.map((row) => [row.line, row]));
  return between(from, to).map((line) => [String(line), digestOf(byLine.get(line) ?? { cells: [] })]);
}

/** An answer names its table by the first row of students, so it must move when she leaves that row out or takes it back. */
export function withAnswersMoved(
  settings: SettingsInput,
  tables: TableView[],
  { lines: [from, to], fate }: Saying,
): SettingsInput {
  const startOf = ({ layout: { firstLine, headerLines }, runs }: TableView): number | undefined => {
    const isJustAbove = to === firstLine - 1 && from > (headerLines.at(-1) ?? 0);
    if (fate !== 'skipped') return isJustAbove ? from : undefined;
    const next = runs.find(([, last]) => last > to);
    return from <= firstLine && firstLine <= to && next ? Math.max(next[0], to + 1) : undefined;
  };
  const moved = entriesIn(settings).map((entry) => {
    const table = entry.at === undefined ? undefined : tables.find((one) => isAboutTable(entry, one));
    const line = table && startOf(table);
    return table && line ? { ...entry, at: cellName(table.layout.key, line) } : entry;
  });
  return withEntries(settings, moved);
}

/** What she has said of a row, unless it has changed since. */
export function fatesSaid(settings: SettingsInput, grid: GridName): (row: Row) => Fate | undefined {
  const own = entriesIn(settings).flatMap((entry) => {
    const fate = fateIn(entry, grid);
    return fate ? { fate, ranges: parseRows(entry.rows ?? ''), asSeen: entry.asSeen } : [];
  });
  return (row) =>
    own.find(
      ({ ranges, asSeen }) =>
        ranges.some(([from, to]) => from <= row.line && row.line <= to) &&
        (asSeen?.[row.line] ?? digestOf(row)) === digestOf(row),
    )?.fate;
}

/** Undefined unless the entry says something of some rows of this grid, and nothing else. */
function fateIn(entry: TableSetting, grid: GridName): Fate | undefined {
  const others = without(entry, ['file', 'worksheet', 'rows', 'skip', 'unmarked', 'asSeen']);
  if (entry.rows === undefined || Object.keys(others).length > 0 || !isForGrid(entry, grid)) return undefined;
  return entry.skip ? 'skipped' : entry.unmarked ? 'unmarked' : 'read';
}

function joined(ranges: Lines[]): Lines[] {
  const all: Lines[] = [];
  for (const [from, to] of ranges.filter(([top, bottom]) => top <= bottom).sort((a, b) => a[0] - b[0])) {
    const last = all.at(-1);
    if (last && from <= last[1] + 1) last[1] = Math.max(last[1], to);
    else all.push([from, to]);
  }
  return all;
}

/** Only a row that is one registration, and no other table's, can be said to have no mark. */
export function mayBeUnmarked({ layout }: TableView): boolean {
  return (
    layout.kind === 'registrations' && !layout.between && layout.columns.every(({ course }) => course === undefined)
  );
}
