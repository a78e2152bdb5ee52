import { Command } from 'commander';
import pMap from 'p-map';
import { ThreadPool } from '../adapters/thread-pool.ts';
import { cohortsAtOnce } from '../pipeline/local-job.ts';
import type { Cohort } from '../problem/cohort.ts';
import { InputError } from '../problem/input-error.ts';
import { csvFile, csvLines } from '../publish/csv-files.ts';
import { readExports } from '../read/read-exports.ts';
import { ALGORITHMS } from '../solve/options.ts';
import { solveCohort } from '../solve/solve-cohort.ts';
import { EXIT } from './exit-codes.ts';
import { addSettingsFlags, EXPORTS_HELP, type Flags, resolveInputs } from './flags.ts';
import { SideFile } from './side-file.ts';
import { formatTable, ProgressBar, say, warnOfNotices } from './terminal.ts';

const HEADER = ['cohort', 'algorithm', 'students', 'groups', 'min', 'max', 'mean', 'runs', 'repaired'];

export function compareCommand(): Command {
  const command = new Command('compare')
    .description("run every algorithm, and print each one's groups and the fitness of its runs")
    .argument('<file...>', EXPORTS_HELP)
    .option('--algorithms <list>', 'compare only these', ALGORITHMS.join())
    .option('--csv [file]', 'print CSV instead of a table, or also write it to a file');
  return addSettingsFlags(command).action(compare);
}

async function compare(files: string[], flags: Flags & { algorithms: string; csv?: string | true }): Promise<void> {
  const job = await resolveInputs(files, flags);
  const { settings } = job;
  const algorithms = String(flags.algorithm ?? flags.algorithms)
    .split(',')
    .map((name) => {
      const algorithm = ALGORITHMS.find((known) => known === name.trim());
      if (!algorithm) throw new InputError(`--algorithms must list some of ${ALGORITHMS.join(', ')}, not "${name}".`);
      return algorithm;
    });
  const file =
    typeof flags.csv === 'string' && new SideFile(flags.csv, '--csv', (text) => text.includes(HEADER.join()));
  const { reading } = await readExports(job);
  warnOfNotices(reading);

  const runner = new ThreadPool(settings.threads);
  const bar = new ProgressBar();
  const totals = algorithms.map(() => 0);
  let done = 0;
  const compareOn = async (cohort: Cohort): Promise<(string | number)[][]> => {
    const rows = [];
    for (const [index, algorithm] of algorithms.entries()) {
      const { groups, runs, repairedRuns = 0 } = await solveCohort(cohort, { ...settings, algorithm }, { runner });
      totals[index] += groups.length;
      const fitnesses = [runs.min, runs.max, runs.mean].map((fitness) => fitness.toFixed(2));
      rows.push([cohort.id, algorithm, cohort.students.length, groups.length, ...fitnesses, runs.count, repairedRuns]);
    }
    bar.show(++done, reading.cohorts.length);
    return rows;
  };
  bar.show(0, reading.cohorts.length);
  const rows = await pMap(reading.cohorts, compareOn, { concurrency: cohortsAtOnce(settings, runner) }).finally(() => {
    bar.stop();
    return runner.close();
  });

  process.exitCode = reading.errors.length > 0 ? EXIT.partial : EXIT.complete;
  const csv = csvFile(HEADER, csvLines(rows.flat()));
  if (flags.csv === true) return say(csv.trimEnd());
  say(formatTable([HEADER, ...rows.flat()], 2));
  say(`\nGroups in all: ${algorithms.map((algorithm, index) => `${algorithm} ${totals[index]}`).join(', ')}`);
  if (file) file.write(csv);
}
