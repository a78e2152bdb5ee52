// Decides what of an output folder's result must outlive it.
import { sha256 } from '#platform';
import { filesOf, GROUPING, KEPT, RESULT_FILE, SUMMARY } from '../../problem/result-files.ts';
import { editionOf, isSignable, type Summary } from '../../publish/summary.ts';

export interface Kept {
  /** From the output folder. */
  folder: string;
  /** The summary is always among them: it is what keeps the others from being read as marks. */
  files: string[];
  /** Set if all of this result is kept. */
  whole?: Summary;
  edited: string[];
}

/** A folder that holds a result, on a disk or in memory. Paths are from that folder. */
export interface ResultFolder {
  read(file: string): Uint8Array;
  hasFolder(folder: string): boolean;
}

function digestOf(bytes: Uint8Array): string {
  return sha256().update(bytes).digest().toString('hex').slice(0, 16);
}

/** Records a result's files, by which a later run tells those that have been edited. `carried` is under `last-edition/`. */
export function withDigests({ read }: Pick<ResultFolder, 'read'>, summary: Summary, carried: string[]): Summary {
  const files = [...filesOf(summary), ...carried.filter((file) => RESULT_FILE.test(file))];
  return { ...summary, digests: Object.fromEntries(files.map((file) => [file, digestOf(read(file))])) };
}

/** `files` are those of `held` that are there. Undefined if all may go. */
export function whatToKeep(root: ResultFolder, files: string[], held: Summary, fresh: Summary): Kept | undefined {
  const { digests } = held;
  const edited = files.filter((file) => digests?.[file] && digests[file] !== digestOf(root.read(file)));
  // Under a time limit, one job can give two groupings.
  const isSame =
    held.job === fresh.job && held.edition === fresh.edition && digests?.[GROUPING] === fresh.digests?.[GROUPING];
  // Earlier releases recorded no digests, so any file of theirs may have been edited.
  const isWhole = held.status !== 'failed' && (digests === undefined || (isSignable(held) && !isSame));
  if (!isWhole && edited.length === 0) return undefined;
  const name = isWhole ? (isSignable(held) ? `edition-${editionOf(held)}` : 'not-for-signing') : 'edited';
  const folder = unusedFolder(root, KEPT + name);
  return isWhole ? { folder, files, whole: held, edited } : { folder, files: [...edited, SUMMARY], edited };
}

export function unusedFolder({ hasFolder }: Pick<ResultFolder, 'hasFolder'>, name: string): string {
  for (let count = 1; ; count++) {
    const folder = count === 1 ? name : `${name}_${count}`;
    if (!hasFolder(folder)) return folder;
  }
}
