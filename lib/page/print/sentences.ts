// What a result comes to, in the officer's words.
import { plural } from '../../problem/notices.ts';
import { isDraft, isTooLargeToProve, type Summary } from '../../publish/summary.ts';

export function outcomeOf(summary: Summary): string {
  const { totals, signable, edition, revision } = summary;
  const name = signable ? `Edition ${edition}` : isDraft(summary) ? 'Draft' : 'Incomplete';
  if (!signable || !revision)
    return `${name}: ${plural(totals.students, 'student')} on ${plural(totals.pages, 'page')}.`;
  const { reprint, withdrawn, revises } = revision;
  const tasks = [
    reprint > 0 && `${plural(reprint, 'page')} to reprint`,
    withdrawn > 0 && `${plural(withdrawn, 'page')} to take out`,
  ].filter(Boolean);
  return `${name} revises edition ${revises.edition}: ${tasks.join(' and ') || 'no page changes, so there is nothing to reprint'}.`;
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
  const least = [groups === lowerBound && 'groups', hasFewestPages && 'pages'].filter(Boolean);
  if (least.length > 0) return `${fact}, and it is proven that no grouping has fewer ${least.join(' or ')}.`;
  const isLarge = cohorts.some((cohort) => isTooLargeToProve(cohort, summary));
  const caveat = isLarge ? ', though so large a cohort may well need many more than that' : '';
  return `${fact}, and it is proven that no grouping has fewer than ${plural(lowerBound, 'group')}${caveat}.`;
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
