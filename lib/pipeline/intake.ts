// Turns an upload, or the schedule, into a job.

import { InputError } from '../problem/input-error.ts';
import { compareText } from '../problem/order.ts';
import { NO_PICTURE } from '../problem/picture.ts';
import { PICTURE, SUMMARY } from '../problem/result-files.ts';
import { renderPicture } from '../publish/picture/picture.ts';
import { failedSummary, type Summary } from '../publish/summary.ts';
import { isClutter } from '../read/gather/clutter.ts';
import { Refusal } from '../read/reading.ts';
import { type Source, sourceFromBytes } from '../read/source.ts';
import { announceEnd } from './announce.ts';
import { numberingIn, openEntry } from './editions/register.ts';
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
import { decide, isFinished, moveLatest, readLatest, reinstate, sequenceOf } from './lineage.ts';
import { openJob } from './open-job.ts';
import { type Announce, type Bucket, getJson, type ObjectVersion, VersionGone } from './ports.ts';
import { putSummary } from './publish-results.ts';
import { jobSettings, parseSettings, type SettingsInput } from './settings.ts';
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
  const { job, entries } = await decide(store, event);
  const receipt = { job, attempt: sequence.toString(16), results: resultsPrefix(folder, job) };

  const outcomeOf = async (): Promise<Pick<Receipt, 'outcome' | 'cohorts'>> => {
    const earlier = await getJson<Summary>(store, receipt.results + SUMMARY);
    if (isFinished(earlier)) {
      await reinstate(store, earlier, { results: receipt.results, attempt: receipt.attempt });
      return { outcome: 'unchanged', cohorts: earlier.cohorts.length };
    }
    const shelf = { editions: entries.map((entry) => openEntry(store, entry)), revises, isNamed: false };
    const numbering = numberingIn(store, receipt.results, entries);
    const request = { ...receipt, ...(input !== job && { input }), shelf, numbering };
    const started =
      opened instanceof InputError
        ? opened
        : await split({ ...request, ...opened, settings: jobSettings(opened.settings) }, ports).catch(asRefusal);
    if (!(started instanceof InputError)) return { outcome: 'started', cohorts: started.cohorts.length };

    // `latest.json` is written after the notice, so it shows that one was sent.
    const latest = await readLatest(store, folder);
    const isTold = earlier && latest?.job === job && (event.isScheduled || sequenceOf(latest) >= sequence);
    const used = settings instanceof InputError ? {} : jobSettings(parseSettings(settings));
    const refused = { job, exports: sources.map(({ name }) => name), settings: used };
    const summary = { ...failedSummary(refused, 'refused', started.message), files: [PICTURE] };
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

/** Only the keys that the file has, since an edition's settings are carried over where none are given. */
async function loadSettings(store: Bucket): Promise<SettingsInput | InputError> {
  const bytes = await store.get(SETTINGS_KEY);
  try {
    const { $schema, threads, courses, ...settings } = bytes ? parseSettingsFile(SETTINGS_KEY, bytes) : {};
    return Object.fromEntries(Object.entries(settings).sort(([a], [b]) => compareText(a, b)));
  } catch (error) {
    return asRefusal(error);
  }
}
