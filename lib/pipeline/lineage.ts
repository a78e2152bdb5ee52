// Decides which job an event is, and which earlier result it revises.
import { SUMMARY } from '../problem/result-files.ts';
import { SCHEMA_VERSION, type Summary } from '../publish/summary.ts';
import { hashOf } from './job-id.ts';
import { latestKey, PREFIX, resultsPrefix, statusKey } from './keys.ts';
import { type Bucket, getJson, requireJson } from './ports.ts';

export interface Event {
  folder: string;
  /** The hash of its files and settings. */
  input: string;
  sequence: bigint;
  isScheduled: boolean;
  revises: boolean;
}

export interface Decision {
  job: string;
  /** The job that it revises. */
  previous?: string;
}

/** `latest.json`. */
export interface Latest {
  job: string;
  sequencer?: string;
  /** The jobs before it, newest first, back to one that had finished. Version 1 kept none. */
  earlier?: string[];
}

/** Unfinished jobs that are remembered, besides the finished one before them. */
const MOST_REMEMBERED = 20;

export function isFinished(summary: Summary | undefined): summary is Summary {
  return (
    summary !== undefined && summary.status !== 'failed' && summary.cohorts.every(({ status }) => status === 'solved')
  );
}

export function sequenceOf(latest: Latest | undefined): bigint {
  return BigInt(`0x${/^[0-9a-f]+$/.exec(latest?.sequencer ?? '')?.[0] ?? 0}`);
}

function parseLatest(bytes: Uint8Array | undefined): Latest | undefined {
  try {
    return JSON.parse(new TextDecoder().decode(bytes));
  } catch {
    return undefined;
  }
}

export async function readLatest(store: Bucket, folder: string): Promise<Latest | undefined> {
  return parseLatest(await store.get(latestKey(folder)));
}

const summaryOf = (store: Bucket, folder: string, job: string): Promise<Summary | undefined> =>
  getJson<Summary>(store, resultsPrefix(folder, job) + SUMMARY);

/** The export's jobs, newest first, down to the last that finished. */
async function lineOf(store: Bucket, folder: string): Promise<{ jobs: string[]; finished?: Summary }> {
  const latest = await readLatest(store, folder);
  const jobs: string[] = [];
  const search = async (candidates: string[]): Promise<Summary | undefined> => {
    for (const job of candidates.filter((one) => !jobs.includes(one))) {
      jobs.push(job);
      const summary = await summaryOf(store, folder, job);
      if (isFinished(summary)) return summary;
    }
    return undefined;
  };
  // Where the line is broken, the dates of the summaries tell.
  const byDate = async (): Promise<string[]> =>
    (await store.listVersions(`${PREFIX.results}${folder}/`))
      .filter(({ key }) => key.endsWith(`/${SUMMARY}`))
      .sort((a, b) => b.modified - a.modified)
      .map(({ key }) => key.split('/').at(-2) ?? '');
  const finished =
    (await search(latest ? [latest.job, ...(latest.earlier ?? [])] : [])) ?? (await search(await byDate()));
  return { jobs, finished };
}

export async function decide(store: Bucket, event: Event): Promise<Decision> {
  const key = statusKey.decision(hashOf([event.folder, event.input, String(event.sequence)]));
  const decision = (await getJson<Decision>(store, key)) ?? (await decideAnew(store, event));
  return (await store.putIfAbsent(key, JSON.stringify(decision))) ? decision : requireJson<Decision>(store, key);
}

async function decideAnew(store: Bucket, { folder, input, isScheduled, revises }: Event): Promise<Decision> {
  const { finished } = revises ? await lineOf(store, folder) : {};
  if (finished) {
    const isSame = (finished.input ?? finished.job) === input;
    return isSame ? { job: finished.job } : { job: hashOf([input, finished.job]), previous: finished.job };
  }
  // What was published stays, so a search that was cut short is tried again as another job. Not every night, though.
  for (let job = input; ; job = hashOf([job])) {
    const summary = isScheduled ? undefined : await summaryOf(store, folder, job);
    if (!isFinished(summary) || !summary.cohorts.some((cohort) => 'cutShort' in cohort)) return { job };
  }
}

/** Makes a job the export's latest, unless a newer event has been here. */
export async function moveLatest(store: Bucket, { folder, sequence }: Event, job: string): Promise<void> {
  const { jobs } = await lineOf(store, folder);
  await store.update(latestKey(folder), (bytes) => {
    const current = parseLatest(bytes);
    if (sequenceOf(current) > sequence) return undefined;
    const line = [...new Set([current?.job ?? job, ...jobs])].filter((one) => one !== job);
    const earlier = line.filter((_, at) => at < MOST_REMEMBERED || at === line.length - 1);
    const latest = { job, results: resultsPrefix(folder, job), sequencer: sequence.toString(16), earlier };
    return `${JSON.stringify({ schemaVersion: SCHEMA_VERSION, ...latest })}\n`;
  });
}
