// After a run: the result, and what to do with it.
import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { isDraft } from '../../publish/summary.ts';
import { isOutOfDate, isStale, noteIssued, type Result } from '../state/printing.ts';
import { isSaving, isUnsaved, save } from '../state/saving.ts';
import { Button } from '../ui/button.tsx';
import { Screen } from '../ui/screen.tsx';
import { ChangesPane } from './changes-pane.tsx';
import { CohortPane } from './cohort-pane.tsx';
import { Contents, type Shown } from './contents.tsx';
import { asked } from './making.ts';
import { FinalButton } from './obstacles.tsx';
import { PrintDialog, type Printed } from './print-dialog.tsx';
import { outcomeOf } from './sentences.ts';
import { SummaryPane } from './summary-pane.tsx';

/** `caution` stands in place of what is said of a result that was made in this tab. */
export function MadeView({ result, caution }: { result: Result; caution?: VNode }): VNode {
  const { summary } = result;
  const [shown, show] = useState<Shown>({ pane: summary.revision && summary.signable ? 'changes' : 'summary' });
  const [printed, setPrinted] = useState<Printed>();
  const [isOpened, setOpened] = useState(false);
  useEffect(() => document.querySelector('h1')?.focus(), []);
  return (
    <Screen
      title="Print"
      lead={outcomeOf(result)}
      next={<Actions result={result} isOpened={isOpened} onPrint={setPrinted} />}
    >
      <div class="made">
        {caution ?? <Caution result={result} isOpened={isOpened} />}
        <div class="panes">
          <Contents result={result} shown={shown} show={show} />
          {shown.pane === 'summary' && <SummaryPane result={result} show={show} />}
          {shown.pane === 'changes' && <ChangesPane result={result} show={show} />}
          {shown.pane === 'cohort' && <CohortPane result={result} shown={shown} show={show} />}
        </div>
      </div>
      {printed && (
        <PrintDialog
          result={result}
          what={printed}
          onTaken={() => {
            noteIssued(result);
            setOpened(true);
          }}
          onClose={() => setPrinted(undefined)}
        />
      )}
    </Screen>
  );
}

interface ActionsProps {
  result: Result;
  /** She has had the PDF to print, so what is left is to save. */
  isOpened: boolean;
  onPrint: (what: Printed) => void;
}

function Actions({ result, isOpened, onPrint }: ActionsProps): VNode {
  const { summary } = result;
  const { signable, revision } = summary;
  const whole = (label: string, look?: 'primary'): VNode => (
    <Button look={look} onClick={() => onPrint('whole')}>
      {label}
    </Button>
  );
  if (isOutOfDate(result))
    return (
      <Button look="primary" onClick={() => (asked.value = 'plan')}>
        Make them again
      </Button>
    );
  if (!signable)
    return (
      <>
        {whole(isDraft(summary) ? 'Print the draft' : 'Print as it is')}
        {isDraft(summary) && <FinalButton />}
      </>
    );
  const hasChanges = revision && revision.reprint + revision.withdrawn > 0;
  const isSavingNext = isUnsaved.value && (isOpened || (revision && !hasChanges));
  return (
    <>
      {isSavingNext && (
        <Button look="primary" disabled={isSaving.value} onClick={save}>
          Save now
        </Button>
      )}
      {whole('Print everything', revision || isSavingNext ? undefined : 'primary')}
      {hasChanges && (
        <Button look={isSavingNext ? undefined : 'primary'} onClick={() => onPrint('changes')}>
          Print the changed pages
        </Button>
      )}
    </>
  );
}

function Caution({ result: { summary }, isOpened }: { result: Result; isOpened: boolean }): VNode | null {
  if (isStale.value)
    return (
      <p class="note bad">
        <b>These sheets are out of date.</b> You have changed something since they were made.
      </p>
    );
  if (summary.signable)
    return isOpened && isUnsaved.value ? (
      <p class="note">
        <b>Now save.</b> That keeps this edition with your files and decisions. A late mark will then need only its own
        page printed again.
      </p>
    ) : null;
  const isPartial = summary.status !== 'complete';
  return (
    <p class={isDraft(summary) ? 'note warn' : 'note bad'}>
      <b>{isDraft(summary) ? 'This is a draft, and is not for signing.' : 'These sheets are not for signing.'}</b>
      {isPartial && ' Something is missing or unsettled, and “Before you sign” says what.'}
    </p>
  );
}
