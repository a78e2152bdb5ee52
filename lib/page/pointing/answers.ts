// The answers that a question offers.
import type { SettingsInput } from '../../pipeline/settings.ts';
import { type Choice, type Question, settingsOf } from '../../problem/question.ts';
import { PLACEHOLDER } from '../../read/layout/ask.ts';
import { entriesIn, withEntries } from './entries.ts';

/** A question's message, less the file, the cells and the headers that it names, which she has before her. */
export function doubtIn({ message }: Question): string {
  return message.replace(/^.*?, cells? [A-Z]+\d+(, ([A-Z]+\d+|…))*: /s, '').replace(/; its headers are .*/s, '.');
}

/** What the answer leaves for her to type, if anything. */
export function toFillIn({ setting: { course, student, columns = {} } }: Choice): string | undefined {
  const namesCourse = Object.values(columns).some((use) => use.endsWith(PLACEHOLDER.course));
  if (course === PLACEHOLDER.course || namesCourse) return 'Which course';
  return student === PLACEHOLDER.student ? 'Which id' : undefined;
}

export function filledIn(choice: Choice, text: string): Choice {
  const { course, student, columns } = choice.setting;
  const fill = (use: string): string => use.replace(PLACEHOLDER.course, () => text.toUpperCase());
  const setting = {
    ...choice.setting,
    ...(course === PLACEHOLDER.course && { course: text }),
    ...(student === PLACEHOLDER.student && { student: text }),
    ...(columns && { columns: Object.fromEntries(Object.entries(columns).map(([key, use]) => [key, fill(use)])) }),
  };
  return { ...choice, setting };
}

/** Whether it speaks only of a layout, and so is as true of every table that has it. */
export function isForAnyTable(choice: Choice): boolean {
  const { rows, course, student, accept, columns, addParts } = choice.setting;
  const isOfOneTable = (rows ?? course ?? student ?? accept ?? toFillIn(choice)) !== undefined;
  return !isOfOneTable && (columns ?? addParts) !== undefined;
}

export function withAnswers(settings: SettingsInput, choices: Choice[]): SettingsInput {
  const all = choices.map(settingsOf);
  const order = all.findLast((one) => 'semesters' in one)?.semesters;
  const entries = all.flatMap((one) => ('tables' in one ? one.tables : []));
  const semesters = order && [...(settings.semesters ?? []).filter((name) => !order.includes(name)), ...order];
  return withEntries({ ...settings, ...(semesters && { semesters }) }, [...entriesIn(settings), ...entries]);
}
