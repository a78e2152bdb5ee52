import type { VNode } from 'preact';
import { NumberField } from '../ui/fields.tsx';
import { Fold } from '../ui/fold.tsx';
import { change, inUse } from './in-use.ts';
import { LinesField } from './rows-field.tsx';

export function CohortsForm(): VNode {
  const { level, semesters = [] } = inUse.value;
  return (
    <section>
      <h2>Where your files do not say</h2>
      <Fold title="Level" gist={level === undefined ? 'As in the files' : `Level ${level}`}>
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
