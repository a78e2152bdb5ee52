import { randomUUID } from 'node:crypto';
import { existsSync, lstatSync, mkdirSync, readdirSync, readFileSync, realpathSync, rmdirSync, rmSync } from 'node:fs';
import { basename, dirname, join, relative, resolve, sep } from 'node:path';
import { isSummary } from '../pipeline/previous.ts';
import { InputError } from '../problem/input-error.ts';
import {
  BOOKS,
  GROUPING,
  PICTURE,
  PICTURE_TITLE,
  RESULT_FILE,
  SHEETS,
  SUMMARIES,
  SUMMARY,
} from '../problem/result-files.ts';
import type { Summary } from '../publish/summary.ts';
import { explainFileError } from './file-source.ts';
import { swap, undo } from './swap.ts';

const STAGING = /^\.broadsheet-(\d+)-[0-9a-f-]{36}$/;

/** The files that a summary names. One from disk or from a bucket is not trusted to stay in its folder. */
export function filesOf({ files, cohorts }: Summary): string[] {
  const own = cohorts.flatMap((cohort) => (cohort.status === 'solved' ? [...cohort.files, cohort.book ?? ''] : []));
  return [...files, ...own].filter((file) => RESULT_FILE.test(file));
}

function isRunning(pid: number): boolean {
  try {
    return pid !== process.pid && process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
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

  /** Mends what a run that died has left. Refuses a folder in which a result would replace an input, or a stranger's file. */
  open(inputs: string[]): void {
    this.#explaining(() => {
      this.#made = mkdirSync(this.#path, { recursive: true });
      for (const name of readdirSync(this.#path)) {
        const pid = STAGING.exec(name)?.[1];
        if (pid && !isRunning(Number(pid))) this.#discard(join(this.#path, name));
      }
      for (const input of inputs.filter((file) => existsSync(file))) {
        const within = relative(realpathSync(this.#path), join(realpathSync(dirname(resolve(input))), basename(input)));
        if (RESULT_FILE.test(within.replaceAll(sep, '/').toLowerCase()))
          throw new InputError(`A result would replace ${input}. Give another folder with --out, or rename the file.`);
      }
      this.#oursAmong([SUMMARY, GROUPING]);
      mkdirSync(this.staging);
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

  /** Replaces the last result with the one in `from`. It is synchronous, so Ctrl-C cannot stop it halfway. */
  install(from: string, summary: Summary): void {
    const fresh = [...filesOf(summary), SUMMARY];
    this.#explaining(() =>
      swap(this.#path, this.staging, { old: this.#oursAmong(fresh), fresh, from: relative(this.staging, from) }),
    );
  }

  /** Undoes a failed install, and removes the hidden folder. If it cannot, the next run does. */
  cleanUp(): void {
    try {
      this.#discard(this.staging);
      for (const folder of [SHEETS, SUMMARIES, BOOKS].map((name) => join(this.#path, name)))
        if (existsSync(folder) && readdirSync(folder).length === 0) rmdirSync(folder);
      if (!this.#made || existsSync(join(this.#path, SUMMARY))) return;
      for (let folder = this.#path; folder.startsWith(this.#made); folder = dirname(folder)) rmdirSync(folder);
    } catch {
      // Something else has been put there, or the disk still fails.
    }
  }

  #discard(staging: string): void {
    undo(this.#path, staging);
    rmSync(staging, { recursive: true, force: true });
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
