// Decides which job an event is, and which editions it may follow.
import pMap from 'p-map';
import { SUMMARY } from '../problem/result-files.ts';
import { editionOf, isSignable, SCHEMA_VERSION, type Summary } from '../publish/summary.ts';
import { type Entry, enter, isNewer, lastEntries } from './editions/register.ts';
import { hashOf } from './job-id.ts';
import { editionKey, latestKey, originalFolder, PREFIX, resultsPrefix, statusKey } from './keys.ts';
import { type Bucket, getJson, requireJson } from './ports.ts';
import { CONCURRENCY } from './work.ts';

export interface Event {
  folder: string;
  /** The hash of its files and settings. */
  input: string;
  sequence: bigint;
  isScheduled: boolean;
  revises: boolean;
}

interface Decision {
  job: string;
  /** The keys of the editions that it may follow: entries of the register, or summaries from before there was one. */
  editions?: string[];
  /** What version 2 stored instead: the job that it revises. */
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
/** The newest results of earlier releases that are looked through for an upload's book. */
const MOST_UNREGISTERED = 100;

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
async function lineOf(store: Bucket, folder: string): Promise<string[]> {
  const latest = await readLatest(store, folder);
  const jobs = latest ? [latest.job, ...(latest.earlier ?? [])] : [];
  for (const [at, job] of jobs.entries())
    if (isFinished(await summaryOf(store, folder, job))) return jobs.slice(0, at + 1);
  return jobs;
}

/** The keys of the summaries that earlier releases wrote or have yet to write, newest first. They are listed once. */
async function unregisteredIn(store: Bucket, folder: string): Promise<string[]> {
  const stored = await getJson<{ jobs: string[] }>(store, editionKey.unregistered(folder));
  const list = async (): Promise<string[]> => {
    const byDate = (await store.listVersions(`${PREFIX.results}${folder}/`))
      .filter(({ key }) => key.endsWith(`/${SUMMARY}`))
      .sort((a, b) => b.modified - a.modified)
      .map(({ key }) => key.split('/').at(-2) ?? '');
    const jobs = [...new Set([...(await lineOf(store, folder)), ...byDate])].slice(0, MOST_UNREGISTERED);
    if (jobs.length > 0) await store.putIfAbsent(editionKey.unregistered(folder), JSON.stringify({ jobs }));
    return jobs;
  };
  return (stored?.jobs ?? (await list())).map((job) => resultsPrefix(folder, job) + SUMMARY);
}

/** A result from before the register starts a book of its own. Undefined for one that is no edition. */
async function entryAt(store: Bucket, key: string): Promise<Entry | undefined> {
  if (!key.endsWith(`/${SUMMARY}`)) return getJson<Entry>(store, key);
  const summary = await getJson<Summary>(store, key);
  if (!summary || summary.signable !== undefined || !isSignable(summary)) return undefined;
  const results = key.slice(0, -SUMMARY.length);
  return { book: summary.job, results, attempt: '0', highest: editionOf(summary), summary };
}

async function entriesAt(store: Bucket, keys: string[]): Promise<(Entry & { key: string })[]> {
  const entries = await pMap(keys, (key) => entryAt(store, key), { concurrency: CONCURRENCY });
  return entries.flatMap((entry, at) => (entry ? [{ ...entry, key: keys[at] }] : []));
}

export async function decide(store: Bucket, event: Event): Promise<{ job: string; entries: Entry[] }> {
  const key = statusKey.decision(hashOf([event.folder, event.input, String(event.sequence)]));
  const own = (await getJson<Decision>(store, key)) ?? (await decideAnew(store, event));
  const decision = (await store.putIfAbsent(key, JSON.stringify(own))) ? own : await requireJson<Decision>(store, key);
  const { job, previous, editions = previous ? [resultsPrefix(event.folder, previous) + SUMMARY] : [] } = decision;
  return { job, entries: await entriesAt(store, editions) };
}

async function decideAnew(store: Bucket, { folder, input, isScheduled, revises }: Event): Promise<Decision> {
  const keys = await lastEntries(store, folder);
  for (const name of new Set([folder, originalFolder(folder)])) keys.push(...(await unregisteredIn(store, name)));
  const entries = withoutRevised(await entriesAt(store, keys));
  const editions = entries.map(({ key }) => key);
  // What was published stays, so a search that was cut short is tried again as another job. Not every night, though.
  const isWorthAnotherTry = ({ cohorts }: Summary): boolean =>
    !isScheduled && !revises && cohorts.some((cohort) => 'cutShort' in cohort);

  const same = entries.find(({ summary }) => (summary.input ?? summary.job) === input);
  if (same && !isWorthAnotherTry(same.summary)) {
    // Should its summary have been deleted, it is made again from what it followed.
    const { job, follows } = same.summary;
    return { job, editions: follows ? [keyBefore(same.key) ?? follows.results + SUMMARY] : [] };
  }
  const lastJobs = entries.map(({ summary }) => summary.job).sort();
  const isOutOfDate = (summary: Summary): boolean =>
    summary.book !== undefined && !isSignable(summary) && !lastJobs.includes(summary.follows?.job ?? '');
  const afterThese = (job: string): string => (lastJobs.length > 0 ? hashOf([job, ...lastJobs]) : job);
  for (let job = revises ? afterThese(input) : input; ; ) {
    const summary = await summaryOf(store, folder, job);
    const isOvertaken = summary?.errors.some(({ kind }) => kind === 'overtaken');
    if (isOvertaken || (isFinished(summary) && isWorthAnotherTry(summary))) job = hashOf([job]);
    else return { job: summary && !revises && isOutOfDate(summary) ? afterThese(job) : job, editions };
  }
}

/** A result from before the register is no book's last edition once another has followed it. */
function withoutRevised<T extends Entry>(entries: T[]): T[] {
  const followed = new Set(entries.map(({ summary }) => summary.book ?? summary.revision?.revises.job));
  return entries.filter(({ summary }) => !followed.has(summary.job));
}

/** The entry before this one in its book, if it is not the first. */
function keyBefore(key: string): string | undefined {
  const [, start, position] = /^(.*-)(\d+)\.json$/.exec(key) ?? [];
  return Number(position) > 1 ? `${start}${Number(position) - 1}.json` : undefined;
}

/** An upload that comes again after others is sent to its old result, so that is the book that the officer holds. */
export async function reinstate(
  store: Bucket,
  summary: Summary,
  own: Pick<Entry, 'results' | 'attempt'>,
): Promise<void> {
  if (!summary.book || !isSignable(summary)) return;
  await enter(store, { ...own, book: summary.book }, async (last) => ({
    enter: last?.summary.job !== summary.job && !(last && isNewer(last, own)),
    summary,
  }));
}

/** Makes a job the export's latest, unless a newer event has been here. */
export async function moveLatest(store: Bucket, { folder, sequence }: Event, job: string): Promise<void> {
  const jobs = await lineOf(store, folder);
  await store.update(latestKey(folder), (bytes) => {
    const current = parseLatest(bytes);
    if (sequenceOf(current) > sequence) return undefined;
    const line = [...new Set([current?.job ?? job, ...jobs])].filter((one) => one !== job);
    const earlier = line.filter((_, at) => at < MOST_REMEMBERED || at === line.length - 1);
    const latest = { job, results: resultsPrefix(folder, job), sequencer: sequence.toString(16), earlier };
    return `${JSON.stringify({ schemaVersion: SCHEMA_VERSION, ...latest })}\n`;
  });
}
