// Tables in which an eager rule could invent a student, a course or a mark. All the data is synthetic.
import { describe, expect, test } from 'vitest';
import { eachInClass, reads, WIDE_MARKS } from '../support/kinds.ts';
import { fileOf, marksIn, outcomeOf } from '../support/reading.ts';

const times = (count, line) => Array.from({ length: count }, (_, row) => line(row)).join('\n');

describe('gives no mark, and asks about', () => {
  test.each(
    Object.entries({
      'letters beside a pass or a fail': [
        'Roll No|GEO301|||GEO303\n|Pres|Res|G|Pres|Res|G\nK/104|A|P|B+|B|P|A\nK/117|C|F|F|A|P|C',
        /could each be the grade column of GEO301/,
      ],
      'numbered columns of small marks': [
        `Roll No|k1m1|k1m2|k2m1|k2m2\n${eachInClass(({ id, test, exam }) => `${id}|${test + 20}|${exam + 20}|${exam + 15}|${test + 17}`)}`,
        /may each be a course, or may be the parts/,
      ],
      "the subtotals of one course's gradebook": [
        `Student ID|Quiz 1|Labs Current Score|Labs Final Score|Essays Current Score|Essays Final Score|Final Score
        ${eachInClass(({ id, test, exam }) => `${id}|${test}|${4 * test}|${4 * test}|${5 * exam}|${5 * exam}|${50 + exam}`)}`,
        /nothing names its course/,
      ],
      'codes that are split over two rows': [
        'Reg No|Name|GEO|GEO\n||301|303\nK/104|Ife Danjo|47|72\nK/117|Tam Weru|63|38',
        /nothing names its course/,
      ],
      'two totals, and a third that weighs them': [
        `ACC201\nReg No|Total|Total|Weighted\n${eachInClass(({ id, test, exam }) => [id, 4 * test, 4 * exam, 3 * test + exam].join('|'))}`,
        /could each be the score column/,
      ],
      'a key for each row, beside one that repeats': [
        `Satz|Kennung|Ders|Puan\n${times(10, (row) => `E${7001 + row}|P${410 + 3 * (row >> 1)}|${row % 2 ? 'Botany' : 'Optics'}|${41 + 5 * row}`)}`,
        /no course column/,
      ],
      'a code with a term before it': [
        'Reg No|Class taken\nK/104|FA29-GEO301 Maps\nK/117|FA29-GEO303 Rivers',
        /may be a term, a class or another course/,
      ],
      'columns that share a few words': [
        `Reg No|Kemia|Fizikia|Historia\n${times(6, (row) => [`K/10${row}`, ...[0, 1, 2].map((at) => ['Bora', 'Nzuri', 'Hafifu'][(row + at) % 3])].join('|'))}`,
        /hold the same few words/,
      ],
      'two keys, where the names go with the less likely': [
        `Kundi|Nambari|Name|Somo|Alama\n${times(60, (row) => `${700100 + (row >> 2) * 2 + (row % 2)}|${5501200 + (row % 4)}|${['Ife Danjo', 'Tam Weru', 'Ola Bry', 'Uma Kest'][row % 4]}|0${8800120000 + (row >> 2)}|${35 + row}`)}`,
        /could each be the student column/,
      ],
    }),
  )('%s', async (_, [content, question]) => {
    const { marks, questions } = await outcomeOf(fileOf(content));
    expect(marks.filter((mark) => !mark.endsWith('?'))).toEqual([]);
    expect(questions.map(({ message }) => message).join('\n')).toMatch(question);
  });
});

test.each(
  Object.entries({
    'the numbers of many rows': `|Learner Name|Course Code\n${times(900, (row) => `${row}|Ife Danjo|GEO30${row % 4}`)}`,
    "an assignment's id": `course_id|assignment_id\n${times(9, (row) => `${4100 + (row % 2)}|${73010 + 7 * row}`)}`,
    "a user's description": 'username|description\nife|Tutor\ntam|Clerk\nola|Porter',
  }),
)('no registration is made from %s', async (_, content) => {
  expect(await outcomeOf(fileOf(content))).toMatchObject({ exit: 2, marks: [] });
});

test("a student's total and result are not each course's", async () => {
  const { marks, questions } = await outcomeOf(
    fileOf(`Reg No|Course|Kazi|Mtihani|Jumla|LG|Total Marks|Result
      K/104|GEO301|11|36|47|D|119|P\nK/104|GEO303|22|50|72|A|119|P
      K/117|GEO301|18|45|63|B|101|F\nK/117|GEO303|9|29|38|F|101|F`),
  );
  expect(marks.join()).not.toMatch(/119|101|P/);
  expect(questions[0].message).toMatch(/"LG" and "Result" could each be the grade/);
});

test('a column of marks that could be ages is asked about', async () => {
  const { questions } = await outcomeOf(
    fileOf(`Reg No|GEO301|Mapping\n${eachInClass(({ id, test, exam }) => `${id}|${50 + exam}|${20 + (test >> 1)}`)}`),
  );
  expect(questions[0].message).toMatch(/"Mapping" holds what look like marks/);
});

describe('a table', () =>
  reads({
    'has no mark where a database writes NULL': [
      'Reg No|Course|Grade\nK/104|GEO301|NULL\nK/117|GEO301|B',
      'K/104 GEO301, K/117 GEO301 B',
    ],
    'may have a header that ends in a colon': [
      'S/N|Mat No. GEO:|Name of Candidate|GEO301\n1|5104200|Ife Danjo|47\n2|5104201|Tam Weru|63',
      '5104200 GEO301 47, 5104201 GEO301 63',
    ],
    'keeps its modules beside a code of something else': [
      'code_module|code_sitting|id_student\nGEO|2029A|5104\nGEO|2029B|5104\nGEO|2029A|5117\nLAW|2029B|5121',
      '5104 GEO, 5117 GEO, 5121 LAW',
    ],
    "may have a student's code for its id": [
      'Code étudiant|Somo|Total\nS00027|R21101|47\nS00027|R21102|72\nS00031|R21101|63',
      'S00027 R21101 47, S00027 R21102 72, S00031 R21101 63',
    ],
    'ends before statistics that have its headers again': [
      `Reg No|Logic|Optics|Botany||Summary of|Logic|Optics|Botany
      K/104|47|72|55||Year three|3|3|3\nK/117|63|38|81\nK/121|58|66|49`,
      `K/104 LOGIC 47, K/104 OPTICS 72, K/104 BOTANY 55, K/117 LOGIC 63, K/117 OPTICS 38, K/117 BOTANY 81
      K/121 LOGIC 58, K/121 OPTICS 66, K/121 BOTANY 49`,
    ],
  }));

test('settings that count a subject to the left into a header still fit it', async () => {
  const file = fileOf('||GEO|\nReg No|Name|301|303\nK/104|Ife Danjo|47|72\nK/117|Tam Weru|63|38');
  const columns = { 'C: GEO 301': 'score in GEO301', 'D: GEO 303': 'score in GEO303' };
  expect(await outcomeOf(file, { tables: [{ columns }] })).toMatchObject({ exit: 0, marks: marksIn(WIDE_MARKS) });
});
