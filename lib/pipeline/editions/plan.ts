// Decides what a job is to its book: which number it would take, and what its changes are measured against.

import pMap from 'p-map';
import { ADVICE } from '#advice';
import { pagesOf, retiredBook } from '../../problem/book.ts';
import type { Cohort } from '../../problem/cohort.ts';
import type { Notice } from '../../problem/notices.ts';
import { changesBetween } from '../../publish/changes.ts';
import type { Summary } from '../../publish/summary.ts';
import { CONCURRENCY, type CohortWork, type Manifest } from '../work.ts';
import { helpLost, settingChanges } from './carried-settings.ts';
import type { Found } from './find-edition.ts';
import type { Previous } from './previous.ts';
import { coursesIn, findWithdrawals, withdrawalNotice } from './withdrawals.ts';

/** Gives a job its edition's number. Only one that may become an edition keeps that number from others. */
export type Numbering = (job: {
  last: Previous | undefined;
  cohorts: Cohort[];
  maySign: boolean;
}) => Promise<{ edition: number; book?: string; warning?: Notice }>;

export const inTurn: Numbering = async ({ last }) => ({ edition: (last?.edition ?? 0) + 1 });

export interface Plan extends Pick<Manifest, 'revision'>, Required<Pick<Manifest, 'edition' | 'warnings' | 'errors'>> {
  /** What a cohort's solver needs to know of it. */
  workFor(cohort: Cohort): Promise<Pick<CohortWork, 'edition' | 'isPartial' | 'revision' | 'replaced'>>;
}

/** Marks as incomplete each cohort that would lose a course. */
export async function planEdition(found: Found, numbering: Numbering): Promise<Plan> {
  const { settings, cohorts, catalogue, previous, reading, warnings } = found;
  const last = previous?.isEdition ? previous : undefined;
  const errors = [...reading.errors];
  const withdrawals = last ? await findWithdrawals(last, cohorts, settings.withdraw ?? []) : [];
  if (last && withdrawals.length > 0) {
    const notice = withdrawalNotice(withdrawals, last.edition, found.revises);
    if (found.revises) errors.push(notice);
    else warnings.merge([notice]);
    for (const cohort of found.revises ? cohorts : [])
      if (withdrawals.some((withdrawal) => withdrawal.cohort.id === cohort.id)) cohort.incomplete = true;
  }

  const changed = last ? settingChanges(last.settings, settings) : [];
  for (const { setting, was, now } of changed) {
    const reach =
      found.revises && setting === 'rowsPerPage' ? ' It holds for added pages; the others keep their rows.' : '';
    warnings.add(
      'setting-changed',
      `${ADVICE.setting(setting)} was ${was} in edition ${last?.edition}, and is ${now}.${reach}`,
    );
  }
  for (const help of last ? helpLost(last, settings, catalogue) : [])
    warnings.add(
      'setting-changed',
      `Edition ${last?.edition} was read with something that this run was not given.`,
      help,
    );

  const maySign = errors.length === 0 && !settings.draft;
  // Version 2 compared one draft with another, and a draft of its making is still revised so.
  const revised = found.revises && (last || (previous?.isOfVersion2 && !maySign)) ? previous : undefined;
  const { edition, book, warning } = await numbering({ last: last ?? revised, cohorts, maySign });
  if (warning) warnings.merge([warning]);
  const { gone, retired } = await departures(revised, cohorts);
  const reprintsAll = maySign && revised?.isInDoubt;
  return {
    async workFor(cohort) {
      const own = { edition, isPartial: errors.length > 0 };
      if (revised) return { ...own, revision: { edition, previous: await revised.bookOf(cohort), reprintsAll } };
      const old = maySign ? await last?.bookOf(cohort) : undefined;
      return { ...own, replaced: old && pagesOf(old) };
    },
    edition: { number: edition, book, follows: last?.reference, retired, catalogue },
    revision: revised && {
      edition,
      revises: { edition: revised.edition, job: revised.summary.job },
      gone,
      ...(changed.length > 0 && { settings: changed }),
      ...(withdrawals.length > 0 && { missingCourses: coursesIn(withdrawals) }),
    },
    warnings: [...warnings.list(), ...reading.warnings],
    errors,
  };
}

/** What becomes of the cohorts that only the earlier result has. Their page numbers stay used. */
export async function departures(
  previous: Previous | undefined,
  cohorts: { id: string }[],
): Promise<Pick<NonNullable<Manifest['revision']>, 'gone'> & Pick<Summary, 'retired'>> {
  const ids = new Set(cohorts.map(({ id }) => id));
  const left = await pMap(
    previous?.cohorts.filter(({ id }) => !ids.has(id)) ?? [],
    async (cohort) => {
      const book = await previous?.bookOf(cohort);
      return {
        changes: changesBetween(cohort, book, undefined),
        retired: book ? [[cohort.id, retiredBook(book)]] : [],
      };
    },
    { concurrency: CONCURRENCY },
  );
  const retired = [
    ...Object.entries(previous?.summary.retired ?? {}).filter(([id]) => !ids.has(id)),
    ...left.flatMap((one) => one.retired),
  ];
  return {
    gone: left.map(({ changes }) => changes),
    ...(retired.length > 0 && { retired: Object.fromEntries(retired) }),
  };
}
