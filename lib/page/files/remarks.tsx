import type { VNode } from 'preact';
import { Button } from '../ui/button.tsx';
import { cancelIntake, isTakingIn, remarks } from './arrivals.ts';

/** How the taking in of files is going, or went. */
export function Remarks(): VNode {
  const { texts, isRefusal } = remarks.value;
  return (
    <>
      {isTakingIn.value && (
        <div class="note row" role="status">
          Opening your files… <progress aria-label="Opening your files" />
          <Button small onClick={cancelIntake}>
            Cancel
          </Button>
        </div>
      )}
      {texts.map((text) => (
        <p key={text} class={isRefusal ? 'note bad' : 'note warn'} role="alert">
          {text}
        </p>
      ))}
    </>
  );
}
