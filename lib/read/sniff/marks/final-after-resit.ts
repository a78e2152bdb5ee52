// A mark to the right of a resit may take the resit in. Then it is not the first sitting's.
import type { TableSetting } from '../../../problem/question.ts';
import { nameApart } from '../../layout/ask.ts';
import type { Use } from '../../layout/layout.ts';
import type { SampleColumn } from '../measure/sample.ts';
import type { MarkChoice } from './mark-choice.ts';
import { usesOf } from './mark-questions.ts';

export function setAsideFinalAfterResit(choice: MarkChoice): void {
  const [raw, after] = choice.open('resit');
  if (after && /after/i.test(after.text) && after.column.filled > raw.column.filled)
    after.label = { holds: 'score', rank: 0 };
  const resit = choice.decided('resit') ?? choice.open('resit').find(({ column }) => column.holdsNumbers)?.column;
  const pinned = choice.decided('score');
  if (!resit || (pinned && (resit.decision || pinned.decision?.by !== 'settings'))) return;
  const columnsOf = (holds?: 'score'): SampleColumn[] => choice.open(holds).map(({ column }) => column);
  const numeric = choice.open('score', 'grade', 'part', undefined).filter(({ column }) => column.holdsNumbers);
  const agreeWithoutResit = (a: number[], b: number[]): boolean =>
    a.every((number, row) => resit.values[row] !== '' || number === b[row] || Number.isNaN(number + b[row]));
  const isFull = (column: SampleColumn): boolean => column.holdsNumbers && column.filled > resit.filled;
  const lasts = pinned ? [pinned] : [...columnsOf('score'), ...columnsOf(undefined).filter(isFull)];
  for (const last of lasts.filter(({ index }) => index > resit.index)) {
    const first = numeric.findLast(
      ({ column }) => column.index < resit.index && agreeWithoutResit(column.numbers, last.numbers),
    );
    if (!first || first.column.equals(last) || resit.filled === last.filled) continue;
    if (pinned) {
      resit.ignore('the score that the settings name takes it in', 'settings');
      return;
    }
    const isOneOfThem = last.numbers.every(
      (number, row) => !(number >= 0) || number === first.column.numbers[row] || number === resit.numbers[row],
    );
    if (isOneOfThem) {
      last.ignore('the mark of one sitting or the other');
      choice.take(first, 'score');
      return;
    }
    const { code } = choice.group;
    const columns = [first.column, resit, last];
    const names = nameApart(columns);
    const answer = (...uses: Use[]): TableSetting => usesOf(columns, uses, code);
    choice.sample.doubt(
      columns,
      {
        what: `After a resit, ${names[2]} is neither ${names[0]} nor ${names[1]}, as when resits are capped.`,
        remedy: 'Delete the columns that are not to be printed.',
        choices: [
          [`Print only ${names[2]}`, answer('ignored', 'ignored', 'score')],
          ['Print both sittings', answer('score', 'resit', 'ignored')],
          [`Print both sittings, with ${names[2]} for the resit`, answer('score', 'resit', 'final score')],
        ],
      },
      code,
    );
    return;
  }
}

/** `CA, Exam, Resit, Total`: unless the parts alone add up to it, the total may be the mark after the resit. */
export function askIfScoreTakesResitIn(choice: MarkChoice): void {
  const [score, resit, part] = [choice.decided('score'), choice.decided('resit'), choice.decided('part')];
  if (!score || !resit || !part || resit.decision?.by === 'settings') return;
  if (!(part.index < resit.index && resit.index < score.index)) return;
  const parts = choice.partsOf(score);
  const isOfParts = (number: number, row: number): boolean =>
    Math.abs(parts.reduce((sum, { numbers }) => sum + (numbers[row] || 0), 0) - number) <= 0.5;
  if (score.numbers.every((number, row) => !(number + resit.numbers[row] >= 0) || isOfParts(number, row))) return;
  const { code } = choice.group;
  const columns = [resit, score];
  const names = nameApart(columns);
  choice.sample.doubt(
    columns,
    {
      what: `${names[1]} stands after ${names[0]}, and may be the mark after the resit or that of the first sitting.`,
      remedy: `If it takes the resit in, delete ${names[0]}. If not, move that column to its right.`,
      choices: [
        [`Print only ${names[1]}`, usesOf(columns, ['ignored', 'score'], code)],
        [`Print ${names[1]} as the first sitting, then ${names[0]}`, usesOf(columns, ['resit', 'score'], code)],
      ],
    },
    code,
  );
}
