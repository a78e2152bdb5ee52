// Files that cannot be read without a guess. Each names its cells, and each answer gives its own reading.
import { expect, test } from 'vitest';
import { fileOf, marksIn, outcomeOf } from '../support/reading.ts';

const FOUR = ['K/104', 'K/117', 'K/121', 'K/130'];
const each = (line) => FOUR.map(line).join('\n');

const QUESTIONS = {
  'marks under no header': {
    file: 'Reg No||GEO303\nK/104|47|72',
    asks: ['B2', 'Column B holds what look like marks, such as 47'],
    meanwhile: 'K/104 GEO303 72',
    answers: { 'It is a course': 'K/104 GEO301 47, K/104 GEO303 72', 'It is no mark': 'K/104 GEO303 72' },
  },
  'a second column of marks': {
    file: 'Reg No|Course|Score|Zweite\nK/104|GEO301|37|52\nK/117|GEO301|63|',
    asks: ['D2', '"Zweite" holds what look like marks'],
    meanwhile: 'K/104 GEO301 37, K/117 GEO301 63',
    answers: {
      'It is the resit': 'K/104 GEO301 37 / 52, K/117 GEO301 63',
      'It is the score': 'K/104 GEO301 52, K/117 GEO301',
    },
  },
  'parts and no total': {
    file: 'GEO301\nReg No|CA|Exam\nK/104|21.1|26.2\nK/117|18|45',
    asks: ['B2 C2', 'none is plainly the total'],
    answers: {
      'Add them up': 'K/104 GEO301 47.3, K/117 GEO301 63',
      'The score is "Exam"': 'K/104 GEO301 26.2, K/117 GEO301 45',
    },
  },
  'parts and a GPA, which is not added': {
    file: 'GEO301\nReg No|CA|Exam|Wastani\nK/104|21|26|2.13\nK/117|18|45|3.67',
    asks: ['B2 C2', 'none is plainly the total'],
    answers: { 'Add them up': 'K/104 GEO301 47, K/117 GEO301 63' },
  },
  'two totals that differ': {
    file: 'Reg No|Course|Total|Total\nK/104|GEO301|37|52',
    asks: ['C1 D1', 'could each be the score column'],
    answers: { 'The score is column D': 'K/104 GEO301 52', 'column D is the resit': 'K/104 GEO301 37 / 52' },
  },
  'two ids': {
    file: 'Matric No|Reg No|GEO301\nK/104|R5501|47',
    asks: ['A1 B1', 'could each be the student column'],
    answers: { 'The id is "Reg No"': 'R5501 GEO301 47', 'The id is "Matric No"': 'K/104 GEO301 47' },
  },
  'two columns of courses': {
    file: 'Reg No|Course Code|Module Code|Score\nK/104|GEO301|MAP310|47',
    asks: ['B1 C1', 'could each be the course column'],
    answers: { 'The course is "Module Code"': 'K/104 MAP310 47' },
  },
  'a letterhead copied from another course': {
    file: 'Course Code: GEO301\nReg No|Score\nK/104|47',
    name: 'GEO303.csv',
    asks: ['B2', "its letterhead says GEO301, and the file's name says GEO303"],
    answers: { 'They are for GEO301': 'K/104 GEO301 47', 'They are for GEO303': 'K/104 GEO303 47' },
  },
  'a header that the letterhead gainsays': {
    file: 'Course Code: GEO301\nReg No|GEO303\nK/104|47',
    asks: ['B2', 'headed GEO303, but the letterhead says GEO301'],
    answers: { 'They are for GEO301': 'K/104 GEO301 47', 'They are for GEO303': 'K/104 GEO303 47' },
  },
  'no course anywhere': {
    file: { Rivers: 'Reg No|Score\nK/104|47' },
    asks: ['B1', 'nothing names its course'],
    answers: { 'It is for one course': 'K/104 GEO301 47', 'It is for the course "Rivers"': 'K/104 RIVERS 47' },
  },
  'courses, or the parts of one': {
    file: 'Reg No|Logic|Map\nK/104|21|26\nK/117|18|45',
    asks: ['B1 C1', 'may each be a course'],
    answers: {
      'Each is a course': 'K/104 LOGIC 21, K/104 MAP 26, K/117 LOGIC 18, K/117 MAP 45',
      'Add them up, for one course': 'K/104 GEO301 47, K/117 GEO301 63',
    },
  },
  "one test's marks": {
    file: 'Reg No|Score\nK/104|11\nK/117|17',
    name: 'GEO301 Quiz 2.csv',
    asks: ['B2', 'may be only a part of GEO301'],
    answers: { 'They are the whole marks': 'K/104 GEO301 11, K/117 GEO301 17' },
  },
  'a test alone': {
    file: 'GEO301\nReg No|Alama\nK/104|11\nK/117|17',
    asks: ['B2', '"Alama" may be the score, or only a part of it'],
    answers: {
      'The score is "Alama"': 'K/104 GEO301 11, K/117 GEO301 17',
      'None is a mark': 'K/104 GEO301, K/117 GEO301',
    },
  },
  'two levels': {
    file: 'Reg No|Level|Lvl|GEO301\nK/104|300|400|47',
    asks: ['B1 C1', 'could each be the level column'],
    meanwhile: 'K/104 GEO301 47',
    answers: { 'The level is "Lvl"': 'K/104 GEO301 47' },
  },
  'grades that nothing explains': {
    file: 'Reg No|Course|Grade|Zweite\nK/104|GEO301|F|C',
    asks: ['D2', '"Zweite" holds what look like marks, such as C'],
    meanwhile: 'K/104 GEO301 F',
    answers: { 'It is the resit': 'K/104 GEO301 F / C', 'It is the grade': 'K/104 GEO301 C' },
  },
  'a mark within a note': {
    file: 'Reg No|GEO301|Zusatz\nK/104|47|also sat GEO201 (52)',
    asks: ['C2', '"Zusatz" holds what look like marks'],
    meanwhile: 'K/104 GEO301 47',
    answers: { 'Print it beside each student': 'K/104 GEO301 47' },
  },
  'rows that another column tells apart': {
    file: `Reg No|Course|Score|Phase\n${each((id, row) => `${id}|GEO301|${31 + 3 * row}|early\n${id}|GEO301|${60 - row}|late`)}`,
    asks: ['C2 C3', 'several rows with different marks'],
    answers: { '"Phase" is the semester': each((id, row) => `${id} GEO301 ${31 + 3 * row}, ${id} GEO301 ${60 - row}`) },
  },
  'two lists numbered from 1': {
    file: { Law: 'Roll No|LAW201\n1|47\n2|63', Art: 'Roll No|ART201\n1|72' },
    asks: ['B2', 'no names show whether they are the same ones'],
    meanwhile: '1 LAW201 47, 2 LAW201 63, 1 ART201 ?',
    answers: { 'They are the same': '1 LAW201 47, 2 LAW201 63, 1 ART201 72' },
  },
  'a row under the table with no header': {
    file: 'Reg No|Name|GEO301\nK/104|Ife Danjo|47\nK/117|Tam Weru|63\nLate|Obi Lund|58',
    asks: ['A4', '"Late" is unlike the ids above it'],
    meanwhile: 'K/104 GEO301 47, K/117 GEO301 63',
    answers: {
      'It is a student': 'K/104 GEO301 47, K/117 GEO301 63, Late GEO301 58',
      'It is not': 'K/104 GEO301 47, K/117 GEO301 63',
    },
  },
  'names that repeat, and no id': {
    file: 'Wer|Course Code|Score\nIfe Danjo|GEO301|47\nIfe Danjo|GEO303|72',
    asks: ['C1', 'no student column'],
    answers: { 'The student is "Wer"': 'Ife Danjo GEO301 47, Ife Danjo GEO303 72' },
  },
  'no student': {
    file: 'Course Code|Score\nGEO301|47\nGEO303|72',
    asks: ['B1', 'no student column'],
    answers: { "They are one student's": 'K/104 GEO301 47, K/104 GEO303 72' },
  },
  'marks with no header before a resit': {
    file: 'Reg No|Name||GEO301 Resit|GEO303\nK/104|Ife Danjo|37|52|72',
    asks: ['C1', 'stand before the resits of GEO301'],
    meanwhile: 'K/104 GEO301 ?, K/104 GEO303 72',
    answers: { 'They are the first sitting of GEO301': 'K/104 GEO301 37 / 52, K/104 GEO303 72' },
  },
  'a list with two numbers for each course': {
    file: 'Reg No|Courses\nK/104|GEO301 (3) 7, GEO303 (2) 9',
    asks: ['B1', 'nothing says which is the score'],
    answers: {
      'It holds courses with units and scores': 'K/104 GEO301 7, K/104 GEO303 9',
      'It holds courses with scores and units': 'K/104 GEO301 3, K/104 GEO303 2',
    },
  },
  'scores that count up': {
    file: `Reg No|Course|Score\n${each((id, row) => `${id}|GEO301|${row + 1}`)}`,
    asks: ['C2', 'count 1, 2, 3'],
    answers: {
      'They are right as they stand': each((id, row) => `${id} GEO301 ${row + 1}`),
      'It is no mark': each((id) => `${id} GEO301`),
    },
  },
  'one score for a whole class': {
    file: `Reg No|Course|Score|Exam\n${each((id, row) => `${id}|GEO301|73|${40 + 7 * row}`)}`,
    asks: ['C2', 'All 4 scores under "Score" are 73'],
    answers: {
      'They are right as they stand': each((id) => `${id} GEO301 73`),
      'The score is "Exam"': each((id, row) => `${id} GEO301 ${40 + 7 * row}`),
    },
  },
  'a name among the marks': {
    file: 'Reg No|GEO301|GEO303\nK/104|47|72\nK/117|Tam Weru|63\nK/121|55|81',
    asks: ['B3', '"Tam Weru" stands where a mark should be'],
    meanwhile: 'K/104 GEO301 47, K/104 GEO303 72, K/117 GEO301 ?, K/117 GEO303 ?, K/121 GEO301 55, K/121 GEO303 81',
    answers: {},
  },
  'several marks for most registrations': {
    file: `Reg No|Course|Score\n${each((id, row) => `${id}|GEO301|${31 + 3 * row}\n${id}|GEO301|${60 - row}`)}`,
    asks: ['C2 C3', 'several rows with different marks'],
    answers: {
      'They are attempts, and all are printed': each((id, row) => `${id} GEO301 ${31 + 3 * row} / ${60 - row}`),
    },
  },
  'a mark in a note under the table': {
    file: 'Reg No|Name|GEO301\nK/104|Ife Danjo|47\nK/117|Tam Weru|63\n\nLate script:|K/121|55',
    asks: ['B5', "a row that no table's header covers"],
    meanwhile: 'K/104 GEO301 47, K/117 GEO301 63',
    answers: { 'They are no marks': 'K/104 GEO301 47, K/117 GEO301 63' },
  },
  'a column for each student': {
    file: 'Course Code|K/104|K/117\nGEO301|47|63\nGEO303|72|38',
    asks: ['B1 C1', 'a row for each course and a column for each student'],
    answers: {},
  },
};

