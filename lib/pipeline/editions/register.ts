// The bucket's record of each book's editions. Every write is an exclusive one, so jobs that run together agree on it.
import type { Cohort } from '../../problem/cohort.ts';
import { SUMMARY } from '../../problem/result-files.ts';
import { isSignable, type Summary } from '../../publish/summary.ts';
import { hashOf } from '../job-id.ts';
import { editionKey, folderOfResults, statusKey } from '../keys.ts';
import { type Bucket, getJson, requireJson, type Store } from '../ports.ts';
import type { Numbering } from './plan.ts';
import { Previous } from './previous.ts';

/** A book's entries count from 1, and the last is the edition that the officer holds. */
export interface Entry {
  book: string;
  /** The prefix of its result. */
  results: string;
  /** That of the event which made it, in hexadecimal. */
  attempt: string;
  /** The highest number given so far. It is above this edition's if an old upload has come again. */
  highest: number;
  /** A copy, because the entry is written first. */
  summary: Summary;
}

export function openEntry(store: Store, { results, summary }: Pick<Entry, 'results' | 'summary'>): Previous {
  return new Previous(summary, { store, prefix: results, name: `The last job, ${summary.job},`, place: results });
}

/** The key of the last entry of each book under an export's name, the newest first. */
export async function lastEntries(store: Bucket, folder: string): Promise<string[]> {
  const last = new Map<string, { key: string; position: number; modified: number }>();
  for (const { key, modified } of await store.listVersions(editionKey.all(folder))) {
    const [, book, position] = /\/([0-9a-f]+)-(\d+)\.json$/.exec(key) ?? [];
    if (book && Number(position) > (last.get(book)?.position ?? 0))
      last.set(book, { key, position: Number(position), modified });
  }
  return [...last.values()].sort((a, b) => b.modified - a.modified).map(({ key }) => key);
}

/** What is to be done about the entry that is last. With `enter`, the summary goes after it. */
export type Ruling = { enter: boolean; summary: Summary };

/**
 * Enters a signable result as its book's last edition, if `rule` lets it. `rule` is asked again whenever another job
 * gets in first. Gives the summary that stands, and the entry before it. A `job` that has an entry gets no second one.
 */
export async function enter(
  store: Store,
  { book, results, attempt, job }: Pick<Entry, 'book' | 'results' | 'attempt'> & { job?: string },
  rule: (last: Entry | undefined) => Promise<Ruling>,
): Promise<{ summary: Summary; before?: Entry }> {
  for (let position = 1, before: Entry | undefined; ; position++) {
    const key = editionKey.entry(folderOfResults(results), book, position);
    let entry = await getJson<Entry>(store, key);
    if (!entry) {
      const { enter: isEntered, summary } = await rule(before);
      const highest = Math.max(before?.highest ?? 0, summary.edition ?? 1);
      const own: Entry = { book, results, attempt, highest, summary };
      if (!isEntered || (await store.putIfAbsent(key, JSON.stringify(own)))) return { summary, before };
      entry = await requireJson<Entry>(store, key);
    }
    if (entry.summary.job === job) return { summary: entry.summary, before };
    before = entry;
  }
}

/** S3's sequencers order the uploads of one name only. */
export function isNewer(entry: Entry, { results, attempt }: Pick<Entry, 'results' | 'attempt'>): boolean {
  const isSameName = folderOfResults(entry.results) === folderOfResults(results);
  return isSameName && BigInt(`0x${entry.attempt}`) > BigInt(`0x${attempt}`);
}

/** `entries` are those of the editions that the job may follow. */
export function numberingIn(store: Store, results: string, entries: Entry[]): Numbering {
  return async ({ last, cohorts, maySign }) => {
    const followed = entries.find(({ summary }) => summary.job === last?.summary.job);
    const book = followed?.book ?? newBook(folderOfResults(results), cohorts, entries);
    const lowest = (followed?.highest ?? 0) + 1;
    return { book, edition: maySign ? await reserve(store, book, lowest, results) : lowest };
  };
}

/** From its students and courses, so that two first uploads of one class, at once, are of one book. */
function newBook(folder: string, cohorts: Cohort[], others: Entry[]): string {
  const outlines = cohorts.map(({ id, courses, students }) =>
    hashOf([id, courses.map(({ code }) => code).sort(), students.map((one) => `${one.id} ${one.name}`).sort()]),
  );
  let book = hashOf([editionKey.all(folder), outlines]);
  while (others.some((entry) => entry.book === book)) book = hashOf([book]);
  return book;
}

/** Pages are stamped before their job ends, so it holds a number meanwhile. If it ends as no edition, another may have it. */
async function reserve(store: Store, book: string, lowest: number, results: string): Promise<number> {
  const held = await store.list(statusKey.reservations(book));
  const holderOf = async (key: string): Promise<string> => (await requireJson<{ results: string }>(store, key)).results;
  for (const key of held) {
    const edition = Number.parseInt(key.slice(statusKey.reservations(book).length), 10);
    if (edition >= lowest && (await holderOf(key)) === results) return edition;
  }
  for (let edition = lowest, turn = 0; ; ) {
    const key = statusKey.reservation(book, edition, turn);
    const holder = (await store.putIfAbsent(key, JSON.stringify({ results }))) ? results : await holderOf(key);
    if (holder === results) return edition;
    const ended = await getJson<Summary>(store, holder + SUMMARY);
    [edition, turn] = ended && !isSignable(ended) ? [edition, turn + 1] : [edition + 1, 0];
  }
}
