import type { Book, Changes } from '../problem/book.ts';
import type { Binding } from '../publish/bind.ts';
import { SheetMaker } from '../publish/sheet.ts';
import { type Revision, SCHEMA_VERSION, type SolvedCohort, type Summary } from '../publish/summary.ts';
import { workKey } from './keys.ts';
import { requireJson, type Store } from './ports.ts';
import { bookFile, type CohortWork, type Manifest, type StoredGrouping } from './work.ts';

export function revisionOf(
  { edition, revises, settings = [], missingCourses }: Omit<Revision, 'reprint' | 'withdrawn' | 'freshSaves'>,
  changes: Changes[],
  cohorts: SolvedCohort[],
): Revision {
  const count = (list: 'reprint' | 'withdrawn'): number =>
    changes.reduce((sum, cohort) => sum + cohort[list].length, 0);
  const freshSaves = cohorts.reduce((sum, { groups, freshGroups = groups }) => sum + groups - freshGroups, 0);
  return {
    edition,
    revises,
    reprint: count('reprint'),
    withdrawn: count('withdrawn'),
    freshSaves: Math.max(0, freshSaves),
    ...(settings.length > 0 && { settings }),
    ...(missingCourses && { missingCourses }),
  };
}

export function changesJson({ revision, signable }: Summary, changes: Changes[]): string {
  const { edition, revises, freshSaves, settings } = revision as Revision;
  const fields = { schemaVersion: SCHEMA_VERSION, signable, edition, revises, freshSaves, settings };
  const head = JSON.stringify(fields).slice(0, -1);
  return `${head},"cohorts":[\n  ${changes.map((cohort) => JSON.stringify(cohort)).join(',\n  ')}\n]}\n`;
}

export async function changesPdf(
  store: Store,
  manifest: Manifest,
  { revision, status }: Summary,
  changes: Changes[],
): Promise<Uint8Array> {
  const { job, results, settings, cohorts } = manifest;
  const options = { ...settings, isPartial: status !== 'complete' };
  const load = async (position: number): Promise<{ book: Book; binding: Binding }> => {
    const index = cohorts.findIndex(({ id }) => id === changes[position].id);
    const { cohort, grades } = await requireJson<CohortWork>(store, workKey.cohort(job, index));
    const { book, solution } = await requireJson<Required<StoredGrouping>>(store, results + bookFile(cohort));
    return { book, binding: { cohort, groups: solution.groups, maker: new SheetMaker(cohort, grades), options } };
  };
  const { drawChanges } = await import('../publish/pdf/draw-changes.ts');
  return drawChanges(revision as Revision, changes, options, load);
}
