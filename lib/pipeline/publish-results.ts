import pMap from 'p-map';
import { ADVICE } from '#advice';
import type { Changes } from '../problem/book.ts';
import { describeCohort } from '../problem/cohort.ts';
import { pageOfEach } from '../problem/grouping.ts';
import { weightOf } from '../problem/notice-kinds.ts';
import { Notices } from '../problem/notices.ts';
import { CHANGES_PDF, GROUPING, SUMMARY } from '../problem/result-files.ts';
import type { RejectedRow } from '../problem/rows.ts';
import type { Solution } from '../problem/solution.ts';
import { verify } from '../problem/verify.ts';
import { noteSolution } from '../publish/cohort-warnings.ts';
import { csvFile, GROUPING_HEADER, groupingLines, rejectedCsv } from '../publish/csv-files.ts';
import { GPA_HEADER, gpaEntry, gpaLines, noteGrades } from '../publish/gpa-files.ts';
import { cohortsJson, groupingEntry } from '../publish/grouping-file.ts';
import { gradesSection } from '../publish/report/grades-section.ts';
import { renderReport } from '../publish/report/report.ts';
import { reportEntry } from '../publish/report/report-data.ts';
import { isSignable, SCHEMA_VERSION, type SolvedCohort, type Summary, totalsOf } from '../publish/summary.ts';
import { conclude } from './editions/conclude.ts';
import { workKey } from './keys.ts';
import { requireJson, type Store } from './ports.ts';
import { changesJson, changesPdf, revisionOf } from './publish-changes.ts';
import { bookFile, CONCURRENCY, type CohortResult, type CohortWork, type Manifest, sheetFiles } from './work.ts';

/** A verified cohort's share of each file. It is kept as text, so that a large job fits in memory. */
interface Share {
  summary: SolvedCohort;
  json: string;
  csv: string;
  report: string;
  graded?: { json: string; csv: string; report: string };
  changes?: Changes;
  warnings: Notices;
}

/** Verifies the solved cohorts and writes the job's files, `summary.json` last. */
export async function publishResults(store: Store, manifest: Manifest, solved: boolean[]): Promise<Summary> {
  const { job, results, settings, exports, rows } = manifest;
  const shares = await pMap(solved, (done, index) => (done ? shareOf(store, manifest, index) : undefined), {
    concurrency: CONCURRENCY,
  });
  const verified = shares.filter((share) => share !== undefined);
  const rejected =
    rows.rejected > 0 ? (await requireJson<{ rejected: RejectedRow[] }>(store, workKey.rejected(job))).rejected : [];

  const [warnings, errors] = [new Notices(), new Notices()];
  errors.merge(manifest.errors);
  for (const notice of [...manifest.warnings, ...verified.flatMap((share) => share.warnings.list())])
    (weightOf(notice) === 'error' ? errors : warnings).merge([notice]);
  const cohorts = manifest.cohorts.map((cohort, index): Summary['cohorts'][number] => {
    const share = shares[index];
    if (share) return share.summary;
    if (solved[index])
      errors.add(
        'unverified',
        'Groupings that failed verification were left out. Do not use their sheets.',
        describeCohort(cohort),
      );
    else errors.add('cohort-failed', `Cohorts could not be solved. ${ADVICE.retryCohorts}`, describeCohort(cohort));
    return { ...cohort, status: 'failed' };
  });

  const files = new Map<string, () => string | Promise<Uint8Array>>([
    [GROUPING, () => cohortsJson(verified.map(({ json }) => json))],
  ]);
  if (settings.formats.includes('csv'))
    files.set('grouping.csv', () => csvFile(GROUPING_HEADER, verified.map(({ csv }) => csv).join('')));
  const graded = verified.flatMap((share) => share.graded ?? []);
  if (settings.grading) {
    files.set('gpa.json', () => cohortsJson(graded.map(({ json }) => json)));
    files.set('gpa.csv', () => csvFile(GPA_HEADER, graded.map(({ csv }) => csv).join('')));
  }
  if (rejected.length > 0) files.set('rejected.csv', () => rejectedCsv(rejected));
  const planned = [...verified.flatMap((share) => share.changes ?? []), ...(manifest.revision?.gone ?? [])];
  const revision =
    manifest.revision &&
    revisionOf(
      manifest.revision,
      planned,
      verified.map((share) => share.summary),
    );
  if (revision) files.set('changes.json', () => changesJson(summary, changes));
  if (revision && settings.formats.includes('pdf'))
    files.set(CHANGES_PDF, () => changesPdf(store, manifest, summary, changes));
  if (settings.formats.includes('html')) {
    const [entries, sections] = [verified, graded].map((all) => all.map(({ report }) => report));
    files.set('report.html', () =>
      renderReport(summary, { entries, graded: sections, changes, rejected, institution: settings.institution }),
    );
  }
  // The splitter wrote these, and they may have been deleted since.
  const earlier = await pMap(manifest.files ?? [], async (file) => ((await store.has(results + file)) ? [file] : []));
  const status = errors.list().length > 0 ? 'partial' : 'complete';
  const { layouts, tables, ...certainty } = manifest.reading ?? {};
  const proposed: Summary = {
    schemaVersion: SCHEMA_VERSION,
    status,
    job,
    ...certainty,
    layouts,
    input: manifest.input,
    ...standingOf(manifest, isSignable({ status, settings })),
    revision,
    exports,
    settings,
    warnings: warnings.list(),
    errors: errors.list(),
    ...(manifest.checks?.length && { checks: manifest.checks }),
    rows,
    totals: totalsOf(cohorts, manifest.people),
    files: [...files.keys(), ...earlier.flat()],
    cohorts,
    tables,
  };
  const { summary, changes } = await conclude(store, manifest, { summary: proposed, changes: planned });
  for (const [file, render] of summary.status === 'failed' ? [] : files)
    await store.put(results + file, await render());
  await putSummary(store, results, summary);
  return summary;
}

