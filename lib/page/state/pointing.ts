// What she has selected in the grid, and the one way in which her clicks there become decisions.

import { batch, computed, effect, type ReadonlySignal, signal } from '@preact/signals';
import type { SettingsInput } from '../../pipeline/settings.ts';
import type { TableSetting } from '../../problem/question.ts';
import { withoutEntries } from '../pointing/decisions.ts';
import type { Draft } from '../pointing/draft.ts';
import { draftOf, emptyDraft } from '../pointing/draft-of.ts';
import { isAmong } from '../pointing/entries.ts';
import { isWhole } from '../pointing/entry-of.ts';
import { withDraft } from '../pointing/redescribe.ts';
import type { TableView } from '../reading/grid-view.ts';
import { isSameGrid, type LayoutLine, type TableLine, type TablePlace } from '../reading/overview.ts';
import { faultIn } from '../setup/faults.ts';
import { decide, settings } from './job.ts';
import { anchor, grid, isLooking, looked, opened, table } from './looking.ts';
import { overview, readingKey } from './reading.ts';
import { tell } from './steps.ts';

/** Columns count from 0 and lines from 1. In a range, `from` is where she began, and may be the greater. */
export type Selection =
  { of: 'columns' | 'rows'; from: number; to: number } | { of: 'cell'; line: number; column: number } | { of: 'table' };

export const selection = signal<Selection | undefined>(undefined);

/** Her last draft. `over` is the table that it replaces, and `entry` what it became once it was whole. */
const latest = signal<{ draft: Draft; over: TableView | undefined; entry?: TableSetting } | undefined>(undefined);
const isInView = computed(() => !isLooking.value && anchor.value.line <= (looked.value?.view.readUntil ?? Infinity));

/** A draft that has given no table to start the next from: it names no student yet, or has found none. */
const unfinished = computed(() => {
  const { entry } = latest.value ?? {};
  if (!entry) return latest.value;
  const isOwn = isAmong([entry]);
  const hasTable = looked.value?.view.tables.some(({ described }) => described && isOwn(described.entry));
  return isInView.value && !hasTable ? latest.value : undefined;
});
export const isUnfinished = computed(() => unfinished.value !== undefined);

export const draft = computed<Draft | undefined>(() => {
  if (unfinished.value || !looked.value) return unfinished.value?.draft;
  const { rows, shape } = looked.value;
  return table.value ? draftOf(table.value, rows, shape.widths.length) : emptyDraft(rows, shape.widths.length);
});

/** The table that she is at, or else the whole grid. */
export const place = computed<TablePlace | undefined>(
  () => table.value ?? (grid.value && { ...grid.value, isAlone: true }),
);

/** Its line in the job's list, and its layout. */
export const listed = computed<{ layout: LayoutLine; line: TableLine } | undefined>(() => {
  const own = place.value;
  const all = (overview.value?.layouts ?? []).flatMap((layout) =>
    layout.members.flatMap((line) => (own && isSameGrid(line, own) ? { layout, line } : [])),
  );
  const isHere = ({ start }: TableLine): boolean =>
    start?.line === own?.start?.line && start?.column === own?.start?.column;
  return all.find(({ line }) => isHere(line)) ?? all[0];
});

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
  if (entry) decideOn('Cancelled', withoutEntries(settings.value, [entry]));
}

/** Takes the settings, or says why they cannot be. */
export function decideOn(label: string, next: SettingsInput, isTyping = false): string | undefined {
  const fault = faultIn(next);
  if (!fault) decide(label, { settings: next }, isTyping);
  return fault?.message;
}

export function when(condition: ReadonlySignal<boolean>): Promise<void> {
  return new Promise((resolve) => {
    const stop = effect(() => {
      if (!condition.value) return;
      queueMicrotask(() => stop());
      resolve();
    });
  });
}

let turn = Promise.resolve();

/**
 * Changes the draft, and makes a decision of it once it is whole. Clicks take their turns, each on the outcome of the
 * one before. With `isAnother`, it describes a further table and leaves the present one as it is.
 */
export function point(label: string, change: (draft: Draft) => Draft | Promise<Draft>, isAnother = false): void {
  const at = grid.value;
  turn = turn.then(async () => {
    await when(isInView);
    const look = looked.value;
    if (!look || !draft.value || grid.value !== at) return;
    const over = unfinished.value ? unfinished.value.over : isAnother ? undefined : table.value;
    const next = await change(isAnother ? { ...draft.value, isShared: false } : draft.value);
    const fruitless = unfinished.value?.entry;
    if (!isWhole(next)) {
      dropUnfinished();
      latest.value = { draft: next, over };
      return;
    }
    const members = (over && listed.value?.layout.members) ?? [];
    const decided = withDraft(settings.value, next, { ...look, over, members, fruitless });
    const refusal = decideOn(label, decided);
    if (refusal) tell(refusal);
    else latest.value = { draft: next, over, entry: decided.tables?.at(-1) };
  });
}

export function followPointing(): void {
  effect(() => {
    opened.value;
    selection.value = undefined;
  });
  effect(() => {
    grid.value;
    opened.value;
    readingKey.value;
    latest.value = undefined;
  });
}
