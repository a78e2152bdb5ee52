import type { VNode } from 'preact';
import { describeCohort } from '../../problem/cohort.ts';
import { plural } from '../../problem/notices.ts';
import { SUMMARIES } from '../../problem/result-files.ts';
import { isTooLargeToProve, type SolvedCohort, type Summary } from '../summary.ts';
import { a, button, type Child, div, strong, table, tbody, td, th, thead, tr } from '../view/tags.ts';

const COUNTS = ['Students', 'Groups', "Groups in the files' order", 'Pages', "Pages in the files' order"];

export function cohortTable(summary: Summary): VNode {
  const sortable = (name: string, kind?: string): VNode =>
    th({ scope: 'col', class: kind }, button({ type: 'button' }, name));
  const head = tr(
    sortable('Cohort'),
    COUNTS.map((name) => sortable(name, 'number')),
    sortable('Proof'),
    th({ scope: 'col' }, 'Sheets'),
  );
  const rows = summary.cohorts.map((cohort) =>
    tr(
      th({ scope: 'row' }, describeCohort(cohort)),
      numbers([cohort.students]),
      cohort.status === 'solved'
        ? solvedCells(cohort, summary)
        : [numbers(['', '', '', '']), td(strong('failed')), td()],
    ),
  );
  return div({ class: 'scroll' }, table({ id: 'cohorts', class: 'list' }, thead(head), tbody(rows)));
}

function numbers(values: (number | string)[]): VNode[] {
  return values.map((value) => td({ class: 'number' }, value));
}

function solvedCells(cohort: SolvedCohort, summary: Summary): Child {
  const { groups, pages, baseline, lowerBound, files } = cohort;
  const gap = groups - lowerBound;
  const unproven = isTooLargeToProve(cohort, summary) ? 'too large to prove' : `gap of ${gap}`;
  const link = (file: string): Child => {
    const format = file.startsWith(SUMMARIES) ? 'Summary' : file.slice(file.lastIndexOf('.') + 1).toUpperCase();
    return [a({ href: file, 'aria-label': `${format} for ${describeCohort(cohort)}` }, format), ' '];
  };
  return [
    numbers([groups, baseline.groups, pages, baseline.pages]),
    td({ 'data-key': gap }, gap === 0 ? 'proven optimal' : `${unproven}: at least ${plural(lowerBound, 'group')}`),
    td(files.map(link)),
  ];
}
