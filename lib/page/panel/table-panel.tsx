import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { plural } from '../../problem/notices.ts';
import { FACTS, type TableSetting } from '../../problem/question.ts';
import { saidOfTable, withFacts } from '../pointing/decisions.ts';
import { type Draft, withKeys, withPlaceOf } from '../pointing/draft.ts';
import { FACT_NAMES } from '../pointing/words.ts';
import type { TableView } from '../reading/grid-view.ts';
import { settings } from '../state/job.ts';
import { type Looked, table } from '../state/looking.ts';
import { decideOn, listed, point } from '../state/pointing.ts';
import { AskText } from '../ui/ask-text.tsx';
import { CheckboxField, NumberField, SelectField, TextField } from '../ui/fields.tsx';
import { Fold } from '../ui/fold.tsx';
import { GridChoices, LeavingOut } from './grid-choices.tsx';
import { Values } from './values.tsx';

const ROW_SHAPES = {
  nameInId: "The id's cell has the student's name too",
  gradesBelow: 'Each student has a second row, of grades',
  pointsBelow: 'Each student has a row of points, not to be printed',
  letterhead: 'The titles above it, and its name, give its course and semester',
} as const;
const UNDER_CODES = ['first', 'second', 'third', 'fourth'];

export function TablePanel({ draft, looked }: { draft: Draft; looked: Looked }): VNode {
  const own = table.value;
  return (
    <>
      {own && <Facts table={own} />}
      <CheckboxField
        label="Where there is no total, add up the parts"
        value={draft.rest.addParts ?? false}
        onChange={(addParts) => say('Adding up the parts', { addParts })}
      />
      <Kind draft={draft} hasWorksheet={looked.grid.worksheet !== undefined} />
      <RowShapes draft={draft} />
      <GridChoices grid={looked.grid} />
      <Values grid={looked.grid} />
      <LeavingOut grid={looked.grid} />
    </>
  );
}

function say(label: string, keys: TableSetting): void {
  point(label, (draft) => withKeys(draft, keys));
}

/** What is true of the table whatever its shape. A field that she leaves empty shows what was found. */
function Facts({ table: own }: { table: TableView }): VNode {
  const [isForAll, setForAll] = useState(false);
  const members = listed.value?.layout.members ?? [];
  const { layout, gives } = own;
  const said = saidOfTable(settings.value, own);
  const found = { ...layout.said, ...layout.given };
  const give = (label: string, facts: TableSetting, tables = isForAll ? members : [own]): unknown =>
    decideOn(label, withFacts(settings.value, tables, facts), true);
  const text = (fact: 'course' | 'programme' | 'session' | 'semester'): VNode => (
    <TextField
      label={FACT_NAMES[fact]}
      placeholder={found[fact]}
      value={said[fact] ?? ''}
      onChange={(value) =>
        give(FACT_NAMES[fact], { [fact]: value || undefined }, fact === 'course' ? [own] : undefined)
      }
    />
  );
  const maxima = typeof said.outOf === 'object' ? said.outOf : {};
  const giveMaximum = (code: string, most: number | undefined): unknown => {
    const { [code]: _, ...others } = maxima;
    return give(`What ${code} is out of`, { outOf: most === undefined ? others : { ...others, [code]: most } });
  };
  return (
    <>
      <div class="facts">
        {text('course')}
        <NumberField
          label="Marks are out of"
          value={typeof said.outOf === 'number' ? said.outOf : undefined}
          onChange={(outOf) => give('What marks are out of', { outOf })}
        />
        {text('programme')}
        <NumberField
          label="Level"
          placeholder={found.level}
          value={said.level}
          onChange={(level) => give('Level', { level })}
        />
        {text('session')}
        {text('semester')}
      </div>
      <TextField
        label="If it holds only a part of the marks, which?"
        placeholder={layout.part?.name ?? 'such as CA'}
        value={said.part ?? ''}
        onChange={(part) => give('Which part', { part: part || undefined })}
      />
      <CheckboxField
        label="These are resits"
        value={said.resit ?? layout.resit}
        onChange={(resit) => give('Resits', { resit })}
      />
      <CheckboxField
        label="Its marks are right, however odd they look"
        value={said.accept ?? layout.accepted}
        onChange={(accept) => give('Odd marks', { accept })}
      />
      {members.length > 1 && (
        <CheckboxField
          label={`Make my next changes to all ${plural(members.length, 'table')} like this`}
          hint="Each keeps its own course."
          value={isForAll}
          onChange={setForAll}
        />
      )}
      {gives.courses.length > 1 && (
        <Fold title="What each course is out of">
          <div class="facts">
            {gives.courses.map(({ code }) => (
              <NumberField key={code} label={code} value={maxima[code]} onChange={(most) => giveMaximum(code, most)} />
            ))}
          </div>
        </Fold>
      )}
    </>
  );
}

