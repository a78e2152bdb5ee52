import { randomUUID } from 'node:crypto';
import {
  existsSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmdirSync,
  writeFileSync,
} from 'node:fs';
import { uptime } from 'node:os';
import { basename, dirname, join, relative, resolve, sep } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { type Kept, type ResultFolder, whatToKeep, withDigests } from '../pipeline/editions/keeping.ts';
import { isSummary } from '../pipeline/editions/previous.ts';
import { InputError } from '../problem/input-error.ts';
import {
  BOOKS,
  filesOf,
  GROUPING,
  KEPT,
  LAST_EDITION,
  PICTURE,
  PICTURE_TITLE,
  RESULT_FILE,
  SHEETS,
  SUMMARIES,
  SUMMARY,
} from '../problem/result-files.ts';
import type { Summary } from '../publish/summary.ts';
import { isEmpty, remove } from './disk.ts';
import { explainFileError } from './file-source.ts';
import { swap, undo } from './swap.ts';

const STAGING = /^\.broadsheet-(\d+)-[0-9a-f-]{36}$/;
const LONGEST_PAUSE = 400;

function isRunning(pid: number): boolean {
  try {
    return pid !== process.pid && process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
}

/** After a power cut, the number of a run's process may be any other program's. */
function isSinceBoot(path: string): boolean {
  return (lstatSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0) > Date.now() - uptime() * 1000;
}

function onDisk(root: string): ResultFolder {
  return { read: (file) => readFileSync(join(root, file)), hasFolder: (folder) => existsSync(join(root, folder)) };
}

function carriedIn(root: string): string[] {
  const folder = join(root, LAST_EDITION);
  const names = existsSync(folder) ? readdirSync(folder, { recursive: true, encoding: 'utf8' }) : [];
  return names.map((name) => LAST_EDITION + name.replaceAll(sep, '/'));
}

/** Where results go. They are built in a hidden folder inside it, and take the last result's place only when whole. */
export class OutputFolder {
  readonly staging: string;
  readonly #path: string;
  /** The outermost folder that had to be made. */
  #made: string | undefined;

  constructor(path: string) {
    this.#path = resolve(path);
    this.staging = join(this.#path, `.broadsheet-${process.pid}-${randomUUID()}`);
  }

  /** Waits until no other run is using the folder. `onWait` hears once of that run's process. */
  async openWhenFree(onWait: (pid: number) => void): Promise<void> {
    for (let pid = this.open(), tries = 1; pid !== undefined; pid = this.open(), tries++) {
      if (tries === 2) onWait(pid);
      await sleep(Math.random() * LONGEST_PAUSE);
    }
  }

  /**
   * Takes the folder, and mends what a run that died has left. If another run has it, gives that one's process instead.
   * Each run makes its hidden folder before it looks for others, so two can never both go on.
   */
  open(): number | undefined {
    return this.#explaining(() => {
      const made = mkdirSync(this.#path, { recursive: true });
      this.#made ??= made;
      mkdirSync(this.staging, { recursive: true });
      const others = readdirSync(this.#path).filter((name) => STAGING.test(name) && name !== basename(this.staging));
      const rival = others
        .filter((name) => isSinceBoot(join(this.#path, name)))
        .map((name) => Number(STAGING.exec(name)?.[1]))
        .find(isRunning);
      if (rival !== undefined) {
        rmdirSync(this.staging);
        return rival;
      }
      for (const name of others) this.#discard(join(this.#path, name));
      return undefined;
    });
  }

  /** Refuses a folder in which a result would replace an input, or a stranger's file. */
  spare(inputs: string[]): void {
    this.#explaining(() => {
      for (const input of inputs.filter((file) => existsSync(file))) {
        const within = relative(realpathSync(this.#path), join(realpathSync(dirname(resolve(input))), basename(input)));
        if (RESULT_FILE.test(within.replaceAll(sep, '/').toLowerCase()))
          throw new InputError(`A result would replace ${input}. Give another folder with --out, or rename the file.`);
      }
      this.#oursAmong([SUMMARY, GROUPING]);
    });
  }

  /** The result that it holds, if it holds one. */
  get summary(): Summary | undefined {
    const path = join(this.#path, SUMMARY);
    const text = existsSync(path) ? this.#explaining(() => readFileSync(path, 'utf8')) : '';
    try {
      const json = JSON.parse(text);
      return isSummary(json) ? json : undefined;
    } catch {
      return undefined;
    }
  }

  /**
   * Replaces the result that was `held` with the one in `from`, and says what it kept of it. It is synchronous, so
   * Ctrl-C cannot stop it halfway.
   */
  install(from: string, summary: Summary, held: Summary | undefined): Kept | undefined {
    return this.#explaining(() => {
      // On a shared disk, a run on another computer cannot be seen.
      if (this.summary?.job !== held?.job)
        throw new InputError(`Another run has put its result in ${this.#path} meanwhile. Run this one again.`);
      const recorded = withDigests(onDisk(from), summary, carriedIn(from));
      writeFileSync(join(from, SUMMARY), `${JSON.stringify(recorded, null, 2)}\n`);
      const fresh = [...filesOf(recorded), SUMMARY];
      const old = this.#oursAmong(fresh);
      const kept = held && whatToKeep(onDisk(this.#path), old, held, recorded);
      const staying = kept && { folder: kept.folder, files: kept.files };
      swap(this.#path, this.staging, { old, fresh, from: relative(this.staging, from), kept: staying });
      return kept;
    });
  }

  /** Undoes a failed install, and removes the hidden folder. If it cannot, the next run does. */
  cleanUp(): void {
    try {
      if (!existsSync(this.staging)) return;
      undo(this.#path, this.staging);
      for (const folder of [SHEETS, SUMMARIES, BOOKS, LAST_EDITION + BOOKS, LAST_EDITION, KEPT])
        if (isEmpty(join(this.#path, folder))) rmdirSync(join(this.#path, folder));
      remove(this.staging);
      if (!this.#made || existsSync(join(this.#path, SUMMARY))) return;
      for (let folder = this.#path; folder.startsWith(this.#made); folder = dirname(folder)) rmdirSync(folder);
    } catch {
      // Something else has been put there, or the disk still fails.
    }
  }

  #discard(staging: string): void {
    undo(this.#path, staging);
    remove(staging);
  }

  /** The last result's files, its summary last. Refuses if one of `wanted` is there and is not among them. */
  #oursAmong(wanted: string[]): string[] {
    const { summary } = this;
    const exists = (file: string): boolean =>
      lstatSync(join(this.#path, file), { throwIfNoEntry: false }) !== undefined;
    // `inspect` writes a picture that no summary names.
    const isPicture =
      wanted.includes(PICTURE) &&
      exists(PICTURE) &&
      readFileSync(join(this.#path, PICTURE), 'utf8').includes(`<title>${PICTURE_TITLE}`);
    const ours = new Set([...(isPicture ? [PICTURE] : []), ...(summary ? [...filesOf(summary), SUMMARY] : [])]);
    const stranger = wanted.find((file) => !ours.has(file) && exists(file));
    if (stranger)
      throw new InputError(
        `A result would replace ${join(this.#path, stranger)}, which is no part of an earlier one. Give another folder with --out, or move that file.`,
      );
    return [...ours].filter(exists);
  }

  #explaining<T>(work: () => T): T {
    try {
      return work();
    } catch (error) {
      const { path = this.#path } = error as NodeJS.ErrnoException;
      throw explainFileError(error, path.startsWith(this.staging) ? `The output folder ${this.#path}` : path);
    }
  }
}
