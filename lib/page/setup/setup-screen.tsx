import type { VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { earlier } from '../state/printing.ts';
import { step, tell } from '../state/steps.ts';
import { Button } from '../ui/button.tsx';
import { Screen } from '../ui/screen.tsx';
import { ClassForm } from './class-form.tsx';
import { CohortsForm } from './cohorts-form.tsx';
import { HeadingForm } from './heading-form.tsx';
import { PaperForm } from './paper-form.tsx';
import { SamplePage } from './sample-page.tsx';
import { ScaleForm } from './scale-form.tsx';
import './setup.css';

/** The first field, or list, that shows something which was not taken. */
function refusedIn(forms: HTMLElement | null): HTMLElement | null | undefined {
  return forms?.querySelector<HTMLElement>('input[aria-invalid], .field-error[tabindex]');
}

export function SetupScreen(): VNode {
  const forms = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const element = forms.current;
    return () => {
      if (!refusedIn(element)) return;
      // The next step clears the news as it opens.
      queueMicrotask(() => tell('What was marked in red under Set up was not taken. It stays as it was before.'));
    };
  }, []);

  function goOn(): void {
    const refused = refusedIn(forms.current);
    if (!refused) {
      step.value = 'print';
      return;
    }
    refused.closest('details')?.setAttribute('open', '');
    refused.focus();
    tell('Mend what is marked in red first. It has not been taken.');
  }

  return (
    <Screen
      title="Set up"
      lead="Say how the sheets should look. The sample page follows as you type."
      next={
        <Button look="primary" onClick={goOn}>
          Next: Print
        </Button>
      }
    >
      <div class="panes setup">
        <div ref={forms} class="padded">
          {earlier.value && (
            <p class="note">
              This revises edition {earlier.value.number}, and starts from its settings. A new heading, line to sign or
              scale changes every page, so all would have to be printed again.
            </p>
          )}
          <HeadingForm />
          <ClassForm />
          <ScaleForm />
          <PaperForm />
          <CohortsForm />
        </div>
        <SamplePage />
      </div>
    </Screen>
  );
}
