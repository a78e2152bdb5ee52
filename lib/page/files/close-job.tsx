import type { ComponentChildren, VNode } from 'preact';
import { useState } from 'preact/hooks';
import { startJob } from '../state/job.ts';
import { isUnsaved, save } from '../state/saving.ts';
import { Button } from '../ui/button.tsx';
import { Dialog } from '../ui/dialog.tsx';
import { remarks } from './arrived.ts';

/** A button that closes the job, after a warning if any of it is unsaved. */
export function CloseJob({ children, look }: { children: ComponentChildren; look?: 'plain' }): VNode {
  const [isAsking, setAsking] = useState(false);
  const close = (): void => {
    setAsking(false);
    remarks.value = [];
    startJob();
  };
  const saveFirst = async (): Promise<void> => {
    setAsking(false);
    await save();
    if (!isUnsaved.value) close();
  };
  return (
    <>
      <Button look={look} onClick={() => (isUnsaved.value ? setAsking(true) : close())}>
        {children}
      </Button>
      {isAsking && (
        <Dialog title="Save this job first?" onClose={() => setAsking(false)}>
          <p>What you have decided or made since you last saved will otherwise be lost.</p>
          <div class="row">
            <Button look="primary" onClick={saveFirst}>
              Save and close
            </Button>
            <Button onClick={close}>Close without saving</Button>
            <Button look="plain" onClick={() => setAsking(false)}>
              Cancel
            </Button>
          </div>
        </Dialog>
      )}
    </>
  );
}
