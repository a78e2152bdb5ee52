import type { VNode } from 'preact';
import { ADVICE } from '#advice';
import { plural } from '../../problem/notices.ts';
import { UnderstoodView } from '../../publish/view/understood-view.ts';
import { withoutEntries } from '../pointing/decisions.ts';
import { goOn, unsettled } from '../state/confirming.ts';
import { settings } from '../state/job.ts';
import { decideOn } from '../state/pointing.ts';
import { step } from '../state/steps.ts';
import { Button } from '../ui/button.tsx';
import { type Overview, unreadFiles } from './overview.ts';

const UNUSED_NAMED = 3;

export function UnderstoodPane({ overview }: { overview: Overview }): VNode {
  const { understood, unused } = overview;
  const left = unsettled.value.length;
  const failed = unreadFiles(overview);
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so the keyboard must reach it.
    <section class="padded" aria-label="What was understood" tabIndex={0}>
      {left > 0 && (
        <div class="note warn row">
          <span class="spacer">
            <b>
              {plural(left, 'kind')} of table {left === 1 ? 'needs' : 'need'} a look from you.
            </b>{' '}
            {understood &&
              'First glance over the courses below: a code that is no course, or marks that are too low, show a misreading.'}
          </span>
          <Button look="primary" onClick={goOn}>
            Check the first
          </Button>
        </div>
      )}
      {failed.length > 0 && (
        <div class="note bad row">
          <span class="spacer">
            <b>{plural(failed.length, 'file')} could not be read.</b> {failed[0].failure}
          </span>
          <Button onClick={() => (step.value = 'files')}>Go to Files</Button>
        </div>
      )}
      {left + failed.length === 0 && understood && (
        <p class="note good">
          <b>Every table is certain or confirmed.</b> Check that the courses below are the ones that you expect.
        </p>
      )}
      {understood ? (
        <UnderstoodView understood={understood} />
      ) : (
        <p class="note">No marks have been read yet. Choose a file at the left, and point at its students and marks.</p>
      )}
      {unused.length > 0 && (
        <div class="note row">
          <span class="spacer">
            {plural(unused.length, 'earlier decision')} {unused.length === 1 ? 'fits' : 'fit'} none of these files, and
            so {unused.length === 1 ? 'does' : 'do'} nothing:{' '}
            {unused.slice(0, UNUSED_NAMED).map(ADVICE.decision).join('; ')}.
          </span>
          <Button onClick={() => decideOn('Decisions forgotten', withoutEntries(settings.value, unused))}>
            Forget
          </Button>
        </div>
      )}
    </section>
  );
}
