import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { tell } from '../state/steps.ts';
import { Button } from '../ui/button.tsx';
import { Dialog } from '../ui/dialog.tsx';

/** Where the browser refuses the clipboard, she is given the text to copy herself. */
export function CopyButton({ course, textOf }: { course: string; textOf: () => string }): VNode {
  const [refused, setRefused] = useState<string>();

  async function copy(): Promise<void> {
    const text = textOf();
    try {
      await navigator.clipboard.writeText(text);
      tell(`The list for ${course} is copied. Paste it into an e-mail.`);
    } catch {
      setRefused(text);
    }
  }

  const close = (): void => setRefused(undefined);
  return (
    <>
      <Button small label={`Copy for the lecturer of ${course}`} onClick={copy}>
        Copy for the lecturer
      </Button>
      {refused !== undefined && (
        <Dialog title={`The list for ${course}`} onClose={close}>
          <p>This browser would not copy it for you. Press Ctrl+C to copy it, and paste it into an e-mail.</p>
          <textarea
            class="chase-letter"
            aria-label="The list"
            readOnly
            rows={12}
            value={refused}
            onFocus={(event) => event.currentTarget.select()}
          />
          <div class="row">
            <span class="spacer" />
            <Button onClick={close}>Close</Button>
          </div>
        </Dialog>
      )}
    </>
  );
}
