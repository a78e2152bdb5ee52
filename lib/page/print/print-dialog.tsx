import type { VNode } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { plural } from '../../problem/notices.ts';
import { isDraft, type Summary } from '../../publish/summary.ts';
import { useLatest } from '../pdf/use-latest.ts';
import { download } from '../save/download.ts';
import { folder } from '../state/job.ts';
import { everythingPdf, type Result } from '../state/printing.ts';
import { Button } from '../ui/button.tsx';
import { Dialog } from '../ui/dialog.tsx';
import { summariesIn } from './sentences.ts';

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
  const { value, error } = useLatest(() => everythingPdf(what, result), [result, what]);
  const { pdf, pages } = value ?? {};
  const [url, setUrl] = useState<string>();
  const actions = useRef<HTMLDivElement>(null);
  // The address is never given back, since the viewer's tab may outlive this dialogue.
  useEffect(() => setUrl(pdf && URL.createObjectURL(pdf)), [pdf]);
  useEffect(() => actions.current?.querySelector<HTMLElement>('.primary')?.focus(), [url]);
  const canView = navigator.pdfViewerEnabled;
  return (
    <Dialog title={what === 'changes' ? 'Print the changed pages' : 'Print everything'} onClose={onClose}>
      <p>{describeOrder(result, what, pages)}</p>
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

function describeOrder(result: Result, what: Printed, pages: number | undefined): string {
  const { totals, revision } = result.summary;
  const summaries = summariesIn(result, what);
  const start = pages === undefined ? 'The PDF holds' : `The PDF has ${plural(pages, 'page')} in all:`;
  if (what === 'whole')
    return `${start} ${plural(totals.pages, 'page')} of marks in order${summaries ? `, and ${summaries}, each in front of its marks` : ''}.`;
  return `${start} a cover that says what to swap, then ${plural(revision?.reprint ?? 0, 'page')} of marks${summaries ? `, then ${summaries}` : ''}.`;
}

function fileName(summary: Summary, what: Printed): string {
  const standing = summary.signable ? `edition ${summary.edition}` : isDraft(summary) ? 'draft' : 'not for signing';
  return `${folder.value?.name} - ${standing}${what === 'changes' ? ' - changed pages' : ''}.pdf`;
}
