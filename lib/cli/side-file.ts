import { existsSync, writeFileSync } from 'node:fs';
import { explainFileError, readWholeFile } from '../adapters/file-source.ts';
import { InputError } from '../problem/input-error.ts';

/** A file that a flag asks for. A mistyped command must not cost an export, or settings that have been edited. */
export class SideFile {
  readonly #path: string;

  /** Refuses to replace a file, unless `mayReplace` knows its text for an earlier one of the same kind. */
  constructor(path: string, flag: string, mayReplace: (text: string) => boolean) {
    this.#path = path;
    if (existsSync(path) && !mayReplace(readWholeFile(path).toString('utf8', 0, 2000)))
      throw new InputError(`${flag} would replace ${path}. Give another name, or delete that file first.`);
  }

  write(text: string): void {
    try {
      writeFileSync(this.#path, text);
    } catch (error) {
      throw explainFileError(error, `The path ${this.#path}`);
    }
  }
}
