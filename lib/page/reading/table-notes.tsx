// Over the grid: the one thing that stands between this table and a final edition.

import type { VNode } from 'preact';
import { leaveOut, leaveOutTable, nounFor, SplitButton } from '../panel/grid-choices.tsx';
import { saidOfGrid, withFacts, withFileSkipped, withFreshStart } from '../pointing/decisions.ts';
import { isWhole } from '../pointing/entry-of.ts';
import { confirm, goOn, layouts, mayConfirm, unsettled } from '../state/confirming.ts';
import { settings } from '../state/job.ts';
import { anchor, type Looked, table } from '../state/looking.ts';
import { decideOn, draft, dropUnfinished, isUnfinished, listed } from '../state/pointing.ts';
import { Button } from '../ui/button.tsx';
import type { TableView } from './grid-view.ts';
import { type GridName, type LayoutLine, needsHer } from './overview.ts';
import { QuestionBox } from './question-box.tsx';
import { RejectedRows } from './rejected-rows.tsx';

export function TableNotes({ looked, onDone }: { looked: Looked; onDone(): void }): VNode {
  const own = table.value;
  const questions = [...(own?.questions ?? []), ...looked.view.questions];
  const layout = layouts.value.find(({ members }) => members === listed.value?.layout.members);
  if (isUnfinished.value) return <Unfinished />;
  if (own ? own.layout.kind === 'skipped' : saidOfGrid(settings.value, looked.grid).skip)
    return <Skipped grid={looked.grid} own={own} />;
  if (questions.length > 0)
    return (
      <QuestionBox key={questions[0].message} question={questions[0]} count={questions.length} onAnswered={onDone} />
    );
  if (own && own.rejected.length > 0) return <RejectedRows own={own} />;
  if (!own && looked.view.readUntil !== undefined && anchor.value.line > looked.view.readUntil)
    return <p class="note">Reading on…</p>;
  if (!own)
    return (
      <div class={`note row ${layout && needsHer(layout) ? 'warn' : ''}`}>
        <span class="spacer">
          <b>No table of students was found here.</b> If there is one, click the number of its header row, and then the
          letter of each column that matters. If it has a column for each student, see “About this table”.
        </span>
        {looked.shape.widths.length === 1 && <SplitButton looked={looked} />}
        <Button once onClick={() => leaveOut([looked.grid])}>
          It holds no marks
        </Button>
      </div>
    );
  return <Verdict own={own} layout={layout} />;
}

function Unfinished(): VNode {
  const namesStudent = draft.value && isWhole(draft.value);
  return (
    <div class="note row">
      {namesStudent ? (
        <span class="spacer">
          <b>No student is found yet.</b> Go on to say which columns hold the names and the marks, and check that the
          header and the ids are marked rightly.
        </span>
      ) : (
        <span class="spacer">
          <b>Now say where the students are.</b> Click the letter of the column of ids. If the table is one student's,
          click the cell above it that has the id.
        </span>
      )}
      <Button onClick={dropUnfinished}>Cancel</Button>
    </div>
  );
}

function NextButton(): VNode {
  return (
    <Button look="primary" once onClick={goOn}>
      {unsettled.value.length > 0 ? 'Next to check' : 'See what was understood'}
    </Button>
  );
}

function Skipped({ grid, own }: { grid: GridName; own: TableView | undefined }): VNode {
  const takeBack = (): unknown => {
    const isOfGrid = saidOfGrid(settings.value, grid).skip;
    const freed =
      own && !isOfGrid ? withFacts(settings.value, [own], { skip: undefined }) : withFreshStart(settings.value, [grid]);
    return decideOn('Taken back in', saidOfGrid(freed, grid).skip ? withFileSkipped(freed, grid.file, false) : freed);
  };
  return (
    <div class="note row">
      <span class="spacer">This {own && !own.isAlone ? 'table' : nounFor(grid)} is left out, as you said.</span>
      <Button onClick={takeBack}>Take it back in</Button>
      <NextButton />
    </div>
  );
}

function outcomeOf({ summary, layout: { resit, part } }: TableView): string {
  return (
    summary + (resit ? ' They are taken as resits.' : '') + (part ? ` They may be only the ${part.name} marks.` : '')
  );
}

/** What she has said herself is taken on her word, which is no certainty of ours. */
function whySettled({ layout: { columns } }: TableView, { certainty }: LayoutLine): string {
  if (certainty === 'confirmed') return 'You have confirmed this.';
  return columns.some(({ by }) => by === 'settings')
    ? 'It is read as you said. Check what it gives, below.'
    : 'This reading is certain.';
}

function Verdict({ own, layout }: { own: TableView; layout: LayoutLine | undefined }): VNode {
  const isRead = own.outcome === 'read';
  const isSettled = mayConfirm.value && layout !== undefined && layout.certainty !== 'guessed';
  if (isSettled)
    return (
      <div class="note good row">
        <span class="spacer">
          <b>{whySettled(own, layout)}</b> You can still click a column's letter to change it.
        </span>
        <NextButton />
      </div>
    );
  const asking = mayConfirm.value && layout?.hasQuestion;
  const isReady = mayConfirm.value && layout !== undefined && layout.confirmation.length > 0;
  const doubts = (mayConfirm.value && (own.doubts.length > 0 ? own : layout)?.doubts) || [];
  const all = layout && layout.tables > 1 ? ` all ${layout.tables.toLocaleString('en')}` : '';
  return (
    <div class="note warn row verdict">
      <div class="spacer">
        <b>{isRead ? `${outcomeOf(own)} Is that right?` : 'This seems to hold no marks. Is that right?'}</b> If not,
        click the letter of a column, or the number of a row, and say what it is.
        {doubts.length > 0 && (
          <details class="quiet">
            <summary>Why it is asked: {doubts[0]}</summary>
            {doubts.slice(1).map((doubt) => (
              <div key={doubt}>{doubt}</div>
            ))}
            <div>
              Tables with the same headings are confirmed together, and next semester's will not be asked about.
            </div>
          </details>
        )}
      </div>
      {isRead && (
        <Button once onClick={() => leaveOutTable(own)}>
          Leave it out
        </Button>
      )}
      {asking ? (
        <NextButton />
      ) : (
        <Button look="primary" once disabled={!isReady} onClick={() => listed.value && confirm(listed.value.layout)}>
          {mayConfirm.value ? `Yes, confirm${all}` : 'Checking…'}
        </Button>
      )}
    </div>
  );
}
