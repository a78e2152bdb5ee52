import type { VNode } from 'preact';
import { NumberField, TextField } from '../ui/fields.tsx';
import { Fold } from '../ui/fold.tsx';
import { change, inUse } from './in-use.ts';
import { LinesField } from './rows-field.tsx';

export function CohortsForm(): VNode {
  const { programme = '', level, semesters = [] } = inUse.value;
  const said = [programme, level !== undefined && `level ${level}`].filter(Boolean).join(', ');
  return (
    <section>
      <h2>Where your files do not say</h2>
      <Fold title="Programme and level" gist={said || 'As in the files'}>
        <TextField
          label="Programme"
          hint="For the students whose files give none."
          value={programme}
          onChange={(text) => change('Change the programme', { programme: text || undefined })?.message}
        />
        <NumberField
          label="Level"
          hint="As a year of study, so 2 for 200 level."
          value={level}
          onChange={(value) => change('Change the level', { level: value })?.message}
        />
      </Fold>
      <Fold title="Order of semesters" gist={semesters.join(', ') || 'As their names tell'}>
        <LinesField
          label="Semesters, the earliest first"
          noun="semester"
          hint="Needed only where the names do not tell their order, as with First and Intersession. Sessions may be listed too."
          value={semesters}
          onChange={(lines) => change('Change the order of semesters', { semesters: lines })}
        />
      </Fold>
    </section>
  );
}
