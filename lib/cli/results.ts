import { join } from 'node:path';
import { OutputFolder } from '../adapters/output-folder.ts';
import type { Kept } from '../pipeline/editions/keeping.ts';
import { describeCertainty } from '../problem/certainty.ts';
import { InputError } from '../problem/input-error.ts';
import { describeNotice } from '../problem/notices.ts';
import { CHECKS, SHEETS, SUMMARIES, SUMMARY } from '../problem/result-files.ts';
import { describeEdition } from '../publish/cover.ts';
import { nextSteps } from '../publish/next-steps.ts';
import { describeOutcome, editionOf, isSignable, isTooLargeToProve, type Summary } from '../publish/summary.ts';
import { EXIT_FOR_STATUS } from './exit-codes.ts';
import { formatTable, ProgressBar, say, warn, warnOfChecks, warnOfNotices } from './terminal.ts';

export const OUT_FLAG = ['--out <dir>', 'the folder for the results', 'results'] as const;
const SIGNALS = { SIGHUP: 129, SIGINT: 130, SIGTERM: 143 } as const;
const COHORTS_LISTED = 20;

/** It runs with the folder to itself. `claim` is called just before its result is moved in, and gives its own undoing. */
type Build = (
  output: OutputFolder,
  bar: ProgressBar,
) => Promise<{ summary: Summary; folder: string; claim?(): () => void }>;

/** Has `build` make a result out of sight, moves it into `out` whole, and reports on it. */
export async function deliverResults(out: string, build: Build): Promise<void> {
  const output = new OutputFolder(out);
  const bar = new ProgressBar();
  const stop = (signal: keyof typeof SIGNALS): void => {
    bar.stop();
    output.cleanUp();
    warn('Stopped. No result was written.');
    process.exit(SIGNALS[signal]);
  };
  for (const signal of Object.keys(SIGNALS)) process.once(signal, stop);
  try {
    await output.openWhenFree((pid) =>
      warn(`note: Waiting for another run, process ${pid}, that is writing to ${out}. Ctrl-C stops this one.`),
    );
    const held = output.summary;
    const { summary, folder, claim } = await build(output, bar);
    bar.stop();
    if (summary.status === 'failed' && held && held.status !== 'failed')
      throw new InputError(`${summary.errors.map(describeNotice).join('\n')}\nThe last result in ${out} was kept.`);
    const release = claim?.();
    let kept: Kept | undefined;
    try {
      kept = output.install(folder, summary, held);
    } catch (error) {
      release?.();
      throw error;
    }
    process.exitCode = EXIT_FOR_STATUS[summary.status];
    report(summary, out);
    if (kept) say(`\n${describeKept(kept, out)}`);
  } finally {
    bar.stop();
    output.cleanUp();
    for (const signal of Object.keys(SIGNALS)) process.off(signal, stop);
  }
}

function report(summary: Summary, out: string): void {
  const { totals, cohorts, files } = summary;
  const certainty = describeCertainty(summary);
  if (certainty) say(`${certainty}\n`);
  warnOfNotices(summary, 1);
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
            cohort.provenOptimal
              ? 'optimal'
              : isTooLargeToProve(cohort, summary)
                ? 'too large to prove'
                : `at least ${cohort.lowerBound}`,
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
  const edition = describeEdition(summary);
  if (edition) say(edition);
  say(`Written to ${join(out, '/')}: ${[...folders, ...files, SUMMARY].join(', ')}`);
  const steps = nextSteps(summary, (file) => join(out, file));
  if (steps.length > 0) say(['\nNext:', ...steps.map((step, at) => `  ${at + 1}. ${step}`)].join('\n'));
}

function describeKept({ folder, whole, edited }: Kept, out: string): string {
  const place = join(out, folder);
  const edits = edited.map((file) => `You had edited ${join(out, file)}. Your copy is kept as ${join(place, file)}.`);
  const name = whole && (isSignable(whole) ? `edition ${editionOf(whole)}` : 'which was not for signing');
  return [...(name ? [`The result that was here, ${name}, is kept in ${place}.`] : []), ...edits].join('\n');
}
