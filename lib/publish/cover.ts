// What the cover of a revision says. `changes.pdf` and the report both show this.
import type { Changes } from '../problem/book.ts';
import { describeCohort } from '../problem/cohort.ts';
import { plural } from '../problem/notices.ts';
import { nameOfSetting } from '../problem/setting-names.ts';
import type { SummaryTable } from './cohort-summary.ts';
import { isSignable, type Revision, type Summary } from './summary.ts';

const ROWS_LISTED = 3000;
const PAGES_A_ROW = 60;

/** A student's name, by the cohort's id and the student's. */
export type NameOf = (cohort: string, student: string) => string | undefined;

/** What those who sign need to know of it. */
export function describeSwap(revision: Revision, signable: boolean): string {
  const { edition, revises, reprint, withdrawn, settings = [] } = revision;
  const isSame = reprint + withdrawn === 0;
  if (!signable) {
    const pages = isSame ? 'no page' : plural(reprint + withdrawn, 'page');
    return `This is no edition, and is not for signing. So far it would change ${pages} of edition ${revises.edition}.`;
  }
  const what = isSame
    ? `${settings.length > 0 ? 'the new settings change no page' : 'nothing has changed'}, so there is nothing to reprint`
    : `${plural(reprint, 'page')} to reprint${withdrawn > 0 ? `, and ${withdrawn} withdrawn` : ''}`;
  return `Edition ${edition} revises edition ${revises.edition}: ${what}.`;
}

export function describeRevision(revision: Revision, signable: boolean): string {
  const saved = revision.freshSaves > 0 ? plural(revision.freshSaves, 'group') : 'no groups';
  return describeSwap(revision, signable) + (signable ? ` A fresh run would save ${saved}.` : '');
}

/** What a result is to the edition before it, if there is one. It holds counts only, so it may go anywhere. */
export function describeEdition(summary: Summary): string | undefined {
  const { revision, follows, edition } = summary;
  if (revision) return describeRevision(revision, isSignable(summary));
  return follows && edition ? `Edition ${edition} replaces edition ${follows.edition} whole.` : undefined;
}

function inRows(name: string, items: string[]): string[][] {
  return Array.from({ length: Math.ceil(items.length / PAGES_A_ROW) }, (_, row) => [
    name,
    items.slice(row * PAGES_A_ROW, (row + 1) * PAGES_A_ROW).join(',  '),
  ]);
}

export function coverTables({ settings = [] }: Revision, cohorts: Changes[], nameOf?: NameOf): SummaryTable[] {
  const who = (cohort: string, student: string): string =>
    [student, nameOf?.(cohort, student)].filter(Boolean).join(' ');
  const each = (rowsOf: (cohort: Changes, name: string) => string[][]): string[][] =>
    cohorts.flatMap((cohort) => rowsOf(cohort, describeCohort(cohort)));
  const limited = (rows: string[][]): string[][] =>
    rows.length > ROWS_LISTED
      ? [
          ...rows.slice(0, ROWS_LISTED),
          rows[0].map((_, at) => (at > 0 ? '' : `${rows.length - ROWS_LISTED} more are in changes.json`)),
        ]
      : rows;
  const mark = (text: string | null): string => (text === null ? 'not registered' : text || 'no mark');
  const tables = [
    {
      title: 'Marks not compared: the earlier result kept none, so every page is reprinted',
      header: ['Cohort'],
      rows: each(({ compared }, name) => (compared ? [] : [[name]])),
    },
    {
      title: 'Put in, and take out any old page of the same number',
      header: ['Cohort', 'Pages'],
      rows: each(({ reprint }, name) => inRows(name, reprint)),
    },
    {
      title: 'Take out, with nothing in their place',
      header: ['Cohort', 'Pages'],
      rows: each(({ withdrawn }, name) => inRows(name, withdrawn)),
    },
    {
      title: 'Settings',
      header: ['Setting', 'Was', 'Is'],
      rows: settings.map(({ setting, was, now }) => [nameOfSetting(setting), was, now]),
    },
    {
      title: 'Marks and figures',
      header: ['Cohort', 'Student', 'What', 'Was', 'Is'],
      rows: limited(
        each(({ id, changes, figures }, name) => [
          ...changes.map(({ student, course, was, now }) => [name, who(id, student), course, mark(was), mark(now)]),
          ...figures.map(({ student, figure, was, now }) => [
            name,
            who(id, student),
            figure,
            was || 'blank',
            now || 'blank',
          ]),
        ]),
      ),
    },
    {
      title: 'Students who came, went or moved',
      header: ['Cohort', 'Student', 'From page', 'To page'],
      rows: limited(
        each(({ id, moved }, name) =>
          moved.map(({ student, from, to }) => [name, who(id, student), from ?? 'none', to ?? 'none']),
        ),
      ),
    },
    {
      title: 'Every current page, with its code',
      header: ['Cohort', 'Pages'],
      rows: each(({ pages }, name) =>
        inRows(
          name,
          pages.map(({ label, code }) => `${label}:\u00a0${code}`),
        ),
      ),
    },
  ];
  return tables.filter(({ rows }) => rows.length > 0);
}
