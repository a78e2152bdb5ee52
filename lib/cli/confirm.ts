import { existsSync, statSync } from 'node:fs';
import { basename, join, resolve, sep } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { readWholeFile } from '../adapters/file-source.ts';
import type { SettingsInput } from '../pipeline/settings.ts';
import { parseSettingsFile } from '../pipeline/settings-file.ts';
import { guessedAmong, type LayoutReport } from '../problem/certainty.ts';
import { plural } from '../problem/notices.ts';
import { SideFile } from './side-file.ts';

/** Where a job's confirmations are best kept: a folder reads its own settings. */
export function settingsPathFor([first, other]: string[]): string {
  const isFolder = other === undefined && statSync(first, { throwIfNoEntry: false })?.isDirectory();
  const path = isFolder ? join(first, 'settings.json') : 'settings.json';
  return /\s/.test(path) ? `"${path}"` : path;
}

/** The settings file that `--confirm` adds to. One that is there must be settings, and keeps all that it has. */
export class ConfirmedSettings {
  readonly #path: string;
  readonly #earlier: SettingsInput | undefined;
  /** A job finds a settings.json in one of its own folders without being told. */
  readonly #isFoundAlone: boolean;

  constructor(path: string, inputs: string[]) {
    this.#path = path;
    this.#earlier =
      existsSync(path) && statSync(path).size > 0 ? parseSettingsFile(path, readWholeFile(path)) : undefined;
    const isInside = inputs.some((input) => resolve(path).startsWith(resolve(input) + sep));
    this.#isFoundAlone = isInside && basename(path).toLowerCase() === 'settings.json';
  }

  /** Its path, if the job must be handed it. What is confirmed has to be read with the answers that it holds. */
  get toReadWith(): string | undefined {
    return this.#earlier && !this.#isFoundAlone ? this.#path : undefined;
  }

  /** Confirms each guessed layout that has no question, and says what was done. */
  add(layouts: LayoutReport[]): string {
    const guessed = guessedAmong(layouts);
    const ready = guessed.filter(({ confirmation }) => confirmation.length > 0);
    const asking = guessed.filter(({ hasQuestion }) => hasQuestion).length;
    const later = guessed.length - ready.length - asking;
    const waiting =
      (asking > 0 ? ` ${plural(asking, 'layout')} cannot be confirmed until a question is answered.` : '') +
      (later > 0 ? ` Run this again to see and confirm ${plural(later, 'more layout')}.` : '');
    if (ready.length === 0) return `Nothing was added to ${this.#path}.${waiting}`;
    const { tables = [] } = this.#earlier ?? {};
    const entries = ready
      .flatMap(({ confirmation }) => confirmation)
      .filter((entry) => !tables.some((old) => isDeepStrictEqual(old, entry)));
    const settings = { ...this.#earlier, tables: [...tables, ...entries] };
    new SideFile(this.#path, '--confirm', () => true).write(`${JSON.stringify(settings, null, 2)}\n`);
    const use = this.#isFoundAlone ? '' : ` Use it with --settings ${this.#path}.`;
    return `Confirmed ${plural(ready.length, 'layout')} in ${this.#path}.${use}${waiting}`;
  }
}
