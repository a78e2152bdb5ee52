import { describe, expect, test } from 'vitest';
import { parseLevel } from '../../../lib/read/values.ts';
import { CLASS, eachInClass, reads } from '../../support/kinds.ts';
import { fileOf, filesOf, kindsOf, outcomeOf } from '../../support/reading.ts';

const MARKS = eachInClass(({ id, test, exam }) => `${id} GEO201 ${test + exam + 40}`);
const NAMES = ['Ife Danjo', 'Tam Weru', 'Odo Parn', 'Uma Lisk', 'Eve Brom', 'Kit Sarn', 'Lio Vask', 'Ren Tolu'];
const SHEET = `S/N|Reg No|Name|CA|Exam|Total|Grade|Rank\n${eachInClass(
  ({ id, test, exam }, row) => `${row + 1}|${id}|${NAMES[row]}|${test}|${exam + 40}|${test + exam + 40}||`,
)}`;
const below = (count, line) => Array.from({ length: count }, (_, row) => `\n${line(row)}`).join('');

describe('formulas that are filled down past the class are no students', () => {
  const kinds = {
    zeros: () => '|||||0||',
    'serial numbers, fails and ranks': (row) => `${row + 9}|||||0.00|F|9`,
    'linked cells': (row) => `${row + 9}|0|0|0|0|0||`,
    'lookups that fail': () => '||#N/A|||#DIV/0!||',
  };
  for (const [kind, line] of Object.entries(kinds))
    reads({
      [`${kind}, in text`]: [SHEET + below(30, line), MARKS, { name: 'GEO201.csv' }],
      [`${kind}, in a worksheet`]: [{ GEO201: `${SHEET + below(3, line)}\n||Average|||20.5||` }, MARKS],
    });
  reads({
    'under ids that are numbers': [
      `Reg No|GEO201|GEO203\n20104|47|0\n20117|0|0${below(9, () => '0|0|0')}`,
      '20104 GEO201 47, 20104 GEO203 0, 20117 GEO201 0, 20117 GEO203 0',
    ],
    'with the course filled down too': [
      `Reg No|Course Code|Score\nK/104|GEO201|47\nK/117|GEO201|63\nK/121|GEO201|0${below(9, () => '|GEO201|0')}`,
      'K/104 GEO201 47, K/117 GEO201 63, K/121 GEO201 0',
    ],
  });

  test.each(['9||Ada Quil|||0||', '9|||12|30|42||'])('but %s lacks its id', async (line) => {
    expect((await outcomeOf(fileOf(`${SHEET}\n${line}`, 'GEO201.csv'))).rejected).toMatchObject([{ line: 10 }]);
  });
});

describe('blank rows part a table from its statistics, though a worksheet leaves them out', () => {
  const counts = (lead) => `${lead}INSCRITS|||8\n${lead}VALIDES|||5\n${lead}TAUX (%)|||62`;
  reads({
    'with serial numbers': [{ GEO201: `${SHEET}\n\n\n${counts('||')}` }, MARKS],
    'with none': [{ GEO201: `${SHEET.replace(/^[^|]*\|/gm, '')}\n\n${counts('|')}` }, MARKS],
    'with no labels': [{ GEO201: `${SHEET}\n\n|||||8\n|||||5` }, MARKS],
  });

  test('a student there who lacks an id is still rejected', async () => {
    const text = `${SHEET.replace(/^[^|]*\|/gm, '')}\n\n|Ada Quil|12|30|42`;
    expect((await outcomeOf(fileOf({ GEO201: text }))).rejected).toMatchObject([{ line: 11 }]);
  });
});

describe('a list of ids alone', () => {
  const ids = [...CLASS.map(({ id }) => id), 'K/199'].join('\n');
  const marks = `Reg No|Course Code\n${eachInClass(({ id }) => `${id}|GEO201`)}`;
  test.each([
    ['under a usual header', `Student ID\n${ids}`],
    ['under a title', `Class list\n\nMatric No\n${ids}`],
    ['in a second column', { Sheet1: `Reg No\n${ids}`.replace(/^/gm, '|') }],
    ['under an unfamiliar header', `Kennung\n${ids}`],
    ['with no header', ids],
  ])('is a roster: %s', async (_, list) => {
    const { exit, marks: read, leftOut } = await outcomeOf(filesOf({ 'sat.csv': marks, 'students.csv': list }));
    expect([exit, read.length, leftOut[0].reason]).toEqual([0, 8, expect.stringContaining('roster')]);
  });

  test('like any file with no table, can be skipped', async () => {
    const files = filesOf({ 'sat.csv': marks, 'note.csv': 'Please sign by Friday' });
    const { exit, warnings } = await outcomeOf(files, { tables: [{ file: 'note.csv', skip: true }] });
    expect([(await outcomeOf(files)).exit, exit]).toEqual([3, 0]);
    expect(kindsOf(warnings)).not.toContain('setting-not-used');
  });
});

test('a class standing is a year of study', () => {
  expect(['FR', 'Fr.', 'Freshmen', 'SO', 'Soph.', 'jr', 'SR', 'Senior Year'].map(parseLevel)).toEqual([
    1, 1, 1, 2, 2, 3, 4, 4,
  ]);
});

test.each(['student_firstname|student_surname', 'Student First Name|Student Last Name', 'fname|lname'])(
  'a name is whole from %s',
  async (headers) => {
    const { cohorts } = await outcomeOf(fileOf(`student_id|${headers}|GEO201\nK/104|Ife|Danjo|47\nK/117|Tam|Weru|63`));
    expect(cohorts[0].students.map(({ name }) => name)).toEqual(['Ife Danjo', 'Tam Weru']);
  },
);

test('the picture shows a final score and a final grade as printed', async () => {
  const file = fileOf('Reg No|Score|Grade|Appeal|Then\nK/104|47|D|52|C\nK/117|63|B||', 'GEO201.csv');
  const { account } = await outcomeOf(file, { tables: [{ columns: { D: 'final score', E: 'final grade' } }] });
  expect(account.picture().layouts[0].shown[0].columns.map(({ tone }) => tone)).toEqual([
    'student',
    ...Array(4).fill('mark'),
  ]);
});
