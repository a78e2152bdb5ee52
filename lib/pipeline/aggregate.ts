import pMap from 'p-map';
import { SUMMARY } from '../problem/result-files.ts';
import type { Summary } from '../publish/summary.ts';
import { announceOnce } from './announce.ts';
import { statusKey, workKey } from './keys.ts';
import type { Message } from './messages.ts';
import { type Announce, getJson, requireJson, type Store } from './ports.ts';
import { publishResults } from './publish-results.ts';
import { CONCURRENCY, findSolved, type Manifest } from './work.ts';

export interface AggregatePorts {
  store: Store;
  announce: Announce;
}

export interface Progress {
  done: number;
  cohorts: number;
}

/**
 * The last stage, for messages of one job. Once every cohort is solved, or has failed in the messages'
 * attempt, it publishes the job. Returns the summary if this call wrote one.
 */
export async function aggregate(
  messages: Message[],
  { store, announce }: AggregatePorts,
): Promise<Summary | undefined> {
  const { job } = messages[0];
  const attempts = [...new Set(messages.map(({ attempt }) => attempt))];
  const manifest = await requireJson<Manifest>(store, workKey.manifest(job));
  for (const { type, attempt, cohort } of messages)
    if (type === 'solve') await store.put(workKey.failure(job, attempt, cohort), '{}');

  // A cohort that was reported done before this listing, and is not in it, has lost a file. It will not be reported again.
  const done = messages
    .filter(({ type }) => type === 'done')
    .map(({ attempt, cohort }) => statusKey.report(job, attempt, cohort));
  const isWhole =
    attempts.length === 1 && new Set(messages.map(({ cohort }) => cohort)).size === manifest.cohorts.length;
  await pMap(isWhole ? [] : done, (key) => store.put(key, '{}'), { concurrency: CONCURRENCY });
  const reported = new Set([...done, ...(await store.list(statusKey.reports(job)))]);
  let solved = await findSolved(store, manifest);
  const failures = new Set(await store.list(workKey.failures(job)));
  const ended = attempts.filter((attempt) =>
    solved.every(
      (is, cohort) =>
        is ||
        failures.has(workKey.failure(job, attempt, cohort)) ||
        reported.has(statusKey.report(job, attempt, cohort)),
    ),
  );
  if (ended.length === 0) {
    await store.put(
      statusKey.progress(job),
      JSON.stringify({ done: count(solved), cohorts: solved.length } satisfies Progress),
    );
    return undefined;
  }

  let summary: Summary | undefined;
  const isAnnounced = (): Promise<boolean> => store.has(workKey.announced(job, count(solved)));
  // A summary with a failed cohort may be an older one, so it is always written again.
  const isPublished = async (): Promise<boolean> =>
    (await getJson<Summary>(store, manifest.results + SUMMARY))?.cohorts.every(({ status }) => status === 'solved') ??
    false;
  if (!(await isAnnounced()) || !(await isPublished())) {
    // Another aggregator may meanwhile have published more cohorts. Looking again after writing
    // makes sure that the last summary written is the fullest.
    for (let published = -1; published < count(solved); ) {
      summary = await publishResults(store, manifest, solved);
      published = count(solved);
      if (solved.includes(false)) solved = await findSolved(store, manifest);
    }
    if (summary && !(await isAnnounced()))
      await announceOnce({ store, announce }, summary, manifest.results, count(solved));
  }
  for (const attempt of ended) await store.put(statusKey.ended(job, attempt), '{}');
  return summary;
}

function count(solved: boolean[]): number {
  return solved.filter(Boolean).length;
}
