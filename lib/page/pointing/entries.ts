// Finds the entries of her settings that speak of a grid or a table, and changes them.
import type { SettingsInput } from '../../pipeline/settings.ts';
import { cellName, columnOf } from '../../problem/address.ts';
import type { TableSetting } from '../../problem/question.ts';
import { namesHeader } from '../../read/layout/description.ts';
import type { GridName, TablePlace } from '../reading/overview.ts';

const SELECTORS = ['file', 'worksheet', 'at'];

export function entriesIn(settings: SettingsInput): TableSetting[] {
  return settings.tables ?? [];
}

/** Entries that are left with nothing to say are dropped. */
export function withEntries(settings: SettingsInput, entries: TableSetting[]): SettingsInput {
  const { tables: _, ...rest } = settings;
  const tables = entries.filter((entry) => Object.keys(entry).some((key) => !SELECTORS.includes(key)));
  return tables.length > 0 ? { ...settings, tables } : rest;
}

export function without(entry: TableSetting, keys: readonly string[]): TableSetting {
  return Object.fromEntries(Object.entries(entry).filter(([key, value]) => !keys.includes(key) && value !== undefined));
}

export function selectorFor({ file, worksheet }: GridName): TableSetting {
  return worksheet === undefined ? { file } : { file, worksheet };
}

export function selectorForTable(place: TablePlace): TableSetting {
  const { start, isAlone } = place;
  return { ...selectorFor(place), ...(start && !isAlone && { at: cellName(start.column, start.line) }) };
}

const fold = (name = ''): string => name.normalize('NFC').replaceAll('\\', '/').trim().toLowerCase();

/** One text for a grid, however its names are spelt. */
export function keyOf({ file, worksheet }: Partial<GridName>): string {
  return `${fold(file)}\n${fold(worksheet)}`;
}

export function isForGrid(entry: TableSetting, grid: GridName): boolean {
  return entry.file !== undefined && keyOf(entry) === keyOf(grid);
}

export function isForFile({ file }: TableSetting, name: string): boolean {
  return file !== undefined && fold(file) === fold(name);
}

/** Whether an entry speaks of this table alone, without describing it or naming rows. */
export function isAboutTable(entry: TableSetting, place: TablePlace): boolean {
  if (!isForGrid(entry, place) || namesHeader(entry) || entry.rows !== undefined) return false;
  if (entry.at === undefined || place.isAlone) return place.isAlone;
  const [from, to] = place.between ?? [0, Infinity];
  const column = columnOf(entry.at);
  return Number(entry.at.replace(/\D/g, '')) === place.start?.line && from <= column && column < to;
}

/** A worker's copy of an entry has its keys in another order. */
export function textOf(entry: TableSetting): string {
  return JSON.stringify(Object.entries(entry).sort(([a], [b]) => (a < b ? -1 : 1)));
}

export function isAmong(entries: TableSetting[]): (entry: TableSetting) => boolean {
  const texts = new Set(entries.map(textOf));
  return (entry) => texts.size > 0 && texts.has(textOf(entry));
}

/** For a job of thousands of tables, finds those that an entry may speak of without going through them all. */
export function isAboutAny(places: TablePlace[]): (entry: TableSetting) => TablePlace | undefined {
  const byGrid = new Map<string, TablePlace[]>();
  for (const place of places) byGrid.set(keyOf(place), [...(byGrid.get(keyOf(place)) ?? []), place]);
  return (entry) => byGrid.get(keyOf(entry))?.find((place) => isAboutTable(entry, place));
}
