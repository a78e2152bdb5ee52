import type { VNode } from 'preact';
import type { GradingOptions } from '../../grade/options.ts';
import { Scale } from '../../grade/scale.ts';
import { type Choice, NumberField, RadioField, SelectField, TextField } from '../ui/fields.tsx';
import { Fold } from '../ui/fold.tsx';
import { CodesForm } from './codes-form.tsx';
import { changeGrading } from './in-use.ts';
import { RowsField } from './rows-field.tsx';

const ROUNDINGS: Choice<GradingOptions['rounding']>[] = [
  { value: 'half-up', label: 'To the nearest' },
  { value: 'down', label: 'Always down' },
];
const DECIMALS = [1, 2, 3].map((value) => ({ value, label: `${value}, as in ${(3.125).toFixed(value)}` }));
const REPEATS: Choice<GradingOptions['repeats']>[] = [
  { value: 'all', label: 'Every attempt counts' },
  { value: 'latest', label: 'Only the latest attempt counts' },
  { value: 'best', label: 'Only the best attempt counts' },
];
const ONCE = { isTyping: false };

export function GradingRules({ scale }: { scale: Scale }): VNode {
  const { options, classes } = scale;
  const { passMark, probationBelow, repeats, rounding, decimals } = options;
  const usualPass = new Scale({ ...options, passMark: undefined }).passMark;
  return (
    <>
      <div class="side-by-side">
        {scale.bands[0].from !== undefined && (
          <NumberField
            label="Pass mark"
            hint={`If empty, ${usualPass ?? 'none'}: the lowest score that earns points.`}
            placeholder={String(usualPass ?? '')}
            value={passMark}
            onChange={(value) => changeGrading('Change the pass mark', { passMark: value })?.message}
          />
        )}
        <NumberField
          label="Probation below a GPA of"
          hint="If empty, nobody is on probation. The CGPA is used where there is one."
          value={probationBelow}
          onChange={(value) => changeGrading('Change the probation line', { probationBelow: value })?.message}
        />
      </div>
      <CodesForm scale={scale} />
      <Fold title="Repeated courses" gist={REPEATS.find(({ value }) => value === repeats)?.label ?? ''}>
        <RadioField
          label="When a student has sat a course more than once"
          choices={REPEATS}
          value={repeats}
          onChange={(value) => changeGrading('Change which attempts count', { repeats: value }, ONCE)?.message}
        />
      </Fold>
      <Fold
        title="Rounding"
        gist={`${rounding === 'down' ? 'Down' : 'To the nearest'}, as in ${(3).toFixed(decimals)}`}
      >
        <div class="side-by-side">
          <SelectField
            label="A GPA is rounded"
            choices={ROUNDINGS}
            value={rounding}
            onChange={(value) => changeGrading('Change the rounding', { rounding: value }, ONCE)?.message}
          />
          <SelectField
            label="Decimal places"
            choices={DECIMALS}
            value={decimals}
            onChange={(value) => changeGrading('Change the decimal places', { decimals: value }, ONCE)?.message}
          />
        </div>
      </Fold>
      <Fold title="Classes of degree" gist={classes.map(({ name }) => name).join(', ') || 'None'}>
        <RowsField
          label="Classes"
          noun="class"
          hint="A class is printed only where there is a CGPA."
          columns={[
            { key: 'name', label: 'Class' },
            { key: 'from', label: 'Lowest CGPA', isNumber: true },
          ]}
          value={options.classes ?? classes}
          onChange={(rows) => changeGrading('Change the classes', { classes: rows })}
        />
      </Fold>
      <BroughtForward {...options} />
    </>
  );
}

function BroughtForward({ previousUnits = '', previousPoints = '' }: GradingOptions): VNode {
  const label = 'Change the columns brought forward';
  return (
    <Fold
      title="Figures brought forward"
      gist={[previousUnits, previousPoints].filter(Boolean).join(', ') || 'Under the usual headers'}
    >
      <p class="field-hint">
        A CGPA takes in columns such as “Previous Units” and “Previous Points”. If yours have other headers, type them
        here.
      </p>
      <TextField
        label="Header of the units brought forward"
        value={previousUnits}
        onChange={(text) => changeGrading(label, { previousUnits: text || undefined })?.message}
      />
      <TextField
        label="Header of the points brought forward"
        value={previousPoints}
        onChange={(text) => changeGrading(label, { previousPoints: text || undefined })?.message}
      />
    </Fold>
  );
}
