// What a late change alters.
import type { VNode } from 'preact';
import type { Changes } from '../../problem/book.ts';
import { describeCohort } from '../../problem/cohort.ts';
import { plural, triage } from '../../problem/notices.ts';
import { SUMMARIES } from '../../problem/result-files.ts';
import type { SummaryTable } from '../../publish/cohort-summary.ts';
import { coverTables, type NameOf } from '../../publish/cover.ts';
import type { Revision } from '../../publish/summary.ts';
import { DataTable } from '../../publish/view/data-table.ts';
import type { Result } from '../state/printing.ts';
import { Button } from '../ui/button.tsx';
import { Concerns, concernsOf } from './concerns.tsx';
import type { Show } from './contents.tsx';
import { countClasses } from './sentences.ts';

const ROWS_SHOWN = 500;
const COHORTS_SHOWN = 50;
const PAGES_SHOWN = 40;

export function ChangesPane({ result, show }: { result: Result; show: Show }): VNode {
  const { summary, changes, files } = result;
  const revision = summary.revision as Revision;
  const swaps = changes.filter(({ reprint, withdrawn }) => reprint.length + withdrawn.length > 0);
  const tables = tablesOf(revision, changes, namesIn(result));
  const { length: warnings } = triage(summary.warnings).weighty;
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: It is scrolled with the keyboard.
    <section class="padded result-pane" aria-label="What changed" tabIndex={0}>
      {swaps.length === 0 ? (
        <p class="note good">Every page of edition {revision.revises.edition} stands as it was printed.</p>
      ) : (
        <table class="list swaps">
          <caption>{summary.signable ? 'Pages to swap' : 'Pages that would change so far'}</caption>
          <thead>
            <tr>
              <th>Class</th>
              <th>Take out</th>
              <th>Put in</th>
            </tr>
          </thead>
          <tbody>
            {swaps.slice(0, COHORTS_SHOWN).map((own) => (
              <Swap key={own.id} changes={own} hasSummary={files.has(`${SUMMARIES}${own.id}.pdf`)} show={show} />
            ))}
          </tbody>
        </table>
      )}
      {swaps.length > COHORTS_SHOWN && (
        <p class="quiet">
          The cover of the changed pages lists the other {countClasses(swaps.length - COHORTS_SHOWN)} too.
        </p>
      )}
      {summary.signable && (
        <p class="quiet">If you have not printed edition {revision.revises.edition}, print everything instead.</p>
      )}
      <Concerns concerns={concernsOf(summary)} />
      {tables.map((table) => (
        <DataTable key={table.title} table={table} most={ROWS_SHOWN} />
      ))}
      {warnings > 0 && (
        <p>
          <Button onClick={() => show({ pane: 'summary' })}>Read {plural(warnings, 'warning')} before signing</Button>
        </p>
      )}
    </section>
  );
}

function namesIn({ places }: Result): NameOf {
  const names = new Map(places.map(({ cohort, id, name }) => [`${cohort}\n${id}`, name]));
  return (cohort, student) => names.get(`${cohort}\n${student}`);
}

/** The cover's tables, but for its lists of pages. The marks stand apart from the many figures that follow from them. */
function tablesOf(revision: Revision, changes: Changes[], nameOf: NameOf): SummaryTable[] {
  const without = (list: 'changes' | 'figures'): SummaryTable[] =>
    coverTables(
      revision,
      changes.map((own) => ({ ...own, [list]: [] })),
      nameOf,
    );
  const isOfValues = ({ header }: SummaryTable): boolean => header.includes('What');
  const marks = without('figures').filter(({ header }) => !header.includes('Pages'));
  const tables = [
    ...marks.map((table) => (isOfValues(table) ? { ...table, title: 'Marks' } : table)),
    ...without('changes')
      .filter(isOfValues)
      .map((table) => ({ ...table, title: 'GPAs, remarks and other figures' })),
  ];
  return tables.map((table) => ({
    ...table,
    header: table.header.map((text) => (text === 'Cohort' ? 'Class' : text)),
  }));
}

function Swap({ changes, hasSummary, show }: { changes: Changes; hasSummary: boolean; show: Show }): VNode {
  const { id, reprint, withdrawn, pages } = changes;
  const name = describeCohort(changes);
  const listed = (labels: string[]): string => `${labels.length === 1 ? 'page' : 'pages'} ${labels.join(', ')}`;
  const old = [
    reprint.length > PAGES_SHOWN && 'Any old page with the number of a new one',
    reprint.length > 0 && reprint.length <= PAGES_SHOWN && `Any old ${listed(reprint)}`,
    withdrawn.length > 0 && `${listed(withdrawn)}, with nothing in ${withdrawn.length === 1 ? 'its' : 'their'} place`,
    hasSummary && 'the old summary',
  ].filter(Boolean);
  const open = (label: string): void =>
    show({ pane: 'cohort', id, goTo: { page: pages.findIndex((page) => page.label === label) + 1 } });
  return (
    <tr>
      <th scope="row">{name}</th>
      <td>{old.join('; ')}</td>
      <td>
        <div class="row">
          {reprint.slice(0, PAGES_SHOWN).map((label) => (
            <Button key={label} small label={`Page ${label} of ${name}`} onClick={() => open(label)}>
              Page {label}
            </Button>
          ))}
          {reprint.length > PAGES_SHOWN && `and ${reprint.length - PAGES_SHOWN} more`}
          {hasSummary && (
            <Button small label={`New summary of ${name}`} onClick={() => show({ pane: 'cohort', id, tab: 'results' })}>
              New summary
            </Button>
          )}
        </div>
      </td>
    </tr>
  );
}
