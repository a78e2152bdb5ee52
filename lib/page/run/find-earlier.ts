// Finds the edition that lies among her files.
import { carriedFrom } from '../../pipeline/editions/carried-settings.ts';
import { isSummary, Previous } from '../../pipeline/editions/previous.ts';
import { parseSettings, type SettingsInput } from '../../pipeline/settings.ts';
import { InputError } from '../../problem/input-error.ts';
import { KEPT, LAST_EDITION, SUMMARY, SWAPPING } from '../../problem/result-files.ts';
import { bytesOf } from '../../read/source.ts';
import type { HeldFile, JobInput } from '../folder/folder.ts';
import { sourceOf } from '../folder/open-folder.ts';
import { copyIn, jsonIn, type Unfinished } from '../save/unfinished.ts';
import { type Edition, filesUnder, RESULTS } from './result.ts';

export interface Earlier {
  edition?: Edition;
  /** Why a result that is there cannot be revised. */
  fault?: string;
  /** Those of the edition's settings that hers leave unsaid. */
  unsaid: SettingsInput;
  /** Of every result that was found, an edition or not. */
  jobs: string[];
}

const SET_ASIDE = new RegExp(`(^|/)(${KEPT}|${LAST_EDITION})`);

export function openEdition(files: HeldFile[], folder?: string): Promise<Previous> {
  const byName = new Map(files.map((file) => [file.name, file]));
  const get = async (name: string): Promise<Uint8Array | undefined> => {
    const file = byName.get(name);
    return file && bytesOf(sourceOf({ ...file, name: (folder ?? '') + name }));
  };
  const name = folder ? `The folder ${folder.slice(0, -1)}` : 'The last edition';
  return Previous.open({ store: { get }, prefix: '', name });
}

export async function findEarlier({ folder: { files }, settings }: JobInput): Promise<Earlier> {
  const found: { folder: string; previous: Previous }[] = [];
  const [jobs, faults]: string[][] = [[], []];
  for (const folder of await resultFolders(files)) {
    const own = filesUnder(files, folder);
    const summary = await jsonIn(own.find(({ name }) => name === SUMMARY)?.blob);
    // Another program may have written a file of this name.
    if (!isSummary(summary) && folder !== RESULTS) continue;
    if (isSummary(summary)) jobs.push(summary.job);
    try {
      const previous = await openEdition(own, folder);
      if (previous.isEdition) found.push({ folder, previous });
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      faults.push(error.message);
    }
  }
  const { folder, previous } = latestOf(found) ?? {};
  if (folder === undefined || !previous) return { fault: faults[0], unsaid: {}, jobs };
  const { edition: number, summary } = previous;
  return {
    edition: { number, job: summary.job, settings: previous.settings, folder, files: filesUnder(files, folder) },
    unsaid: carriedFrom(previous.settings, { settings: parseSettings(settings), stated: Object.keys(settings) }),
    jobs,
  };
}

/** Where a save was cut off, the result that it was replacing stands in. */
async function resultFolders(files: HeldFile[]): Promise<string[]> {
  const folders = files
    .filter(({ name }) => `/${name}`.endsWith(`/${SUMMARY}`) && !SET_ASIDE.test(name))
    .map(({ name }) => name.slice(0, -SUMMARY.length));
  const read = (file: string): Promise<unknown> => jsonIn(files.find(({ name }) => name === RESULTS + file)?.blob);
  const unfinished = (await read(SWAPPING)) as Unfinished | undefined;
  if (!unfinished || isSummary(await read(SUMMARY))) return folders;
  const others = folders.filter((folder) => folder !== RESULTS);
  const copy = copyIn(unfinished);
  return copy ? [...others, `${RESULTS}${copy.folder}/`] : others;
}

/** That in `results/`, unless another is a later edition of the same cohorts. */
function latestOf<T extends { folder: string; previous: Previous }>(found: T[]): T | undefined {
  const cohortsOf = ({ previous }: T): string[] => previous.cohorts.map(({ id }) => id);
  const usual = found.find(({ folder }) => folder === RESULTS);
  const rivals = usual
    ? [usual, ...found.filter((one) => cohortsOf(one).some((id) => cohortsOf(usual).includes(id)))]
    : found;
  return rivals.toSorted((a, b) => b.previous.edition - a.previous.edition)[0];
}
