// Works out, in a worker, what a fresh result does to the one that is in its place.
import { type Kept, unusedFolder, whatToKeep } from '../../pipeline/editions/keeping.ts';
import { isSummary } from '../../pipeline/editions/previous.ts';
import { filesOf, KEPT, PICTURE, PICTURE_TITLE, SUMMARY } from '../../problem/result-files.ts';
import type { Summary } from '../../publish/summary.ts';
import type { HeldFile } from '../folder/folder.ts';
import { jsonIn } from './unfinished.ts';

export interface Swap {
  /** The job of the result that is there. */
  held?: string;
  /** Its files, the summary last. */
  old: string[];
  kept?: Kept;
  /** Files that the fresh result would replace, and that are no part of the old. */
  strangers: string[];
  /** Folders that are free: for a copy that is not to be kept, and for the strangers. */
  spare: string;
  aside: string;
}

/** `there` is all that the results' folder holds. */
export async function planSwap(there: HeldFile[], fresh: Summary): Promise<Swap> {
  const blobs = new Map(there.map(({ name, blob }) => [name, blob]));
  const json = await jsonIn(blobs.get(SUMMARY));
  const held = isSummary(json) ? json : undefined;
  const old = held ? [...filesOf(held), SUMMARY].filter((file) => blobs.has(file)) : [];
  const bytes = new Map<string, Uint8Array>();
  for (const file of old) bytes.set(file, new Uint8Array(await (blobs.get(file) as Blob).arrayBuffer()));
  const root = {
    read: (file: string) => bytes.get(file) as Uint8Array,
    hasFolder: (folder: string) => there.some(({ name }) => name.startsWith(`${folder}/`)),
  };
  // `inspect` writes a picture that no summary names.
  const isOurPicture = (await blobs.get(PICTURE)?.text())?.includes(`<title>${PICTURE_TITLE}`);
  const isOurs = (file: string): boolean => bytes.has(file) || (file === PICTURE && isOurPicture === true);
  const wanted = new Set([...filesOf(fresh), SUMMARY]);
  return {
    held: held?.job,
    old,
    kept: held && whatToKeep(root, old, held, fresh),
    // Windows and macOS take two names that differ only in case for one.
    strangers: [...blobs.keys()].filter((file) => wanted.has(file.toLowerCase()) && !isOurs(file)),
    spare: unusedFolder(root, `${KEPT}while-saving`),
    aside: unusedFolder(root, `${KEPT}set-aside`),
  };
}