test.each(Object.entries(QUESTIONS))('%s', async (_, { file: content, name, asks, meanwhile = '', answers }) => {
  const file = fileOf(content, name);
  const { marks, exit, questions } = await outcomeOf(file);
  expect([marks, exit]).toEqual([marksIn(meanwhile), meanwhile ? 3 : 2]);
  expect(questions).toMatchObject([
    { file: file.name, cells: asks[0].split(' '), message: expect.stringContaining(asks[1]) },
  ]);
  for (const [answer, truth] of Object.entries(answers)) {
    const { setting } = questions[0].choices.find((choice) => choice.answer === answer);
    const filledIn = JSON.stringify(setting).replace('COURSE CODE', 'GEO301').replace('STUDENT ID', 'K/104');
    const answered = await outcomeOf(file, { tables: [JSON.parse(filledIn)] });
    expect([answered.marks, answered.exit], answer).toEqual([marksIn(truth), 0]);
  }
});

test('a question that comes again for each table is printed once, and one answer settles them all', async () => {
  const file = fileOf(each((id) => `Reg No: ${id}\nCourse|CA|Exam\nGEO301|21|26\nGEO303|18|45\n`));
  const { message, questions } = await outcomeOf(file);
  expect([questions.length, message.match(/none is plainly the total/g).length]).toEqual([4, 1]);
  expect(message).toContain('The same is asked of 3 more tables');
  const { at, ...forAll } = questions[0].choices[0].setting;
  const { marks } = await outcomeOf(file, { tables: [forAll] });
  expect(marks).toEqual(FOUR.flatMap((id) => [`${id} GEO301 47`, `${id} GEO303 63`]));
});
