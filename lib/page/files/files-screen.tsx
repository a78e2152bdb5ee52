import type { VNode } from 'preact';
import { plural } from '../../problem/notices.ts';
import { ReadingState } from '../reading/reading-state.tsx';
import { decide, folder, home, settings } from '../state/job.ts';
import { overview } from '../state/reading.ts';
import { step } from '../state/steps.ts';
import { Button } from '../ui/button.tsx';
import { SelectField } from '../ui/fields.tsx';
import { Screen } from '../ui/screen.tsx';
import { ArrivalDialog } from './arrival-dialog.tsx';
import { takeIn, waiting } from './arrivals.ts';
import { renewFiles } from './changes.ts';
import { Chooser } from './choosers.tsx';
import { fromHandle } from './dropped.ts';
import { FileList } from './file-list.tsx';
import { Remarks } from './remarks.tsx';
import { Welcome } from './welcome.tsx';
import './files.css';

const ALPHABETS = {
  'windows-1252': 'Western European',
  'windows-1250': 'Central European',
  'windows-1251': 'Cyrillic',
  'windows-1253': 'Greek',
  'windows-1254': 'Turkish',
  'windows-1255': 'Hebrew',
  'windows-1256': 'Arabic',
  'windows-1258': 'Vietnamese',
  'windows-874': 'Thai',
  gb18030: 'Chinese, simplified',
  big5: 'Chinese, traditional',
  shift_jis: 'Japanese',
  'euc-kr': 'Korean',
};

export function FilesScreen(): VNode {
  if (!folder.value) return <Welcome />;
  const [read, handle] = [overview.value, home.value?.handle];
  const counts = read?.understood?.counts;
  const found = counts && `, with ${plural(counts.students, 'student')} in ${plural(counts.courses, 'course')}`;
  return (
    <Screen
      title={folder.value.name}
      lead={`${read ? `${plural(read.files.length, 'file')}${found ?? ''}. ` : ''}Drop a late or corrected file anywhere on this page.`}
      next={
        <>
          {handle && <Button onClick={() => takeIn(fromHandle(handle), renewFiles)}>Read the folder again</Button>}
          <Chooser takes="files">Add files</Chooser>
          <Chooser takes="folder">Add a folder</Chooser>
          <Button look="primary" onClick={() => (step.value = 'reading')}>
            Next: Reading
          </Button>
        </>
      }
    >
      <div class="padded">
        <Remarks />
        <ReadingState />
        {read && <FileList read={read} />}
        {read && <Alphabet />}
      </div>
      {waiting.value && <ArrivalDialog arrived={waiting.value} />}
    </Screen>
  );
}

function Alphabet(): VNode {
  const { encoding, ...rest } = settings.value;
  const all: Record<string, string> = { ...(encoding && { [encoding]: encoding }), ...ALPHABETS };
  return (
    <div class="alphabet">
      <SelectField
        label="Alphabet of CSV and text files"
        hint="Change this only if names show as odd signs."
        value={encoding}
        choices={[
          { value: undefined, label: 'Work it out' },
          ...Object.entries(all).map(([value, label]) => ({ value, label })),
        ]}
        onChange={(chosen) => decide('The alphabet', { settings: chosen ? { ...rest, encoding: chosen } : rest })}
      />
    </div>
  );
}
