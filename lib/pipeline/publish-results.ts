import pMap from 'p-map';
import { describeCohort } from '../problem/cohort.ts';
import { pageOfEach } from '../problem/grouping.ts';
import { Notices } from '../problem/notices.ts';
import { SUMMARY } from '../problem/result-files.ts';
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
import { SCHEMA_VERSION, type SolvedCohort, type Summary, totalsOf } from '../publish/summary.ts';
import { workKey } from './keys.ts';
import { requireJson, type Store } from './ports.ts';
import { CONCURRENCY, type CohortResult, type CohortWork, type Manifest, sheetFiles } from './work.ts';

/** A verified cohort's share of each file. It is kept as text, so that a large job fits in memory. */
interface Share {
  summary: SolvedCohort;
  json: string;
  csv: string;
  report: string;
  graded?: { json: string; csv: string; report: string };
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
  warnings.merge([...manifest.warnings, ...verified.flatMap((share) => share.warnings.list())]);
  errors.merge(manifest.errors);
  const cohorts = manifest.cohorts.map((cohort, index): Summary['cohorts'][number] => {
    const share = shares[index];
    if (share) return share.summary;
    if (solved[index])
      errors.add(
        'unverified',
        'Groupings that failed verification were left out. Do not use their sheets.',
        describeCohort(cohort),
      );
    else
      errors.add(
        'cohort-failed',
        'Cohorts could not be solved. Submit the same file again to retry only those.',
        describeCohort(cohort),
      );
    return { ...cohort, status: 'failed' };
  });

  const files = new Map<string, () => string>([['grouping.json', () => cohortsJson(verified.map(({ json }) => json))]]);
  if (settings.formats.includes('csv'))
    files.set('grouping.csv', () => csvFile(GROUPING_HEADER, verified.map(({ csv }) => csv).join('')));
  const graded = verified.flatMap((share) => share.graded ?? []);
  if (settings.grading) {
    files.set('gpa.json', () => cohortsJson(graded.map(({ json }) => json)));
    files.set('gpa.csv', () => csvFile(GPA_HEADER, graded.map(({ csv }) => csv).join('')));
  }
  if (rejected.length > 0) files.set('rejected.csv', () => rejectedCsv(rejected));
  if (settings.formats.includes('html')) {
    files.set('report.html', () =>
      renderReport(
        summary,
        verified.map(({ report }) => report),
        graded.map(({ report }) => report),
        rejected,
        settings.institution,
      ),
    );
  }
  const summary: Summary = {
    schemaVersion: SCHEMA_VERSION,
    status: errors.list().length > 0 ? 'partial' : 'complete',
    job,
    exports,
    settings,
    warnings: warnings.list(),
    errors: errors.list(),
    ...(manifest.checks?.length && { checks: manifest.checks }),
    rows,
    totals: totalsOf(cohorts),
    files: [...files.keys(), ...(manifest.files ?? [])],
    cohorts,
  };
  for (const [file, render] of files) await store.put(results + file, render());
  await putSummary(store, results, summary);
  return summary;
}

export function putSummary(store: Store, results: string, summary: Summary): Promise<void> {
  return store.put(results + SUMMARY, `${JSON.stringify(summary, null, 2)}\n`);
}

/** Undefined if the grouping fails verification. */
async function shareOf(store: Store, { job, settings, cohorts }: Manifest, index: number): Promise<Share | undefined> {
  const { cohort, grades } = await requireJson<CohortWork>(store, workKey.cohort(job, index));
  const result = await requireJson<CohortResult>(store, workKey.result(job, index));
  const { groups, ...quality }: Solution = result.solution;
  const { valid, fitness } = verify(cohort, groups, settings);
  if (!valid || quality.lowerBound > groups.length) return undefined;

  const warnings = new Notices();
  noteSolution(cohort, result.solution, settings, warnings);
  warnings.merge(result.warnings);
  if (grades) noteGrades(cohort, grades, warnings);
  const pageOf = pageOfEach(result.pages);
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
    },
    json: groupingEntry(cohort, groups),
    csv: settings.formats.includes('csv') ? groupingLines(cohort, groups, pageOf) : '',
    report: settings.formats.includes('html')
      ? reportEntry(cohort, groups, pageOf, sheets.find(({ format }) => format === 'pdf')?.file)
      : '',
    graded: grades && {
      json: gpaEntry(cohort, grades),
      csv: gpaLines(cohort, grades),
      report: settings.formats.includes('html') ? gradesSection(cohort, grades, cohorts.length) : '',
    },
    warnings,
  };
}
