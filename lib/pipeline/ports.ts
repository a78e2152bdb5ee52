// What the stages need of the outside world.
import type { Message } from './messages.ts';

export interface Store {
  get(key: string): Promise<Uint8Array | undefined>;
  has(key: string): Promise<boolean>;
  put(key: string, body: string | Uint8Array): Promise<void>;
  /** False, and nothing written, if the key exists. */
  putIfAbsent(key: string, body: string): Promise<boolean>;
  /** The keys under a prefix that ends in `/`. */
  list(prefix: string): Promise<string[]>;
}

/** One version of an object. */
export interface ObjectVersion {
  key: string;
  versionId?: string;
  etag?: string;
}

/** The version asked for has been replaced or deleted. */
export class VersionGone extends Error {
  override name = 'VersionGone';
}

/** A store that others write to as well. */
export interface Bucket extends Store {
  listVersions(prefix: string): Promise<(ObjectVersion & { size: number; modified: number })[]>;
  /** This and `stream` throw `VersionGone` rather than give another version's bytes. */
  describe(version: ObjectVersion): Promise<{ size: number; etag?: string; metadata: Record<string, string> }>;
  stream(version: ObjectVersion): AsyncIterable<Uint8Array>;
  /** Replaces an object with what `change` makes of it, with no other write in between. Undefined leaves it. */
  update(key: string, change: (current: Uint8Array | undefined) => string | undefined): Promise<void>;
}

export interface Queue {
  /** Resolves only when every message has been accepted. */
  send(messages: Message[]): Promise<void>;
}

/** Tells people that a job has ended. It may be called more than once for a job. */
export type Announce = (subject: string, text: string) => Promise<void>;

export async function getJson<T>(store: Pick<Store, 'get'>, key: string): Promise<T | undefined> {
  const bytes = await store.get(key);
  return bytes && JSON.parse(new TextDecoder().decode(bytes));
}

class MissingWork extends Error {
  override name = 'MissingWork';
}

/** For an object that an earlier stage has written. */
export async function requireJson<T>(store: Store, key: string): Promise<T> {
  const value = await getJson<T>(store, key);
  if (value === undefined) throw new MissingWork(`${key} is missing.`);
  return value;
}
