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
    .option(...OUT_FLAG);
  return addSettingsFlags(command).action(run);
}

async function run(files: string[], flags: Flags & { out: string }): Promise<void> {
  const inputs = await resolveInputs(files, flags);
  const runner = new ThreadPool(inputs.settings.threads);
  await deliverResults(
    flags.out,
    [...files, ...(inputs.courses ? [inputs.courses.name] : [])],
    async (staging, bar) => {
      try {
        const { summary, results } = await runLocalJob({
          ...inputs,
          store: new FolderStore(staging),
          runner,
          onProgress: (done, cohorts) => bar.show(done, cohorts),
          onFailure: (cohort, error) => warn(`error: cohort ${cohort} failed: ${(error as Error).message}`),
        });
        return { summary, folder: join(staging, results) };
      } catch (error) {
        throw explainFileError(error, (error as NodeJS.ErrnoException).path ?? flags.out);
      } finally {
        await runner.close();
      }
    },
  );
}
