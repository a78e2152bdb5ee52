// Replaces one set of files in a folder by another, so that whatever fails, one of the two is there whole.
import { existsSync, mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { SUMMARY } from '../problem/result-files.ts';

const [JOURNAL, SET_ASIDE] = ['journal.json', 'set-aside'];

/** Each list ends with the summary, if it has any file. The old one is the first to go, and the new one the last to come. */
export interface Swap {
  old: string[];
  fresh: string[];
  /** The folder that holds the fresh files, from the staging folder. */
  from: string;
}

function move(from: string, to: string): void {
  mkdirSync(dirname(to), { recursive: true });
  renameSync(from, to);
}

/** If this throws, `undo` puts all back. */
export function swap(folder: string, staging: string, plan: Swap): void {
  writeFileSync(join(staging, `${JOURNAL}.new`), JSON.stringify(plan));
  renameSync(join(staging, `${JOURNAL}.new`), join(staging, JOURNAL));
  for (const file of plan.old.toReversed()) move(join(folder, file), join(staging, SET_ASIDE, file));
  for (const file of plan.fresh) move(join(staging, plan.from, file), join(folder, file));
}

/** Undoes a swap that did not reach its end, in this process or in one that died. It can be tried again. */
export function undo(folder: string, staging: string): void {
  if (!existsSync(join(staging, JOURNAL))) return;
  const { old, fresh, from }: Swap = JSON.parse(readFileSync(join(staging, JOURNAL), 'utf8'));
  if (existsSync(join(staging, from, SUMMARY))) {
    for (const file of fresh)
      if (!existsSync(join(staging, from, file))) move(join(folder, file), join(staging, from, file));
    for (const file of old)
      if (existsSync(join(staging, SET_ASIDE, file))) move(join(staging, SET_ASIDE, file), join(folder, file));
  }
  rmSync(join(staging, JOURNAL));
}
