import type { VNode } from 'preact';
import { type Band, type GradingOptions, PRESET_NAMES } from '../../grade/options.ts';
import { Scale } from '../../grade/scale.ts';
import { tell } from '../state/steps.ts';
import { type Choice, SelectField } from '../ui/fields.tsx';
import { GradingRules } from './grading-rules.tsx';
import { change, changeGrading, inUse } from './in-use.ts';
import { RowsField } from './rows-field.tsx';
import { UnitsForm } from './units-form.tsx';

type Preset = (typeof PRESET_NAMES)[number];
type Kind = Preset | 'none' | 'own';

const NAMES: Record<Preset, string> = {
  'nuc-5': 'Nigerian universities (NUC), 5 points',
  'nuc-4': 'Nigerian universities (NUC), 4 points',
  'nbte-4': 'Nigerian polytechnics (NBTE), 4 points',
  'ugc-10': 'Indian universities (UGC), 10 points',
  'us-4': 'United States letter grades, 4 points',
};
const KINDS: Choice<Kind>[] = [
  { value: 'none', label: 'None: print the marks as they are' },
  ...PRESET_NAMES.map((value) => ({ value, label: NAMES[value] })),
  { value: 'own', label: 'My own scale' },
];
const HINTS = {
  none: 'With a scale, the sheets also show grades, GPAs and who has passed.',
  preset: 'Check it against your own regulations. To alter it, choose “My own scale”.',
};

function kindOf(grading: GradingOptions | undefined): Kind {
  return Array.isArray(grading?.scale) ? 'own' : (grading?.scale ?? 'none');
}

export function nameOfScale(grading: GradingOptions | undefined): string {
  return KINDS.find(({ value }) => value === kindOf(grading))?.label ?? '';
}

export function ScaleForm(): VNode {
  const { grading } = inUse.value;
  const scale = grading && new Scale(grading);
  const own = Array.isArray(grading?.scale) ? grading.scale : undefined;
  return (
    <section>
      <h2>Grades and GPAs</h2>
      <SelectField
        label="Grading scale"
        choices={KINDS}
        value={kindOf(grading)}
        hint={own ? undefined : HINTS[grading ? 'preset' : 'none']}
        onChange={(kind) => choose(kind, grading)}
      />
      {own ? <OwnBands bands={own} /> : scale && <PresetBands bands={scale.bands} />}
      <UnitsForm />
      {scale && <GradingRules scale={scale} />}
    </section>
  );
}

function choose(kind: Kind, grading: GradingOptions | undefined): string | undefined {
  const [label, once] = ['Change the grading scale', { isTyping: false }];
  if (kind === 'none') return change(label, { grading: undefined }, once)?.message;
  if (kind === 'own') {
    const { bands, classes } = new Scale(
      grading ?? { scale: 'nuc-5', rounding: 'half-up', decimals: 2, repeats: 'all' },
    );
    return changeGrading(label, { scale: bands, classes }, once)?.message;
  }
  // Those of another scale would be wrong on this one, and are folded out of her sight.
  if (grading?.classes || grading?.passMark !== undefined)
    tell('The pass mark and the classes are now this scale’s own.');
  return changeGrading(label, { scale: kind, classes: undefined, passMark: undefined }, once)?.message;
}

function PresetBands({ bands }: { bands: Band[] }): VNode {
  const line = (heading: string, key: 'from' | 'points'): VNode => (
    <tr>
      <th scope="row">{heading}</th>
      {bands.map((band) => (
        <td key={band.grade}>{band[key]}</td>
      ))}
    </tr>
  );
  return (
    <table class="bands" aria-label="The grades of this scale">
      <tbody>
        <tr>
          <th scope="row">Grade</th>
          {bands.map(({ grade }) => (
            <th key={grade} scope="col">
              {grade}
            </th>
          ))}
        </tr>
        {bands[0].from !== undefined && line('From', 'from')}
        {line('Points', 'points')}
      </tbody>
    </table>
  );
}

function OwnBands({ bands }: { bands: Band[] }): VNode {
  return (
    <RowsField
      label="Your grades"
      noun="grade"
      hint="A highest score is needed only in the top grade, and only if the scale is not out of 100. If your marks are letters alone, leave all the scores empty."
      columns={[
        { key: 'grade', label: 'Grade', width: 6 },
        { key: 'from', label: 'Lowest score', isNumber: true },
        { key: 'to', label: 'Highest score', isNumber: true },
        { key: 'points', label: 'Points', isNumber: true },
      ]}
      value={bands}
      onChange={(scale) => changeGrading('Change the grades', { scale })}
    />
  );
}
