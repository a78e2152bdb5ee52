// Puts a draft into her settings, in place of whatever was said of its table's shape.
import type { SettingsInput } from '../../pipeline/settings.ts';
import type { TableSetting } from '../../problem/question.ts';
import type { Row } from '../../read/formats/grid.ts';
import { ANY_COLUMNS } from '../../read/layout/description.ts';
import type { GridShape, GridView, TableView } from '../reading/grid-view.ts';
import type { GridName, LayoutLine, TableLine, TablePlace } from '../reading/overview.ts';
import { between, type Draft } from './draft.ts';
import { draftOf } from './draft-of.ts';
import { entriesIn, isAboutAny, isAmong, keyOf, selectorFor, textOf, withEntries, without } from './entries.ts';
import { entryOf, isWhole, mayBeShared } from './entry-of.ts';
import { isContested, reachesOthers, type Served, servedIn, servingOnly } from './reach.ts';

/** A description says all of these anew, and has not been confirmed. */
const OF_SHAPE = [
  'columns',
  'addParts',
  'fillDown',
  'gradesBelow',
  'pointsBelow',
  'underCodes',
  'nameInId',
  'totalRow',
  'splitAt',
  'student',
  'name',
  'confirmed',
];

export interface Scene {
  grid: GridName;
  view: GridView;
  shape: GridShape;
  /** Those of each table's header, at least. */
  rows: Row[];
  /** The table that the draft replaces, and all the tables of its layout. */
  over: TableView | undefined;
  members: TableLine[];
  layouts: LayoutLine[];
  /** What she has described since the job was last read. */
  since?: Served;
}

export interface Redescribed {
  settings: SettingsInput;
  /** The entry for the table that she is at, and each new entry with the tables that it is for. */
  entry: TableSetting;
  made: Served;
}

export function withDraft(settings: SettingsInput, draft: Draft, scene: Scene): Redescribed {
  const { grid, view, over, members } = scene;
  const target = over ?? { ...grid, isAlone: view.tables.length === 0 };
  const isShared = draft.isShared && mayBeShared(draft, target, members.length);
  const beside = view.tables.filter(
    ({ start }) => start?.line === over?.start?.line && start?.column !== over?.start?.column,
  );
  const { columns, theirs } = besideOf(beside, scene);
  const tables = [target, ...(isShared ? members : [])];
  const own = entryOf({ ...draft, columns: { ...columns, ...draft.columns }, isShared }, target);
  const placed = placesFor(own, tables, settings, scene);
  const made = [...placed, ...theirs];

  const all = [...tables, ...beside];
  const isReplaced = isAmong(servingOnly(new Map([...servedIn(scene.layouts), ...(scene.since ?? [])]), all));
  const isNarrowed = (old: TableSetting): boolean =>
    draft.isForAnyCourses === false && old.like?.includes(ANY_COLUMNS) === true && isAmong([old])(over?.entry ?? {});
  const tableOf = isAboutAny(all);
  const kept = entriesIn(settings).flatMap((old) => {
    const table = tableOf(old);
    // The table's first row may now be another, so an earlier answer no longer names it.
    if (table) return without(old, table.isAlone ? [...OF_SHAPE, 'at'] : OF_SHAPE);
    return isReplaced(old) || isNarrowed(old) ? [] : old;
  });
  return {
    settings: withEntries(settings, [...kept, ...made.map(({ entry }) => entry)]),
    entry: placed[0].entry,
    made: new Map(made.map((one) => [textOf(one.entry), one])),
  };
}

type Placed = { entry: TableSetting; tables: TablePlace[] }[];

/** One entry for any file, if that reaches just these tables and wins there. Otherwise it is given for each grid. */
function placesFor(entry: TableSetting, tables: TablePlace[], settings: SettingsInput, scene: Scene): Placed {
  const { over, members, layouts } = scene;
  const isOutranked = isContested(
    settings,
    over && entry.file !== undefined ? [over] : over ? [over, ...members] : [],
    scene.since,
  );
  const own = isOutranked ? { ...entry, confirmed: false } : entry;
  const isMeantForOthers = entry.like?.includes(ANY_COLUMNS);
  const isSafe =
    entry.file !== undefined || (!isOutranked && (isMeantForOthers || !reachesOthers(entry, tables, layouts)));
  if (isSafe) return [{ entry: own, tables }];
  const byGrid = new Map<string, TablePlace[]>();
  for (const table of tables) byGrid.set(keyOf(table), [...(byGrid.get(keyOf(table)) ?? []), table]);
  return Array.from(byGrid.values(), (some) => ({ entry: { ...selectorFor(some[0]), ...own }, tables: some }));
}

/** A description takes whole rows, so the tables beside it need theirs too. What is no table becomes columns to ignore. */
function besideOf(beside: TableView[], { rows, shape }: Scene): { columns: Draft['columns']; theirs: Placed } {
  const [columns, theirs]: [Draft['columns'], Placed] = [{}, []];
  for (const one of beside) {
    const own = draftOf(one, rows, shape.widths.length);
    const isNoTable = one.layout.kind === 'other' || one.layout.kind === 'skipped';
    if (isNoTable) for (const column of between(own.extent[0], own.extent[1] - 1)) columns[column] = { use: 'ignored' };
    else if (isWhole(own)) theirs.push({ entry: entryOf({ ...own, isShared: false }, one), tables: [one] });
  }
  return { columns, theirs };
}
