import type { VNode } from 'preact';
import { plural } from '../../problem/notices.ts';
import { folder } from '../state/job.ts';
import { isUnsaved } from '../state/saving.ts';
import { Button } from '../ui/button.tsx';
import { Dialog } from '../ui/dialog.tsx';
import { openJob, waiting } from './arrivals.ts';
import type { Arrived } from './arrived.ts';
import { addFiles, lostWith, nameSome, renewFiles } from './changes.ts';
import { namesakesOf, seemsLaterVersion } from './namesakes.ts';

interface Way {
  name: string;
  meaning: string;
  act(): unknown;
}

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
  const pairs = [...namesakesOf(arrived.folder.files, folder.value?.files ?? [])];
  const named = nameSome(pairs.map(([, old]) => old.name));
  const lost = lostWith(arrived).map(({ name }) => name);
  const loss = isUnsaved.value ? ' What you have not saved will be lost.' : '';
  const afresh = { name: 'Start a new job', meaning: `The present job is closed.${loss}`, act: () => openJob(arrived) };
  const renew = {
    name: 'Update this job',
    meaning: `If it is the same folder, with changes. Your decisions are kept.${lost.length > 0 ? ` It lacks ${nameSome(lost)}, whose marks would leave the job.` : ''}`,
    act: () => renewFiles(arrived),
  };
  const over = {
    name: 'Replace the old',
    meaning: `If it is a corrected version of ${named}.`,
    act: () => addFiles(arrived, 'over'),
  };
  const beside = {
    name: pairs.length > 0 ? 'Keep both' : 'Add to this job',
    meaning: 'If it holds further marks, such as late scripts or resits.',
    act: () => addFiles(arrived, 'beside'),
  };
  const replacing = pairs.length > 0 ? [over] : [];
  const areSame = pairs.every(([file, old]) => seemsLaterVersion(file, old)) && !arrived.isWhole;
  const adding = areSame ? [...replacing, beside] : [beside, ...replacing];
  const isLikeFolder = arrived.isWhole && pairs.length > lost.length;
  const isNamedAlike = arrived.folder.name.replace(/ \(\d+\)$/, '') === folder.value?.name;
  if (isLikeFolder) return isNamedAlike ? [renew, ...adding, afresh] : [...adding, renew, afresh];
  return arrived.settings || arrived.hasResult ? [afresh, ...adding] : [...adding, afresh];
}
