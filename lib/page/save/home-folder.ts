// Saves into the folder that she opened. Only `settings.json` and our own results are ever replaced.
import { InputError } from '../../problem/input-error.ts';
import { type Folder, type HeldFile, type JobInput, SETTINGS_FILE, settingsText } from '../folder/folder.ts';
import { RESULTS, type Result } from '../run/result.ts';
import { withWorker } from '../workers/start.ts';
import { type Files, haveSameBytes, onDisk, within } from './files.ts';
import type { Swap } from './plan-swap.ts';
import { mend, swap } from './swap.ts';

interface WithPermission {
  requestPermission?(wanted: { mode: 'readwrite' }): Promise<PermissionState>;
}

export class HomeFolder {
  readonly #handle: FileSystemDirectoryHandle;
  readonly #disk: Files;
  readonly #results: Files;
  /** Her files and the text of her settings, as the page last knew them to be on the disk. */
  #files: HeldFile[];
  #settings: Promise<string | undefined>;

  constructor(handle: FileSystemDirectoryHandle, opened: Folder) {
    this.#handle = handle;
    this.#disk = onDisk(handle);
    this.#results = within(this.#disk, RESULTS);
    this.#files = opened.files;
    this.#settings = this.#settingsOnDisk().catch(() => undefined);
  }

  /**
   * Call it within her click, when the browser may ask her leave. `known` has the job of every result that may be
   * replaced. It refuses before it writes anything, and tells `onSaved` of each result that is whole on the disk.
   */
  async save<R extends Result>(
    input: JobInput,
    fresh: R[],
    known: Set<string>,
    onSaved: (one: R) => void,
  ): Promise<void> {
    const leave = await (this.#handle as WithPermission).requestPermission?.({ mode: 'readwrite' });
    if (leave && leave !== 'granted') throw new InputError('The browser was not allowed to save into your folder.');
    const added = await this.#added(input.folder);
    if ((await this.#settingsOnDisk()) !== (await this.#settings))
      throw new InputError('Someone has changed the decisions that are saved in your folder since you opened it.');
    await mend(this.#results);
    if (fresh.length > 0) await this.#plan(fresh[0], known);

    const text = settingsText(input.settings);
    await this.#write({ name: SETTINGS_FILE, blob: new Blob([text]) });
    this.#settings = Promise.resolve(text);
    for (const file of added) await this.#write(file);
    this.#files = input.folder.files;
    for (const result of fresh) {
      await swap(this.#results, await this.#plan(result, known), result);
      onSaved(result);
    }
  }

  async #settingsOnDisk(): Promise<string | undefined> {
    return (await this.#disk.read(SETTINGS_FILE))?.text();
  }

  /** A new file that could not be written would be left empty. */
  async #write({ name, blob }: HeldFile): Promise<void> {
    const isNew = !(await this.#disk.read(name));
    await this.#disk.write(name, blob).catch(async (error) => {
      if (isNew) await this.#disk.remove(name).catch(() => {});
      throw error;
    });
  }

  /** The files that the folder lacks. Refuses if it has one that she has since replaced or taken out in the page. */
  async #added({ files }: Folder): Promise<HeldFile[]> {
    const before = new Map(this.#files.map(({ name, blob }) => [name, blob]));
    const names = new Set(files.map(({ name }) => name));
    const untouched = 'Broadsheet never changes or deletes a file of yours.';
    for (const name of before.keys())
      if (!names.has(name) && (await this.#disk.read(name)))
        throw new InputError(`You have taken ${name} out of this job, but it is still in your folder. ${untouched}`);
    const added: HeldFile[] = [];
    for (const file of files.filter(({ name, blob, fault }) => !fault && before.get(name) !== blob)) {
      const there = await this.#disk.read(file.name);
      if (!there) added.push(file);
      else if (!(await haveSameBytes(there, file.blob)))
        throw new InputError(`This job has another ${file.name} than the one in your folder. ${untouched}`);
    }
    return added;
  }

  async #plan({ summary }: Result, known: Set<string>): Promise<Swap> {
    const there = await this.#results.list('');
    const plan = await withWorker('saver', (api) => api.planSwap(there, summary));
    if (plan.held !== undefined && !known.has(plan.held))
      throw new InputError('Someone has saved other results into your folder since you opened it.');
    if (plan.strangers.length > 0)
      throw new InputError(
        `The results would replace ${RESULTS}${plan.strangers[0]}, which is no part of earlier ones.`,
      );
    return plan;
  }
}
