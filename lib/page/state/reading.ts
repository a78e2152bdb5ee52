// The reading of the job in hand, which follows her files and her decisions.
import { batch, computed, effect, signal, untracked } from '@preact/signals';
import { proxy } from 'comlink';
import type { SettingsInput } from '../../pipeline/settings.ts';
import type { Cohort } from '../../problem/cohort.ts';
import type { CatalogueEntry } from '../../read/catalogue.ts';
import type { Folder } from '../folder/folder.ts';
import type { GridView } from '../reading/grid-view.ts';
import type { GridName, Overview } from '../reading/overview.ts';
import { type Started, startWorker } from '../workers/start.ts';
import { folder, jobNumber, settings } from './job.ts';

/** A change to one of these leaves the reading as it is. */
const ONLY_PRINTED: (keyof SettingsInput)[] = [
  'institution',
  'headings',
  'date',
  'draft',
  'signatures',
  'objective',
  'rowsPerPage',
  'revise',
  'withdraw',
  'runs',
  'timeLimit',
];

interface Ended {
  key: string;
  overview?: Overview;
  courses: [string, CatalogueEntry][];
  failure?: string;
}

const versions = new WeakMap<object, number>();
let lastVersion = 0;

/** A number that is this file's, or this folder's, alone. */
export function versionOf(thing: Blob | Folder): number {
  if (!versions.has(thing)) versions.set(thing, ++lastVersion);
  return versions.get(thing) as number;
}

/** It changes whenever the reading may. */
export const readingKey = computed(() => {
  const relevant = Object.entries(settings.value).filter(([key]) => !ONLY_PRINTED.includes(key as never));
  return folder.value ? JSON.stringify([versionOf(folder.value), relevant]) : '';
});

const ended = signal<Ended>({ key: '', courses: [] });

/** The last reading to end. While `isReading`, it is of the job as it was a moment ago. */
export const overview = computed(() => ended.value.overview);
export const isReading = computed(() => ended.value.key !== readingKey.value);
/** Why the job as a whole could not be read. */
export const readingFailure = computed(() => ended.value.failure);
export const knownCourses = computed(() => ended.value.courses);
export const readingProgress = signal<{ done: number; files: number } | undefined>(undefined);

let reader: (Started<'reader'> & { holds?: Folder }) | undefined;

function readerWorker(): NonNullable<typeof reader> {
  reader ??= startWorker('reader');
  return reader;
}

function stopReader(): void {
  reader?.stop();
  reader = undefined;
}

async function read(key: string, held: Folder): Promise<void> {
  const worker = readerWorker();
  const isWanted = (): boolean => key === readingKey.peek() && worker === reader;
  const onProgress = (done: number, files: number): void => {
    if (isWanted()) readingProgress.value = { done, files };
  };
  const end = (outcome: Omit<Ended, 'key'>): void =>
    batch(() => {
      ended.value = { key, ...outcome };
      readingProgress.value = undefined;
    });
  try {
    const isNew = worker.holds !== held;
    worker.holds = held;
    const holding =
      isNew && worker.api.hold(held, new Map(held.files.map(({ name, blob }) => [name, versionOf(blob)])));
    const [, outcome] = await Promise.all([holding, worker.api.read(settings.peek(), proxy(onProgress))]);
    if (outcome && isWanted()) end(outcome);
  } catch (error) {
    if (!isWanted()) return;
    stopReader();
    end({ courses: [], failure: (error as Error).message });
  }
}

/** Starts the reader before she has dropped anything, and has it follow the job from then on. */
export function followJob(): void {
  effect(() => {
    jobNumber.value;
    if (reader?.holds) stopReader();
    ended.value = { key: '', courses: [] };
    readerWorker();
  });
  effect(() => {
    const [key, held] = [readingKey.value, folder.peek()];
    jobNumber.value;
    if (held) untracked(() => void read(key, held));
  });
}

/** A grid as the whole job's reading found it. */
export async function viewInJob(grid: GridName): Promise<GridView | undefined> {
  return reader?.api.view(grid).catch(() => undefined);
}

/** Up to 25 students of her largest cohort. */
export async function sampleCohort(): Promise<Cohort | undefined> {
  return reader?.api.sample().catch(() => undefined);
}
