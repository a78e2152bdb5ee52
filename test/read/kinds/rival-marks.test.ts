// Several columns or rows that could each be a course's mark. All the data is synthetic.
import { describe, expect, test } from 'vitest';
import { CLASS, eachInClass, reads } from '../../support/kinds.ts';
import { fileOf, marksIn, outcomeOf, usesIn } from '../../support/reading.ts';

const answering = (questions, words) =>
  questions.flatMap(({ choices }) => choices.find(({ answer }) => answer.includes(words))?.setting ?? []);

describe.each([
  'RE-MARK|NEW GRADE',
  'Override Score|Override Grade',
  'Revised Mark|Revised Grade',
  'Moderated Mark|Moderated Grade',
])('%s', (headers) => {
  const file = fileOf(`ACC201\nReg No|Final Score|Grade|${headers}\nK/104|47|D||\nK/117|58|C|63|B\nK/121|72|A||`);

  test('withholds the marks that it may replace, until it is told that it does', async () => {
    const { marks, questions } = await outcomeOf(file);
    expect(marks).toEqual(marksIn('K/104 ACC201 47 D, K/117 ACC201 ?, K/121 ACC201 72 A'));
    const answered = await outcomeOf(file, { tables: answering(questions, 'replaces') });
    expect([answered.marks, answered.errors]).toEqual([
      marksIn('K/104 ACC201 47 D, K/117 ACC201 63 B, K/121 ACC201 72 A'),
      [],
    ]);
  });

  test('never puts the old grade beside the new score', async () => {
    const { marks, rejected } = await outcomeOf(file, { tables: [{ columns: { D: 'final score', E: 'ignored' } }] });
    expect(marks[1]).toBe('K/117 ACC201 ?');
    expect(rejected[0].reason).toContain('D4 replaces the score');
  });
});

test('a column that a few students have once each is asked about', async () => {
  const rows = eachInClass(
    ({ id, test }) => `${id}|GEO301|${test + 40}|${test < 7 ? test + 60 : ''}\n${id}|GEO303|${test + 51}|`,
  );
  const file = fileOf(`Reg No|Course|Score|Zweittermin\n${rows}`);
  const { marks } = await outcomeOf(file, { tables: answering((await outcomeOf(file)).questions, 'resit') });
  expect(marks).toContain('K/107 GEO301 46 / 66');
});

test.each(['Resultado', 'Result'])('words under "%s" do not stand in for scores out of 20', async (header) => {
  const rows = eachInClass(
    ({ id, test, exam }) => `${id}|${test}|${exam + 0.5}|${exam > 9 ? 'Aprovado' : 'Reprovado'}`,
  );
  const { marks, questions } = await outcomeOf(fileOf(`ACC201\nReg No|Frequência|Média|${header}\n${rows}`));
  expect(marks.filter((mark) => !mark.endsWith('?'))).toEqual([]);
  expect(questions[0].message).toContain('none is plainly the total');
});

test("a column beside a course's is offered as that course's resit", async () => {
  const file = fileOf('Reg No|GEO301|GEO303|Zweittermin\nK/104|47|72|\nK/117|63|38|51\nK/121|55|61|');
  const tables = answering((await outcomeOf(file)).questions, 'resit of GEO303');
  expect((await outcomeOf(file, { tables })).marks).toContain('K/117 GEO303 38 / 51');
});

const theory = ({ test, exam }) => 2 * test + 3 * exam;
const practice = ({ test, exam }) => [30 + ((test * exam) % 17), 20 + ((test + 5 * exam) % 23)];
const sum = ([a, b]) => a + b;
const average = (one) => Math.round(0.2 * sum(practice(one)) + 0.6 * theory(one));
const WORDS = ['ضعيف', 'جيد', 'جيد جدا'];
const wordFor = ({ test }) => WORDS[Math.floor(test / 7)];

