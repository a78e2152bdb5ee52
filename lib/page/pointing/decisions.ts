// What each of her decisions about a table does to the settings.

import type { SettingsInput } from '../../pipeline/settings.ts';
import type { TableSetting } from '../../problem/question.ts';
import { namesHeader } from '../../read/layout/description.ts';
import { FileSettings } from '../../read/layout/table-settings.ts';
import type { TableView } from '../reading/grid-view.ts';
import type { GridName, LayoutLine, TablePlace } from '../reading/overview.ts';
import {
  entriesIn,
  isAboutAny,
  isAboutTable,
  isAmong,
  isForFile,
  isForGrid,
  keyOf,
  selectorFor,
  selectorForTable,
  withEntries,
  without,
} from './entries.ts';
import { reachesOthers } from './reach.ts';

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

/** Forgets all that was said of these grids alone, and says this of each instead. */
export function withFreshStart(settings: SettingsInput, grids: GridName[], said: TableSetting = {}): SettingsInput {
  const kept = entriesIn(settings).filter((entry) => !grids.some((grid) => isForGrid(entry, grid)));
  return withEntries(settings, [...kept, ...grids.map((grid) => ({ ...selectorFor(grid), ...without(said, []) }))]);
}

/** The entries that leave out a whole file, by its path or by an end of it. `all` are the job's files. */
export function skipsOf(settings: SettingsInput, all: string[]): (file: string) => TableSetting[] {
  const skips = entriesIn(settings).filter(({ skip, file, ...rest }) => skip && file && Object.keys(rest).length === 0);
  const files = new FileSettings(all);
  return (file) => files.select(skips, file);
}

/** A file's own descriptions go when it is left out, since they would win. Her answers about it wait for its return. */
export function withFileSkipped(settings: SettingsInput, file: string, skip: boolean, all = [file]): SettingsInput {
  const skips = skipsOf(settings, all)(file).filter((entry) => all.length > 1 || isForFile(entry, file));
  const wins = (entry: TableSetting): boolean => skip && isForFile(entry, file) && namesHeader(entry);
  const others = entriesIn(settings).filter((entry) => !skips.includes(entry) && !wins(entry));
  return withEntries(settings, skip ? [...others, { file, skip }] : others);
}

/** All that her settings say of a whole grid by its name. */
export function saidOfGrid(settings: SettingsInput, grid: GridName): TableSetting {
  const isOfFile = (entry: TableSetting): boolean => isForFile(entry, grid.file) && entry.worksheet === undefined;
  const own = entriesIn(settings).filter((entry) => isOfFile(entry) || isForGrid(entry, grid));
  const whole = own.filter(({ at, rows, header }) => (at ?? (header === undefined ? rows : undefined)) === undefined);
  return Object.assign({}, ...whole);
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
export function withConfirmed(settings: SettingsInput, layout: LayoutLine, unseen: LayoutLine[] = []): SettingsInput {
  const { descriptions, members } = layout;
  // An entry for any file also speaks for the known columns of a wider table, which would then pass unseen.
  const grids = [...new Map(members.map((member) => [keyOf(member), selectorFor(member)])).values()];
  const confirmation = layout.confirmation.flatMap((entry) =>
    entry.like && reachesOthers(entry, members, unseen) ? grids.map((grid) => ({ ...grid, ...entry })) : entry,
  );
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
