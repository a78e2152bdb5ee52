// The edition among her files, to look at and to print again.
import type { VNode } from 'preact';
import { useLatest } from '../pdf/use-latest.ts';
import type { Edition } from '../state/printing.ts';
import { Button } from '../ui/button.tsx';
import { Screen } from '../ui/screen.tsx';
import { withWorker } from '../workers/start.ts';
import { MadeView } from './made-view.tsx';
import { asked } from './making.ts';
import { useOutlook } from './use-outlook.ts';

export function SavedView({ edition }: { edition: Edition }): VNode {
  const { value, error } = useLatest(() => withWorker('printer', (api) => api.openSaved(edition)), [edition.job]);
  const outlook = useOutlook();
  const back = (
    <Button small onClick={() => (asked.value = 'plan')}>
      Back to making sheets
    </Button>
  );
  if (!value)
    return (
      <Screen
        title="Print"
        lead={error ? 'The edition could not be opened.' : 'The edition is being opened.'}
        next={back}
      >
        <div class="padded">
          {error && (
            <p class="note bad" role="alert">
              {error.message}
            </p>
          )}
        </div>
      </Screen>
    );
  const mayDiffer = outlook?.isUnchanged === false;
  const caution = (
    <div class={`note obstacle ${mayDiffer ? 'warn' : ''}`}>
      <span>
        <b>This is edition {edition.number}, as it was saved.</b>{' '}
        {mayDiffer && 'It has nothing that you have added or changed since.'}
      </span>
      {back}
    </div>
  );
  return <MadeView result={value} caution={caution} />;
}
