// Keeps two revisions of one result, written to different folders, from sharing an edition's number.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { Numbering } from '../pipeline/editions/plan.ts';
import { InputError } from '../problem/input-error.ts';
import type { Summary } from '../publish/summary.ts';
import { remove } from './disk.ts';
import { explainFileError } from './file-source.ts';

const FOLDER = '.editions';
/** A signed result may be on a disk that cannot be written to. It can still be revised. */
const READ_ONLY = new Set(['EACCES', 'EPERM', 'EROFS']);

interface Claim {
  job: string;
  /** Where it was written. */
  folder: string;
  /** It had no page to put in or take out. */
  isSame?: boolean;
}

/** Each edition leaves a note of itself in the folder of the one before, named by that one's job and its own number. */
export class EditionClaims {
  readonly #revised: string | undefined;
  readonly #out: string;

  constructor(revised: string | undefined, out: string) {
    this.#revised = revised;
    this.#out = out;
  }

  numbering(job: string): Numbering {
    return async ({ last }) => {
      if (!last) return { edition: 1 };
      // The same files again, in place of their own result.
      if (last.summary.job === job) return { edition: last.edition };
      const later: Claim[] = [];
      for (let edition = last.edition + 1; ; edition++) {
        const claim = this.#find([last.summary, ...later], edition);
        if (claim && claim.job !== job) {
          later.push(claim);
          continue;
        }
        const other = later.some(({ isSame }) => !isSame) ? later.at(-1) : undefined;
        if (!other || this.#revised === undefined) return { edition };
        const message = `Edition ${last.edition} has been revised already: edition ${edition - 1} was written to ${other.folder}. If that was printed, revise it instead, or print this edition whole. changes.pdf holds the changes since edition ${last.edition}.`;
        return { edition, warning: { kind: 'revised-twice', message, count: 1, examples: [] } };
      }
    };
  }

  /** Refuses if another run has taken the number meanwhile. Gives what undoes the claim. */
  claim({ job, edition, follows, revision }: Summary): () => void {
    if (edition === undefined || !follows || follows.job === job) return () => {};
    const home = this.#revised ?? this.#out;
    const path = join(home, FOLDER, `${follows.job}-${edition}.json`);
    const isSame = revision?.reprint === 0 && revision.withdrawn === 0;
    try {
      mkdirSync(join(home, FOLDER), { recursive: true });
      writeFileSync(path, JSON.stringify({ job, folder: resolve(this.#out), isSame } satisfies Claim), { flag: 'wx' });
      return () => forget(path);
    } catch (error) {
      const { code = '' } = error as NodeJS.ErrnoException;
      if (code === 'EEXIST') {
        const other = readClaim(path);
        if (other.job === job) return () => {};
        throw new InputError(
          `Another run has made edition ${edition} meanwhile, in ${other.folder}, so nothing was written. Run this again, with that folder after --previous.`,
        );
      }
      forget(path);
      if (READ_ONLY.has(code)) return () => {};
      throw explainFileError(error, home);
    }
  }

  /** The edition with this number that was made from one of these jobs. It may have gone on in a folder of its own. */
  #find(jobs: { job: string; folder?: string }[], edition: number): Claim | undefined {
    const folders = [this.#revised, this.#out, ...jobs.map(({ folder }) => folder)].filter((one) => one !== undefined);
    const paths = folders.flatMap((folder) => jobs.map(({ job }) => join(folder, FOLDER, `${job}-${edition}.json`)));
    const path = paths.find((one) => existsSync(one));
    return path === undefined ? undefined : readClaim(path);
  }
}

/** One that is half written still holds its number. */
function readClaim(path: string): Claim {
  try {
    const { job, folder, isSame } = JSON.parse(readFileSync(path, 'utf8'));
    return { job: String(job), folder: String(folder), isSame: isSame === true };
  } catch {
    return { job: '', folder: 'another folder' };
  }
}

function forget(path: string): void {
  try {
    remove(path);
  } catch {
    // The disk has failed, and the fault that showed it is the one to report. The next edition skips a number.
  }
}
