// What she has selected in the grid, and the one way in which her clicks there become decisions.
import { batch, computed, effect, type ReadonlySignal, signal } from '@preact/signals';
import type { SettingsInput } from '../../pipeline/settings.ts';
import { plural } from '../../problem/notices.ts';
import type { TableSetting } from '../../problem/question.ts';
import { withoutEntries } from '../pointing/decisions.ts';
import type { Draft } from '../pointing/draft.ts';
import { draftOf, emptyDraft } from '../pointing/draft-of.ts';
import { isAmong } from '../pointing/entries.ts';
import { isWhole } from '../pointing/entry-of.ts';
import { areReadAlike, type Served } from '../pointing/reach.ts';
import { withDraft } from '../pointing/redescribe.ts';
import { type Fate, MOST_GUARDED, withAnswersMoved, withRows } from '../pointing/rows.ts';
import { type TableView, tableAt } from '../reading/grid-view.ts';
import { isSameGrid, type LayoutLine, type TableLine, type TablePlace } from '../reading/overview.ts';
import { faultIn } from '../setup/faults.ts';
import { decide, settings } from './job.ts';
import { anchor, grid, isLooking, type Looked, looked, opened, rowsOf, table } from './looking.ts';
import { overview, readingKey } from './reading.ts';
import { tell } from './steps.ts';

/** Columns count from 0 and lines from 1. In a range, `from` is where she began, and may be the greater. */
export type Selection =
  { of: 'columns' | 'rows'; from: number; to: number } | { of: 'cell'; line: number; column: number } | { of: 'table' };

export const selection = signal<Selection | undefined>(undefined);
/** Whether her changes are for all the tables of this layout, once she has said. */
export const isForAll = signal<boolean | undefined>(undefined);

/** Her last draft. `over` is the table that it replaces, and `entry` what it became once it was whole. */
const latest = signal<{ draft: Draft; over: TableView | undefined; entry?: TableSetting } | undefined>(undefined);
const isInView = computed(() => !isLooking.value && anchor.value.line <= (looked.value?.view.readUntil ?? Infinity));
let since: Served = new Map();

/** A draft that has given no table to start the next from: it names no student yet, or has found none. */
const unfinished = computed(() => {
  const { entry } = latest.value ?? {};
  if (!entry) return latest.value;
  const isOwn = isAmong([entry]);
  const hasTable = looked.value?.view.tables.some((one) => one.entry && isOwn(one.entry));
  return isInView.value && !hasTable ? latest.value : undefined;
});
export const isUnfinished = computed(() => unfinished.value !== undefined);

/** The table that she is at, or else the whole grid. */
export const place = computed<TablePlace | undefined>(
  () => table.value ?? (grid.value && { ...grid.value, isAlone: true }),
);
export const listed = computed(() => place.value && listingOf(place.value));
export const draft = computed(() => looked.value && draftFor(looked.value, table.value));

/** Its line in the job's list, and its layout. Until the job has been read again, the table may start elsewhere. */
function listingOf(own: TablePlace): { layout: LayoutLine; line: TableLine } | undefined {
  const all = (overview.value?.layouts ?? []).flatMap((layout) =>
    layout.members.flatMap((line) => (isSameGrid(line, own) ? { layout, line } : [])),
  );
  const isHere = ({ start }: TableLine): boolean =>
    start?.line === own.start?.line && start?.column === own.start?.column;
  return all.find(({ line }) => isHere(line)) ?? (own.isAlone ? all[0] : undefined);
}

function draftFor({ rows, shape }: Looked, own: TableView | undefined): Draft {
  const members = (own && listingOf(own)?.layout.members) ?? [];
  const found =
    unfinished.value?.draft ?? (own ? draftOf(own, rows, shape.widths.length) : emptyDraft(rows, shape.widths.length));
  return { ...found, isShared: isForAll.value ?? areReadAlike(members) };
}

