import type { VNode } from 'preact';
import { describeCohort } from '../../problem/cohort.ts';
import { describeCover } from '../../problem/grades.ts';
import { SHEETS, SUMMARIES } from '../../problem/result-files.ts';
import { summaryTables } from '../../publish/cohort-summary.ts';
import { DataTable } from '../../publish/view/data-table.ts';
import { PdfView } from '../pdf/pdf-view.tsx';
import { useLatest } from '../pdf/use-latest.ts';
import { download } from '../save/download.ts';
import { cohortOf, isOutOfDate, noteIssued, type Result } from '../state/printing.ts';
import { Button } from '../ui/button.tsx';
import type { Show, ShownCohort } from './contents.tsx';

const STUDENTS_SHOWN = 300;
const FILES = { pdf: 'PDF', xlsx: 'Excel file' };

export function CohortPane({ result, shown, show }: { result: Result; shown: ShownCohort; show: Show }): VNode {
  const { id, tab = 'pages', goTo } = shown;
  const cohort = result.summary.cohorts.find((own) => own.id === id) as Result['summary']['cohorts'][number];
  const name = describeCohort(cohort);
  const fileOf = (extension: string): Blob | undefined => result.files.get(`${SHEETS}${id}.${extension}`);
  const pdf = fileOf('pdf');
  const tabButton = (own: typeof tab, label: string): VNode => (
    <button type="button" aria-pressed={own === tab} onClick={() => show({ ...shown, tab: own })}>
      {label}
    </button>
  );
  function take(extension: string): void {
    noteIssued(result);
    download(`${id}.${extension}`, fileOf(extension) as Blob);
  }
  return (
    <div class="cohort-pane">
      <div class="row cohort-head">
        <h2>{name}</h2>
        <div class="switch">
          {tabButton('pages', 'Pages')}
          {tabButton('results', 'Results')}
        </div>
        <span class="spacer" />
        {Object.entries(FILES).map(
          ([extension, label]) =>
            fileOf(extension) && (
              <Button key={extension} small disabled={isOutOfDate(result)} onClick={() => take(extension)}>
                Download its {label}
              </Button>
            ),
        )}
      </div>
      {cohort.status !== 'solved' ? (
        <p class="note bad">The sheets of this class could not be made. “Before you sign” says why.</p>
      ) : tab === 'results' && !result.cohorts.has(id) ? (
        <SavedResults pdf={result.files.get(`${SUMMARIES}${id}.pdf`)} name={name} />
      ) : tab === 'results' ? (
        <Results key={id} result={result} id={id} />
      ) : pdf ? (
        <PdfView key={id} pdf={pdf} name={name} goTo={goTo} fillsWidth />
      ) : (
        <p class="note">The decisions saved in your folder ask for no PDFs, so there are no pages to show.</p>
      )}
    </div>
  );
}

function SavedResults({ pdf, name }: { pdf: Blob | undefined; name: string }): VNode {
  if (!pdf) return <p class="note">This edition has no summary of its results.</p>;
  return <PdfView key={name} pdf={pdf} name={`Summary of ${name}`} fillsWidth />;
}

function Results({ result, id }: { result: Result; id: string }): VNode {
  const { value, error } = useLatest(() => cohortOf(result, id), [result, id]);
  const { cohort, grades } = value ?? {};
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: It is scrolled with the keyboard.
    <section class="padded result-pane" aria-label="Results" tabIndex={0}>
      {error && <p class="note bad">{error.message}</p>}
      {cohort && !grades && <p>Choose a grading scale in Set up to get grades, standing and pass rates.</p>}
      {cohort && grades && (
        <>
          {summaryTables(cohort, grades).map((table) => (
            <DataTable key={table.title} table={table} most={STUDENTS_SHOWN} />
          ))}
          <p class="quiet">
            {grades.key} {describeCover(grades.students)}
          </p>
        </>
      )}
    </section>
  );
}
