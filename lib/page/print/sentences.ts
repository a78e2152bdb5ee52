// What a result comes to, in the officer's words.
import { plural } from '../../problem/notices.ts';
import { SUMMARIES } from '../../problem/result-files.ts';
import { isDraft, isTooLargeToProve, type Summary } from '../../publish/summary.ts';
import { printingOrder, type Result } from '../run/result.ts';

export function countClasses(count: number): string {
  return `${count.toLocaleString('en')} ${count === 1 ? 'class' : 'classes'}`;
}

/** How many classes' summaries are printed with all the pages, or with the changed ones. */
export function summariesIn(result: Result, what: 'whole' | 'changes'): string | undefined {
  const { length } = printingOrder(result, what).filter((file) => file.startsWith(SUMMARIES));
  return length > 0 ? `the ${length === 1 ? 'summary' : 'summaries'} of ${countClasses(length)}` : undefined;
}

export function outcomeOf(result: Result): string {
  const { summary } = result;
  const { totals, signable, edition, revision } = summary;
  const name = signable ? `Edition ${edition}` : isDraft(summary) ? 'Draft' : 'Incomplete';
  const summaries = summariesIn(result, signable && revision ? 'changes' : 'whole');
  const besides = summaries ? `, with ${summaries}` : '';
  if (!signable || !revision)
    return `${name}: ${plural(totals.students, 'student')} on ${plural(totals.pages, 'page')} of marks${besides}.`;
  const { reprint, withdrawn, revises } = revision;
  const tasks = [
    reprint > 0 && `${plural(reprint, 'page')} of marks to reprint`,
    withdrawn > 0 && `${plural(withdrawn, 'page')} to take out`,
  ].filter(Boolean);
  return `${name} revises edition ${revises.edition}: ${tasks.join(' and ') || 'no page changes, so there is nothing to reprint'}${besides}.`;
}

/** A cohort needs a page for each of its groups, and a row for each of its students. */
function fewestPages({ cohorts, settings }: Summary): number {
  const each = cohorts.map((cohort) =>
    cohort.status === 'solved'
      ? Math.max(cohort.lowerBound, Math.ceil(cohort.students / Number(settings.rowsPerPage)))
      : 0,
  );
  return each.reduce((sum, pages) => sum + pages, 0);
}

export function proofOf(summary: Summary): string {
  const { totals, revision, cohorts } = summary;
  const { groups, pages, lowerBound } = totals;
  const fact = `The students are in ${plural(groups, 'group')} on ${plural(pages, 'page')}`;
  if (revision?.freshSaves)
    return `${fact}, and laying out all pages afresh would save ${plural(revision.freshSaves, 'group')}.`;
  // A revision's old pages may hold more rows than its settings now give.
  const hasFewestPages = !revision && pages === fewestPages(summary);
  if (hasFewestPages) return `${fact}, and they cannot fit on fewer pages.`;
  if (groups === lowerBound) return `${fact}, and their courses cannot fit in fewer groups.`;
  const isLarge = cohorts.some((cohort) => isTooLargeToProve(cohort, summary));
  const caveat = isLarge ? ', though so large a class may well need many more than that' : '';
  return `${fact}, and their courses need at least ${plural(lowerBound, 'group')}${caveat}.`;
}

/** Nothing, where the grouping saved no paper and no group. */
export function savingOf({ totals: { groups, pages, baseline } }: Summary): string | undefined {
  const saved = [
    baseline.pages > pages && plural(baseline.pages - pages, 'page'),
    baseline.groups > groups && plural(baseline.groups - groups, 'group'),
  ].filter(Boolean);
  return saved.length > 0
    ? `That saves ${saved.join(' and ')}, against taking them in the order of your files.`
    : undefined;
}
