// Which column is the mark, in kinds of real file. All the data is synthetic.
import { describe, expect, test } from 'vitest';
import { eachInClass, ONE, ONE_MARKS, reads, WIDE, WIDE_MARKS } from '../../support/kinds.ts';
import { fileOf, outcomeOf, rowsOf, workbook } from '../../support/reading.ts';

describe("a lecturer's sheet", () =>
  reads({
    'takes its course from its title': [
      `ACC 201 Mark Sheet\n${ONE}`,
      ONE_MARKS,
      { uses: 'serial, student, part, part, score, grade' },
    ],
    'or from a label': [`Course Code:|ACC 201||Units:|3\nRoom: LT 101\n${ONE}`, ONE_MARKS],
    "or from its worksheet's name": [{ 'ACC 201': ONE }, ONE_MARKS],
    "or from its file's name": [ONE, ONE_MARKS, { name: 'Final_acc201 scores 2026.csv' }],
    'is not for a level or a session': [`FIRST SEMESTER 2025/2026, 200 LEVEL\nP.M.B. 1515\nACC201\n${ONE}`, ONE_MARKS],
    'may be followed by another, whose code looks like an id': [
      'Course Code:|B20AC31\nS/N|Id|Score\n1|U21CS104|47\nCourse Code:|B20AC32\nS/N|Id|Score\n1|U21CS104|72',
      'U21CS104 B20AC31 47, U21CS104 B20AC32 72',
    ],
    'has a total that the parts add up to, under any header': [
      'ACC201\nNambari|Jumla|Jaribio|Mtihani\nK/104|47|21|26\nK/117|63|18|45\nK/121|80|25|55',
      'K/104 ACC201 47, K/117 ACC201 63, K/121 ACC201 80',
      { uses: 'student, score, part, part' },
    ],
    'with no marks yet is a class list': ['ACC201\nMatric No|Name\nK/104|Ife Danjo', 'K/104 ACC201'],
  }));

describe('the mark', () =>
  reads({
    'is not the maximum': [
      'Roll No|Course Code|Marks Obtained|Total Marks\nK/104|GEO301|47|100\nK/117|GEO301|63|100',
      'K/104 GEO301 47, K/117 GEO301 63',
    ],
    'is the agreed one': [
      'Student ID|Module code|Actual mark|Actual grade|Agreed mark|Agreed grade\n77/1|HIS2011|38|F|40|P\n78/1|HIS2011|61|P|61|P',
      '77/1 HIS2011 40 P, 78/1 HIS2011 61 P',
    ],
    "is not the student's total, in a long table": [
      'Reg No|Course|Marks|Total\nK/104|GEO301|47|119\nK/104|GEO303|72|119\nK/117|GEO301|63|101\nK/117|GEO303|38|101',
      WIDE_MARKS,
    ],
    'is one of five columns for each course': [
      `Reg No|GEO301|||||GEO303
      |CA|Exam|Total|Grade|GP|CA|Exam|Total|Grade|GP
      K/104|21|26|47|D|2|30|42|72|A|5`,
      'K/104 GEO301 47 D, K/104 GEO303 72 A',
    ],
    'is not the units above the codes': [`|||3|2\n${WIDE}`, WIDE_MARKS],
    'may have its grade glued on': ['Reg No|GEO301|GEO303\nK/104|47D|72 (A)', 'K/104 GEO301 47 D, K/104 GEO303 72 A'],
    'may have its grade in the row below': [
      'Reg No|GEO301|GEO303\nK/104|47|72\n|D|A\nK/117|63|38\n|B|F',
      'K/104 GEO301 47 D, K/104 GEO303 72 A, K/117 GEO301 63 B, K/117 GEO303 38 F',
    ],
    'may be in the row labelled Total': [
      'Reg No|Item|GEO301\nK/104|CA|21\n|Exam|26\n|Total|47\nK/117|CA|18\n|Exam|45\n|Total|63',
      'K/104 GEO301 47, K/117 GEO301 63',
    ],
    'is none where words say that the student did not register': [
      'Reg No|GEO301|GEO303|GEO305|GEO307\nK/104|47|NR|Not Registered|N/A\nK/117|ABS|38|52|61',
      'K/104 GEO301 47, K/117 GEO301 ABS, K/117 GEO303 38, K/117 GEO305 52, K/117 GEO307 61',
    ],
    'comes before its resit, whichever is higher, and a resit alone is told apart': [
      'Reg No|GEO301|GEO301 Resit\nK/104|38|31\nK/117|31|38\nK/121|35|35\nK/130||45\nK/133|61|',
      'K/104 GEO301 38 / 31, K/117 GEO301 31 / 38, K/121 GEO301 35 / 35, K/130 GEO301 – / 45, K/133 GEO301 61',
    ],
    'is in the order of its attempts': [
      'Reg No|Course|Attempt|Score\nK/104|GEO301|2|31\nK/104|GEO301|1|38',
      'K/104 GEO301 38 / 31',
    ],
    "has none of a spreadsheet's noise": ['Reg No|GEO301\nK/104|69.49999999999999', 'K/104 GEO301 69.5'],
    'may be the same for three students, one of them twice': [
      'Reg No|GEO301\nK/104|0\nK/117|0\nK/121|0\nK/104|0',
      'K/104 GEO301 0, K/117 GEO301 0, K/121 GEO301 0',
    ],
  }));

