import { SUMMARY } from '../problem/result-files.ts';
import { describeOutcome, type Summary } from '../publish/summary.ts';
import { statusKey, workKey } from './keys.ts';
import type { Message } from './messages.ts';
import { type Announce, requireJson, type Store } from './ports.ts';
import { publishResults } from './publish-results.ts';
import { findSolved, type Manifest } from './work.ts';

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
  const manifest = await requireJson<Manifest>(store, workKey.manifest(job));
  for (const { type, attempt, cohort } of messages)
    if (type === 'solve') await store.put(workKey.failure(job, attempt, cohort), '{}');

  let solved = await findSolved(store, manifest);
  const failures = new Set(await store.list(workKey.failures(job)));
  const ended = [...new Set(messages.map(({ attempt }) => attempt))].filter((attempt) =>
    solved.every((done, cohort) => done || failures.has(workKey.failure(job, attempt, cohort))),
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
  // Where a cohort has ever failed, the stored summary may be an older one, so it is always written again.
  if (failures.size > 0 || !(await isAnnounced()) || !(await store.has(manifest.results + SUMMARY))) {
    // Another aggregator may meanwhile have published more cohorts. Looking again after writing
    // makes sure that the last summary written is the fullest.
    for (let published = -1; published < count(solved); ) {
      summary = await publishResults(store, manifest, solved);
      published = count(solved);
      if (solved.includes(false)) solved = await findSolved(store, manifest);
    }
    if (summary && !(await isAnnounced())) {
      await announceEnd(announce, summary, manifest.results);
      await store.put(workKey.announced(job, count(solved)), '{}');
    }
  }
  for (const attempt of ended) await store.put(statusKey.ended(job, attempt), '{}');
  return summary;
}

function count(solved: boolean[]): number {
  return solved.filter(Boolean).length;
}

export function announceEnd(announce: Announce, summary: Summary, results: string): Promise<void> {
  return announce(
    `Broadsheet job ${summary.job}: ${summary.status}`,
    `${describeOutcome(summary)}\nSee ${results}${SUMMARY}`,
  );
}
