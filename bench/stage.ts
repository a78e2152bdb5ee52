// Runs one stage over a folder, so that `stages` can measure it alone.

import { FolderStore } from '../lib/adapters/folder-store.ts';
import { openPaths } from '../lib/adapters/open-paths.ts';
import { ThreadPool } from '../lib/adapters/thread-pool.ts';
import { aggregate } from '../lib/pipeline/aggregate.ts';
import { workKey } from '../lib/pipeline/keys.ts';
import type { Message } from '../lib/pipeline/messages.ts';
import { requireJson } from '../lib/pipeline/ports.ts';
import { solve } from '../lib/pipeline/solve.ts';
import { split } from '../lib/pipeline/split.ts';
import { type CohortWork, type Manifest, sheetFiles } from '../lib/pipeline/work.ts';

const [folder, stage, file, graded] = process.argv.slice(2);
const job = 'bench';
const store = new FolderStore(folder);
const nowhere = { send: async (): Promise<void> => {} };
const ports = {
  store,
  solveQueue: nowhere,
  aggregateQueue: nowhere,
  announce: nowhere.send,
  runner: new ThreadPool(2),
};
const message = (cohort: number, type: Message['type'] = 'solve'): Message => ({
  schemaVersion: 1,
  type,
  job,
  attempt: '0',
  cohort,
});

if (stage === 'split') {
  const inputs = await openPaths([file], graded ? { grading: { scale: 'nuc-5' } } : {});
  await split({ job, results: 'results/', attempt: '0', ...inputs }, ports);
} else if (stage === 'aggregate') {
  const summary = await aggregate([message(0, 'done')], ports);
  if (summary?.status !== 'complete') throw new Error('The job did not complete.');
} else {
  const { cohorts, settings, results } = await requireJson<Manifest>(store, workKey.manifest(job));
  if (stage === 'solve') {
    const most = Math.max(...cohorts.map(({ students }) => students));
    await solve(message(cohorts.findLastIndex(({ students }) => students === most)), ports);
  }
  // The aggregator's work does not depend on how good the groupings are, and it never opens the sheets.
  for (const [index, cohort] of stage === 'fill' ? cohorts.entries() : []) {
    const work = await requireJson<CohortWork>(store, workKey.cohort(job, index));
    await store.put(
      workKey.cohort(job, index),
      JSON.stringify({ ...work, settings: { algorithm: 'input-order', formats: [] } }),
    );
    await solve(message(index), ports);
    for (const sheet of sheetFiles(settings, cohort)) await store.put(results + sheet.file, '');
  }
}
