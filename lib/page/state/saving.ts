// Saving her files, decisions and results, and knowing whether she has.
import { batch, computed, effect, signal } from '@preact/signals';
import { type Folder, type JobInput, settingsText } from '../folder/folder.ts';
import { download } from '../save/download.ts';
import { HomeFolder } from '../save/home-folder.ts';
import { withWorker } from '../workers/start.ts';
import {
  earlierFound,
  inFolder,
  isIssued,
  isSameFolder,
  isStale,
  knownJobs,
  type Made,
  noteIssued,
  result,
  standing,
} from './editions.ts';
import { folder, home, jobInput, jobNumber, savedSettings, settings } from './job.ts';
import { tell } from './steps.ts';

/** Her files as she opened them or last saved them, and the results of this tab that were saved with them. */
const saved = signal<{ folder?: Folder; results: Made[] }>({ results: [] });
const inHome = new WeakSet<Made>();
let homeFolder: HomeFolder | undefined;

export const isSaving = signal(false);
export const hasSaved = signal(false);
/** Why the last save failed. If it was into her folder, she can still download. */
export const refusal = signal<{ message: string; isOfFolder: boolean } | undefined>(undefined);

/**
 * Oldest first. One that is out of date and was never printed is left out, or it would count as an edition. So is one
 * that is among her files already.
 */
const toSave = computed(() => {
  const last = result.value && (!isStale.value || isIssued(result.value)) ? [result.value] : [];
  const { jobs, edition } = inFolder.value;
  const isAmongFiles = ({ summary }: Made): boolean =>
    summary.signable ? summary.job === edition?.job && summary.edition === edition.number : jobs.includes(summary.job);
  return [...new Set([...standing(false), ...last])].filter((one) => !isAmongFiles(one));
});

export const isUnsaved = computed(
  () =>
    settingsText(settings.value) !== settingsText(savedSettings.value) ||
    !isSameFolder(folder.value, saved.value.folder) ||
    toSave.value.some((one) => !saved.value.results.includes(one)),
);

/** Into her folder where the browser has given it, and otherwise as a download. It never rejects. */
export function save(): Promise<void> {
  const own = homeFolder;
  if (!own) return saveAsDownload();
  return saving(true, async (input, results) => {
    const fresh = results.filter((one) => !inHome.has(one));
    await own.save(input, fresh, knownJobs, (one) => {
      inHome.add(one);
      noteIssued(one);
    });
    return `Saved into your folder ${input.folder.name}.`;
  });
}

export function saveAsDownload(): Promise<void> {
  return saving(false, async (input, results) => {
    const fresh = results.map(({ summary, files }) => ({ summary, files }));
    const name = `${input.folder.name}.zip`;
    download(name, await withWorker('saver', (api) => api.zipFolder(input, fresh)));
    const unread = input.folder.files.filter(({ fault }) => fault).map((file) => file.name);
    const lack = unread.length > 0 ? ` It lacks what could not be opened: ${unread.slice(0, 3).join(', ')}.` : '';
    return `Saved among your downloads as ${name}. Drop it here to go on later.${lack}`;
  });
}

export function dismissRefusal(): void {
  refusal.value = undefined;
}

async function saving(isOfFolder: boolean, work: (input: JobInput, results: Made[]) => Promise<string>): Promise<void> {
  if (isSaving.value) return;
  const job = jobNumber.value;
  dismissRefusal();
  isSaving.value = true;
  try {
    await earlierFound();
    const [input, results] = [jobInput.value, toSave.value];
    if (!input) return;
    tell(await work(input, results));
    if (job !== jobNumber.value) return;
    batch(() => {
      for (const one of results) noteIssued(one);
      saved.value = { folder: input.folder, results };
      savedSettings.value = input.settings;
      hasSaved.value = true;
    });
  } catch (error) {
    refusal.value = { message: (error as Error).message, isOfFolder };
  } finally {
    isSaving.value = false;
  }
}

effect(() => {
  jobNumber.value;
  saved.value = { folder: folder.peek(), results: [] };
  hasSaved.value = false;
});

effect(() => {
  homeFolder = home.value && new HomeFolder(home.value.handle, home.value.opened);
  // Files that have just been read from her folder are in it.
  if (home.value) saved.value = { ...saved.peek(), folder: home.value.opened };
});

addEventListener('beforeunload', (event) => {
  if (isUnsaved.value || isSaving.value) event.preventDefault();
});
