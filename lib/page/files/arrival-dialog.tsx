import type { VNode } from 'preact';
import { plural } from '../../problem/notices.ts';
import { folder } from '../state/job.ts';
import { isUnsaved } from '../state/saving.ts';
import { Button } from '../ui/button.tsx';
import { Dialog } from '../ui/dialog.tsx';
import { type Arrived, addFiles, namesakesOf, openJob, renewFiles, waiting } from './arrivals.ts';

interface Way {
  name: string;
  meaning: string;
  act(): unknown;
}

const NAMESAKES_NAMED = 3;

/** Asks what files that have come are to the job in hand. The likeliest answer is first. */
export function ArrivalDialog({ arrived }: { arrived: Arrived }): VNode {
  const close = (): void => {
    waiting.value = undefined;
  };
  const { files, name } = arrived.folder;
  const what = arrived.isWhole ? `“${name}”` : files.length === 1 ? files[0].name : plural(files.length, 'file');
  return (
    <Dialog title={`What shall be done with ${what}?`} onClose={close}>
      <div class="ways">
        {waysFor(arrived).map((way, at) => (
          <div key={way.name}>
            <Button look={at === 0 ? 'primary' : undefined} onClick={() => [close(), way.act()]}>
              {way.name}
            </Button>
            <span class="quiet">{way.meaning}</span>
          </div>
        ))}
      </div>
      <Button look="plain" onClick={close}>
        Cancel
      </Button>
    </Dialog>
  );
}

function waysFor(arrived: Arrived): Way[] {
  const namesakes = [...namesakesOf(arrived).values()].map(({ name }) => name);
  const named = namesakes.slice(0, NAMESAKES_NAMED).join(', ') + (namesakes.length > NAMESAKES_NAMED ? ', …' : '');
  const loss = isUnsaved.value ? ' What you have not saved will be lost.' : '';
  const afresh = { name: 'Start a new job', meaning: `The present job is closed.${loss}`, act: () => openJob(arrived) };
  const renew = {
    name: 'Update this job',
    meaning: 'It is the same folder, with changes. Its files replace the present ones, and your decisions are kept.',
    act: () => renewFiles(arrived),
  };
  const over = {
    name: 'Replace the old',
    meaning: `It is a corrected version of ${named}.`,
    act: () => addFiles(arrived, 'over'),
  };
  const beside = {
    name: namesakes.length > 0 ? 'Keep both' : 'Add to this job',
    meaning: 'It holds more marks, such as late scripts or resits.',
    act: () => addFiles(arrived, 'beside'),
  };
  const isSameFolder = arrived.isWhole && namesakes.length * 2 > (folder.value?.files.length ?? 0);
  if (isSameFolder) return [renew, afresh];
  const adding = [...(namesakes.length > 0 ? [over] : []), beside];
  return arrived.settings || arrived.hasResult ? [afresh, ...adding] : [...adding, afresh];
}
