// The end of a job in the bucket, when it is known whether it can be signed, and what was published meanwhile.
import pMap from 'p-map';
import type { Changes } from '../../problem/book.ts';
import { changesBetween } from '../../publish/changes.ts';
import { failedSummary, isSignable, type Summary } from '../../publish/summary.ts';
import { requireJson, type Store } from '../ports.ts';
import { revisionOf } from '../publish-changes.ts';
import { bookFile, CONCURRENCY, type Manifest, type StoredGrouping } from '../work.ts';
import { settingChanges } from './carried-settings.ts';
import { departures } from './plan.ts';
import { type Entry, enter, isNewer, openEntry, type Ruling } from './register.ts';

export interface Outcome {
  summary: Summary;
  changes: Changes[];
}

/**
 * Makes a signable result its book's last edition. A revision that another has got ahead of is measured against that
 * one instead. If that cannot be done, it fails: its changes would not bring the officer's book up to date.
 */
export async function conclude(store: Store, manifest: Manifest, planned: Outcome): Promise<Outcome> {
  const { job, results, attempt = '0', edition } = manifest;
  if (!edition?.book || !isSignable(planned.summary)) return planned;
  const overtaken = (): Ruling => {
    const message =
      'Another upload of this book became an edition while this one was under way, so nothing of this one is to be printed. If its files are the latest, upload them again.';
    return { enter: false, summary: failedSummary(planned.summary, 'overtaken', message) };
  };
  const rule = async (last: Entry | undefined): Promise<Ruling> => {
    const { summary } = planned;
    if (!last) return { enter: true, summary };
    if (last.summary.edition === edition.number) return overtaken();
    const isLate = isNewer(last, { results, attempt });
    if (!summary.revision) return { enter: !isLate, summary };
    if (isLate || last.highest >= edition.number) return overtaken();
    if (last.summary.job === summary.revision.revises.job) return { enter: true, summary };
    const rebased = await against(last, store, manifest, summary);
    return marksLost(rebased.changes) > marksLost(planned.changes) ? overtaken() : { enter: true, ...rebased };
  };
  const { summary, before } = await enter(store, { book: edition.book, job, results, attempt }, rule);
  const isRebased = summary.revision && summary.revision.revises.job !== manifest.revision?.revises.job;
  return isRebased && before ? against(before, store, manifest, summary) : { ...planned, summary };
}

/** Pages are compared by label and code, so any two editions of a book can be. */
async function against(last: Entry, store: Store, manifest: Manifest, summary: Summary): Promise<Outcome> {
  const previous = openEntry(store, last);
  const solved = summary.cohorts.filter((cohort) => cohort.status === 'solved');
  const own = await pMap(
    solved,
    async (cohort) => {
      const { book } = await requireJson<StoredGrouping>(store, manifest.results + bookFile(cohort));
      return changesBetween(cohort, await previous.bookOf(cohort), book);
    },
    { concurrency: CONCURRENCY },
  );
  const { gone, retired } = await departures(previous, solved);
  const changes = [...own, ...gone];
  const plan = {
    edition: summary.edition as number,
    revises: { edition: previous.edition, job: last.summary.job },
    settings: settingChanges(previous.settings, manifest.settings),
  };
  const revision = revisionOf(plan, changes, solved);
  return { summary: { ...summary, follows: previous.reference, retired, revision }, changes };
}

/** A mark that only the other upload has would be withdrawn without the officer's knowing. */
function marksLost(cohorts: Changes[]): number {
  return cohorts.flatMap(({ changes }) => changes).filter(({ was, now }) => was && !now).length;
}
