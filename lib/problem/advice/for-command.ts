// What to do about a message, where that depends on who reads it. A message states its fact where the fact is found, and
// takes the rest from `import { ADVICE } from '#advice'`. That is this table for the command, the library and the bucket,
// and `for-page.ts` in the officer's page and its workers.
//
// So a screen has nothing to translate. It shows a notice's `message`, a question's `message` and `remedy`, a column's
// `because` and an error's `message` just as they come. No other file below the adapters may name a flag, a command or a
// key of the settings in a message; test/problem/advice.test.ts holds them to that.
import type { TableSetting } from '../question.ts';

/** Each way to lower what a page is asked to hold. */
const PAGE_LIMITS = { rows: '--rows-per-page', fixed: '--max-new or --max-old', dynamic: '--max-columns' };

export type Advice = typeof ADVICE;

export const ADVICE = {
  // What was decided beforehand. `decisions` is a plural subject, within a sentence or at its start.
  decisions: 'the settings',
  Decisions: 'The settings',
  saidSo: 'the settings say so',
  SaidSo: 'The settings say so.',
  decision: ({ file }: TableSetting): string => `an entry of "tables"${file ? ` for ${file}` : ''}`,
  decisionInFull: (setting: TableSetting): string => JSON.stringify(setting).slice(0, 120),
  decisionNotUsed: 'An entry of the "tables" setting matches no table.',
  redoDecision: 'Correct or delete its entry under "tables".',
  setting: (key: string): string => `The setting "${key}"`,
  settingAsExample: (key: string): string => key,

  // A file of settings.
  unsoundSettings: (_file: string, fault: string): string => fault,
  settingsIgnored: (why: string, allowed: string[]): string =>
    `A settings.json that ${why} may set only ${allowed.join(', ')}. Other keys were ignored.`,
  staysStrict: 'The bucket\'s settings are "strict", and a job\'s own cannot turn that off.',
  catalogueMissing: (path: string, job: string): string =>
    `In settings.json, "courses" names ${path}, which is not in ${job}. Put the catalogue inside it.`,

  // Files.
  leaveFileOut: (file: string): string =>
    `If it holds no marks, take it out, or say so in the settings: ${JSON.stringify({ tables: [{ file, skip: true }] })}`,
  setEncoding: 'set "encoding"',
  setEncodingOfNames: 'set "encoding", such as cp866',
  aCatalogue: 'A catalogue (--courses)',

  // Tables. Those with a small letter end a sentence that offers a change to the spreadsheet first.
  nameColumn: (field: string): string => `name it with --header ${field}=HEADER or the "headers" setting`,
  chooseIdColumn: 'choose a column with --header student=HEADER',
  takeNoColumn: (field: string): string => `take no such column (--header ${field}=)`,
  takeNoStatus: 'take no status column (--header status=)',
  sayItIsTheYear: 'say so with --header year=HEADER',
  takeColumnsIn: 'The "tables" and "details" settings can take them in.',
  fillDown: 'set "fillDown" in the "tables" setting',
  underCodes: 'say in which rows with "underCodes"',
  addParts: '"addParts" in the "tables" setting adds them up.',
  addFinalGrade: 'Put the new one in a column with the use "final grade".',
  giveCourse: 'Give its entry a "course".',
  sayOfTable: 'set that for this file under "tables"',
  setDefault: (field: 'programme' | 'level'): string => `set "${field}"`,
  overrideDefault: (field: 'programme' | 'level'): string => `Set "${field}" to override it.`,
  roster: 'roster',
  acceptId: 'or set "accept" for this file under "tables"',
  rejectedRowsAre: 'rejected.csv lists them',

  // Questions and guesses.
  /** What to write to give an answer, where answers are written. */
  asWritten: (settings: object): string | undefined => JSON.stringify(settings),
  answer: 'Or answer in the settings file:',
  answerAll: ' An answer without its "at" is for every table of the worksheet.',
  listsAll: '`broadsheet inspect --json`',
  confirmGuess: 'See how it was read with `broadsheet inspect`, and if that is right, confirm it with --confirm.',
  confirmAll: {
    text: 'If all that is guessed was read rightly, confirm it:',
    command: 'broadsheet inspect FILES --confirm settings.json',
  } as { text: string; command?: string },
  whereToSeeLayouts: (picture: string | undefined): string => (picture ? `in ${picture}` : 'with `broadsheet inspect`'),
  confirmThem: 'run `broadsheet inspect FILES --confirm settings.json`',

  // Printing.
  /** Where the checks or the rejected rows are listed. */
  inChecks: (file: string): string => `in ${file}`,
  inRejected: (file: string): string => `in ${file}`,
  runAgain: 'run it again',
  forFewestPages: 'run it again with --objective pages',
  forFinal: 'run it again without the draft setting',
  retryCohorts: 'Submit the same file again to retry only those.',
  withDynamicColumns: 'They would fit with --columns dynamic.',
  tooManyForDynamic: (columns: number): string => `They do not fit the dynamic rule's ${columns} columns either.`,
  lowerLimit: (limit: keyof typeof PAGE_LIMITS): string =>
    `Lower ${PAGE_LIMITS[limit]}, or leave pdf out of --formats.`,
  agreeToWithdraw: (courses: string[]): string => {
    const list = courses.join(',');
    return `If this is meant, add --withdraw ${list.includes(' ') ? `"${list}"` : list}, or "withdraw": ${JSON.stringify(courses)} in settings.json. A cohort's id there stands for all its courses.`;
  },
  cohortId: (id: string): string => ` [${id}]`,
};
