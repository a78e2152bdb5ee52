// The editions of the job in hand: the one among her files, and those made in this tab.
import { batch, computed, effect, signal, untracked } from '@preact/signals';
import type { Settings } from '../../pipeline/settings.ts';
import { SUMMARY, SWAPPING } from '../../problem/result-files.ts';
import { type Folder, type JobInput, settingsText } from '../folder/folder.ts';
import type { Earlier } from '../run/find-earlier.ts';
import type { Edition, Result } from '../run/result.ts';
import { withWorker } from '../workers/start.ts';
import { decide, folder, jobInput, jobNumber, settings } from './job.ts';

/** A result of this tab, with what it was made from. */
export interface Made extends Result {
  input: JobInput;
}

const NOTHING: Earlier = { unsaid: {}, jobs: [] };

export const inFolder = signal(NOTHING);
/** Oldest first. All but the last are editions, and each follows the one before. */
export const made = signal<Made[]>([]);
/** Those that she has printed or saved, and that others may therefore hold. */
const issued = signal<Made[]>([]);
/** The job of each result that has been seen or made, to tell one that another has put in her folder. */
export const knownJobs = new Set<string>();
let search: Promise<void> = Promise.resolve();

/** The last result made in this tab. */
export const result = computed(() => made.value.at(-1));

/** Her files or her decisions have changed since the result was made. */
export const isStale = computed(() => {
  const { input } = made.value.at(-1) ?? {};
  if (!input) return false;
  return !isSameFolder(input.folder, folder.value) || settingsText(input.settings) !== settingsText(settings.value);
});

/** An edition that is opened from her files is never so, since it stands until another is made. */
export function isOutOfDate(one: Result): boolean {
  return one === result.value && isStale.value;
}

export function isSameFolder(a: Folder | undefined, b: Folder | undefined): boolean {
  if (a === b || !a || !b) return a === b;
  const isSameFile = ({ name, blob }: Folder['files'][number], at: number): boolean =>
    name === b.files[at].name && blob === b.files[at].blob;
  return a.name === b.name && a.files.length === b.files.length && a.files.every(isSameFile);
}

export function isIssued(one: Made): boolean {
  return issued.value.includes(one);
}

/** Call it when she prints, downloads or saves any part of the result. The next one then follows it. */
export function noteIssued(one: Result | undefined = result.value): void {
  const upTo = made.value.slice(0, made.value.indexOf(one as Made) + 1);
  issued.value = [...new Set([...issued.value, ...upTo])];
}

/**
 * The editions of this tab that the next result builds on. One that she has not printed or saved is simply made again,
 * under its own number. But a late file revises a whole book all the same, as she may have printed it from its preview.
 */
export function standing(afresh: boolean): Made[] {
  const isRevised = (one: Made): boolean =>
    one !== result.value || (!one.summary.revision && !isSameFolder(one.input.folder, folder.value));
  return made.value.filter((one) => one.summary.signable && (isIssued(one) || (!afresh && isRevised(one))));
}

export function editionBefore(afresh: boolean): Edition | undefined {
  const last = standing(afresh).at(-1);
  if (!last) return inFolder.value.edition;
  const { edition = 1, job, settings } = last.summary;
  const files = Array.from(last.files, ([name, blob]) => ({ name, blob }));
  return { number: edition, job, settings: settings as Settings, files };
}

/** The edition that the next result will revise, unless she lays the pages out afresh. */
export const earlier = computed(() => editionBefore(false));

/** The edition among her files, unless another has been made in this tab. */
export const savedEdition = computed(() =>
  made.value.some(({ summary }) => summary.signable) ? undefined : inFolder.value.edition,
);

/** Why the result among her files cannot be revised. She can still lay the pages out afresh. */
export const earlierFault = computed(() => (earlier.value ? undefined : inFolder.value.fault));

/** Resolves once `earlier` is known for her files as they are now. */
export async function earlierFound(): Promise<void> {
  const awaited = search;
  await awaited;
  if (awaited !== search) await earlierFound();
}

function take(found: Earlier): void {
  const { edition, unsaid, jobs } = found;
  const isNew = edition && jobs.some((job) => !knownJobs.has(job));
  for (const job of jobs) knownJobs.add(job);
  const hasChanged = edition?.job !== inFolder.value.edition?.job;
  batch(() => {
    inFolder.value = found;
    if (edition && hasChanged) {
      const nextAfter = ({ summary }: Made): number => summary.edition ?? (summary.follows?.edition ?? 0) + 1;
      made.value = made.value.filter((one) => one.summary.job === edition.job || nextAfter(one) > edition.number);
    }
    // They become her own, so that the forms show what will be printed and the saved folder gives the same.
    if (isNew && Object.keys(unsaid).length > 0)
      decide(`Use the settings of edition ${edition.number}`, { settings: { ...unsaid, ...settings.value } });
  });
}

let lastJob = jobNumber.value;
effect(() => {
  const [job, now] = [jobNumber.value, folder.value];
  untracked(() => {
    if (job !== lastJob) {
      lastJob = job;
      knownJobs.clear();
      [made.value, issued.value, inFolder.value] = [[], [], NOTHING];
    }
    const input = jobInput.value;
    const hasResult = now?.files.some(({ name }) => name.endsWith(SUMMARY) || name.endsWith(SWAPPING));
    const finding =
      input && hasResult ? withWorker('printer', (api) => api.findEarlier(input)) : Promise.resolve(NOTHING);
    const own: Promise<void> = finding
      .catch((error) => ({ ...NOTHING, fault: error.message }))
      .then((found) => (own === search ? take(found) : undefined));
    search = own;
  });
});
