import { MARK_USES } from '../../layout/layout.ts';
import { partsOf } from '../measure/arithmetic.ts';
import { UNUSUAL } from '../words/mark-words.ts';
import type { MarkChoice, Member } from './mark-choice.ts';

export const MOST_THAT_CAN_BE_SCORED = 'the most that can be scored';

/** Units, maxima, grade points and notes. */
export function setAsideFacts(choice: MarkChoice): void {
  const { headers } = choice.sample.options;
  const units = choice.open('units').sort((a, b) => (a.label?.rank ?? 0) - (b.label?.rank ?? 0));
  for (const member of units) {
    // `C1` and `U2` are tests, unless they are the same for everyone in a course.
    const isTest = /^\p{L} ?\d$/u.test(member.text) && !choice.isSameForAll(member.column);
    if (isTest) member.label = { holds: 'part', rank: UNUSUAL };
    else if (member.text.length === 1 && member.column.highest > 30) member.label = undefined;
    else if (choice.decided('units') || headers.units === null) member.column.ignore('units', 'header');
    else choice.take(member, 'units');
  }
  for (const { column } of choice.open('maximum')) column.ignore('the most or least that can be scored', 'header');
  for (const member of choice.open('note'))
    if (member.column.holdsRemarking) member.label = undefined;
    else member.column.ignore('a remark', 'header');
  for (const member of choice.open('points')) {
    const hasOthers =
      choice.open('score', 'grade', undefined).some(({ column, label }) => label || column.holdsMarks) ||
      choice.decided(...MARK_USES);
    if (hasOthers) member.column.ignore('grade points', 'header');
    else member.label = undefined;
  }
  const numeric = choice.open('score', undefined).filter(({ column }) => column.holdsNumbers);
  const marks = [...numeric, ...choice.open('part').filter(({ column }) => column.holdsNumbers)];
  for (const { column } of numeric) {
    const isRound = column.figures.every((figure) => figure >= 10 && figure % 5 === 0);
    const isAbove = ({ column: other }: Member): boolean =>
      other !== column &&
      !other.equals(column) &&
      other.numbers.every((number, row) => !(number > column.numbers[row]));
    const isTelling =
      (choice.isSameForAll(column) && column.filled > 1) || column.figures.every((figure) => figure === 100);
    const isSum =
      partsOf(
        column,
        marks.map((other) => other.column),
      ) !== undefined;
    const isFull = marks.every((other) => column.filled >= other.column.filled * 0.8);
    if (isRound && isTelling && isFull && !isSum && marks.some(isAbove)) column.ignore(MOST_THAT_CAN_BE_SCORED);
  }
}
