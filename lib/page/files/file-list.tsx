import type { VNode } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { plural } from '../../problem/notices.ts';
import { sortNaturally } from '../../problem/order.ts';
import { groupBy } from '../../read/cohorts/entry.ts';
import { skipsOf, withFileSkipped } from '../pointing/decisions.ts';
import type { FileLine, Overview, TableLine } from '../reading/overview.ts';
import { decide, folder, settings } from '../state/job.ts';
import { openTable } from '../state/looking.ts';
import { overview } from '../state/reading.ts';
import { Button } from '../ui/button.tsx';
import { TextField } from '../ui/fields.tsx';
import { removeFile, replaceFile } from './changes.ts';
import { Chooser } from './choosers.tsx';

const FILES_AT_ONCE = 100;
const SUMMARIES_SHOWN = 2;

/** The most pressing first. */
const STATES = {
  failed: ['Cannot be read', 'bad'],
  question: ['Has a question', 'bad'],
  rejected: ['Has unusable rows', 'bad'],
  guessed: ['To confirm', 'warn'],
  read: ['Read', 'good'],
  nothing: ['No marks in it', ''],
  skipped: ['Left out', ''],
} as const;

interface Listed extends FileLine {
  state: keyof typeof STATES;
  tables: TableLine[];
}

export function FileList({ read }: { read: Overview }): VNode {
  const [most, setMost] = useState(FILES_AT_ONCE);
  const [sought, setSought] = useState('');
  const all = useMemo(() => listOf(read), [read]);
  const found = all.filter(({ name }) => name.toLowerCase().includes(sought.toLowerCase()));
  const held = new Set(folder.value?.files.map(({ name }) => name));
  return (
    <>
      {all.length > FILES_AT_ONCE && <TextField label="Find a file" width={30} value={sought} onChange={setSought} />}
      <table class="list files">
        <thead>
          <tr>
            <th scope="col">File</th>
            <th scope="col">State</th>
            <th scope="col">What it holds</th>
            <th scope="col">
              <span class="unseen">Actions</span>
            </th>
          </tr>
        </thead>
        <tbody>
          {found.slice(0, most).map((file) => (
            <FileRow key={file.name} file={file} isHeld={held.has(file.name)} />
          ))}
        </tbody>
      </table>
      {found.length > most && (
        <p>
          <Button onClick={() => setMost(most + 5 * FILES_AT_ONCE)}>
            Show more of the {plural(found.length, 'file')}
          </Button>
        </p>
      )}
    </>
  );
}

function listOf({ files, layouts }: Overview): Listed[] {
  const tablesOf = groupBy(
    layouts.flatMap(({ members }) => members),
    ({ file }) => file,
  );
  const skips = skipsOf(
    settings.peek(),
    files.map(({ name }) => name),
  );
  const stateOf = ({ name, failure }: FileLine, tables: TableLine[]): Listed['state'] => {
    if (skips(name).length > 0) return 'skipped';
    if (tables.some(({ questions }) => questions.length > 0)) return 'question';
    if (tables.some(({ rejectedCount }) => rejectedCount > 0)) return 'rejected';
    if (tables.some(({ certainty }) => certainty === 'guessed')) return 'guessed';
    if (failure) return 'failed';
    return tables.some(({ outcome }) => outcome === 'read') ? 'read' : 'nothing';
  };
  const order = Object.keys(STATES);
  return sortNaturally(files, ({ name }) => name)
    .map((file) => {
      const tables = tablesOf.get(file.name) ?? [];
      return { ...file, tables, state: stateOf(file, tables) };
    })
    .sort((a, b) => order.indexOf(a.state) - order.indexOf(b.state));
}

/** A file inside a ZIP of the folder's is not `isHeld`, and can only be left out. */
function FileRow({ file, isHeld }: { file: Listed; isHeld: boolean }): VNode {
  const { name, state, tables, failure, grids } = file;
  const [words, tone] = STATES[state];
  const isSkipped = state === 'skipped';
  const first = tables.find(({ questions }) => questions.length > 0) ?? tables[0] ?? grids[0];
  const summaries = tables.map(({ summary }) => summary);
  const more = tables.length > SUMMARIES_SHOWN ? ` And ${plural(tables.length - SUMMARIES_SHOWN, 'more table')}.` : '';
  const skip = (): void =>
    decide(`${name} is ${isSkipped ? 'taken back in' : 'left out'}`, {
      settings: withFileSkipped(
        settings.value,
        name,
        !isSkipped,
        overview.value?.files.map((one) => one.name),
      ),
    });
  return (
    <tr>
      <th scope="row">
        {first ? (
          <button type="button" class="link" onClick={() => openTable(first)}>
            {name}
          </button>
        ) : (
          name
        )}
      </th>
      <td>
        <span class={`badge ${tone}`}>{words}</span>
      </td>
      <td>{!isSkipped && (state === 'failed' ? failure : summaries.slice(0, SUMMARIES_SHOWN).join(' ') + more)}</td>
      <td class="file-actions">
        <Button look="plain" small label={`${isSkipped ? 'Take back' : 'Leave out'} ${name}`} onClick={skip}>
          {isSkipped ? 'Take back' : 'Leave out'}
        </Button>
        {isHeld && (
          <>
            <Chooser takes="file" look="plain" label={`Replace ${name}`} onArrival={(one) => replaceFile(name, one)}>
              Replace
            </Chooser>
            <Button look="plain" small label={`Remove ${name}`} onClick={() => removeFile(name)}>
              Remove
            </Button>
          </>
        )}
      </td>
    </tr>
  );
}
