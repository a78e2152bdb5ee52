// What becomes of the files that she brings: a new job, or a change to the one in hand.

import { batch, signal } from '@preact/signals';
import { plural } from '../../problem/notices.ts';
import { groupBy } from '../../read/cohorts/entry.ts';
import type { HeldFile } from '../folder/folder.ts';
import type { Taken } from '../folder/take-in.ts';
import { withoutRowNumbers } from '../pointing/decisions.ts';
import { haveSameBytes } from '../save/files.ts';
import { decide, folder, home, settings, startJob } from '../state/job.ts';
import { step, tell } from '../state/steps.ts';
import { type Started, Stopped, startWorker } from '../workers/start.ts';
import type { Arrival } from './dropped.ts';

export type Arrived = Taken & Pick<Arrival, 'handle'>;

export const isTakingIn = signal(false);
export const remarks = signal<{ texts: string[]; isRefusal: boolean }>({ texts: [], isRefusal: false });
/** Files that have come while a job is open, until she has said what they are to it. */
export const waiting = signal<Arrived | undefined>(undefined);

let intake: Started<'intake'> | undefined;

export function clearRemarks(): void {
  remarks.value = { texts: [], isRefusal: false };
}

export function prepareIntake(): Started<'intake'> {
  intake ??= startWorker('intake');
  return intake;
}

export function cancelIntake(): void {
  intake?.stop();
  intake = undefined;
}

export async function takeIn(
  coming: Arrival | Promise<Arrival | undefined>,
  then: (arrived: Arrived) => unknown = place,
): Promise<void> {
  const worker = prepareIntake();
  batch(() => {
    step.value = 'files';
    isTakingIn.value = true;
    clearRemarks();
  });
  try {
    const { handle, ...dropped } = (await coming) ?? { files: undefined };
    if (!dropped.files) return;
    const taken = await worker.api.takeIn(dropped);
    remarks.value = { texts: taken.remarks, isRefusal: false };
    await then({ ...taken, handle });
  } catch (error) {
    if (!(error instanceof Stopped)) remarks.value = { texts: [(error as Error).message], isRefusal: true };
  } finally {
    isTakingIn.value = false;
    cancelIntake();
  }
}

function place(arrived: Arrived): unknown {
  if (!folder.value) return openJob(arrived);
  if (!arrived.isWhole && !arrived.settings && namesakesOf(arrived).size === 0) return addFiles(arrived, 'beside');
  waiting.value = arrived;
}

export function openJob({ folder: opened, settings: own = {}, hasResult, handle }: Arrived): void {
  // A book that exists keeps its way of grouping.
  const fresh = hasResult ? own : { objective: 'pages' as const, ...own };
  startJob({ folder: opened, settings: fresh, home: handle && { handle, opened } });
}

const baseOf = (name: string): string => name.slice(name.lastIndexOf('/') + 1).toLowerCase();

/** For each file that has come, the one file of the job that has its name, where there is one. */
export function namesakesOf(arrived: Arrived): Map<HeldFile, HeldFile> {
  const byBase = groupBy(folder.value?.files ?? [], ({ name }) => baseOf(name));
  return new Map(
    arrived.folder.files.flatMap((file) => {
      const all = byBase.get(baseOf(file.name)) ?? [];
      const same = all.length === 1 ? all[0] : all.find(({ name }) => name === file.name);
      return same ? [[file, same]] : [];
    }),
  );
}

/** Adds them. Those with a namesake go `beside` it under another name, or `over` it. */
export async function addFiles(arrived: Arrived, namesakes: 'beside' | 'over'): Promise<void> {
  const replaced = namesakes === 'over' ? namesakesOf(arrived) : new Map<HeldFile, HeldFile>();
  const files = new Map((folder.value?.files ?? []).map((file) => [file.name.toLowerCase(), file]));
  for (const file of arrived.folder.files) {
    const path = arrived.isWhole ? `${arrived.folder.name}/${file.name}` : file.name;
    let name = replaced.get(file)?.name ?? path;
    for (let count = 2; !replaced.has(file) && files.has(name.toLowerCase()); count++)
      name = path.replace(/(\.\w+)?$/, ` (${count})$1`);
    files.set(name.toLowerCase(), { ...file, name });
  }
  const added = arrived.folder.files.length - replaced.size;
  const done = [added > 0 && `${plural(added, 'file')} added`, replaced.size > 0 && `${replaced.size} replaced`];
  await changeFiles(done.filter(Boolean).join(', '), [...files.values()]);
}

/** The same folder again: its files take the place of the job's, and her decisions stay. */
export async function renewFiles({ folder: fresh, handle }: Arrived): Promise<void> {
  await changeFiles('The folder was read again', fresh.files);
  if (handle) home.value = { handle, opened: folder.value ?? fresh };
}

export function replaceFile(name: string, { folder: fresh }: Arrived): Promise<void> {
  const [file] = fresh.files;
  // It keeps the old one's name, by which her decisions know it, unless it is of another type.
  const isSameType = file.name.split('.').at(-1)?.toLowerCase() === name.split('.').at(-1)?.toLowerCase();
  const own = { ...file, name: isSameType ? name : name.slice(0, name.lastIndexOf('/') + 1) + file.name };
  const others = folder.value?.files.filter((other) => other.name !== name && other.name !== own.name) ?? [];
  return changeFiles(`${name} was replaced`, [...others, own]);
}

export function removeFile(name: string): Promise<void> {
  return changeFiles(`${name} was removed`, folder.value?.files.filter((file) => file.name !== name) ?? []);
}

async function changeFiles(label: string, fresh: HeldFile[]): Promise<void> {
  const before = new Map(folder.value?.files.map((file) => [file.name, file]));
  const files = await Promise.all(
    fresh.map(async (file) => {
      const old = before.get(file.name);
      return old && old.fault === file.fault && (old === file || (await haveSameBytes(old.blob, file.blob)))
        ? old
        : file;
    }),
  );
  const changed = files.filter((file) => before.has(file.name) && before.get(file.name) !== file);
  const kept = withoutRowNumbers(
    settings.value,
    changed.map(({ name }) => name),
  );
  if (kept !== settings.value) {
    const text = 'A changed file may have other rows, so what you said of its rows by their numbers was dropped.';
    remarks.value = { texts: [...remarks.value.texts, text], isRefusal: false };
  }
  if (folder.value) decide(label, { folder: { name: folder.value.name, files }, settings: kept });
  tell(`${label}.`);
}
