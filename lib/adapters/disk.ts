// Moves and removes files in ways that hold on Windows too.
import { existsSync, lstatSync, mkdirSync, readdirSync, renameSync, rmdirSync, unlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';

const LOCKED = new Set(['EPERM', 'EACCES', 'EBUSY']);
/** In milliseconds. Together they outlast a virus scan, and do not keep one waiting on a file that is open in Excel. */
const PAUSES = [10, 30, 100, 300, 600, 1000, 2000];

/** Antivirus programs and indexers lock a new file for a moment. */
function patiently(work: () => void): void {
  for (const pause of PAUSES) {
    try {
      work();
      return;
    } catch (error) {
      if (!LOCKED.has((error as NodeJS.ErrnoException).code ?? '')) throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pause);
    }
  }
  work();
}

export function move(from: string, to: string): void {
  mkdirSync(dirname(to), { recursive: true });
  patiently(() => renameSync(from, to));
}

/**
 * Removes a file, or a folder with all in it, and follows no link. On Windows, from Node 23 to 24.13, `rmSync` does
 * nothing on a path beyond ASCII (nodejs/node#61067), which would leave students' data behind.
 */
export function remove(path: string): void {
  const stats = lstatSync(path, { throwIfNoEntry: false });
  if (stats?.isDirectory()) {
    for (const name of readdirSync(path)) remove(join(path, name));
    patiently(() => rmdirSync(path));
  } else if (stats) patiently(() => unlinkSync(path));
}

export function isEmpty(path: string): boolean {
  return existsSync(path) && lstatSync(path).isDirectory() && readdirSync(path).length === 0;
}

/** Removes a folder that holds no file at any depth. */
export function removeIfEmpty(folder: string): void {
  if (!lstatSync(folder, { throwIfNoEntry: false })?.isDirectory()) return;
  for (const name of readdirSync(folder)) removeIfEmpty(join(folder, name));
  if (isEmpty(folder)) rmdirSync(folder);
}
