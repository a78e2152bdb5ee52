// Replaces one set of files in a folder by another, so that whatever fails, one of the two is there whole.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { SUMMARY, SWAPPING } from '../problem/result-files.ts';
import { move, remove, removeIfEmpty } from './disk.ts';

const [JOURNAL, SET_ASIDE] = ['journal.json', 'set-aside'];

/** Each list ends with the summary, if it has any file. The old one is the first to go, and the new one the last to come. */
export interface Swap {
  old: string[];
  fresh: string[];
  /** The folder that holds the fresh files, from the staging folder. */
  from: string;
  /** The old files that stay, and their new folder within the output folder. */
  kept?: { folder: string; files: string[] };
}

/** Where each old file goes. */
function destinations(folder: string, staging: string, { kept }: Swap): (file: string) => string {
  const staying = new Set(kept?.files);
  return (file) => (kept && staying.has(file) ? join(folder, kept.folder, file) : join(staging, SET_ASIDE, file));
}

function putWhole(staging: string, path: string, json: unknown): void {
  writeFileSync(join(staging, 'new.json'), JSON.stringify(json));
  move(join(staging, 'new.json'), path);
}

/** Whether or not this throws, `undo` must follow. After a fault it puts all back. */
export function swap(folder: string, staging: string, plan: Swap): void {
  putWhole(staging, join(staging, JOURNAL), plan);
  putWhole(staging, join(folder, SWAPPING), { files: [...plan.old, ...plan.fresh] });
  const destinationOf = destinations(folder, staging, plan);
  for (const file of plan.old.toReversed()) move(join(folder, file), destinationOf(file));
  for (const file of plan.fresh) move(join(staging, plan.from, file), join(folder, file));
}

/** Undoes a swap that did not reach its end, in this process or in one that died. It can be tried again. */
export function undo(folder: string, staging: string): void {
  if (!existsSync(join(staging, JOURNAL))) return;
  const plan: Swap = JSON.parse(readFileSync(join(staging, JOURNAL), 'utf8'));
  const { old, fresh, from, kept } = plan;
  if (existsSync(join(staging, from, SUMMARY))) {
    for (const file of fresh)
      if (!existsSync(join(staging, from, file))) move(join(folder, file), join(staging, from, file));
    const destinationOf = destinations(folder, staging, plan);
    for (const file of old) if (existsSync(destinationOf(file))) move(destinationOf(file), join(folder, file));
    if (kept) removeIfEmpty(join(folder, kept.folder));
  }
  remove(join(folder, SWAPPING));
  remove(join(staging, JOURNAL));
}
