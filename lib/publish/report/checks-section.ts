import type { VNode } from 'preact';
import { CHECK_NAMES, type CourseChecks, countChecks } from '../../problem/checks.ts';
import { plural } from '../../problem/notices.ts';
import { CHECKS } from '../../problem/result-files.ts';
import { columnHeads, scrolling } from '../view/data-table.ts';
import { a, type Child, h2, p, span, strong, table, tbody, td, th, thead, tr } from '../view/tags.ts';

const TITLE = 'To check, by course';

/** What to chase, with each course's together. */
export function checksSection(courses: CourseChecks[]): Child {
  const count = `${plural(countChecks(courses), 'thing')} in ${plural(courses.length, 'course')}. `;
  const head = thead(tr(columnHeads(['Course', 'What', 'Student', 'Detail'])));
  return [
    h2({ id: 'checks' }, TITLE),
    p(count, a({ href: CHECKS }, CHECKS), ' has them all.'),
    scrolling(TITLE, table({ class: 'list' }, head, courses.map(rowsOf))),
  ];
}

function rowsOf(own: CourseChecks): VNode {
  const more = countChecks([own]) - own.examples.length;
  const course = th({ scope: 'rowgroup', rowSpan: own.examples.length + Number(more > 0) }, strong(own.course));
  const rows = own.examples.map(({ kind, student = '', name = '', detail, place }, row) =>
    tr(
      row === 0 && course,
      td(CHECK_NAMES[kind]),
      td(`${student} ${name}`),
      td(detail, place && !detail.includes(place) && [' ', span({ class: 'quiet' }, place)]),
    ),
  );
  return tbody(rows, more > 0 && tr(td({ colSpan: 3 }, `and ${more} more`)));
}
