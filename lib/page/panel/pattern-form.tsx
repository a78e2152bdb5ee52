import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { lettersOf } from '../../problem/address.ts';
import { textAt } from '../../read/describe/texts.ts';
import { IN_CODE, IN_HEADING } from '../../read/layout/description.ts';
import type { Use } from '../../read/layout/layout.ts';
import {
  courseOver,
  type Draft,
  headingOver,
  mayNameCourse,
  SINGLE_IN_COURSE,
  withPattern,
} from '../pointing/draft.ts';
import { USE_NAMES } from '../pointing/words.ts';
import { point } from '../state/pointing.ts';
import { Button } from '../ui/button.tsx';
import { SelectField } from '../ui/fields.tsx';
import { Fold } from '../ui/fold.tsx';
import { textsUnder } from './samples.ts';

const LONGEST = 12;
const USES = (Object.keys(USE_NAMES) as Use[]).filter(
  (use) => use === 'course' || use === 'ignored' || (mayNameCourse(use) && use !== 'unsure'),
);

/** For columns that repeat, such as CA, Exam and Total under each course. She says once what each is. */
export function PatternForm({ draft, chosen }: { draft: Draft; chosen: number[] }): VNode {
  const [size, setSize] = useState(() => periodOf(draft, chosen));
  const [said, setSaid] = useState<Record<number, Use>>({});
  const group = chosen.slice(0, size);
  const uses = group.map(
    (column, at) => said[at] ?? USES.find((use) => use === draft.columns[column]?.use) ?? 'ignored',
  );
  const way = courseOver(draft, group, IN_CODE) ? IN_CODE : IN_HEADING;
  const first = uses.includes('course') ? undefined : courseOver(draft, group, way);
  const nameOf = (column: number): string =>
    draft.heads.map(({ row }) => textAt(row, column)).findLast(Boolean) ?? textsUnder(draft, column)[0] ?? '';
  const sizes = Array.from({ length: Math.min(LONGEST, chosen.length) - 1 }, (_, at) => at + 2);
  const twice = uses.find((use, at) => (use === 'course' || SINGLE_IN_COURSE.includes(use)) && uses.indexOf(use) < at);
  const left = chosen.length % size;
  return (
    <Fold title="Each course has several columns">
      <SelectField
        label="Columns for each course"
        value={size}
        choices={sizes.map((value) => ({ value, label: String(value) }))}
        onChange={setSize}
      />
      <div class="pattern">
        {group.map((column, at) => (
          <SelectField
            key={column}
            label={`${lettersOf(column)} “${nameOf(column).slice(0, 10)}”`}
            value={uses[at]}
            choices={USES.map((value) => ({ value, label: USE_NAMES[value] }))}
            onChange={(use) => setSaid({ ...said, [at]: use })}
          />
        ))}
      </div>
      <p class="quiet">
        {first && `The first course is ${first}. `}
        {left > 0 && `The last ${left === 1 ? 'column is' : `${left} columns are`} left over.`}
      </p>
      {twice && <p class="field-error">Only one of these can be the {USE_NAMES[twice].toLowerCase()}.</p>}
      <Button
        disabled={twice !== undefined}
        onClick={() => point('Columns that repeat', (own) => withPattern(own, chosen, uses, way))}
      >
        Repeat across the selection
      </Button>
    </Fold>
  );
}

/** From one heading to the next, or else the shortest run after which the labels, or the look of the cells, repeat. */
function periodOf(draft: Draft, chosen: number[]): number {
  const next = chosen.findIndex((column, at) => at > 0 && headingOver(draft, [column]) !== '');
  if (next > 1) return Math.min(next, LONGEST);
  const lookOf = (column: number): string =>
    (textAt(draft.heads.at(-1)?.row, column) || (textsUnder(draft, column)[0] ?? '')).replace(/\S*\d\S*/g, (word) =>
      /\p{L}/u.test(word) ? `#${Number(/^\d{1,3}\D/.test(word))}` : '9',
    );
  const looks = chosen.slice(0, 2 * LONGEST).map(lookOf);
  for (let size = 2; size <= looks.length / 2; size++)
    if (looks.slice(0, size).every((look, at) => look === looks[at + size])) return size;
  return Math.min(chosen.length, LONGEST);
}
