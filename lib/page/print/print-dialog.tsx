import type { VNode } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { isDraft, type Summary } from '../../publish/summary.ts';
import { useLatest } from '../pdf/use-latest.ts';
import { download } from '../save/download.ts';
import { folder } from '../state/job.ts';
import { everythingPdf, type Result } from '../state/printing.ts';
import { Button } from '../ui/button.tsx';
import { Dialog } from '../ui/dialog.tsx';

export type Printed = 'whole' | 'changes';

interface Props {
  result: Result;
  what: Printed;
  /** She has opened the PDF, or downloaded it. */
  onTaken: () => void;
  onClose: () => void;
}

/** The browser's own viewer prints the PDF. She opens it by a link, which no blocker of pop-ups stops. */
export function PrintDialog({ result, what, onTaken, onClose }: Props): VNode {
  const { value: pdf, error } = useLatest(() => everythingPdf(what), [result, what]);
  const [url, setUrl] = useState<string>();
  const actions = useRef<HTMLDivElement>(null);
  // The address is never given back, since the viewer's tab may outlive this dialogue.
  useEffect(() => setUrl(pdf && URL.createObjectURL(pdf)), [pdf]);
  useEffect(() => actions.current?.querySelector<HTMLElement>('.primary')?.focus(), [url]);
  const canView = navigator.pdfViewerEnabled;
  return (
    <Dialog title={what === 'changes' ? 'Print the changed pages' : 'Print everything'} onClose={onClose}>
      <p>{describeOrder(result.summary, what)}</p>
      <p>
        {canView ? 'It opens in a new tab. Press Ctrl+P there' : 'Download it and open it. Then press Ctrl+P'}, and
        choose <b>A4, landscape, one-sided</b>.
      </p>
      {error && (
        <p class="note bad" role="alert">
          {error.message}
        </p>
      )}
      <div ref={actions} class="row print-actions">
        <span role="status" class="spacer quiet">
          {!pdf && !error && 'Putting the pages together…'}
        </span>
        <Button look="plain" onClick={onClose}>
          Close
        </Button>
        {pdf && url && (
          <Button
            look={canView ? undefined : 'primary'}
            onClick={() => {
              download(fileName(result.summary, what), pdf);
              onTaken();
            }}
          >
            Download the PDF
          </Button>
        )}
        {url && canView && (
          <a class="button primary" href={url} target="_blank" rel="noopener" onClick={onTaken}>
            Open it to print
          </a>
        )}
      </div>
    </Dialog>
  );
}

function describeOrder(summary: Summary, what: Printed): string {
  const hasSummaries = 'grading' in summary.settings && summary.settings.grading !== undefined;
  if (what === 'whole')
    return `One PDF holds every cohort’s pages in order${hasSummaries ? ', each behind the summary of its results' : ''}.`;
  const summaries = hasSummaries ? ' The new summaries of those cohorts come last.' : '';
  return `One PDF holds a cover that says which pages to swap, and then those pages.${summaries}`;
}

function fileName(summary: Summary, what: Printed): string {
  const standing = summary.signable ? `edition ${summary.edition}` : isDraft(summary) ? 'draft' : 'not for signing';
  return `${folder.value?.name} - ${standing}${what === 'changes' ? ' - changed pages' : ''}.pdf`;
}
