import { join } from 'node:path';
import { Command } from 'commander';
import { EditionClaims } from '../adapters/edition-claims.ts';
import { explainFileError } from '../adapters/file-source.ts';
import { FolderStore } from '../adapters/folder-store.ts';
import { ThreadPool } from '../adapters/thread-pool.ts';
import { expandWildcards } from '../adapters/wildcards.ts';
import { Previous } from '../pipeline/editions/previous.ts';
import { runLocalJob } from '../pipeline/local-job.ts';
import { InputError } from '../problem/input-error.ts';
import { isSignable } from '../publish/summary.ts';
import { addSettingsFlags, EXPORTS_HELP, type Flags, resolveInputs } from './flags.ts';
import { deliverResults, OUT_FLAG } from './results.ts';
import { warn } from './terminal.ts';

export function runCommand(): Command {
  const command = new Command('run')
    .description('group the students, and write the sheets and the report')
    .argument('<file...>', EXPORTS_HELP)
    .option(...OUT_FLAG)
    .option('--previous <dir>', 'revise the result there, so that only the pages that changed are reprinted');
  return addSettingsFlags(command).action(run);
}

type RunFlags = Flags & { out: string; previous?: string };

function run(files: string[], flags: RunFlags): Promise<void> {
  // The files are gathered only now: the output folder may lie among them, and a run that died there has been undone.
  return deliverResults(flags.out, async (output, bar) => {
    const inputs = await resolveInputs(files, flags);
    output.spare([...files.flatMap(expandWildcards), ...(inputs.courses ? [inputs.courses.name] : [])]);
    const { staging, summary: held } = output;
    const isHeld = held !== undefined && held.status !== 'failed';
    const revised = flags.previous ?? (inputs.settings.revise && isHeld ? flags.out : undefined);
    if (isHeld && revised === undefined && (isSignable(held) || held.follows))
      warn(
        `note: This replaces the result in ${flags.out}. If that has been printed, --previous ${flags.out} keeps its pages.`,
      );
    const runner = new ThreadPool(inputs.settings.threads);
    try {
      const previous = await editionBefore(revised, isHeld ? flags.out : undefined);
      const claims = new EditionClaims(revised, flags.out);
      const { summary, results } = await runLocalJob({
        ...inputs,
        previous,
        revises: revised !== undefined,
        numbering: (job) => claims.numbering(job),
        store: new FolderStore(staging),
        runner,
        onProgress: (done, cohorts) => bar.show(done, cohorts),
        onFailure(cohort, error) {
          // A result with a cohort missing must not take a good one's place.
          if (isHeld || revised !== undefined || 'syscall' in (error as object)) throw error;
          warn(`error: cohort ${cohort} failed: ${(error as Error).message}`);
        },
      });
      return { summary, folder: join(staging, results), claim: () => claims.claim(summary) };
    } catch (error) {
      const { path = staging } = error as NodeJS.ErrnoException;
      throw explainFileError(error, path.startsWith(staging) ? `A file in ${flags.out}` : path);
    } finally {
      await runner.close();
    }
  });
}

/** That of the folder `revised`. If it has none, such as a first draft, that of the folder whose result is `replaced`. */
async function editionBefore(revised?: string, replaced?: string): Promise<Previous | undefined> {
  const open = (name: string): Promise<Previous> => Previous.open({ store: new FolderStore(name), prefix: '', name });
  const named = revised === undefined ? undefined : await open(revised);
  if (named?.isEdition || replaced === undefined) return named;
  // It was not asked for, so if it is damaged it does not stop the run.
  const held = await open(replaced).catch((error) => (error instanceof InputError ? undefined : Promise.reject(error)));
  return held?.isEdition ? held : named;
}
