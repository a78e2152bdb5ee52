import type { VNode } from 'preact';
import { lettersOf } from '../../problem/address.ts';
import { textAt } from '../../read/describe/texts.ts';
import type { Use } from '../../read/layout/layout.ts';
import { withFacts } from '../pointing/decisions.ts';
import { type Draft, mayNameCourse, withKeys, withUse } from '../pointing/draft.ts';
import { COMMON_USES, USE_NAMES } from '../pointing/words.ts';
import { settings } from '../state/job.ts';
import { table } from '../state/looking.ts';
import { decideOn, isUnfinished, point, select } from '../state/pointing.ts';
import { Button } from '../ui/button.tsx';
import { CheckboxField, SelectField } from '../ui/fields.tsx';
import { Fold } from '../ui/fold.tsx';
import { Toggles } from '../ui/toggles.tsx';
import { CodeWords, CourseOfColumns } from './course-of-columns.tsx';
import { PatternForm } from './pattern-form.tsx';
import { textsUnder } from './samples.ts';

const LABELS_OFFERED = 12;

export function nameColumns(chosen: number[]): string {
  const [first, last] = [chosen[0], chosen[chosen.length - 1]].map(lettersOf);
  return chosen.length === 1 ? `Column ${first}` : `Columns ${first} to ${last}`;
}

export function ColumnPanel({ draft, chosen }: { draft: Draft; chosen: number[] }): VNode {
  const [first, isOne] = [chosen[0], chosen.length === 1];
  const picture = isUnfinished.value ? undefined : table.value?.columns.find(({ index }) => index === first);
  const uses = new Set(chosen.map((column) => draft.columns[column]?.use));
  const use = uses.size === 1 ? [...uses][0] : undefined;
  const give = (next: Use): void =>
    point(`${nameColumns(chosen)}: ${USE_NAMES[next]}`, (own) => withUse(own, chosen, next));
  const rarer = (Object.keys(USE_NAMES) as Use[]).filter((one) => !COMMON_USES.includes(one));
  const last = draft.extent[1] - 1;
  const heading = draft.heads.map(({ row }) => textAt(row, first)).filter(Boolean);
  return (
    <>
      {isOne && (
        <p class="quiet reason">
          {heading.length > 0 && <b>{[...new Set(heading)].join(' ')}. </b>}
          {picture?.because}
        </p>
      )}
      <Toggles
        label={isOne ? 'This column holds' : 'Each of these holds'}
        look="pairs"
        choices={COMMON_USES.map((one) => [one, USE_NAMES[one]])}
        isPressed={(one) => one === use}
        onPress={give}
      />
      <SelectField
        label="Something else"
        unseenLabel
        value={use && rarer.includes(use) ? use : undefined}
        choices={[
          { value: undefined, label: 'Something else…' },
          ...rarer.map((value) => ({ value, label: USE_NAMES[value] })),
        ]}
        onChange={(next) => next && give(next)}
      />
      {[...uses].some(mayNameCourse) && <CourseOfColumns draft={draft} chosen={chosen} />}
      {use === 'course' && <CodeWords draft={draft} text={textsUnder(draft, first)[0] ?? ''} />}
      {use === 'row label' && <RowLabels draft={draft} column={first} />}
      {!isOne && <PatternForm key={chosen.join()} draft={draft} chosen={chosen} />}
      <div class="panel-links">
        {chosen[chosen.length - 1] < last && (
          <Button look="plain" small onClick={() => select({ of: 'columns', from: first, to: last })}>
            Select from here to the last column
          </Button>
        )}
        {isOne && <span class="quiet">To select several columns, drag across their letters.</span>}
      </div>
      <Rarely draft={draft} chosen={chosen} />
    </>
  );
}

function RowLabels({ draft, column }: { draft: Draft; column: number }): VNode {
  const { rowLabels = {} } = draft.rest;
  const labels = new Set(textsUnder(draft, column).map((text) => text.toUpperCase()));
  const say = (label: string, holds: (typeof rowLabels)[string] | undefined): void =>
    point(`Rows labelled ${label}`, (own) => {
      const { [label]: _, ...others } = own.rest.rowLabels ?? {};
      return withKeys(own, { totalRow: undefined, rowLabels: holds ? { ...others, [label]: holds } : others });
    });
  return (
    <>
      {[...labels].slice(0, LABELS_OFFERED).map((label) => (
        <SelectField<(typeof rowLabels)[string] | undefined>
          key={label}
          label={`Rows labelled ${label} hold`}
          value={rowLabels[label]}
          choices={[
            { value: undefined, label: 'A part, such as CA' },
            { value: 'marks', label: 'The whole marks' },
            { value: 'grades', label: 'Grades' },
            { value: 'resits', label: 'Resits' },
          ]}
          onChange={(holds) => say(label, holds)}
        />
      ))}
    </>
  );
}

function Rarely({ draft, chosen }: { draft: Draft; chosen: number[] }): VNode {
  const letters = chosen.map(lettersOf);
  const own = table.value;
  const fill = (isOn: boolean): void =>
    point(`Blank cells in ${nameColumns(chosen)}`, (next) => {
      const fillDown = [
        ...(next.rest.fillDown ?? []).filter((one) => !letters.includes(one)),
        ...(isOn ? letters : []),
      ];
      return withKeys(next, { fillDown: fillDown.length > 0 ? fillDown : undefined });
    });
  const mayBeSplit = own && !own.described && !own.between && chosen[0] > 0;
  const split = (): unknown =>
    own && decideOn('Tables side by side', withFacts(settings.value, [own], { splitAt: letters }));
  return (
    <Fold title="More">
      <CheckboxField
        label="A blank cell here repeats the one above"
        value={letters.every((one) => draft.rest.fillDown?.includes(one))}
        onChange={fill}
      />
      <div class="panel-links">
        {mayBeSplit && (
          <Button look="plain" small onClick={split}>
            Another table starts at this column
          </Button>
        )}
        <Button
          look="plain"
          small
          onClick={() => point('The columns start afresh', (one) => ({ ...one, columns: {} }))}
        >
          Clear what every column holds
        </Button>
      </div>
    </Fold>
  );
}
