import { randomUUID } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, realpathSync, renameSync, rmdirSync, rmSync } from 'node:fs';
import { dirname, join, relative, resolve, sep } from 'node:path';
import { InputError } from '../problem/input-error.ts';
import { RESULT_FILE, SUMMARY } from '../problem/result-files.ts';
import type { Summary } from '../publish/summary.ts';
import { explainFileError } from './file-source.ts';

/** The files that a summary names. One from disk or from a bucket is not trusted to stay in its folder. */
export function filesOf({ files, cohorts }: Summary): string[] {
  return [...files, ...cohorts.flatMap((cohort) => (cohort.status === 'solved' ? cohort.files : []))].filter((file) =>
    RESULT_FILE.test(file),
  );
}

/** Where results go. They are built in a hidden folder inside it, and moved into place only when whole. */
export class OutputFolder {
  readonly staging: string;
  readonly #path: string;
  /** The outermost folder that had to be made. */
  readonly #made: string | undefined;

  /** Refuses a folder in which a result would replace one of `inputs`. */
  constructor(path: string, inputs: string[]) {
    this.#path = resolve(path);
    this.staging = join(this.#path, `.broadsheet-${randomUUID()}`);
    for (const input of existsSync(path) ? inputs.filter((file) => existsSync(file)) : []) {
      const within = relative(realpathSync(path), realpathSync(dirname(resolve(input))));
      if (
        RESULT_FILE.test(
          join(within, relative(dirname(input), input))
            .replaceAll(sep, '/')
            .toLowerCase(),
        )
      ) {
        throw new InputError(`A result would replace ${input}. Give another folder with --out, or rename the file.`);
      }
    }
    try {
      this.#made = mkdirSync(this.#path, { recursive: true });
      mkdirSync(this.staging);
    } catch (error) {
      throw explainFileError(error, `The output folder ${path}`);
    }
  }

  /** Replaces the previous result with the one in `from`. It is synchronous, so Ctrl-C cannot stop it halfway. */
  install(from: string, summary: Summary): void {
    const files = [...filesOf(summary), SUMMARY];
    let target = this.#path;
    try {
      for (const file of [SUMMARY, ...this.#previousFiles()]) {
        target = join(this.#path, file);
        rmSync(target, { force: true });
      }
      for (const file of files) {
        target = join(this.#path, file);
        mkdirSync(dirname(target), { recursive: true });
        renameSync(join(from, file), target);
      }
    } catch (error) {
      throw explainFileError(error, target);
    }
  }

  /** Removes the hidden folder, and the output folder too if this made it and nothing went into it. */
  cleanUp(): void {
    rmSync(this.staging, { recursive: true, force: true });
    if (!this.#made || existsSync(join(this.#path, SUMMARY))) return;
    try {
      for (let folder = this.#path; folder.startsWith(this.#made); folder = dirname(folder)) rmdirSync(folder);
    } catch {
      // Something else has been put there, so it stays.
    }
  }

  #previousFiles(): string[] {
    try {
      return filesOf(JSON.parse(readFileSync(join(this.#path, SUMMARY), 'utf8')));
    } catch {
      return [];
    }
  }
}
