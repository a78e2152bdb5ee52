// The job in hand: her files, and her decisions with the means to undo them.
import { batch, computed, signal } from '@preact/signals';
import type { SettingsInput } from '../../pipeline/settings.ts';
import type { Folder, JobInput } from '../folder/folder.ts';

interface Moment {
  /** What was done after it, such as `Column D is the score`. */
  label: string;
  folder: Folder | undefined;
  settings: SettingsInput;
}

const MOST_UNDONE = 200;

export const folder = signal<Folder | undefined>(undefined);
/** Exactly what is saved as `settings.json`. It is always valid, and is changed only through `decide`. */
export const settings = signal<SettingsInput>({});
/** Where the browser gave one, the folder on her disk that the job was opened from, with the files that it had. */
export const home = signal<{ handle: FileSystemDirectoryHandle; opened: Folder } | undefined>(undefined);
export const jobInput = computed<JobInput | undefined>(
  () => folder.value && { folder: folder.value, settings: settings.value },
);
/** The settings as she opened them or last saved them. */
export const savedSettings = signal<SettingsInput>({});
/** Goes up with each job that is opened, so that what was worked out for the last one can be dropped. */
export const jobNumber = signal(0);

const past = signal<Moment[]>([]);
const future = signal<Moment[]>([]);
export const toUndo = computed(() => past.value.at(-1)?.label);
export const toRedo = computed(() => future.value.at(-1)?.label);

export function startJob(opened: Partial<JobInput> & { home?: typeof home.value } = {}): void {
  batch(() => {
    folder.value = opened.folder;
    settings.value = opened.settings ?? {};
    savedSettings.value = settings.value;
    home.value = opened.home;
    past.value = [];
    future.value = [];
    jobNumber.value++;
  });
}

/** One step that she can undo. With `isTyping`, a run of changes under one label is one step. */
export function decide(label: string, next: Partial<JobInput>, isTyping = false): void {
  batch(() => {
    const goesOn = isTyping && toUndo.value === label && future.value.length === 0;
    if (!goesOn) past.value = [...past.value.slice(-MOST_UNDONE), present(label)];
    future.value = [];
    folder.value = next.folder ?? folder.value;
    settings.value = next.settings ?? settings.value;
  });
}

export function undo(): void {
  travel(past, future);
}

export function redo(): void {
  travel(future, past);
}

function present(label: string): Moment {
  return { label, folder: folder.value, settings: settings.value };
}

function travel(from: typeof past, to: typeof past): void {
  const moment = from.value.at(-1);
  if (!moment) return;
  batch(() => {
    to.value = [...to.value, present(moment.label)];
    from.value = from.value.slice(0, -1);
    folder.value = moment.folder;
    settings.value = moment.settings;
  });
}
