// What each of her decisions about a table does to the settings.

import type { SettingsInput } from '../../pipeline/settings.ts';
import type { TableSetting } from '../../problem/question.ts';
import { namesHeader } from '../../read/layout/description.ts';
import { describeRows, parseRows } from '../../read/layout/table-settings.ts';
import type { TableView } from '../reading/grid-view.ts';
import type { GridName, LayoutLine, TablePlace } from '../reading/overview.ts';
import {
  entriesIn,
  isAboutAny,
  isAboutTable,
  isAmong,
  isForFile,
  isForGrid,
  selectorFor,
  selectorForTable,
  withEntries,
  without,
} from './entries.ts';

/** Says things that hold whatever the table's shape, such as its course. An undefined one is no longer said. */
export function withFacts(settings: SettingsInput, tables: TablePlace[], facts: TableSetting): SettingsInput {
  const [keys, tableOf] = [Object.keys(facts), isAboutAny(tables)];
  const given = without(facts, []);
  const unsaid = new Set(tables);
  const kept = entriesIn(settings).map((entry) => {
    const table = tableOf(namesHeader(entry) ? without(entry, ['like', 'header', 'rows']) : entry);
    if (!table) return entry;
    const isItsPlace = !namesHeader(entry) && entry.at === selectorForTable(table).at && unsaid.delete(table);
    return { ...without(entry, keys), ...(isItsPlace && given) };
  });
  return withEntries(settings, [...kept, ...Array.from(unsaid, (table) => ({ ...selectorForTable(table), ...given }))]);
}

/** A description by its line would be as particular as the entry that skips it, so that goes. */
export function withTablesSkipped(settings: SettingsInput, tables: TableView[]): SettingsInput {
  const byLine = tables.flatMap(({ described }) => (described?.entry.header === undefined ? [] : described.entry));
  return withFacts(withoutEntries(settings, byLine), tables, { skip: true });
}

/** All that her settings say of this table alone, the most particular last. */
export function saidOfTable(settings: SettingsInput, table: TableView): TableSetting {
  const own = entriesIn(settings).filter((entry) => isAboutTable(entry, table));
  const description = entriesIn(settings).filter(isAmong(table.described ? [table.described.entry] : []));
  return Object.assign({}, ...description, ...own);
}

/** Says that some rows are students', or are to be left out, or with no `fate` leaves them to be judged again. */
export function withRows(
  settings: SettingsInput,
  grid: GridName,
  [from, to]: [number, number],
  fate: 'read' | 'skipped' | undefined,
): SettingsInput {
  const own = entriesIn(settings).filter((entry) => isOfRows(entry, grid));
  const listed = (['read', 'skipped'] as const).flatMap((kind) => {
    const ranges = own
      .filter(({ skip }) => Boolean(skip) === (kind === 'skipped'))
      .flatMap(({ rows = '' }) => parseRows(rows))
      .flatMap(([top, bottom]): [number, number][] => [
        [top, Math.min(bottom, from - 1)],
        [Math.max(top, to + 1), bottom],
      ]);
    if (kind === fate) ranges.push([from, to]);
    const rows = describeRows(joined(ranges)).replace('Infinity', '');
    return rows === '' ? [] : { ...selectorFor(grid), rows, ...(kind === 'skipped' && { skip: true }) };
  });
  return withEntries(settings, [...entriesIn(settings).filter((entry) => !own.includes(entry)), ...listed]);
}

/** The rows that she has said are students', or are to be left out. */
export function rowsSaid(settings: SettingsInput, grid: GridName, fate: 'read' | 'skipped'): [number, number][] {
  return entriesIn(settings)
    .filter((entry) => isOfRows(entry, grid) && Boolean(entry.skip) === (fate === 'skipped'))
    .flatMap(({ rows = '' }) => parseRows(rows));
}

function isOfRows(entry: TableSetting, grid: GridName): boolean {
  const others = without(entry, ['file', 'worksheet', 'rows', 'skip']);
  return isForGrid(entry, grid) && entry.rows !== undefined && Object.keys(others).length === 0;
}

function joined(ranges: [number, number][]): [number, number][] {
  const all: [number, number][] = [];
  for (const [from, to] of ranges.filter(([top, bottom]) => top <= bottom).sort((a, b) => a[0] - b[0])) {
    const last = all.at(-1);
    if (last && from <= last[1] + 1) last[1] = Math.max(last[1], to);
    else all.push([from, to]);
  }
  return all;
}

