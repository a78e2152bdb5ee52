// Which sitting each of a course's marks is for, where it has a column of resits.
import { ADVICE } from '#advice';
import type { TableSetting } from '../../../problem/question.ts';
import { nameApart } from '../../layout/ask.ts';
import type { Use } from '../../layout/layout.ts';
import { type Claims, claim, guessed, named, proven, told } from '../claims/claim.ts';
import type { SampleColumn } from '../measure/sample.ts';
import type { MarkChoice } from './mark-choice.ts';
import { usesOf } from './mark-questions.ts';

/** A mark to the right of a resit may take the resit in. Then it is not the first sitting's. */
export function setAsideFinalAfterResit(choice: MarkChoice): Claims {
  const resit = choice.decided('resit') ?? choice.columns('resit').find((column) => column.holdsNumbers);
  const pinned = choice.decided('score');
  if (!resit || (pinned && resit.decision)) return [];
  const numeric = choice.open('score', 'grade', 'part', undefined).filter(({ column }) => column.holdsNumbers);
  const agreeWithoutResit = (a: number[], b: number[]): boolean =>
    a.every((number, row) => resit.values[row] !== '' || number === b[row] || Number.isNaN(number + b[row]));
  const isFull = (column: SampleColumn): boolean => column.holdsNumbers && column.filled > resit.filled;
  const lasts = pinned ? [pinned] : [...choice.columns('score'), ...choice.columns(undefined).filter(isFull)];
  for (const last of lasts.filter(({ index }) => index > resit.index)) {
    const first = numeric.findLast(
      ({ column }) => column.index < resit.index && agreeWithoutResit(column.numbers, last.numbers),
    );
    if (!first || first.column.equals(last) || resit.filled === last.filled) continue;
    if (pinned)
      return [
        claim(resit, 'ignored', told('resit-in-told-score', `The score that ${ADVICE.decisions} name takes it in.`)),
      ];
    const isOneOfThem = last.numbers.every(
      (number, row) => !(number >= 0) || number === first.column.numbers[row] || number === resit.numbers[row],
    );
    if (isOneOfThem)
      return [
        claim(last, 'ignored', proven('mark-of-either-sitting', 'It holds the mark of one sitting or the other.')),
        choice.take(first, 'score', proven('first-sitting-score', 'The final mark repeats it, but after a resit.')),
      ];
    const columns = [first.column, resit, last];
    const names = nameApart(columns);
    const answer = (...uses: Use[]): TableSetting => usesOf(columns, uses, choice.group.code);
    return choice.doubt('capped-resit', columns, {
      what: `After a resit, ${names[2]} is neither ${names[0]} nor ${names[1]}, as when resits are capped.`,
      remedy: 'Delete the columns that are not to be printed.',
      choices: [
        [`Print only ${names[2]}`, answer('ignored', 'ignored', 'score')],
        ['Print both sittings', answer('score', 'resit', 'ignored')],
        [`Print both sittings, with ${names[2]} for the resit`, answer('score', 'resit', 'final score')],
      ],
    });
  }
  return [];
}

/** `CA, Exam, Resit, Total`: unless the parts alone add up to it, the total may be the mark after the resit. */
export function askIfScoreTakesResitIn(choice: MarkChoice): Claims {
  const [score, resit, part] = [choice.decided('score'), choice.decided('resit'), choice.decided('part')];
  if (!score || !resit || !part || resit.isTold || part.index > resit.index || resit.index > score.index) return [];
  const parts = choice.partsOf(score);
  const isOfParts = (number: number, row: number): boolean =>
    Math.abs(parts.reduce((sum, { numbers }) => sum + (numbers[row] || 0), 0) - number) <= 0.5;
  if (score.numbers.every((number, row) => !(number + resit.numbers[row] >= 0) || isOfParts(number, row))) return [];
  const { code } = choice.group;
  const columns = [resit, score];
  const names = nameApart(columns);
  return choice.doubt('total-after-resit', columns, {
    what: `${names[1]} stands after ${names[0]}, and may be the mark after the resit or that of the first sitting.`,
    remedy: `If it takes the resit in, delete ${names[0]}. If not, move that column to its right.`,
    choices: [
      [`Print only ${names[1]}`, usesOf(columns, ['ignored', 'score'], code)],
      [`Print ${names[1]} as the first sitting, then ${names[0]}`, usesOf(columns, ['resit', 'score'], code)],
    ],
  });
}

export function* sortGradesBySitting(choice: MarkChoice): Claims {
  const { code, members } = choice.group;
  const [resit, grade] = [choice.decided('resit'), choice.decided('grade')];
  if (!resit || !grade || choice.decided('resit grade', 'final grade')) return;
  const isOnlyGraded = !choice.decided('score', 'score and grade') && grade.holdsNumbers;
  if (resit.holdsGrades || isOnlyGraded) {
    const ground = guessed('sittings-side-by-side', 'Both sittings hold marks of one kind, to print side by side.');
    if (!resit.isTold) yield claim(resit, 'resit grade', ground, code);
    else if (isOnlyGraded) yield claim(grade, 'score', ground, code);
    return;
  }
  const others = members.flatMap(({ column, label }) =>
    label?.holds === 'grade' && column.use === 'ignored' && !column.isTold ? column : [],
  );
  const first = [grade, ...others].find(({ index }) => index < resit.index);
  const last = [grade, ...others].find(({ index }) => index > resit.index);
  if (!last || grade.isTold) return;
  if (first) yield claim(first, 'grade', named('grade-before-resit', 'It is a grade, before the resit.'), code);
  yield claim(last, 'final grade', named('grade-after-resit', 'It is a grade, after the resit.'), code);
}