function Kind({ draft: { rest }, hasWorksheet }: { draft: Draft; hasWorksheet: boolean }): VNode {
  const places = (fact: (typeof FACTS)[number]): { value: string | undefined; label: string }[] => [
    { value: undefined, label: 'As usual' },
    { value: 'file', label: "The file's name" },
    ...(hasWorksheet ? [{ value: 'worksheet', label: "The worksheet's name" }] : []),
    ...(/\d/.test(rest.from?.[fact] ?? '') ? [{ value: rest.from?.[fact], label: `Cell ${rest.from?.[fact]}` }] : []),
  ];
  return (
    <Fold title="What kind of table it is">
      <SelectField<TableSetting['kind']>
        label="It is"
        value={rest.kind}
        choices={[
          { value: undefined, label: 'Whatever its columns show' },
          { value: 'class list', label: 'The students who take one course' },
          { value: 'roster', label: 'A list of students' },
          { value: 'catalogue', label: 'A list of courses' },
        ]}
        onChange={(kind) => say('The kind of table', { kind })}
      />
      {(['student', 'name'] as const).map((fact) => (
        <AskText
          key={fact}
          label={fact === 'student' ? "It is one student's, with the id" : 'And the name'}
          placeholder={rest[fact]}
          action="Set"
          onGiven={(text) => say(FACT_NAMES[fact], { [fact]: text })}
        />
      ))}
      <p class="quiet">To take one of these from a title above the table, click that cell.</p>
      <div class="pattern">
        {FACTS.map((fact) => (
          <SelectField
            key={fact}
            label={`${FACT_NAMES[fact]} from`}
            value={rest.from?.[fact]}
            choices={places(fact)}
            onChange={(place) => point(FACT_NAMES[fact], (own) => withPlaceOf(own, fact, place))}
          />
        ))}
      </div>
    </Fold>
  );
}

function RowShapes({ draft: { rest } }: { draft: Draft }): VNode {
  const { underCodes = [] } = rest;
  const giveUnder = (at: number, holds: (typeof underCodes)[number] | undefined): void => {
    const rows = holds ? underCodes.toSpliced(at, 1, holds) : underCodes.slice(0, at);
    say('Marks under codes', { underCodes: rows.length > 0 ? rows : undefined });
  };
  return (
    <Fold title="Unusual rows">
      {Object.entries(ROW_SHAPES).map(([key, label]) => (
        <CheckboxField
          key={key}
          label={label}
          value={rest[key as keyof typeof ROW_SHAPES] ?? false}
          onChange={(isOn) => say(label, { [key]: isOn })}
        />
      ))}
      {UNDER_CODES.slice(0, underCodes.length + 1).map((nth, at) => (
        <SelectField<(typeof underCodes)[number] | undefined>
          key={nth}
          label={`The ${nth} row under a student's course codes`}
          value={underCodes.at(at)}
          choices={[
            { value: undefined, label: 'There is none' },
            { value: 'score', label: 'Holds scores' },
            { value: 'grade', label: 'Holds grades' },
            { value: 'ignored', label: 'Is not needed' },
          ]}
          onChange={(holds) => giveUnder(at, holds)}
        />
      ))}
    </Fold>
  );
}
