// Which of a job's tables an entry reads now, or would read.
import type { SettingsInput } from '../../pipeline/settings.ts';
import type { TableSetting } from '../../problem/question.ts';
import { folded, Like } from '../../read/describe/like.ts';
import { namesHeader } from '../../read/layout/description.ts';
import { FileSettings } from '../../read/layout/table-settings.ts';
import type { LayoutLine, TableLine, TablePlace } from '../reading/overview.ts';
import { entriesIn, isAboutAny, isAmong, keyOf, textOf, without } from './entries.ts';

/** By its text, each entry that describes any table, with those tables. */
export type Served = Map<string, { entry: TableSetting; tables: TablePlace[] }>;

export function servedIn(layouts: LayoutLine[]): Served {
  const served: Served = new Map();
  const texts = new Map<TableSetting, string>();
  for (const table of layouts.flatMap(({ members }) => members)) {
    const { entry } = table;
    if (!entry) continue;
    const text = texts.get(entry) ?? textOf(entry);
    texts.set(entry, text);
    if (!served.has(text)) served.set(text, { entry, tables: [] });
    served.get(text)?.tables.push(table);
  }
  return served;
}

/** The entries that describe none but these tables, so that nothing else is lost with them. */
export function servingOnly(served: Served, tables: TablePlace[]): TableSetting[] {
  const nameOf = (place: TablePlace): string => `${keyOf(place)}\n${place.isAlone ? '' : JSON.stringify(place.start)}`;
  const names = new Set(tables.map(nameOf));
  return [...served.values()].flatMap(({ entry, tables: own }) =>
    own.every((one) => names.has(nameOf(one))) ? entry : [],
  );
}

/** Whether all of a layout's tables are read by one rule, so that a change to one is naturally a change to all. */
export function areReadAlike(members: TableLine[]): boolean {
  const entries = new Set(members.map(({ entry }) => entry));
  return new Set(Array.from(entries, (entry) => entry && textOf(without(entry, ['file', 'worksheet'])))).size <= 1;
}

/** Whether an entry for any file would also take the tables of another layout, which she is not looking at. */
export function reachesOthers(entry: TableSetting, own: TablePlace[], layouts: LayoutLine[]): boolean {
  const [like, grids] = [new Like(entry), new Set(own.map(keyOf))];
  const isOwn = ({ members }: LayoutLine): boolean => members.every((member) => grids.has(keyOf(member)));
  return layouts.some((layout) => layout.header.some((row) => like.allIn(folded(row)).length > 0) && !isOwn(layout));
}

/** Whether something written by hand, for a whole file or in an inner folder, would win over an entry for any file. */
export function isContested(settings: SettingsInput, tables: TableLine[], since?: Served): boolean {
  const [entries, tableOf] = [entriesIn(settings), isAboutAny(tables)];
  const isHers = isAmong(entries);
  const broad = entries.filter(
    (entry) => !namesHeader(entry) && !entry.at && (entry.columns || entry.confirmed) && !tableOf(entry),
  );
  const files = new FileSettings(tables.map(({ file }) => file));
  const described = new Set(tables.flatMap(({ entry }) => entry ?? []));
  return (
    [...described].some((entry) => !isHers(entry) && !since?.has(textOf(entry))) ||
    tables.some(({ file }) => files.select(broad, file).length > 0)
  );
}
