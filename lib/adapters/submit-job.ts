import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import pMap from 'p-map';
import type { Progress } from '../pipeline/aggregate.ts';
import { Previous } from '../pipeline/editions/previous.ts';
import { type Receipt, TOKEN_METADATA } from '../pipeline/intake.ts';
import { exportFolder, latestKey, PREFIX, statusKey } from '../pipeline/keys.ts';
import { getJson, requireJson, type Store } from '../pipeline/ports.ts';
import { CONCURRENCY } from '../pipeline/work.ts';
import { InputError } from '../problem/input-error.ts';
import { filesOf, SUMMARY } from '../problem/result-files.ts';
import type { Summary } from '../publish/summary.ts';
import { isClutter } from '../read/gather/clutter.ts';
import { createS3Client } from './aws-clients.ts';
import { S3Bucket } from './s3-bucket.ts';

export interface Submission {
  bucket: string;
  name: string;
  bytes: Uint8Array;
  /** How long to wait for the job. */
  seconds: number;
  destination: Store;
  onUploaded(key: string): void;
  onProgress(done: number, cohorts: number): void;
}

const LONGEST_PAUSE = 2000;

/** Uploads an export, waits for the job of that very upload, and copies its results to `destination`. */
export async function submitJob(submission: Submission): Promise<Summary> {
  if (isClutter(submission.name))
    throw new InputError(`The bucket ignores files named like ${submission.name}. Rename it.`);
  const client = createS3Client();
  try {
    const bucket = new S3Bucket(client, submission.bucket);
    return await download(bucket, await uploadAndWait(bucket, submission), submission.destination);
  } catch (error) {
    const { name, message } = error as Error;
    const fromSdk =
      '$metadata' in (error as object) || name === 'CredentialsProviderError' || message === 'Region is missing';
    if (!fromSdk) throw error;
    throw new InputError(
      `Cannot use the bucket ${submission.bucket}: ${message || name}. Check its name, and your AWS credentials, region and endpoint.`,
    );
  } finally {
    client.destroy();
  }
}

async function uploadAndWait(
  bucket: S3Bucket,
  { name, bytes, seconds, onUploaded, onProgress }: Submission,
): Promise<string> {
  const token = randomUUID();
  await bucket.put(PREFIX.incoming + name, bytes, { Metadata: { [TOKEN_METADATA]: token } });
  onUploaded(PREFIX.incoming + name);

  const deadline = Date.now() + seconds * 1000;
  let receipt: Receipt | undefined;
  for (let pause = 100; Date.now() < deadline; pause = Math.min(pause * 1.3, LONGEST_PAUSE)) {
    await sleep(pause);
    receipt ??= await getJson<Receipt>(bucket, statusKey.receipt(token));
    if (!receipt) continue;
    if (receipt.outcome !== 'started' || (await bucket.has(statusKey.ended(receipt.job, receipt.attempt))))
      return receipt.results;
    onProgress((await getJson<Progress>(bucket, statusKey.progress(receipt.job)))?.done ?? 0, receipt.cohorts);
  }
  throw new InputError(
    receipt
      ? `The job has not ended after ${seconds} s, and goes on. Its results will be in ${receipt.results}; or submit again with a longer --timeout.`
      : `Nothing took up the upload in ${seconds} s. Check that this is Broadsheet's bucket; if so, watch ${latestKey(exportFolder(name))}.`,
  );
}

async function download(bucket: S3Bucket, results: string, destination: Store): Promise<Summary> {
  const summary = await requireJson<Summary>(bucket, results + SUMMARY);
  const copy = async (file: string): Promise<void> => {
    const bytes = await bucket.get(results + file);
    if (!bytes)
      throw new InputError(
        `${results}${file} has been deleted from the bucket. Have an administrator delete ${SUMMARY} beside it, and submit again.`,
      );
    await destination.put(file, bytes);
  };
  await pMap([...filesOf(summary), SUMMARY], copy, { concurrency: CONCURRENCY });
  const prefix = summary.signable ? undefined : summary.follows?.results;
  if (prefix) await (await Previous.open({ store: bucket, prefix, name: prefix })).copyTo(destination, '');
  return summary;
}
