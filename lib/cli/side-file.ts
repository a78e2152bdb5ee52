import { existsSync, realpathSync, renameSync, statSync, unlinkSync, writeFileSync } from 'node:fs';
import { explainFileError, readWholeFile } from '../adapters/file-source.ts';
import { InputError } from '../problem/input-error.ts';

/** A file that a flag asks for. A mistyped command must not cost an export, or settings that have been edited. */
export class SideFile {
  readonly #path: string;

  /** Refuses to replace a file, unless it is empty or `mayReplace` knows its text for an earlier one of the same kind. */
  constructor(path: string, flag: string, mayReplace: (text: string) => boolean) {
    this.#path = path;
    const earlier = existsSync(path) ? readWholeFile(path).toString('utf8', 0, 2000) : '';
    if (earlier !== '' && !mayReplace(earlier))
      throw new InputError(`${flag} would replace ${path}. Give another name, or delete that file first.`);
  }

  write(text: string): void {
    try {
      const exists = existsSync(this.#path);
      // A device is written to, and a link keeps pointing at its file.
      if (exists && !statSync(this.#path).isFile()) writeFileSync(this.#path, text);
      else replaceWhole(exists ? realpathSync(this.#path) : this.#path, text);
    } catch (error) {
      throw explainFileError(error, `The path ${this.#path}`);
    }
  }
}

/** A full disk leaves the earlier file as it was, or none. */
function replaceWhole(path: string, text: string): void {
  const draft = `${path}.${process.pid}.tmp`;
  try {
    writeFileSync(draft, text);
    renameSync(draft, path);
  } finally {
    if (existsSync(draft)) unlinkSync(draft);
  }
}