export function select(next: Selection | undefined): void {
  batch(() => {
    selection.value = next;
    if (next?.of === 'cell') anchor.value = { line: next.line, column: next.column };
    else if (next?.of === 'rows') anchor.value = { ...anchor.value, line: next.from };
    else if (next?.of === 'columns') anchor.value = { ...anchor.value, column: next.from };
  });
}

export function dropUnfinished(): void {
  const { entry } = unfinished.value ?? {};
  latest.value = undefined;
  if (entry)
    decideOn('Cancelled', withoutEntries(settings.value, [entry, ...Array.from(since.values(), (one) => one.entry)]));
}

/** Takes the settings, or says why they cannot be. */
export function decideOn(label: string, next: SettingsInput, isTyping = false): string | undefined {
  const fault = faultIn(next);
  if (!fault) decide(label, { settings: next }, isTyping);
  return fault?.message;
}

function when(condition: ReadonlySignal<boolean>): Promise<void> {
  return new Promise((resolve) => {
    const stop = effect(() => {
      if (!condition.value) return;
      queueMicrotask(() => stop());
      resolve();
    });
  });
}

let turn = Promise.resolve();

/** Clicks take their turns, each on the outcome of the one before, and each on the table that she was at. */
function inTurn(work: (look: Looked, own: TableView | undefined) => Promise<void>): void {
  const [name, at] = [grid.value, anchor.value];
  const isReady = computed(
    () => grid.value !== name || (!isLooking.value && at.line <= (looked.value?.view.readUntil ?? Infinity)),
  );
  turn = turn
    .then(async () => {
      await when(isReady);
      const look = looked.value;
      if (look && grid.value === name) await work(look, tableAt(look.view, at));
      else tell('Your last click came too late for that table, and changed nothing.');
    })
    .catch((error) => tell(`That could not be done. ${error.message}`));
}

/**
 * Changes the draft, and makes a decision of it once it is whole. With `isAnother`, it describes a further table and
 * leaves the present one as it is.
 */
export function point(label: string, change: (draft: Draft) => Draft | Promise<Draft>, isAnother = false): void {
  inTurn(async (look, own) => {
    const over = unfinished.value ? unfinished.value.over : isAnother ? undefined : own;
    const found = draftFor(look, own);
    const isFurther = !over && look.view.tables.length > 0;
    const next = await change(isFurther ? { ...found, isShared: false } : found);
    if (!isWhole(next)) {
      dropUnfinished();
      latest.value = { draft: next, over };
      return;
    }
    const [layouts, fruitless] = [overview.value?.layouts ?? [], unfinished.value?.entry];
    const members = (over && listingOf(over)?.layout.members) ?? [];
    const before = fruitless ? withoutEntries(settings.value, [fruitless]) : settings.value;
    const { settings: decided, entry, made } = withDraft(before, next, { ...look, over, members, layouts, since });
    const refusal = decideOn(label, decided);
    if (refusal) return tell(refusal);
    since = new Map([...since, ...made]);
    latest.value = { draft: next, over, entry };
  });
}

/** Says one thing of some ranges of rows. */
export function sayOfRows(ranges: [number, number][], fate: Fate | undefined): void {
  inTurn(async (look) => {
    const rowsIn = ([from, to]: [number, number]): Promise<Looked['rows']> | undefined =>
      to - from < MOST_GUARDED ? rowsOf(look, from, to) : undefined;
    const sayings = await Promise.all(
      ranges.map(async (lines) => ({ grid: look.grid, lines, fate, rows: await rowsIn(lines) })),
    );
    const said = sayings.reduce(
      (so, one) => withRows(withAnswersMoved(so, look.view.tables, one), one),
      settings.value,
    );
    const count = ranges.reduce((sum, [from, to]) => sum + to - from + 1, 0);
    decideOn(count === 1 ? `Row ${ranges[0][0]}` : plural(count, 'row'), said);
  });
}

export function followPointing(): void {
  effect(() => {
    opened.value;
    selection.value = undefined;
    isForAll.value = undefined;
  });
  effect(() => {
    grid.value;
    opened.value;
    readingKey.value;
    latest.value = undefined;
  });
  effect(() => {
    overview.value;
    since = new Map();
  });
}
