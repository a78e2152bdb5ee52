import type { Changes } from '../../problem/book.ts';
import { describeCertainty, describeFiles } from '../../problem/certainty.ts';
import { describeCohort } from '../../problem/cohort.ts';
import { plural, triage } from '../../problem/notices.ts';
import { CHANGES_PDF, PICTURE, REPORT_TITLE } from '../../problem/result-files.ts';
import type { RejectedRow } from '../../problem/rows.ts';
import { coverTables, describeEdition } from '../cover.ts';
import { nextSteps } from '../next-steps.ts';
import { awaitsConfirming, describeOutcome, type Summary } from '../summary.ts';
import { columnHeads, DataTable, scrolling } from '../view/data-table.ts';
import { renderDocument, verbatim } from '../view/document.ts';
import { NoticeList } from '../view/notice-list.ts';
import { SavingsBars } from '../view/savings-bars.ts';
import {
  a,
  b,
  type Child,
  canvas,
  figcaption,
  figure,
  h1,
  h2,
  h3,
  input,
  label,
  li,
  ol,
  option,
  p,
  section,
  select,
  span,
  table,
  tbody,
  td,
  thead,
  tr,
  ul,
} from '../view/tags.ts';
import { checksSection } from './checks-section.ts';
import { cohortTable } from './cohort-table.ts';
import { SCRIPT } from './script.js';
import { STYLE } from './style.ts';

const REJECTED_SHOWN = 200;
const LAYOUTS_SHOWN = 10;

export interface ReportParts {
  /** For each solved cohort, in the summary's order: a `reportEntry`, and with grading a `gradesSection`. */
  entries: string[];
  graded: string[];
  changes: Changes[];
  rejected: RejectedRow[];
  institution?: string;
}

/** `report.html`. */
export function renderReport(
  summary: Summary,
  { entries, graded, changes, rejected, institution }: ReportParts,
): string {
  const content = [
    h1(institution ?? REPORT_TITLE),
    p({ class: 'quiet' }, summary.exports.join(', ')),
    certaintySection(summary),
    outcomeSection(summary),
    changesSection(summary, changes),
    summary.checks && checksSection(summary.checks),
    graded.length > 0 && [h2('Results'), verbatim('div', graded.join(''))],
    h2("Beside grouping in the files' order"),
    SavingsBars({ totals: summary.totals }),
    searchSection(),
    h2('Cohorts'),
    p(a({ href: '#picture-heading' }, 'Skip the table')),
    cohortTable(summary),
    pictureSection(summary),
    warningsSection(summary),
    rowsSection(summary, rejected),
  ];
  const script = { data: `[${entries.join(',')}]`, code: SCRIPT };
  return renderDocument({ title: `${REPORT_TITLE}: ${summary.exports[0]}`, style: STYLE, content, script });
}

function certaintySection(summary: Summary): Child {
  const { layouts = [], toConfirm = 0, files } = summary;
  const sentence = describeCertainty(summary);
  if (toConfirm === 0) return sentence !== undefined && p(sentence);
  const items = layouts
    .slice(0, LAYOUTS_SHOWN)
    .map((layout) =>
      li(b(layout.name), ` (${describeFiles(layout, 2)}). `, span({ class: 'quiet' }, layout.doubts[0])),
    );
  const link = files.includes(PICTURE) && [' ', a({ href: `${PICTURE}#layouts` }, 'See how'), '.'];
  return section(
    { class: 'note warn' },
    p({ class: 'outcome' }, sentence, link),
    ul({ class: 'notices' }, items, toConfirm > items.length && li(`and ${toConfirm - items.length} more`)),
  );
}

function outcomeSection(summary: Summary): Child {
  const { errors, warnings, files } = summary;
  const steps = nextSteps(summary).map((step) => li(step));
  const heading = awaitsConfirming(summary) ? 'Questions' : 'Left out';
  return [
    p({ class: 'outcome' }, describeOutcome(summary)),
    errors.length > 0 && section({ class: 'note bad' }, h2(heading), NoticeList({ notices: errors })),
    steps.length > 0 && [h2('Next'), ol(steps)],
    triage(warnings).weighty.length > 0 && p(a({ href: '#warnings' }, 'See the warnings'), '.'),
    files.includes(PICTURE) && p(a({ href: PICTURE }, 'See how each table was read'), '.'),
  ];
}

function changesSection(summary: Summary, changes: Changes[]): Child {
  const { revision, files } = summary;
  if (!revision) return undefined;
  const link = [' ', a({ href: CHANGES_PDF }, CHANGES_PDF), ' has these changes, and their pages.'];
  return [
    h2('Changes'),
    p(describeEdition(summary), files.includes(CHANGES_PDF) && link),
    coverTables(revision, changes).map((own) => DataTable({ table: own })),
  ];
}

function searchSection(): Child {
  return [
    h2('Find a student'),
    label({ for: 'search' }, 'Id or name'),
    input({ id: 'search', type: 'search', autocomplete: 'off' }),
    p({ id: 'search-status', role: 'status' }),
    ul({ id: 'found' }),
  ];
}

function pictureSection({ cohorts }: Summary): Child {
  const solved = cohorts.filter((cohort) => cohort.status === 'solved');
  const mostGroups = solved.reduce((best, { groups }, index) => (groups > solved[best].groups ? index : best), 0);
  const options = solved.map((cohort, value) =>
    option({ value, selected: value === mostGroups }, describeCohort(cohort)),
  );
  return [
    h2({ id: 'picture-heading', tabIndex: -1 }, "A cohort's groups"),
    label({ for: 'chosen' }, 'Cohort'),
    select({ id: 'chosen' }, options),
    figure(
      figcaption(
        { class: 'quiet' },
        span({ id: 'picture-caption', role: 'status' }),
        " A row is a student and a column a course: blue if new, orange if old. Grey marks the columns on the group's sheet.",
      ),
      canvas({ id: 'picture', role: 'img', 'aria-labelledby': 'picture-caption' }),
    ),
  ];
}

function warningsSection({ warnings }: Summary): Child {
  const { weighty, routine } = triage(warnings);
  return [
    h2({ id: 'warnings', tabIndex: -1 }, 'Warnings'),
    weighty.length > 0 ? NoticeList({ notices: weighty }) : p('None to act on.'),
    routine.length > 0 && [h3('Routine'), NoticeList({ notices: routine })],
  ];
}

function rowsSection({ rows }: Summary, rejected: RejectedRow[]): Child {
  const fates = (['used', 'duplicate', 'skipped', 'rejected'] as const).map(
    (fate) => `${rows[fate].toLocaleString('en')} ${fate}`,
  );
  const lines = rejected
    .slice(0, REJECTED_SHOWN)
    .map(({ file, line, reason, row }) => tr(td(file), td(line), td(reason), td(row)));
  const head = thead(tr(columnHeads(['File', 'Line', 'Reason', 'Row'])));
  const first = rejected.length > REJECTED_SHOWN && `The first ${REJECTED_SHOWN} rejected rows are below. `;
  return [
    h2('Rows'),
    p(`${plural(rows.read, 'row')} read: ${fates.join(', ')}.`),
    rejected.length > 0 && [
      p(first, a({ href: 'rejected.csv' }, 'rejected.csv'), ' has every rejected row.'),
      scrolling('Rejected rows', table({ class: 'list' }, head, tbody(lines))),
    ],
  ];
}
