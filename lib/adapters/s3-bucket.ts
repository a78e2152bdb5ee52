import { extname } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import {
  GetObjectCommand,
  HeadObjectCommand,
  PutObjectCommand,
  paginateListObjectsV2,
  type S3Client,
} from '@aws-sdk/client-s3';
import { type Bucket, type ObjectVersion, VersionGone } from '../pipeline/ports.ts';

const CONTENT_TYPES: Record<string, string> = {
  '.json': 'application/json',
  '.csv': 'text/csv; charset=utf-8',
  '.html': 'text/html; charset=utf-8',
  '.pdf': 'application/pdf',
  '.xlsx': 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet',
};
const CONFLICT_TRIES = 8;

function statusOf(error: unknown): number | undefined {
  return (error as { $metadata?: { httpStatusCode?: number } }).$metadata?.httpStatusCode;
}

function ifMissing(error: unknown): undefined {
  if (statusOf(error) !== 404 || (error as Error).name === 'NoSuchBucket') throw error;
}

function ifGone(error: unknown): never {
  if (statusOf(error) !== 412) ifMissing(error);
  throw new VersionGone();
}

class WriteConflict extends Error {
  override name = 'WriteConflict';
}

export class S3Bucket implements Bucket {
  readonly #client: S3Client;
  readonly #name: string;

  constructor(client: S3Client, name: string) {
    this.#client = client;
    this.#name = name;
  }

  async get(key: string): Promise<Uint8Array | undefined> {
    return (await this.#getWithTag(key))?.body;
  }

  async has(key: string): Promise<boolean> {
    return (
      (await this.#client.send(new HeadObjectCommand({ Bucket: this.#name, Key: key })).catch(ifMissing)) !== undefined
    );
  }

  async put(key: string, body: string | Uint8Array, extra: Partial<PutObjectCommand['input']> = {}): Promise<void> {
    const ContentType = CONTENT_TYPES[extname(key).toLowerCase()];
    await this.#client.send(
      new PutObjectCommand({
        Bucket: this.#name,
        Key: key,
        Body: typeof body === 'string' ? Buffer.from(body) : body,
        ContentType,
        ...extra,
      }),
    );
  }

  putIfAbsent(key: string, body: string): Promise<boolean> {
    // 412 means that the key exists; 409 that another write was under way, so that we must try again.
    return this.#untilSettled([409], () =>
      this.put(key, body, { IfNoneMatch: '*' }).then(
        () => true,
        (error) => (statusOf(error) === 412 ? false : Promise.reject(error)),
      ),
    );
  }

  update(key: string, change: (current: Uint8Array | undefined) => string | undefined): Promise<void> {
    // 404 is the answer to If-Match when the object has been deleted meanwhile.
    return this.#untilSettled([404, 409, 412], async () => {
      const current = await this.#getWithTag(key);
      const body = change(current?.body);
      if (body !== undefined) await this.put(key, body, current ? { IfMatch: current.etag } : { IfNoneMatch: '*' });
    });
  }

  async list(prefix: string): Promise<string[]> {
    return (await this.listVersions(prefix)).map(({ key }) => key);
  }

  async listVersions(prefix: string): ReturnType<Bucket['listVersions']> {
    const objects = [];
    for await (const page of paginateListObjectsV2({ client: this.#client }, { Bucket: this.#name, Prefix: prefix })) {
      for (const { Key = '', ETag, Size = 0, LastModified } of page.Contents ?? [])
        objects.push({ key: Key, etag: ETag, size: Size, modified: Number(LastModified ?? 0) });
    }
    return objects;
  }

  async describe(version: ObjectVersion): ReturnType<Bucket['describe']> {
    const {
      ContentLength = 0,
      ETag,
      Metadata = {},
    } = await this.#client.send(new HeadObjectCommand(this.#pin(version))).catch(ifGone);
    return { size: ContentLength, etag: ETag, metadata: Metadata };
  }

  async *stream(version: ObjectVersion): AsyncIterable<Uint8Array> {
    const { Body } = await this.#client.send(new GetObjectCommand(this.#pin(version))).catch(ifGone);
    yield* Body as AsyncIterable<Uint8Array>;
  }

  /** Events give an ETag without the quotes that the header takes. */
  #pin({ key, versionId, etag }: ObjectVersion): GetObjectCommand['input'] {
    return { Bucket: this.#name, Key: key, VersionId: versionId, IfMatch: etag && `"${etag.replaceAll('"', '')}"` };
  }

  async #getWithTag(key: string): Promise<{ body: Uint8Array; etag?: string } | undefined> {
    const object = await this.#client.send(new GetObjectCommand({ Bucket: this.#name, Key: key })).catch(ifMissing);
    return object?.Body && { body: await object.Body.transformToByteArray(), etag: object.ETag };
  }

  async #untilSettled<T>(conflicts: number[], attempt: () => Promise<T>): Promise<T> {
    for (let tries = 1; tries <= CONFLICT_TRIES; tries++) {
      try {
        return await attempt();
      } catch (error) {
        if (!conflicts.includes(statusOf(error) ?? 0)) throw error;
        await sleep(Math.random() * 10 * 2 ** tries);
      }
    }
    throw new WriteConflict();
  }
}
