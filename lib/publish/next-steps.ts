import { CHECK_NAMES, type Check, type CourseChecks, countChecks } from '../problem/checks.ts';
import { plural, triage } from '../problem/notices.ts';
import { CHANGES_PDF, CHECKS, SHEETS, SUMMARIES } from '../problem/result-files.ts';
import type { SolvedCohort, Summary } from './summary.ts';

/** What the officer should do now, in order. `pathOf` turns a file of the result into one that she can find. */
export function nextSteps(summary: Summary, pathOf: (file: string) => string = (file) => file): string[] {
  if (summary.status === 'failed') return [];
  const solved = summary.cohorts.filter((cohort) => cohort.status === 'solved');
  return [
    settling(summary, pathOf),
    chasing(summary, pathOf),
    reading(summary),
    savingPages(summary, solved),
    printing(summary, solved, pathOf),
  ].filter((step) => step !== undefined);
}

type PathOf = (file: string) => string;

function settling({ errors, files }: Summary, pathOf: PathOf): string | undefined {
  if (errors.length === 0) return undefined;
  const questions = errors.filter(({ kind }) => kind === 'question').length;
  const tasks = [
    questions > 0 && `answer ${plural(questions, 'question')}`,
    files.includes('rejected.csv') && `mend the rows in ${pathOf('rejected.csv')}`,
    errors.some(({ kind }) => kind !== 'question' && kind !== 'rejected-rows') && 'see to what was left out',
  ].filter(Boolean);
  return `Do not sign yet: ${tasks.join(', and ') || 'see to what was left out'}. Then run it again.`;
}

function chasing({ checks = [], files }: Summary, pathOf: PathOf): string | undefined {
  if (checks.length === 0) return undefined;
  const where = files.includes(CHECKS) ? ` in ${pathOf(CHECKS)}` : '';
  return `Check ${plural(countChecks(checks), 'thing')}${where}, starting with ${firstToChase(checks)}.`;
}

function reading({ warnings }: Summary): string | undefined {
  const { length } = triage(warnings).weighty;
  return length > 0 ? `Read the first ${length === 1 ? 'warning' : `${length} warnings`} before signing.` : undefined;
}

/** The course with the most checks of the kind that matters most. */
function firstToChase(checks: CourseChecks[]): string {
  const kind = (Object.keys(CHECK_NAMES) as Check['kind'][]).find((one) => checks.some(({ counts }) => counts[one]));
  const countOf = ({ counts }: CourseChecks): number => (kind && counts[kind]) ?? 0;
  return checks.reduce((worst, course) => (countOf(course) > countOf(worst) ? course : worst)).course;
}

/** A cohort needs a page for each group and a row for each student, and `--objective pages` seldom needs more. */
function savingPages({ settings, totals, revision }: Summary, solved: SolvedCohort[]): string | undefined {
  const { objective, algorithm, rowsPerPage } = settings as Record<string, unknown>;
  if (objective !== 'groups' || algorithm !== 'aco-tabu' || revision) return undefined;
  const fewest = solved.reduce(
    (sum, { groups, students }) => sum + Math.max(groups, Math.ceil(students / Number(rowsPerPage))),
    0,
  );
  const saved = totals.pages - fewest;
  if (saved < 10 && (saved < 3 || saved < totals.pages / 10)) return undefined;
  return `To save up to ${saved.toLocaleString('en')} of the ${plural(totals.pages, 'page')}, run it again with --objective pages.`;
}

function printing({ revision, totals, files }: Summary, solved: SolvedCohort[], pathOf: PathOf): string | undefined {
  if (revision && revision.reprint + revision.withdrawn === 0) return undefined;
  const pdfs = solved.flatMap((cohort) => cohort.files).filter((file) => file.endsWith('.pdf'));
  const hasSummaries = pdfs.some((file) => file.startsWith(SUMMARIES));
  if (files.includes(CHANGES_PDF)) {
    const front = hasSummaries ? ` Reprint those cohorts' summaries too, from ${pathOf(SUMMARIES)}.` : '';
    return `Print ${pathOf(CHANGES_PDF)}. Its cover says which pages to swap.${front}`;
  }
  if (pdfs.length === 0) return undefined;
  const front = hasSummaries ? `, each behind its summary from ${pathOf(SUMMARIES)}` : '';
  return `Print the PDFs in ${pathOf(SHEETS)} (${plural(totals.pages, 'page')}, A4 landscape)${front}.`;
}
