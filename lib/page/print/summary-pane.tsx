import type { VNode } from 'preact';
import { triage } from '../../problem/notices.ts';
import { isDraft, type Summary } from '../../publish/summary.ts';
import { NoticeList } from '../../publish/view/notice-list.ts';
import { SavingsBars } from '../../publish/view/savings-bars.ts';
import { change, inUse } from '../setup/in-use.ts';
import { isStale, type Result } from '../state/printing.ts';
import { step, tell } from '../state/steps.ts';
import { Button } from '../ui/button.tsx';
import { RoutineNotes } from '../ui/routine-notes.tsx';
import { Concerns, concernsOf } from './concerns.tsx';
import type { Show } from './contents.tsx';
import { asked, make } from './making.ts';
import { faults, Obstacles } from './obstacles.tsx';
import { proofOf, savingOf } from './sentences.ts';

export function SummaryPane({ result, show }: { result: Result; show: Show }): VNode {
  const { summary } = result;
  const concerns = concernsOf(summary);
  const { weighty, routine } = triage(summary.warnings);
  const saidAbove = ['course-withdrawn', ...faults().map(({ kind }) => kind)];
  const errors = summary.errors.filter(({ kind }) => isStale.value || !saidAbove.includes(kind));
  const first = summary.cohorts.find(({ status }) => status === 'solved');
  const saving = savingOf(summary);
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: It is scrolled with the keyboard.
    <section class="padded result-pane" aria-label="Before you sign" tabIndex={0}>
      <Withdrawal summary={summary} />
      {!summary.signable && !isStale.value && <Obstacles />}
      <Concerns concerns={concerns} />
      {summary.signable && summary.follows && !summary.revision && (
        <p class="note">These pages replace all those of edition {summary.follows.edition}.</p>
      )}
      <div class="card">
        <p class="proof">{proofOf(summary)}</p>
        {saving && <p>{saving}</p>}
        {saving && <SavingsBars totals={summary.totals} />}
        <div class="row">
          {first && <Button onClick={() => show({ pane: 'cohort', id: first.id })}>Look at the pages</Button>}
          <Button look="plain" onClick={() => (asked.value = 'plan')}>
            Make them another way
          </Button>
        </div>
      </div>
      {errors.length > 0 && (
        <>
          <h2>What is missing or unsettled</h2>
          <NoticeList notices={errors} />
        </>
      )}
      <h2>Read before signing</h2>
      {weighty.length > 0 ? (
        <NoticeList notices={weighty} />
      ) : (
        <p class="quiet">There are no {concerns.length > 0 && 'other '}warnings.</p>
      )}
      <RoutineNotes notices={routine} />
    </section>
  );
}

function Withdrawal({ summary }: { summary: Summary }): VNode | null {
  const notice = summary.errors.find(({ kind }) => kind === 'course-withdrawn');
  const courses = summary.revision?.missingCourses;
  if (!notice || !courses || isStale.value) return null;
  const agree = (): void => {
    const withdraw = [...(inUse.value.withdraw ?? []), ...courses];
    const fault = change('Agree to withdraw courses', { withdraw }, { isTyping: false });
    if (fault) tell(fault.message);
    else void make(isDraft(summary));
  };
  return (
    <section class="note bad" aria-label="Courses that would be withdrawn">
      <b>Edition {summary.revision?.revises.edition} has marks that your files now lack</b>
      <p>The usual cause is a lecturer’s file that is missing. Put it back, unless the course is meant to go.</p>
      <NoticeList notices={[{ ...notice, message: `This would withdraw ${courses.join(', ')}.` }]} />
      <div class="row">
        <Button look={isDraft(summary) ? undefined : 'primary'} onClick={() => (step.value = 'files')}>
          Go back to Files
        </Button>
        <Button onClick={agree}>
          Withdraw {courses.length === 1 ? courses[0] : `these ${courses.length} courses`}
        </Button>
      </div>
    </section>
  );
}
