// What heads each class's pages, where her files do not say.
import type { VNode } from 'preact';
import { plural } from '../../problem/notices.ts';
import { earlier } from '../state/printing.ts';
import { overview } from '../state/reading.ts';
import { TextField } from '../ui/fields.tsx';
import { change, inUse } from './in-use.ts';

const CLASSES_NAMED = 4;

export function ClassForm(): VNode {
  const { understood, warnings = [] } = overview.value ?? {};
  const { cohorts = [], counts } = understood ?? {};
  const isGuessed = warnings.some(({ kind }) => kind === 'programme-inferred');
  const more = (counts?.cohorts ?? 0) - CLASSES_NAMED;
  const field = (key: 'programme' | 'session' | 'semester', label: string, hint?: string): VNode => (
    <TextField
      label={label}
      hint={hint}
      value={inUse.value[key] ?? ''}
      onChange={(text) => change(`Change the ${key}`, { [key]: text || undefined })?.message}
    />
  );
  return (
    <section>
      <h2>Programme, session and semester</h2>
      <p class="field-hint">
        These are used only where your files give none.
        {earlier.value && ' A class with another heading is a new class, and all its pages are printed again.'}
      </p>
      {isGuessed && (
        <p class="note warn">
          Your files give no programme for some students, so a file’s or a folder’s name stands for it. Type the right
          one.
        </p>
      )}
      {field('programme', 'Programme')}
      <div class="side-by-side">
        {field('session', 'Session', 'Such as 2030/2031.')}
        {field('semester', 'Semester', 'Such as First.')}
      </div>
      {cohorts.length > 0 && (
        <>
          <span class="field-label">The pages will be headed</span>
          <ul class="class-names" aria-label="The pages will be headed">
            {cohorts.slice(0, CLASSES_NAMED).map(({ id, name }) => (
              <li key={id}>{name}</li>
            ))}
            {more > 0 && <li class="quiet">and {plural(more, 'other')}</li>}
          </ul>
        </>
      )}
    </section>
  );
}
