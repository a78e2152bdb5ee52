// The advice of `for-command.ts` in the officer's words, with what to do in the page. It names the page's steps.
import type { TableSetting } from '../question.ts';
import { nameOfSetting } from '../setting-names.ts';
import type { Advice } from './for-command.ts';

const ABOUT_TABLE = '"About this table" in Reading';

function decision({ file, worksheet, like }: TableSetting): string {
  const headers = like?.filter((text) => text !== '' && text !== '...').slice(0, 6);
  const place = [file, worksheet && `sheet ${worksheet}`].filter(Boolean).join(', ');
  const tables = headers && `tables headed ${headers.join(', ')}`;
  return `what you said of ${[tables, place].filter(Boolean).join(' in ') || 'all tables'}`;
}

export const ADVICE: Advice = {
  decisions: 'your decisions',
  Decisions: 'Your decisions',
  saidSo: 'you said so',
  SaidSo: 'You said so.',
  decision,
  decisionInFull: decision,
  decisionNotUsed: 'Something that you said of a table fits none of the present files, so it changes nothing.',
  redoDecision: 'Say again in Reading what its columns are.',
  setting: (key) => `The choice of ${nameOfSetting(key).toLowerCase()}`,
  settingAsExample: nameOfSetting,

  unsoundSettings: (file) =>
    `The decisions saved in ${file} cannot be used: it is damaged, or from a later release. Put back a sound copy, or remove it and decide again here.`,
  settingsIgnored: () =>
    'Decisions that were saved in an inner folder say only how its files are read. The rest were ignored; make those in Set up.',
  staysStrict: 'Every guess must be confirmed.',
  catalogueMissing: (path, job) => `${path} is marked as the list of courses, and is not in ${job}. Add it in Files.`,

  leaveFileOut: () => 'If it holds no marks, remove it or leave it out in Files.',
  setEncoding: 'choose their alphabet in Files',
  setEncodingOfNames: 'unpack it and drop the folder instead',
  aCatalogue: 'A list of courses, added to your files,',

  nameColumn: (field) => `click it in Reading and say that it is the ${field}`,
  chooseIdColumn: 'click the other column in Reading and choose "Not needed"',
  takeNoColumn: () => 'click that column in Reading and choose "Not needed"',
  takeNoStatus: 'click the column that says so in Reading and choose "Not needed"',
  sayItIsTheYear: 'click it in Reading and say so',
  takeColumnsIn: 'To print one, click it in Reading and say what it is.',
  fillDown: 'say so in Reading',
  underCodes: 'say so in Reading',
  addParts: `To add them up, see ${ABOUT_TABLE}.`,
  addFinalGrade: 'Put the new one in a column of its own, and say in Reading that it is the final grade.',
  giveCourse: `Give the course under ${ABOUT_TABLE}.`,
  sayOfTable: `say which under ${ABOUT_TABLE}`,
  setDefault: (field) => `give a ${field} in Set up`,
  overrideDefault: (field) => `To change that, give a ${field} in Set up.`,
  roster: 'class list',
  acceptId: 'or say in Chase whose id it is',
  rejectedRowsAre: 'Reading shows each in its table',

  asWritten: () => undefined,
  answer: 'Or answer it in Reading.',
  answerAll: '',
  listsAll: 'Reading',
  confirmGuess: 'Look at it in Reading, and if it was read rightly, confirm it.',
  confirmAll: { text: 'If it was read rightly, confirm it in the Reading step of Broadsheet.' },
  whereToSeeLayouts: () => 'in Reading',
  confirmThem: 'say so there',

  inChecks: () => 'in Chase',
  inRejected: () => 'that Reading shows as rejected',
  runAgain: 'make the sheets again',
  forFewestPages: 'choose the fewest pages in Set up',
  forFinal: 'make the final edition in Print',
  retryCohorts: 'Make the sheets again.',
  withDynamicColumns: 'They would fit if new and old courses shared one limit, which you can choose in Set up.',
  tooManyForDynamic: (columns) => `They would not fit a shared limit of ${columns} columns either.`,
  lowerLimit: () => 'Lower that limit in Set up.',
  agreeToWithdraw: () => 'If this is meant, agree to it in Print.',
  cohortId: () => '',
};
