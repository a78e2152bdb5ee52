import { join } from 'node:path';
import { OutputFolder } from '../adapters/output-folder.ts';
import { CHECKS, SHEETS, SUMMARIES, SUMMARY } from '../problem/result-files.ts';
import { describeOutcome, type Summary } from '../publish/summary.ts';
import { EXIT_FOR_STATUS } from './exit-codes.ts';
import { formatTable, ProgressBar, say, warn, warnOfChecks, warnOfNotices } from './terminal.ts';

export const OUT_FLAG = ['--out <dir>', 'the folder for the results', 'results'] as const;
const SIGNALS = { SIGHUP: 129, SIGINT: 130, SIGTERM: 143 } as const;
const COHORTS_LISTED = 20;

type Build = (staging: string, bar: ProgressBar) => Promise<{ summary: Summary; folder: string }>;

/** Has `build` make a result out of sight, moves it into `out` whole, and reports on it. */
export async function deliverResults(out: string, inputs: string[], build: Build): Promise<void> {
  const output = new OutputFolder(out, inputs);
  const bar = new ProgressBar();
  let installed = false;
  for (const [signal, code] of Object.entries(SIGNALS)) {
    process.once(signal, () => {
      bar.stop();
      output.cleanUp();
      if (!installed) warn('Stopped. No result was written.');
      process.exit(code);
    });
  }
  try {
    const { summary, folder } = await build(output.staging, bar);
    bar.stop();
    output.install(folder, summary);
    installed = true;
    process.exitCode = EXIT_FOR_STATUS[summary.status];
    report(summary, out);
  } finally {
    bar.stop();
    output.cleanUp();
  }
}

function report(summary: Summary, out: string): void {
  const { totals, cohorts, files } = summary;
  warnOfNotices(summary);
  warnOfChecks(summary.checks ?? [], CHECKS);
  if (summary.status !== 'failed') {
    const rows = (cohorts.length > COHORTS_LISTED ? [] : cohorts).map((cohort) =>
      cohort.status === 'solved'
        ? [
            cohort.id,
            cohort.students,
            cohort.groups,
            cohort.baseline.groups,
            cohort.pages,
            cohort.baseline.pages,
            cohort.provenOptimal ? 'optimal' : `at least ${cohort.lowerBound}`,
          ]
        : [cohort.id, cohort.students, '', '', '', '', 'failed'],
    );
    const { students, groups, pages, baseline, provenOptimal } = totals;
    const all = [
      `All ${totals.cohorts}`,
      students,
      groups,
      baseline.groups,
      pages,
      baseline.pages,
      `${provenOptimal} optimal`,
    ];
    say(`${formatTable([['Cohort', 'Students', 'Groups', 'Baseline', 'Pages', 'Baseline', 'Proof'], ...rows, all])}\n`);
  }
  const written = cohorts.flatMap((cohort) => (cohort.status === 'solved' ? cohort.files : []));
  const folders = [SHEETS, SUMMARIES].filter((folder) => written.some((file) => file.startsWith(folder)));
  say(describeOutcome(summary));
  say(`Written to ${join(out, '/')}: ${[...folders, ...files, SUMMARY].join(', ')}`);
}
