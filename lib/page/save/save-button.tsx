import type { VNode } from 'preact';
import { folder, home } from '../state/job.ts';
import { dismissRefusal, hasSaved, isSaving, isUnsaved, refusal, save, saveAsDownload } from '../state/saving.ts';
import { Button } from '../ui/button.tsx';
import { Dialog } from '../ui/dialog.tsx';

export function SaveButton(): VNode {
  const name = folder.value?.name;
  const where = home.value ? `into your folder ${name}` : `as the download ${name}.zip, which you can drop here again`;
  return (
    <>
      <Standing />
      <Button disabled={isSaving.value} title={`Saves your files, decisions and results ${where}`} onClick={save}>
        Save
      </Button>
      {refusal.value && <Refusal {...refusal.value} />}
    </>
  );
}

function Standing(): VNode | null {
  if (isSaving.value) return <span class="badge">Saving…</span>;
  if (isUnsaved.value) return <span class="badge warn">Not saved</span>;
  return hasSaved.value ? <span class="badge good">Saved</span> : null;
}

function Refusal({ message, isOfFolder }: NonNullable<typeof refusal.value>): VNode {
  return (
    <Dialog title={isOfFolder ? 'Not saved into your folder' : 'Not saved'} onClose={dismissRefusal}>
      <p class="note warn">{message}</p>
      {isOfFolder && <p>You can download the whole job instead, as one ZIP file. Drop that here to go on later.</p>}
      <div class="row">
        <span class="spacer" />
        <Button onClick={dismissRefusal}>Close</Button>
        <Button look="primary" onClick={saveAsDownload}>
          {isOfFolder ? 'Download instead' : 'Try again'}
        </Button>
      </div>
    </Dialog>
  );
}
