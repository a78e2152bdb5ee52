// Decides what of an output folder's result must outlive it.
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, sep } from 'node:path';
import { filesOf, GROUPING, KEPT, LAST_EDITION, RESULT_FILE, SUMMARY } from '../problem/result-files.ts';
import { editionOf, isSignable, type Summary } from '../publish/summary.ts';

export interface Kept {
  /** From the output folder. */
  folder: string;
  /** The summary is always among them: it is what keeps the others from being read as marks. */
  files: string[];
  /** Set if all of this result is kept. */
  whole?: Summary;
  edited: string[];
}

function digestOf(path: string): string {
  return createHash('sha256').update(readFileSync(path)).digest('hex').slice(0, 16);
}

/** Records the files of the result in `folder`, by which a later run tells those that have been edited. */
export function withDigests(folder: string, summary: Summary): Summary {
  const carried = existsSync(join(folder, LAST_EDITION))
    ? readdirSync(join(folder, LAST_EDITION), { recursive: true, encoding: 'utf8' })
        .map((name) => LAST_EDITION + name.replaceAll(sep, '/'))
        .filter((file) => RESULT_FILE.test(file))
    : [];
  const files = [...filesOf(summary), ...carried];
  return { ...summary, digests: Object.fromEntries(files.map((file) => [file, digestOf(join(folder, file))])) };
}

/** `files` are those of `held` that are there. Undefined if all may go. */
export function whatToKeep(root: string, files: string[], held: Summary, fresh: Summary): Kept | undefined {
  const { digests } = held;
  const edited = files.filter((file) => digests?.[file] && digests[file] !== digestOf(join(root, file)));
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

function unusedFolder(root: string, name: string): string {
  for (let count = 1; ; count++) {
    const folder = count === 1 ? name : `${name}_${count}`;
    if (!existsSync(join(root, folder))) return folder;
  }
}
