import type { VNode } from 'preact';
import { LIMITS_IN_WORDS } from '../folder/limits.ts';
import { Button } from '../ui/button.tsx';
import { exampleZip } from '../workers/embedded.ts';
import { openJob, takeIn } from './arrivals.ts';
import type { Arrived } from './arrived.ts';
import { Chooser } from './choosers.tsx';
import { Remarks } from './remarks.tsx';

const STAGES = [
  ['Bring your files', "The lecturers' sheets as they came, or an export from the portal, with any class list."],
  ['Check the reading', 'You see each kind of table as in Excel. Confirm it, or click on what is wrong.'],
  [
    'Print and sign',
    'Students are grouped onto the fewest pages. After a late change, print only the pages that differ.',
  ],
];

/** Without its saved answer, so that she meets a question as she will in her own files. */
function openExample({ settings: { tables: _, ...settings } = {}, ...example }: Arrived): void {
  openJob({ ...example, settings });
}

export function Welcome(): VNode {
  const example = async (): Promise<{ files: { name: string; blob: Blob }[] }> => ({
    files: [{ name: 'Example department.zip', blob: await exampleZip() }],
  });
  return (
    <div class="screen-body">
      <div class="welcome">
        <h1 tabIndex={-1}>Result sheets, ready to sign</h1>
        <div class="drop-zone">
          <p class="drop-words">Drop your folder of marks here</p>
          <p class="quiet">Or a ZIP, or single files: Excel, CSV, OpenDocument or saved web pages.</p>
          <div class="row">
            <Chooser takes="files">Choose files or a ZIP</Chooser>
            <Chooser takes="folder" look="primary">
              Choose a folder
            </Chooser>
          </div>
          <p>
            No files at hand?
            <Button look="plain" onClick={() => takeIn(example(), openExample)}>
              Try the example
            </Button>
          </p>
        </div>
        <Remarks />
        <ol class="stages">
          {STAGES.map(([title, text]) => (
            <li key={title}>
              <b>{title}</b>
              <span class="quiet">{text}</span>
            </li>
          ))}
        </ol>
        <p class="quiet small-print">
          Nothing leaves this computer, and your files are never changed. To go on with saved work, drop its folder or
          ZIP. A job may have up to {LIMITS_IN_WORDS}. The example's students are synthetic.
        </p>
      </div>
    </div>
  );
}
