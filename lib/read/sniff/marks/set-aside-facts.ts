// What a course's columns say of the course, and not of the student.
import { ADVICE } from '#advice';
import { isOneOf, MARK_USES } from '../../layout/layout.ts';
import { type Claims, claim, claimEach, named, proven, told } from '../claims/claim.ts';
import { partsOf } from '../measure/arithmetic.ts';
import type { SampleColumn } from '../measure/sample.ts';
import { FULL_MARKS, MOST, SMALL } from '../measure/thresholds.ts';
import type { MarkChoice } from './mark-choice.ts';

export const ROUND_MAXIMUM = proven('round-maximum', 'It holds the most that can be scored.');

/** The settings may give a column a use, and leave its course to its header. */
export function* placeToldColumns({ group }: MarkChoice): Claims {
  const ground = told(
    'told-use-in-headed-course',
    `${ADVICE.Decisions} give its use, and its header gives its course.`,
  );
  for (const { column } of group.code ? group.members : [])
    if (!column.decision?.course && isOneOf(column.use, [...MARK_USES, 'units', 'part', 'tick']))
      yield claim(column, column.use, ground, group.code);
}

export function* setAsideFacts(choice: MarkChoice): Claims {
  const units = choice.open('units').sort((a, b) => (a.label?.rank ?? 0) - (b.label?.rank ?? 0));
  const seeksUnits = !choice.decided('units') && choice.sample.options.headers.units !== null;
  if (seeksUnits && units[0]) yield choice.take(units[0], 'units', named('units-header', 'It is headed as units are.'));
  yield* claimEach(choice.columns('units'), 'ignored', named('spare-units', 'It holds units.'));
  const limits = named('limit-header', 'It holds the most or least that can be scored.');
  yield* claimEach(choice.columns('maximum'), 'ignored', limits);
  yield* claimEach(choice.columns('note'), 'ignored', named('remark-header', 'It holds a remark.'));
  yield* claimEach(choice.columns('points'), 'ignored', named('points-header', 'It holds grade points.'));
}

/** One round number for everyone, which another column never passes. */
export function* setAsideMaxima(choice: MarkChoice): Claims {
  const marks = choice.columns('score', undefined, 'part').filter((column) => column.holdsNumbers);
  for (const column of choice.columns('score', undefined).filter((one) => one.holdsNumbers)) {
    const isRound = column.figures.every((figure) => figure >= SMALL && figure % 5 === 0);
    const isAbove = (other: SampleColumn): boolean =>
      !other.equals(column) && other.numbers.every((number, row) => !(number > column.numbers[row]));
    const isTelling =
      (choice.isSameForAll(column) && column.filled > 1) || column.figures.every((figure) => figure === FULL_MARKS);
    const isFull = marks.every((other) => column.filled >= other.filled * MOST);
    if (isRound && isTelling && isFull && !partsOf(column, marks) && marks.some(isAbove))
      yield claim(column, 'ignored', ROUND_MAXIMUM);
  }
}