describe('a course', () =>
  reads({
    'may have an average of its tests and its final': [
      `ACC201\nReg No|Test 1|Test 2|Final|Average\n${eachInClass((one) => [one.id, ...practice(one), theory(one), average(one)].join('|'))}`,
      CLASS.map((one) => `${one.id} ACC201 ${average(one)}`).join(),
    ],
    'may have a grade for each sitting, under a code that is not merged': [
      '|GEO301||||GEO303|||\nReg No|TOT|GRD|SUP|GRD|TOT|GRD|SUP|GRD\nK/104|38|F|49|D|72|A||\nK/117|63|B|||31|F|55|C',
      'K/104 GEO301 38 / 49 F / D, K/104 GEO303 72 A, K/117 GEO301 63 B, K/117 GEO303 31 / 55 F / C',
    ],
    "may have Moodle's unit total": [
      'ACC201\nID number|Quiz: One (Real)|Unit total (Real)\n2204117|12.00|58.50\n2204121|17.00|71.00',
      '2204117 ACC201 58.50, 2204121 ACC201 71.00',
    ],
    'may have words for grades': [
      `ACC201\nReg No|Total|التقدير\n${eachInClass((one) => `${one.id}|${one.test + 55}|${wordFor(one)}`)}`,
      CLASS.map((one) => `${one.id} ACC201 ${one.test + 55} ${wordFor(one)}`).join(),
    ],
    'carried over may have its code, units, score and grade under one heading': [
      'Reg No|GEO301||Carry over|Carry over|Carry over|Carry over\n|MK|LG|Code|CU|MK|LG\nK/104|47|D|STA111|2|56|C\nK/117|63|B||||',
      'K/104 GEO301 47 D, K/104 STA111 56 C, K/117 GEO301 63 B',
    ],
  }));

const underCodes = (...students) =>
  `Reg No|Name|Courses||\n${students.map((rows, at) => rows.map((row, line) => `${line === 0 ? ['K/104|Ife Danjo', 'K/117|Tam Weru'][at] : '|'}|${row}`).join('\n')).join('\n')}`;
const UNDER = 'K/104 GEO301 47 D, K/104 GEO303 72 A, K/117 GEO303 63 B, K/117 MTH201 38 F, K/117 BIO205 55 C';

describe("under each student's codes", () => {
  test('the settings say which rows hold the scores and the grades', async () => {
    const file = fileOf(
      underCodes(['GEO301|GEO303|', '3|4|', '47|72|', 'D|A|'], ['GEO303|MTH201|BIO205', '4|2|3', '63|38|55', 'B|F|C']),
    );
    expect(await outcomeOf(file)).toMatchObject({ exit: 2, marks: [] });
    const { marks } = await outcomeOf(file, { tables: [{ underCodes: ['ignored', 'score', 'grade'] }] });
    expect(marks).toEqual(marksIn(UNDER));
  });

  test('scores that are taken for courses are a question', async () => {
    const file = fileOf('Reg No|Course 1|Course 2\nK/104|GEO301|GEO303\nK/104|47|72\nK/117|GEO303|MTH201\nK/117|63|38');
    const { questions } = await outcomeOf(file, { tables: [{ underCodes: [] }] });
    expect(questions[0].message).toContain('"47" stands where a course should be');
  });
});

test.each([
  [
    'a final beside a midterm',
    'Midterm|Final',
    ({ test, exam }) => `${test + 60}|${exam + 70}`,
    'none is plainly the total',
  ],
  ["a button's text", 'Score', () => 'Enter', 'All 8 scores under "Score" are "Enter"'],
])('%s is not printed as the score', async (_, headers, cells, message) => {
  const rows = eachInClass((one) => `${one.id}|${cells(one)}`);
  const { marks, questions } = await outcomeOf(fileOf(`ACC201\nReg No|${headers}\n${rows}`));
  expect(marks.filter((mark) => !mark.endsWith('?'))).toEqual([]);
  expect(questions[0].message).toContain(message);
});

test('a second column that few have is offered as the resit', async () => {
  const file = fileOf(
    `ACC201\nReg No|Termin A|Termin B\n${eachInClass(({ id, test }) => `${id}|${test + 40}|${test < 7 ? test + 60 : ''}`)}`,
  );
  const { marks } = await outcomeOf(file, { tables: answering((await outcomeOf(file)).questions, 'is the resit') });
  expect(marks).toContain('K/107 ACC201 46 / 66');
});

