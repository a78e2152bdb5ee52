// The questions about which of a course's columns is its mark.
import { type Choice, listWords, nameApart, settingFor } from '../../layout/ask.ts';
import { describeUse, type Use } from '../../layout/layout.ts';
import type { Claims } from '../claims/claim.ts';
import { couldBeParts, partsOf, summariesOf } from '../measure/arithmetic.ts';
import type { SampleColumn } from '../measure/sample.ts';
import type { MarkChoice } from './mark-choice.ts';

export function usesOf(columns: SampleColumn[], uses: Use[], course?: string): Choice[1] {
  return settingFor(columns, (column) => {
    const use = uses[columns.indexOf(column)];
    return use === 'ignored' ? use : describeUse({ use, course });
  });
}

/** Gives one column a use, and the others another. */
function only(chosen: SampleColumn, use: Use, columns: SampleColumn[], others: Use, course?: string): Choice[1] {
  return usesOf(
    columns,
    columns.map((column) => (column === chosen ? use : others)),
    course,
  );
}

function replacing(columns: SampleColumn[], code?: string): Choice[] {
  if (columns.length !== 2 || !mayBeResit(columns[1], columns[0])) return [];
  const [score, other] = nameApart(columns);
  return [
    [
      `The score is ${score}; where filled, ${other} replaces it`,
      only(columns[0], 'score', columns, 'final score', code),
    ],
  ];
}

/** For equally good columns that differ. */
export function askWhich(choice: MarkChoice, columns: SampleColumn[], use: 'score' | 'grade' | 'resit'): Claims {
  const { code } = choice.group;
  const names = nameApart(columns);
  const choices = columns.map(
    (column, at): Choice => [`The ${use} is ${names[at]}`, only(column, use, columns, 'ignored', code)],
  );
  const later = use === 'score' ? 'resit' : 'final grade';
  if (columns.length === 2 && use !== 'resit')
    choices.push([
      `${names[1]} is the ${use === 'score' ? 'resit' : 'grade after a resit'}`,
      only(columns[0], use, columns, later, code),
    ]);
  if (use === 'score') choices.push(...replacing(columns, code));
  // Two markers' marks may stand under one word, before the mark that they agreed.
  if (use === 'score' && new Set(columns.map(({ header }) => header)).size === 1)
    choices.push(['Another column is the score', settingFor(columns, () => 'ignored')]);
  const what = `${listWords(names)} could each be the ${use} column${code ? ` of ${code}` : ''}, and they differ.`;
  const remedy = `Delete all but the right one. If one is another course's, head it with that course's code.`;
  return choice.doubt('rival-marks', columns, { what, remedy, choices });
}

export function mayBeResit(column: SampleColumn, score: SampleColumn): boolean {
  return column.index > score.index && column.filled * 2 < score.filled;
}

/** Makes the others its parts. One that few students have is left to be asked about. */
export function asScore(score: SampleColumn, columns: SampleColumn[], code?: string): Choice[1] {
  const settled = columns.filter((other) => !mayBeResit(other, score));
  return only(score, 'score', settled, 'part', code);
}

/** For columns of numbers of which none is plainly the whole mark. */
export function askForTotal(choice: MarkChoice, columns: SampleColumn[]): Claims {
  const { code } = choice.group;
  const names = nameApart(columns);
  const of = code ? ` of ${code}` : '';
  const choices = columns
    .map((column, at): Choice => [`The score is ${names[at]}`, asScore(column, columns, code)])
    .reverse();
  // A subtotal must not be added to its own parts.
  const addends = columns.filter((column) => !partsOf(column, columns));
  const asParts = settingFor(columns, (column) =>
    addends.includes(column) ? describeUse({ use: 'part', course: code }) : 'ignored',
  );
  const adding: Choice = ['Add them up', { ...asParts, addParts: true }];
  if (addends.length > 1)
    choices.splice(couldBeParts(addends) && !addends.some(summariesOf(addends)) ? 0 : choices.length, 0, adding);
  if (columns.length === 2 && mayBeResit(columns[1], columns[0]))
    choices.unshift([
      `The score is ${names[0]}, and ${names[1]} is the resit`,
      only(columns[0], 'score', columns, 'resit', code),
    ]);
  choices.push(...replacing(columns, code), ['None is a mark', settingFor(columns, () => 'ignored')]);
  const what =
    columns.length === 1
      ? `${names[0]} may be the score${of}, or only a part of it.`
      : `${listWords(names)} hold numbers, and none is plainly the total${of}.`;
  const remedy = `Head the column of whole marks "${code ? `${code} ` : ''}Total", or add one.`;
  return choice.doubt('no-plain-total', columns, { what, remedy, choices });
}
