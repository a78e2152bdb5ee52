// Turns an upload, or the schedule, into a job.

import { InputError } from '../problem/input-error.ts';
import { NO_PICTURE } from '../problem/picture.ts';
import { PICTURE, SUMMARY } from '../problem/result-files.ts';
import { noRows } from '../problem/rows.ts';
import { renderPicture } from '../publish/picture/picture.ts';
import { SCHEMA_VERSION, type Summary, totalsOf } from '../publish/summary.ts';
import { isClutter } from '../read/gather/clutter.ts';
import { Refusal } from '../read/reading.ts';
import { type Source, sourceFromBytes } from '../read/source.ts';
import { announceEnd } from './announce.ts';
import { jobId } from './job-id.ts';
import {
  CATALOGUE_KEY,
  exportFolder,
  PREFIX,
  resultsPrefix,
  SCHEDULED_EXPORT,
  SETTINGS_KEY,
  statusKey,
} from './keys.ts';
import { decide, isFinished, moveLatest, readLatest, sequenceOf } from './lineage.ts';
import { openJob } from './open-job.ts';
import { type Announce, type Bucket, getJson, type ObjectVersion, VersionGone } from './ports.ts';
import { putSummary } from './publish-results.ts';
import { jobSettings, parseSettings, type Settings } from './settings.ts';
import { parseSettingsFile } from './settings-file.ts';
import { type SplitPorts, split } from './split.ts';

export interface IntakePorts extends SplitPorts {
  store: Bucket;
  announce: Announce;
}

export interface Receipt {
  job: string;
  attempt: string;
  results: string;
  /** With `unchanged` and `refused`, the summary is already there. */
  outcome: 'started' | 'unchanged' | 'refused';
  cohorts: number;
}

/** The metadata under which an upload may carry a token, to find its receipt by. */
export const TOKEN_METADATA = 'broadsheet-token';
const SCHEDULE_TRIES = 3;

/** `sequence` orders the uploads of one key. Undefined if there is nothing to do. */
export async function takeUpload(
  upload: ObjectVersion,
  sequence: bigint,
  ports: IntakePorts,
): Promise<Receipt | undefined> {
  const { store } = ports;
  if (!upload.key.startsWith(PREFIX.incoming) || isClutter(upload.key)) return undefined;
  try {
    const { size, etag, metadata } = await store.describe(upload);
    const source = sourceOf(store, { ...upload, etag: upload.etag ?? etag, size }, PREFIX.incoming);
    const receipt = await startJob(exportFolder(source.name), [source], sequence, ports);
    const token = metadata[TOKEN_METADATA];
    if (/^[0-9a-f-]{16,64}$/.test(token ?? '')) await store.put(statusKey.receipt(token), JSON.stringify(receipt));
    return receipt;
  } catch (error) {
    // What replaced it has an event of its own.
    if (error instanceof VersionGone) return undefined;
    throw error;
  }
}

/** Takes everything under `scheduled/` as one job. Undefined if there is nothing there. */
export async function takeSchedule(time: Date, ports: IntakePorts): Promise<Receipt | undefined> {
  for (let tries = 1; ; tries++) {
    const objects = (await ports.store.listVersions(PREFIX.scheduled)).filter(({ key }) => !isClutter(key));
    if (objects.length === 0) return undefined;
    try {
      const sources = objects.map((object) => sourceOf(ports.store, object, PREFIX.scheduled));
      return await startJob(SCHEDULED_EXPORT, sources, BigInt(time.getTime()), ports);
    } catch (error) {
      if (!(error instanceof VersionGone) || tries === SCHEDULE_TRIES) throw error;
    }
  }
}

function sourceOf(store: Bucket, object: ObjectVersion & { size: number }, prefix: string): Source {
  return { name: object.key.slice(prefix.length), size: object.size, open: () => store.stream(object) };
}

async function startJob(folder: string, sources: Source[], sequence: bigint, ports: IntakePorts): Promise<Receipt> {
  const { store, announce } = ports;
  const catalogue = await store.get(CATALOGUE_KEY);
  const courses = catalogue && sourceFromBytes(CATALOGUE_KEY, catalogue);
  const settings = await loadSettings(store);
  const input = await jobId(folder, sources, courses, settings instanceof InputError ? settings.message : settings);
  const opened =
    settings instanceof InputError
      ? settings
      : await openJob({ inputs: sources, courses, bucket: settings }).catch(asRefusal);
  const revises = !(opened instanceof InputError) && opened.settings.revise === true;
  const event = { folder, input, sequence, revises, isScheduled: folder === SCHEDULED_EXPORT };
  const { job, previous } = await decide(store, event);
  const receipt = { job, attempt: sequence.toString(16), results: resultsPrefix(folder, job) };

  const outcomeOf = async (): Promise<Pick<Receipt, 'outcome' | 'cohorts'>> => {
    const earlier = await getJson<Summary>(store, receipt.results + SUMMARY);
    if (isFinished(earlier)) return { outcome: 'unchanged', cohorts: earlier.cohorts.length };
    const revised =
      previous === undefined
        ? undefined
        : { store, prefix: resultsPrefix(folder, previous), name: `The last job, ${previous},` };
    const request = { ...receipt, ...(input !== job && { input }), previous: revised, mayStartAfresh: true };
    const started =
      opened instanceof InputError
        ? opened
        : await split({ ...request, ...opened, settings: jobSettings(opened.settings) }, ports).catch(asRefusal);
    if (!(started instanceof InputError)) return { outcome: 'started', cohorts: started.cohorts.length };

    // `latest.json` is written after the notice, so it shows that one was sent.
    const latest = await readLatest(store, folder);
    const isTold = earlier && latest?.job === job && (event.isScheduled || sequenceOf(latest) >= sequence);
    const summary = failedSummary(job, sources, settings instanceof InputError ? {} : settings, started);
    const picture =
      started instanceof Refusal ? started.account.picture() : { ...NO_PICTURE, failures: [started.message] };
    await store.put(receipt.results + PICTURE, renderPicture(picture));
    await putSummary(store, receipt.results, summary);
    if (!isTold) await announceEnd(announce, summary, receipt.results);
    return { outcome: 'refused', cohorts: 0 };
  };
  const outcome = await outcomeOf();
  await moveLatest(store, event, job);
  return { ...receipt, ...outcome };
}

function asRefusal(error: unknown): InputError {
  if (error instanceof InputError) return error;
  throw error;
}

async function loadSettings(store: Bucket): Promise<Settings | InputError> {
  const bytes = await store.get(SETTINGS_KEY);
  try {
    return jobSettings(parseSettings(bytes ? parseSettingsFile(SETTINGS_KEY, bytes) : {}));
  } catch (error) {
    return asRefusal(error);
  }
}

function failedSummary(job: string, sources: Source[], settings: object, { message }: InputError): Summary {
  return {
    schemaVersion: SCHEMA_VERSION,
    status: 'failed',
    job,
    exports: sources.map(({ name }) => name),
    settings,
    warnings: [],
    errors: [{ kind: 'refused', message, count: 1, examples: [] }],
    rows: noRows(),
    totals: totalsOf([]),
    files: [PICTURE],
    cohorts: [],
  };
}
