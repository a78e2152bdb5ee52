import { ADVICE } from '#advice';
import { CHECK_NAMES, type Check, type CourseChecks, countChecks } from '../problem/checks.ts';
import { plural, triage } from '../problem/notices.ts';
import { CHANGES_PDF, CHECKS, PICTURE, SHEETS, SUMMARIES } from '../problem/result-files.ts';
import { isDraft, isSignable, type SolvedCohort, type Summary } from './summary.ts';

/** What the officer should do now, in order. `pathOf` turns a file of the result into one that she can find. */
export function nextSteps(summary: Summary, pathOf: (file: string) => string = (file) => file): string[] {
  if (summary.status === 'failed') return [];
  const solved = summary.cohorts.filter((cohort) => cohort.status === 'solved');
  return [
    confirming(summary, pathOf),
    settling(summary, pathOf),
    chasing(summary, pathOf),
    reading(summary),
    savingPages(summary, solved),
    isSignable(summary) ? printing(summary, solved, pathOf) : drafting(summary),
  ].filter((step) => step !== undefined);
}

type PathOf = (file: string) => string;

function confirming({ toConfirm, files }: Summary, pathOf: PathOf): string | undefined {
  if (!toConfirm) return undefined;
  const where = ADVICE.whereToSeeLayouts(files.includes(PICTURE) ? pathOf(PICTURE) : undefined);
  return `Confirm ${plural(toConfirm, 'layout')}: see ${where} how ${toConfirm === 1 ? 'it was' : 'they were'} read, and if that is right, ${ADVICE.confirmThem}.`;
}

function settling({ errors, files }: Summary, pathOf: PathOf): string | undefined {
  if (errors.length === 0) return undefined;
  const questions = errors.filter(({ kind }) => kind === 'question').length;
  const tasks = [
    questions > 0 && `answer ${plural(questions, 'question')}`,
    files.includes('rejected.csv') && `mend the rows ${ADVICE.inRejected(pathOf('rejected.csv'))}`,
    errors.some(({ kind }) => kind === 'course-withdrawn') &&
      'bring back the courses that are missing, or withdraw them',
    errors.some(({ kind }) => !['question', 'rejected-rows', 'course-withdrawn'].includes(kind)) &&
      'see to what was left out',
  ].filter(Boolean);
  return `Do not sign yet: ${tasks.join(', and ') || 'see to what was left out'}. Then ${ADVICE.runAgain}.`;
}

function chasing({ checks = [], files }: Summary, pathOf: PathOf): string | undefined {
  if (checks.length === 0) return undefined;
  const where = files.includes(CHECKS) ? ` ${ADVICE.inChecks(pathOf(CHECKS))}` : '';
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
  const { objective, algorithm, rowsPerPage } = settings;
  if (objective !== 'groups' || algorithm !== 'aco-tabu' || revision) return undefined;
  const fewest = solved.reduce(
    (sum, { groups, students }) => sum + Math.max(groups, Math.ceil(students / Number(rowsPerPage))),
    0,
  );
  const saved = totals.pages - fewest;
  if (saved < 10 && (saved < 3 || saved < totals.pages / 10)) return undefined;
  return `To save up to ${saved.toLocaleString('en')} of the ${plural(totals.pages, 'page')}, ${ADVICE.forFewestPages}.`;
}

function drafting(summary: Summary): string | undefined {
  return isDraft(summary) ? `This is a draft. For pages to sign, ${ADVICE.forFinal}.` : undefined;
}

function printing(summary: Summary, solved: SolvedCohort[], pathOf: PathOf): string | undefined {
  const { revision, follows, totals, files, warnings } = summary;
  // With two editions made from one, only the whole book is sure to be right.
  const isForked = warnings.some(({ kind }) => kind === 'revised-twice');
  if (revision && revision.reprint + revision.withdrawn === 0 && !isForked) return undefined;
  const pdfs = solved.flatMap((cohort) => cohort.files).filter((file) => file.endsWith('.pdf'));
  const hasSummaries = pdfs.some((file) => file.startsWith(SUMMARIES));
  if (files.includes(CHANGES_PDF) && !isForked) {
    const front = hasSummaries ? ` Reprint those cohorts' summaries too, from ${pathOf(SUMMARIES)}.` : '';
    return `Print ${pathOf(CHANGES_PDF)}. Its cover says which pages to swap.${front}`;
  }
  if (pdfs.length === 0) return undefined;
  const front = hasSummaries ? `, each behind its summary from ${pathOf(SUMMARIES)}` : '';
  const old = follows ? ' They replace all the pages printed before.' : '';
  return `Print the PDFs in ${pathOf(SHEETS)} (${plural(totals.pages, 'page')}, A4 landscape)${front}.${old}`;
}
