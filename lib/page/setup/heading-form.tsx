import type { VNode } from 'preact';
import { TextField } from '../ui/fields.tsx';
import { change, inUse } from './in-use.ts';
import { LinesField } from './rows-field.tsx';

export function HeadingForm(): VNode {
  const { institution = '', headings = [], date = '', signatures } = inUse.value;
  return (
    <section>
      <h2>On every page</h2>
      <TextField
        label="Institution"
        value={institution}
        onChange={(text) => change('Change the institution', { institution: text || undefined })?.message}
      />
      <LinesField
        label="Headings under it"
        noun="heading"
        hint={headings.length === 0 && 'Such as the faculty and the department.'}
        value={headings}
        onChange={(lines) => change('Change the headings', { headings: lines })}
      />
      <TextField
        label="Date"
        hint="Printed as you type it. It may be left empty."
        width={24}
        value={date}
        onChange={(text) => change('Change the date', { date: text || undefined })?.message}
      />
      <LinesField
        label="Lines to sign"
        noun="line to sign"
        value={signatures}
        onChange={(lines) => change('Change the lines to sign', { signatures: lines })}
      />
    </section>
  );
}
