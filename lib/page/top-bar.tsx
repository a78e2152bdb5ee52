import type { VNode } from 'preact';
import { SaveButton } from './save/save-button.tsx';
import { folder, redo, toRedo, toUndo, undo } from './state/job.ts';
import { STEPS, type Step, step } from './state/steps.ts';
import { Button } from './ui/button.tsx';

export function TopBar(): VNode {
  return (
    <header class="top-bar">
      <b class="brand">Broadsheet</b>
      {folder.value && (
        <>
          <nav aria-label="Steps">
            {(Object.keys(STEPS) as Step[]).map((own, at) => (
              <button
                key={own}
                type="button"
                aria-current={own === step.value ? 'step' : undefined}
                onClick={() => (step.value = own)}
              >
                <span class="step-number" aria-hidden="true">
                  {at + 1}
                </span>
                {STEPS[own]}
              </button>
            ))}
          </nav>
          <span class="spacer" />
          <Button look="plain" disabled={!toUndo.value} title={toUndo.value} onClick={undo}>
            Undo
          </Button>
          <Button look="plain" disabled={!toRedo.value} title={toRedo.value} onClick={redo}>
            Redo
          </Button>
          <SaveButton />
        </>
      )}
    </header>
  );
}
