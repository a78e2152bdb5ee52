import type { VNode } from 'preact';
import { useRef, useState } from 'preact/hooks';
import type { Check } from '../../problem/checks.ts';
import type { CellSource } from '../../problem/cohort.ts';
import { type Notice, plural, triage } from '../../problem/notices.ts';
import { NoticeList } from '../../publish/view/notice-list.ts';
import { CellDialog } from '../reading/cell-dialog.tsx';
import type { Overview } from '../reading/overview.ts';
import { ReadingState } from '../reading/reading-state.tsx';
import { decide, settings } from '../state/job.ts';
import { overview } from '../state/reading.ts';
import { step, tell } from '../state/steps.ts';
import { Button } from '../ui/button.tsx';
import { RoutineNotes } from '../ui/routine-notes.tsx';
import { Screen } from '../ui/screen.tsx';
import { CheckList } from './check-list.tsx';
import { KINDS } from './courses.ts';
import { MergeDialog } from './merge-dialog.tsx';
import { MergeList } from './merge-list.tsx';
import { type Merge, mergesIn, withMerge, withoutMerge } from './merges.ts';
import { type Topic, Topics, useTopics } from './topics.tsx';
import './chase.css';

export function ChaseScreen(): VNode {
  const read = overview.value;
  return (
    <Screen
      title="Chase"
      lead={describeChase(read?.checks ?? [])}
      next={
        <Button look="primary" onClick={() => (step.value = 'setup')}>
          Next: Set up
        </Button>
      }
    >
      {read ? (
        <Chase read={read} />
      ) : (
        <div class="padded">
          <ReadingState />
        </div>
      )}
    </Screen>
  );
}

function describeChase(checks: Check[]): string {
  if (checks.length === 0) return 'What is missing or odd, by course.';
  const courses = new Set(checks.map(({ course }) => course)).size;
  return `${plural(checks.length, 'thing')} to check in ${plural(courses, 'course')}, the gravest first. When a corrected file comes, drop it on this page.`;
}

function Chase({ read }: { read: Overview }): VNode {
  const [asked, setTopic] = useState<Topic>('all');
  const [opened, setOpened] = useState<CellSource>();
  const [merging, setMerging] = useState<Check>();
  const pane = useRef<HTMLDivElement>(null);
  const [merges, warnings] = [mergesIn(settings.value), triage(read.warnings)];
  const topics = useTopics(read.checks, warnings.weighty.length, merges.length);
  // The last check of a kind may just have been settled.
  const topic = topics.some((line) => line.topic === asked) ? asked : 'all';
  const kind = KINDS.find((one) => one === topic);
  const shows = (own: Topic): boolean => topic === 'all' || topic === own;

  function settle(label: string, next: typeof settings.value): void {
    decide(label, { settings: next });
    tell(`${label}.`);
    setMerging(undefined);
    // The button that had the focus goes with its row.
    requestAnimationFrame(() => pane.current?.focus({ preventScroll: true }));
  }
  const merge = (one: Merge): void => settle(`${one.from} is read as ${one.to}`, withMerge(settings.value, one));
  const takeBack = (one: Merge): void => settle(`${one.from} is read as written`, withoutMerge(settings.value, one));

  return (
    <div class="panes chase">
      <Topics lines={topics} chosen={topic} onChoose={setTopic} />
      <div key={topic} ref={pane} class="chase-pane" tabIndex={-1}>
        {topic === 'all' && <Standing read={read} />}
        {(topic === 'all' || kind) && (
          <CheckList checks={read.checks} kind={kind} onOpen={setOpened} onMerge={setMerging} onSettle={settle} />
        )}
        {shows('merges') && merges.length > 0 && <MergeList merges={merges} onTakeBack={takeBack} />}
        {shows('warnings') && read.warnings.length > 0 && <Warnings {...warnings} />}
      </div>
      {opened && <CellDialog source={opened} onClose={() => setOpened(undefined)} />}
      {merging && <MergeDialog check={merging} onMerge={merge} onClose={() => setMerging(undefined)} />}
    </div>
  );
}

/** All is well only if all was read. */
function Standing({ read: { understood, errors, checks } }: { read: Overview }): VNode | null {
  if (!understood || errors.length > 0)
    return (
      <div class="note bad">
        <div class="row">
          <b>
            {understood
              ? 'Some files or rows were left out, and a final edition must wait for them.'
              : 'No marks have been read yet.'}
          </b>
          {checks.some(({ kind }) => kind === 'unknown-id') && <span>Unknown ids are settled here.</span>}
          <span class="spacer" />
          <Button small onClick={() => (step.value = 'reading')}>
            Go to Reading
          </Button>
        </div>
        {errors.length > 0 && (
          <details>
            <summary>What was left out</summary>
            <NoticeList notices={errors} />
          </details>
        )}
      </div>
    );
  if (checks.length > 0) return null;
  const { students, courses } = understood.counts;
  return (
    <div class="note good">
      <h2>Nothing to chase</h2>
      <p>
        All is well: nothing was found missing or odd for {plural(students, 'student')} in {plural(courses, 'course')}.
      </p>
    </div>
  );
}

function Warnings({ weighty, routine }: { weighty: Notice[]; routine: Notice[] }): VNode {
  return (
    <section class="chase-warnings">
      {weighty.length > 0 && (
        <>
          <h2>Warnings to read before signing</h2>
          <NoticeList notices={weighty} />
        </>
      )}
      <RoutineNotes notices={routine} />
    </section>
  );
}
