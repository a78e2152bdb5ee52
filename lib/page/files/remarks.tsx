import type { VNode } from 'preact';
import { Button } from '../ui/button.tsx';
import { cancelIntake, isTakingIn } from './arrivals.ts';
import { remarks } from './arrived.ts';

/** How the taking in of files is going, or went. */
export function Remarks(): VNode {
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
      {remarks.value.map(({ text, isRefusal }) => (
        <p key={text} class={isRefusal ? 'note bad' : 'note warn'} role="alert">
          {text}
        </p>
      ))}
    </>
  );
}