test('a list of courses that are trailed gives no marks', async () => {
  const { marks } = await outcomeOf(fileOf('Reg No|GEO301|Courses Trailed\nK/104|47|MTH152(37)\nK/117|63|'));
  expect(marks).toEqual(['K/104 GEO301 47', 'K/117 GEO301 63']);
});

test('a total that leaves out the exam is a part, and is not added to its own parts', async () => {
  const rows = eachInClass(({ id, test, exam }) => [id, test, exam, test + exam, 58 - exam - (test % 5)].join('|'));
  const file = fileOf(`ACC201\nReg No|Test|Assignment|Total|Exam\n${rows}`);
  const { marks } = await outcomeOf(file, { tables: answering((await outcomeOf(file)).questions, 'Add them up') });
  expect(marks).toEqual(CLASS.map(({ id, test }) => `${id} ACC201 ${58 + test - (test % 5)}`));
});

test('a total less a penalty is not taken for a part of that total', async () => {
  const rows = eachInClass(({ id, test }) => [id, test + 50, test < 7 ? 5 : 0, test + (test < 7 ? 45 : 50)].join('|'));
  const { questions } = await outcomeOf(fileOf(`ACC201\nReg No|Total|Penalty|Net\n${rows}`));
  expect(questions[0].message).toContain('"Net" holds what look like marks');
});

test('a course with "Credit" in its name is not set aside as a figure', async () => {
  const rows = eachInClass((one) => [one.id, one.test + 50, theory(one), one.exam + 60].join('|'));
  const file = fileOf(`Reg No|Marketing|Credit Risk|Law\n${rows}`);
  const { marks } = await outcomeOf(file, { tables: answering((await outcomeOf(file)).questions, 'a course') });
  expect(marks).toContain('K/104 CREDIT RISK 61');
});

test.each(['Elective (GEO31X)', 'GEO31X', 'Elective'])('under "%s", each row names its own course', async (band) => {
  const { marks, errors } = await outcomeOf(
    fileOf(`|GEO301|||${band}|||
      Reg No|CIE|SEE|Total|Sub Code|CIE|SEE|Total
      K/104|21|26|47|GEO315A|30|42|72
      K/117|18|45|63|GEO315B|20|18|38
      K/121|25|30|55|GEO315A|28|33|61`),
  );
  expect([marks.filter((mark) => !mark.includes('GEO301')), errors]).toEqual([
    marksIn('K/104 GEO315A 72, K/117 GEO315B 38, K/121 GEO315A 61'),
    [],
  ]);
});

test('on a small scale, resits that are all alike are asked about', async () => {
  const rows = eachInClass(({ id, test }) => `${id}|${test < 10 ? 1 : (test % 4) + 2}|${test < 10 ? 2 : ''}`);
  const { questions } = await outcomeOf(fileOf(`ACC201\nReg No|Score|Ismétlő\n${rows}`));
  expect(questions[0].message).toContain('"Ismétlő" holds what look like marks');
});

test('passes and fails beside the courses are printed under their own header', async () => {
  const rows = eachInClass((one) => [one.id, theory(one), one.exam + 60, one.test < 7 ? 'FAIL' : 'PASS'].join('|'));
  expect(usesIn(await outcomeOf(fileOf(`Reg No|GEO301|GEO303|SMR_AGRG\n${rows}`)))[0]).toMatch(/per-student column$/);
});

test('of two scores, one that few have may replace the other', async () => {
  const rows = eachInClass(({ id, test }) => `${id}|${test + 40}|${test < 7 ? 50 : ''}`);
  const file = fileOf(`ACC201\nReg No|Calculated Score|Adjusted Score\n${rows}`);
  const { marks } = await outcomeOf(file, { tables: answering((await outcomeOf(file)).questions, 'replaces') });
  expect(marks.slice(0, 2)).toEqual(['K/104 ACC201 54', 'K/107 ACC201 50']);
});
