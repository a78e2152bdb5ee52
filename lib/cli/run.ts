import { join } from 'node:path';
import { Command } from 'commander';
import { explainFileError } from '../adapters/file-source.ts';
import { FolderStore } from '../adapters/folder-store.ts';
import { runLocalJob } from '../adapters/local-job.ts';
import { ThreadPool } from '../adapters/thread-pool.ts';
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

async function run(files: string[], flags: Flags & { out: string; previous?: string }): Promise<void> {
  const inputs = await resolveInputs(files, flags);
  const runner = new ThreadPool(inputs.settings.threads);
  const given = [...files, ...(inputs.courses ? [inputs.courses.name] : [])];
  await deliverResults(flags.out, given, async (staging, bar, held) => {
    const isHeld = held !== undefined && held.status !== 'failed';
    const previous = flags.previous ?? (inputs.settings.revise && isHeld ? flags.out : undefined);
    if (isHeld && previous === undefined)
      warn(
        `note: This replaces the result in ${flags.out}. If that has been printed, --previous ${flags.out} keeps its pages.`,
      );
    try {
      const { summary, results } = await runLocalJob({
        ...inputs,
        previous: previous === undefined ? undefined : { store: new FolderStore(previous), prefix: '', name: previous },
        store: new FolderStore(staging),
        runner,
        onProgress: (done, cohorts) => bar.show(done, cohorts),
        onFailure(cohort, error) {
          // A result with a cohort missing must not take a good one's place, nor break a line of revisions.
          if (isHeld || previous !== undefined || 'syscall' in (error as object)) throw error;
          warn(`error: cohort ${cohort} failed: ${(error as Error).message}`);
        },
      });
      return { summary, folder: join(staging, results) };
    } catch (error) {
      const { path = staging } = error as NodeJS.ErrnoException;
      throw explainFileError(error, path.startsWith(staging) ? `A file in ${flags.out}` : path);
    } finally {
      await runner.close();
    }
  });
}
