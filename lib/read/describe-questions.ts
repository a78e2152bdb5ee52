// A job's questions, as the errors that an officer reads.
import { ADVICE } from '#advice';
import { plural } from '../problem/notices.ts';
import { describeQuestion, type Question } from '../problem/question.ts';
import { groupBy } from './cohorts/entry.ts';

const QUESTIONS_SHOWN = 50;

/** Questions about a worksheet's columns are alike if their answers differ only in the table that they are for. */
function likeness(question: Question): string | Question {
  const settings = question.choices.map(({ setting: { at, ...rest } }) => rest);
  const isOfColumns = settings.length > 0 && settings.every(({ columns, course }) => columns && !course);
  return isOfColumns ? JSON.stringify(settings) : question;
}

function describeAlike([first, ...others]: Question[]): string {
  if (others.length === 0) return describeQuestion(first);
  const more = plural(others.length, 'more table');
  return `${describeQuestion(first)}\n  The same is asked of ${more} there.${ADVICE.answerAll}`;
}

export function describeQuestions(questions: Question[]): string[] {
  const alike = [...groupBy(questions, likeness).values()];
  const more = alike.slice(QUESTIONS_SHOWN).flat().length;
  const rest = more > 0 ? [`There are ${plural(more, 'more question')}, which ${ADVICE.listsAll} lists.`] : [];
  return [...alike.slice(0, QUESTIONS_SHOWN).map(describeAlike), ...rest];
}
