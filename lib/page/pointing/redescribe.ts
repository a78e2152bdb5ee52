// Puts a draft into her settings, in place of whatever was said of its table's shape.
import type { SettingsInput } from '../../pipeline/settings.ts';
import type { TableSetting } from '../../problem/question.ts';
import type { Row } from '../../read/formats/grid.ts';
import { ANY_COLUMNS } from '../../read/layout/description.ts';
import type { GridShape, GridView, TableView } from '../reading/grid-view.ts';
import type { GridName, TablePlace } from '../reading/overview.ts';
import { between, type Draft } from './draft.ts';
import { draftOf } from './draft-of.ts';
import { entriesIn, isAboutAny, isAmong, withEntries, without } from './entries.ts';
import { entryOf, isWhole, mayBeShared } from './entry-of.ts';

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
  members: TablePlace[];
  /** An earlier form of the draft, which found no student. */
  fruitless?: TableSetting;
}

/** The draft's entry is the last of the settings that it gives. */
export function withDraft(settings: SettingsInput, draft: Draft, scene: Scene): SettingsInput {
  const { grid, view, shape, rows, over, members, fruitless } = scene;
  const target = over ?? { ...grid, isAlone: view.tables.length === 0 };
  const isShared = draft.isShared && mayBeShared(draft, target, members.length);
  // A description takes whole rows, so the tables beside this one need theirs too.
  const across = view.tables.filter(({ start }) => start?.line === over?.start?.line);
  const beside = across.filter(({ start }) => start?.column !== over?.start?.column);
  const columns = { ...draft.columns };
  const theirs: TableSetting[] = [];
  for (const one of beside) {
    const own = draftOf(one, rows, shape.widths.length);
    const isNoTable = one.layout.kind === 'other' || one.layout.kind === 'skipped';
    if (isNoTable)
      for (const column of between(own.extent[0], own.extent[1] - 1)) columns[column] ??= { use: 'ignored' };
    else if (isWhole(own)) theirs.push(entryOf({ ...own, isShared: false }, one));
  }
  const entry = entryOf({ ...draft, columns, isShared }, target);
  // An old entry stays where it has tables that the new one will not reach. She may have said that it should not.
  const servesOthers = ({ file, like }: TableSetting): boolean => {
    const isNarrowed = like?.includes(ANY_COLUMNS) && !entry.like?.includes(ANY_COLUMNS) && draft.isForAnyCourses;
    return file === undefined && like !== undefined && Boolean(isNarrowed || (!isShared && members.length > 1));
  };
  const old = across.flatMap(({ described }) => described?.entry ?? []).filter((one) => !servesOthers(one));
  const [isReplaced, tableOf] = [
    isAmong(fruitless ? [...old, fruitless] : old),
    isAboutAny([target, ...beside, ...(isShared ? members : [])]),
  ];
  const kept = entriesIn(settings).flatMap((one) => {
    const table = tableOf(one);
    // The table's first row may now be another, so an earlier answer no longer names it.
    if (table) return without(one, table.isAlone ? [...OF_SHAPE, 'at'] : OF_SHAPE);
    return isReplaced(one) ? [] : one;
  });
  return withEntries(settings, [...kept, ...theirs, entry]);
}