const weighted = ({ test, exam }) => (3 * test + 7 * exam) / 10;
const letterFor = (score) => 'FFFFEDCBAA'[Math.floor(score / 2)];

describe('a total', () =>
  reads({
    'may be a weighted mean, under any header': [
      `GEO301\nReg No|Moy|CC|Examen\n${eachInClass((one) => `${one.id}|${weighted(one)}|${one.test}|${one.exam}`)}`,
      eachInClass((one) => `${one.id} GEO301 ${weighted(one)}`),
      { uses: 'student, score, part, part' },
    ],
    'accounts for parts that are as large as itself': [
      `GEO301\nReg No|Tugas|Kuis|Total\n${eachInClass((one) => `${one.id}|${5 * one.test}|${5 * one.exam}|${(3 * one.test + 7 * one.exam) / 2}`)}`,
      eachInClass((one) => `${one.id} GEO301 ${(3 * one.test + 7 * one.exam) / 2}`),
    ],
    'may be out of 10, beside its grade and its points': [
      `GEO301\nReg No|Diem|Grade|He4\n${eachInClass(({ id, exam }) => `${id}|${exam / 2}|${letterFor(exam)}|${'FEDCBA'.indexOf(letterFor(exam))}`)}`,
      eachInClass(({ id, exam }) => `${id} GEO301 ${exam / 2} ${letterFor(exam)}`),
    ],
    'is not the points in `A(24)`': [
      `Reg No|GEO301|GEO303\n${eachInClass(({ id }, row) => `${id}|${row % 2 ? 'A(24)' : 'B(21)'}|${row ? '' : 'C(12)'}`)}`,
      `${eachInClass(({ id }, row) => `${id} GEO301 ${row % 2 ? 'A' : 'B'}`)}, K/104 GEO303 C`,
    ],
    'is the agreed one, and its examiners are no courses': [
      'Unit Code:|GEO301\nReg No|Inner Marker Marks|Outer Marker Marks|Agreed Marks\nK/104|47|47|47\nK/117|63|63|63',
      'K/104 GEO301 47, K/117 GEO301 63',
    ],
    'goes before a midterm grade': ['Reg No|Course|Midterm Grade|Final Grade\nK/104|GEO301|C|B+', 'K/104 GEO301 B+'],
  }));

describe('a column', () =>
  reads({
    'of coursework with decimal commas is no list of courses': [
      'Results of GEO301\nReg No|Coursework|External|Total\nK/104|16,5|40|56,5\nK/117|18,5|55|73,5\nK/121|14,5|32|46,5\nK/130|18,5|20|38,5',
      'K/104 GEO301 56.5, K/117 GEO301 73.5, K/121 GEO301 46.5, K/130 GEO301 38.5',
    ],
    'that numbers the rows is not the student, beside subject codes': [
      'Kumbu|Pamiru|Subject Code|Score\nE0001|4006|R411101|66\nE0002|4013|R411101|72\nE0003|4006|R411102|41\nE0004|4013|R411102|58',
      '4006 R411101 66, 4013 R411101 72, 4006 R411102 41, 4013 R411102 58',
    ],
  }));

describe('a sum', () =>
  reads({
    'of many parts is known by their sum alone': [
      [
        'Results of GEO301\nReg No|Aba|Bodo|Cefe|Dugu|Eha|Fiji|Goko|Hulu|Zopa',
        'K/104|9|7|8|6|5|9|12|14|70\nK/117|4|6|3|8|7|2|11|13|54\nK/121|8|8|9|9|6|7|15|19|81\nK/130|2|3|5|1|4|6|13|11|45',
      ].join('\n'),
      'K/104 GEO301 70, K/117 GEO301 54, K/121 GEO301 81, K/130 GEO301 45',
    ],
  }));

test('a cell merged across a part of two courses is read under neither', async () => {
  const rows = rowsOf(
    'Reg No|GEO301 Score|GEO301 Grade|GEO303 Score|GEO303 Grade\nK/104|47|D|52|C\nK/117|63|ABS||B\nK/121|71|A|40|E',
  );
  const bytes = workbook({ Marks: rows }, { after: '<mergeCells><mergeCell ref="C3:D3"/></mergeCells>' });
  const { marks, exit } = await outcomeOf({ name: 'marks.xlsx', bytes });
  expect([exit, ...marks.filter((mark) => mark.startsWith('K/117'))]).toEqual([3, 'K/117 GEO301 ?', 'K/117 GEO303 ?']);
});

test('a blank in a row of grades does not take the score above it', async () => {
  const text = 'Reg No|GEO301|GEO303\nK/104|47|52\n|D|C\nK/117|63|58\n|B|\nK/121|71|40\n|A|E';
  expect((await outcomeOf(fileOf(text))).marks).toContain('K/117 GEO303 58');
});