/** Forgets all that was said of these grids alone, and says this of each instead. */
export function withFreshStart(settings: SettingsInput, grids: GridName[], said: TableSetting = {}): SettingsInput {
  const kept = entriesIn(settings).filter((entry) => !grids.some((grid) => isForGrid(entry, grid)));
  return withEntries(settings, [...kept, ...grids.map((grid) => ({ ...selectorFor(grid), ...without(said, []) }))]);
}

/** What else was said of a file goes when it is left out, since the more particular would win. */
export function withFileSkipped(settings: SettingsInput, file: string, skip: boolean): SettingsInput {
  const others = entriesIn(settings).filter((entry) => !isForFile(entry, file));
  return withEntries(settings, skip ? [...others, { file, skip }] : others);
}

/** All that her settings say of a whole grid by its name. */
export function saidOfGrid(settings: SettingsInput, grid: GridName): TableSetting {
  const isOfFile = (entry: TableSetting): boolean => isForFile(entry, grid.file) && entry.worksheet === undefined;
  const own = entriesIn(settings).filter((entry) => isOfFile(entry) || isForGrid(entry, grid));
  const whole = own.filter(({ at, rows, header }) => (at ?? (header === undefined ? rows : undefined)) === undefined);
  return Object.assign({}, ...whole);
}

/** A new version of a file may have other rows, so what was said of its rows by their numbers cannot stand. */
export function withoutRowNumbers(settings: SettingsInput, files: string[]): SettingsInput {
  const isByNumber = ({ rows, header }: TableSetting): boolean => (rows ?? header) !== undefined;
  const isStale = (entry: TableSetting): boolean => isByNumber(entry) && files.some((file) => isForFile(entry, file));
  const entries = entriesIn(settings);
  return entries.some(isStale)
    ? withEntries(
        settings,
        entries.filter((entry) => !isStale(entry)),
      )
    : settings;
}

function entryOfValues(settings: SettingsInput, grid: GridName | undefined): TableSetting | undefined {
  const isSelector = isAmong([grid ? selectorFor(grid) : {}]);
  return entriesIn(settings).find((entry) => entry.values && isSelector(without(entry, ['values'])));
}

export function valuesSaid(
  settings: SettingsInput,
  grid: GridName | undefined,
): { field: string; from: string; to: string }[] {
  const fields = Object.entries(entryOfValues(settings, grid)?.values ?? {});
  return fields.flatMap(([field, pairs = {}]) => Object.entries(pairs).map(([from, to]) => ({ field, from, to })));
}

/** Says that one value stands for another, in one grid or in all. With no `to`, it stands for itself again. */
export function withValue(
  settings: SettingsInput,
  grid: GridName | undefined,
  { field, from, to }: { field: string; from: string; to: string | undefined },
): SettingsInput {
  const [selector, entries] = [grid ? selectorFor(grid) : {}, entriesIn(settings)];
  const own = entryOfValues(settings, grid);
  const { [field]: { [from]: _, ...others } = {}, ...fields } = own?.values ?? {};
  const pairs = to === undefined ? others : { ...others, [from]: to };
  const values = Object.keys(pairs).length > 0 ? { ...fields, [field]: pairs } : fields;
  const changed = Object.keys(values).length > 0 ? { ...selector, values } : selector;
  return withEntries(settings, [...entries.filter((entry) => entry !== own), changed]);
}

/** Where her own descriptions read the layout, they are what she confirms. */
export function withConfirmed(settings: SettingsInput, { descriptions, confirmation }: LayoutLine): SettingsInput {
  const entries = entriesIn(settings);
  const isOwn = isAmong(descriptions);
  const own = entries.filter(isOwn);
  const areAllHers = own.length > 0 && own.length >= descriptions.length;
  if (!areAllHers || own.some(({ like, confirmed }) => !like || confirmed))
    return withEntries(settings, [...entries, ...confirmation]);
  return withEntries(
    settings,
    entries.map((entry) => (isOwn(entry) ? { ...entry, confirmed: true } : entry)),
  );
}

export function withoutEntries(settings: SettingsInput, gone: TableSetting[]): SettingsInput {
  const isGone = isAmong(gone);
  return withEntries(
    settings,
    entriesIn(settings).filter((entry) => !isGone(entry)),
  );
}
