// The worker that reads the whole job again after each decision.
import type { SettingsInput } from '../../pipeline/settings.ts';
import type { Cohort } from '../../problem/cohort.ts';
import type { CatalogueEntry } from '../../read/catalogue.ts';
import type { ReadGrids } from '../../read/formats/read-grids.ts';
import { type Folder, holderOf } from '../folder/folder.ts';
import { PAGE_LIMITS } from '../folder/limits.ts';
import { openFolder } from '../folder/open-folder.ts';
import type { GridView } from '../reading/grid-view.ts';
import type { GridName, Overview } from '../reading/overview.ts';
import { countRows, type HeldGrids, holdGrids, replay } from './held-grids.ts';
import { overviewOf } from './overview-of.ts';
import { type Read, readAsFar } from './read-as-far.ts';
import { viewOf } from './view-of.ts';

/** Milliseconds of work between two looks at whether a later reading has been asked for. */
const PAUSE_EVERY = 50;
const SAMPLE_STUDENTS = 25;

class Overtaken extends Error {}

export class JobReader {
  #folder: Folder = { name: '', files: [] };
  #versions = new Map<string, number>();
  readonly #held = new Map<string, { key: string; grids: HeldGrids }>();
  #turn = 0;
  #last: Read | undefined;

  /** A file's cells are kept for as long as its version stays the same. */
  hold(folder: Folder, versions: Map<string, number>): void {
    [this.#folder, this.#versions] = [folder, versions];
    for (const name of this.#held.keys()) if (holderOf(name, versions) === undefined) this.#held.delete(name);
  }

  /** Undefined if a later reading has overtaken it. */
  async read(
    settings: SettingsInput,
    onProgress: (done: number, files: number) => void = () => {},
  ): Promise<{ overview: Overview; courses: [string, CatalogueEntry][] } | undefined> {
    const turn = ++this.#turn;
    const job = await openFolder({ folder: this.#folder, settings });
    try {
      const readGrids = this.#readerFor(turn, (done) => onProgress(done, job.sources.length));
      const read = await readAsFar({ ...job, readGrids });
      if (turn !== this.#turn) return undefined;
      this.#last = read;
      return { overview: overviewOf(read, job), courses: read.findings.catalogue.list() };
    } catch (error) {
      if (error instanceof Overtaken) return undefined;
      throw error;
    }
  }

  /** As the last reading found it. */
  view(name: GridName): GridView | undefined {
    return this.#last && viewOf(this.#last, name);
  }

  sample(): Cohort | undefined {
    const [largest] = this.#last?.reading?.cohorts.toSorted((a, b) => b.students.length - a.students.length) ?? [];
    if (!largest) return undefined;
    const students = largest.students.slice(0, SAMPLE_STUDENTS);
    const taken = new Set(students.flatMap(({ registrations }) => registrations.map(({ course }) => course)));
    return { ...largest, students, courses: largest.courses.filter(({ code }) => taken.has(code)) };
  }

  #readerFor(turn: number, onProgress: (done: number) => void): ReadGrids {
    const versions = this.#versions;
    const seen = new Set<string>();
    let [room, paused] = [PAGE_LIMITS.rows as number, performance.now()];
    return async (source, encoding, warnings, open) => {
      if (performance.now() - paused > PAUSE_EVERY) {
        onProgress(seen.size);
        await nextMessages();
        paused = performance.now();
      }
      if (turn !== this.#turn) throw new Overtaken();
      const key = `${versions.get(holderOf(source.name, versions) ?? '')} ${encoding}`;
      const known = this.#held.get(source.name);
      const grids = known?.key === key ? known.grids : await holdGrids(source, encoding, room);
      this.#held.set(source.name, { key, grids });
      if (!seen.has(source.name)) room -= countRows(grids);
      seen.add(source.name);
      replay(grids, warnings, open);
    };
  }
}

/** Lets the messages that are waiting arrive. A timer would do, but browsers slow those down in a hidden tab. */
function nextMessages(): Promise<void> {
  const { port1, port2 } = new MessageChannel();
  return new Promise((resolve) => {
    port1.onmessage = () => resolve(port1.close());
    port2.postMessage(undefined);
  });
}

export const api = new JobReader();