/** Nothing, for a job that an earlier release began: it is in no register, and must go on looking like one of theirs. */
function standingOf({ edition }: Manifest, signable: boolean): Partial<Summary> {
  if (!edition) return {};
  const { number, ...rest } = edition;
  return { signable, ...(signable && { edition: number }), ...rest };
}

export function putSummary(store: Store, results: string, summary: Summary): Promise<void> {
  return store.put(results + SUMMARY, `${JSON.stringify(summary, null, 2)}\n`);
}

/** Undefined if the grouping fails verification. */
async function shareOf(
  store: Store,
  { job, settings, cohorts, hasBooks }: Manifest,
  index: number,
): Promise<Share | undefined> {
  const { cohort, grades } = await requireJson<CohortWork>(store, workKey.cohort(job, index));
  const result = await requireJson<CohortResult>(store, workKey.result(job, index));
  const { groups, ...quality }: Solution = result.solution;
  const { valid, fitness } = verify(cohort, groups, settings);
  if (!valid || quality.lowerBound > groups.length) return undefined;

  const warnings = new Notices();
  noteSolution(cohort, result.solution, settings, warnings);
  warnings.merge(result.warnings);
  if (grades) noteGrades(cohort, grades, warnings);
  const counted = (_: unknown, at: number): string => String(at + 1);
  const { labels = { pages: result.pages.map(counted), groups: groups.map(counted) } } = result;
  const pageOf = pageOfEach(result.pages.map((students, at) => ({ students, label: labels.pages[at] })));
  const sheets = sheetFiles(settings, cohort);
  const overflowStudents = groups.flatMap(({ overflow, students }) => (overflow ? students : []));
  return {
    summary: {
      ...cohorts[index],
      status: 'solved',
      groups: groups.length,
      pages: result.pages.length,
      ...quality,
      fitness,
      ...(overflowStudents.length > 0 && { overflowStudents }),
      files: sheets.map(({ file }) => file),
      ...(hasBooks && { book: bookFile(cohort) }),
    },
    json: groupingEntry(cohort, groups),
    csv: settings.formats.includes('csv') ? groupingLines(cohort, groups, labels.groups, pageOf) : '',
    report: settings.formats.includes('html')
      ? reportEntry(cohort, groups, labels.groups, pageOf, sheets.find(({ format }) => format === 'pdf')?.file)
      : '',
    changes: result.changes,
    graded: grades && {
      json: gpaEntry(cohort, grades),
      csv: gpaLines(cohort, grades),
      report: settings.formats.includes('html') ? gradesSection(cohort, grades, cohorts.length) : '',
    },
    warnings,
  };
}
