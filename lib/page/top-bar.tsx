import type { VNode } from 'preact';
import { useEffect } from 'preact/hooks';
import { graveChecks } from './chase/grave.ts';
import { CloseJob } from './files/close-job.tsx';
import { unreadFiles } from './reading/overview.ts';
import { SaveButton } from './save/save-button.tsx';
import { unsettled } from './state/confirming.ts';
import { folder, redo, toRedo, toUndo, undo } from './state/job.ts';
import { isReading, overview, readingProgress } from './state/reading.ts';
import { STEPS, type Step, step, tell } from './state/steps.ts';
import { Button } from './ui/button.tsx';

export function TopBar(): VNode {
  return (
    <header class="top-bar">
      <b class="brand">Broadsheet</b>
      {folder.value && (
        <>
          <Steps />
          <span class="spacer quiet updating" aria-busy={isReading.value}>
            {isReading.value && overview.value && <Progress />}
          </span>
          <History />
          <CloseJob look="plain">New job</CloseJob>
          <SaveButton />
        </>
      )}
    </header>
  );
}

function Progress(): VNode {
  const { done = 0, files = 0 } = readingProgress.value ?? {};
  const count = done > 0 && `${done.toLocaleString('en')} of ${files.toLocaleString('en')}`;
  return <span>Reading all files again… {count}</span>;
}

function Steps(): VNode {
  const waiting: Partial<Record<Step, number>> = {
    files: overview.value ? unreadFiles(overview.value).length : 0,
    reading: unsettled.value.length,
    chase: graveChecks.value,
  };
  return (
    <nav aria-label="Steps">
      {(Object.keys(STEPS) as Step[]).map((own, at) => (
        <button
          key={own}
          type="button"
          aria-current={own === step.value ? 'step' : undefined}
          aria-description={waiting[own] ? `${waiting[own]} to see to` : undefined}
          onClick={() => (step.value = own)}
        >
          <span class="step-number" aria-hidden="true">
            {at + 1}
          </span>
          {STEPS[own]}
          {Boolean(waiting[own]) && (
            <span class="badge warn" aria-hidden="true">
              {waiting[own]?.toLocaleString('en')} {own === 'chase' ? 'to check' : 'to do'}
            </span>
          )}
        </button>
      ))}
    </nav>
  );
}

function stepBack(): void {
  if (toUndo.value) tell(`Undone: ${toUndo.value}.`);
  undo();
}

function stepOn(): void {
  if (toRedo.value) tell(`Done again: ${toRedo.value}.`);
  redo();
}

/** In a field, these keys are left to undo her typing. */
function onKeyDown(event: KeyboardEvent): void {
  const isTyping = (event.target as Element).matches('input[type="text"], input[type="search"], textarea, dialog *');
  const act = { z: event.shiftKey ? stepOn : stepBack, y: stepOn }[event.key.toLowerCase()];
  if (!act || isTyping || !(event.ctrlKey || event.metaKey)) return;
  event.preventDefault();
  act();
}

function History(): VNode {
  useEffect(() => {
    addEventListener('keydown', onKeyDown);
    return () => removeEventListener('keydown', onKeyDown);
  }, []);
  return (
    <>
      <Button look="plain" disabled={!toUndo.value} title={toUndo.value} onClick={stepBack}>
        Undo
      </Button>
      <Button look="plain" disabled={!toRedo.value} title={toRedo.value} onClick={stepOn}>
        Redo
      </Button>
    </>
  );
}
