// Headers and students that take several rows. All the data is synthetic.
import { describe, expect, test } from 'vitest';
import { reads } from '../../support/kinds.ts';
import { fileOf, outcomeOf } from '../../support/reading.ts';

const PARTS = '||CA|Exam|Total|CA|Exam|Total\nK/104|Ife Danjo|21|26|47|30|42|72\nK/117|Tam Weru|18|45|63|11|27|38';
const MARKS = 'K/104 GEO301 47, K/104 GEO303 72, K/117 GEO301 63, K/117 GEO303 38';

describe('a header', () =>
  reads({
    'may label the units under each code': [
      `Reg No|Name|GEO301|||GEO303\n||Credit: 3.00|||Credit: 1.50\n${PARTS}`,
      MARKS,
    ],
    'may repeat its words beside the units': [
      `Namba|Name|GEO301|||GEO303\nNamba|Name|3|||2\nNamba|Name${PARTS.slice(1)}`,
      MARKS,
    ],
    'may have an exam called SN, and labels that look like ids': [
      'N°|Namba|INF201|||INF203||\n||CC|SN|Note/20|CC|SN|Note/20\n1|23S2001|7|7|7|10|8|8.6\n2|23S2002|16|5|8.3|14|14|14',
      '23S2001 INF201 7, 23S2001 INF203 8.6, 23S2002 INF201 8.3, 23S2002 INF203 14',
    ],
    "may have a template's hints": [
      'Reg No|Name|GEO301|GEO303\n(do not edit)|(do not edit)|max 100|max 100\nK/104|Ife Danjo|47|72\nK/117|Tam Weru|63|38',
      MARKS,
    ],
    'may have a maximum under a short name': [
      'Reg No|Name|ENG|BIO\n||100|100\nK/104|Ife Danjo|47|72\nK/117|Tam Weru|63|38',
      MARKS.replaceAll('GEO301', 'ENG').replaceAll('GEO303', 'BIO'),
    ],
    'may stand over only the first of several columns of codes': [
      'Reg No|Courses||\nK/104|GEO301|GEO303|\nK/117|GEO303|MTH201|BIO205',
      'K/104 GEO301, K/104 GEO303, K/117 GEO303, K/117 MTH201, K/117 BIO205',
    ],
    'may have "Semester" over its credits': [
      'Reg No|Name|GEO301|GEO303|Semester|Semester\n||||Cr|GPA\nK/104|Ife Danjo|47|72|13|3.1\nK/117|Tam Weru|63|38|13|2.4',
      MARKS,
      { cohorts: ['export-3'] },
    ],
    'may have maxima under an unfamiliar label': [
      'Reg No|Name|GEO301|GEO303|GEO305\n|Höchstpunktzahl|100|100|100\nK/104|Ife Danjo|47|72|\nK/117|Tam Weru|63|38|',
      MARKS,
    ],
    'may have labels like ids under its last columns': [
      'ACC201\nSTT|Mã SV|Họ và tên|Total|Total\n|||Hệ 9|Chữ\n1|23021100|Ife Danjo|47|D\n2|23021107|Tam Weru|63|B',
      '23021100 ACC201 47 D, 23021107 ACC201 63 B',
    ],
    'may weigh an abbreviation': [
      'ACC201\nReg No|C.A 30%|EXAM 70%|TOT 100%\nK/104|21|26|47\nK/117|18|45|63',
      'K/104 ACC201 47, K/117 ACC201 63',
    ],
    'may give units with a letter for compulsory': ['Reg No|GEO301|GEO303\n|3C|2E\nK/104|47|72\nK/117|63|38', MARKS],
    'may have an essay out of 50': [
      'Reg No|ANATOMY|||PHYSIOLOGY||\n|CA 50|MCQ/Essay 50|Total 100|CA 50|MCQ/Essay 50|Total 100\nK/104|21|26|47|30|42|72\nK/117|18|45|63|11|27|38',
      MARKS.replaceAll('GEO301', 'ANATOMY').replaceAll('GEO303', 'PHYSIOLOGY'),
    ],
    'may call the units coefficients': [
      'Reg No|Name|GEO301|GEO303\n|Coef.|3|2\nK/104|Ife Danjo|47|72\nK/117|Tam Weru|63|38',
      MARKS,
    ],
    'may give full marks and pass marks by their initials': [
      'Reg No|Name|GEO301|GEO303\n|F.M.|100|100\n|P.M.|35|35\nK/104|Ife Danjo|47|72\nK/117|Tam Weru|63|38',
      MARKS,
    ],
  }));

const THREE_ROWS = `Reg No|Name|GEO301|GEO303|GEO305
  K/104|Ife Danjo|47|72|55
  ||D|A|C
  ||6|10|9
  K/117|Tam Weru|63|38|58
  ||B|F|C
  ||12|0|9`;

describe("a student's rows", () =>
  reads({
    'may end with a GPA': [
      `Reg No|Name|Course|Units|Score
      K/104|Ife Danjo|GEO301|3|47\n||GEO303|2|72\n|||GPA|3.2
      K/117|Tam Weru|GEO301|3|63\n||GEO303|2|38\n|Semester GPA: 2.4||5|101
      K/121|Ola Bem|GEO301|3|51`,
      `${MARKS}, K/121 GEO301 51`,
    ],
    'may be of scores, grades and points': [
      THREE_ROWS,
      'K/104 GEO301 47 D, K/104 GEO303 72 A, K/104 GEO305 55 C, K/117 GEO301 63 B, K/117 GEO303 38 F, K/117 GEO305 58 C',
    ],
    "may have the name in the id's cell": [
      'Name / Reg. No.|GEO301|GEO303\nIfe Danjo K/104|47|72\nK/117 (Tam Weru)|63|38',
      MARKS,
    ],
    'may be labelled, with a maximum': [
      'Reg No||GEO301|GEO303\nK/104|Continuous (40)|21|30\n|Final (60)|26|42\n|Total (100)|47|72\nK/117|Continuous (40)|18|11\n|Final (60)|45|27\n|Total (100)|63|38',
      MARKS,
    ],
    'may follow a band with the id, under one header for all': [
      'Module|Credits|Mark\nR230105K DANJO Ife Part 2.1\nGEO301|12|47\nGEO303|12|72\nR230113K WERU Tam Part 2.1\nGEO301|12|63\nGEO303|12|38',
      MARKS.replaceAll('K/104', 'R230105K').replaceAll('K/117', 'R230113K'),
    ],
    'may end in an aggregate, and have classes for grades': [
      'Reg No|Module|Mark|Class\nK/104|GEO301|47|F\n|GEO303|72|2.1\n|Aggregate|59.5|\nK/117|GEO301|63|2.2\n|GEO303|78|1\n|Aggregate|70.5|',
      'K/104 GEO301 47 F, K/104 GEO303 72 2.1, K/117 GEO301 63 2.2, K/117 GEO303 78 1',
    ],
    'may be stacked within a cell': [
      'Reg No|GEO301|GEO303\nK/104|59 D+ 2.5|72 B 4\nK/117|63 C 3|38 F 0',
      'K/104 GEO301 59 D+, K/104 GEO303 72 B, K/117 GEO301 63 C, K/117 GEO303 38 F',
    ],
    'may follow a name with the id in brackets': [
      'Ife Danjo (BSC-NUR-104-23)\nCode|Mark\nGEO301|47\nGEO303|72\nTam Weru (BSC-NUR-117-23)\nCode|Mark\nGEO301|63\nGEO303|38',
      MARKS.replaceAll('K/104', 'BSC-NUR-104-23').replaceAll('K/117', 'BSC-NUR-117-23'),
    ],
    'may have the name under the id': [
      'Matric No / Name|GEO301|GEO303\nK/104|47|72\nIfe Danjo|D|A\nK/117|63|38\nTam Weru|B|F',
      'K/104 GEO301 47 D, K/104 GEO303 72 A, K/117 GEO301 63 B, K/117 GEO303 38 F',
    ],
    'may stand under an id whose cell starts with the colon': [
      'University Seat Number|: 4KT23CS001\nSubject Code|Total\nGEO301|47\nGEO303|72',
      '4KT23CS001 GEO301 47, 4KT23CS001 GEO303 72',
    ],
    'may stand under a number, an id, a name and a note': [
      `1. R234100A Ife Danjo (Conventional)\nModule|Mark\nGEO301|47\nGEO303|72
      2. R234117H Tam Weru (Parallel)\nModule|Mark\nGEO301|63\nGEO303|38`,
      MARKS.replaceAll('K/104', 'R234100A').replaceAll('K/117', 'R234117H'),
    ],
    'may stand under an id and a name with no labels': [
      `R00217097|Danjo, Ife\n|Module|Credits|Mark\n|GEO301|5|47\n|GEO303|5|72\n|Stage average||59.5\n
      R00214652|Weru, Tam\n|Module|Credits|Mark\n|GEO301|5|63\n|GEO303|5|38\n|Stage average||51`,
      'R00217097 GEO301 47, R00217097 GEO303 72, R00214652 GEO301 63, R00214652 GEO303 38',
    ],
    'may give each mark with its maximum, which is no id': [
      'Reg No: K/104\nSub Code|ISE|ESE|Total\nGEO301|012/030|040/070|052/100\nGEO303|017/030|051/070|068/100',
      'K/104 GEO301 052/100, K/104 GEO303 068/100',
    ],
  }));

test('the rows of a student with no id are not given to the one above', async () => {
  const tables = [{ gradesBelow: true, pointsBelow: true }];
  const { marks, rejected } = await outcomeOf(fileOf(THREE_ROWS.replace('K/117', '')), { tables });
  expect(marks).toEqual(['K/104 GEO301 47 D', 'K/104 GEO303 72 A', 'K/104 GEO305 55 C']);
  expect(rejected.map(({ line }) => line)).toEqual([5, 6]);
});

test('a name under an id is that student’s', async () => {
  const { cohorts } = await outcomeOf(fileOf('Matric No|GEO301\nK/104|47\nIfe Danjo|D\nK/117|63\nTam Weru|B'));
  expect(cohorts[0].students.map(({ name }) => name)).toEqual(['Ife Danjo', 'Tam Weru']);
});

test('rows with unfamiliar labels lead, by two answers, to the totals', async () => {
  const file = fileOf(
    'Reg No||GEO301|GEO303\nK/104|Kazi|21|30\nK/104|Jumla|47|72\nK/117|Kazi|18|11\nK/117|Jumla|63|38',
  );
  const tables = [];
  for (const words of ['row label', 'JUMLA']) {
    const { marks, questions } = await outcomeOf(file, { tables });
    expect(marks).toEqual([]);
    tables.push(questions[0].choices.find(({ answer }) => answer.includes(words)).setting);
  }
  expect((await outcomeOf(file, { tables })).marks.join(', ')).toBe(MARKS);
});

test('students across the top, by name, are to be transposed', async () => {
  const file = fileOf(
    'Student ID||300512051|300512102\nName|Points|Ife Danjo|Tam Weru\nGEO301|15|47|63\nGEO303|15|72|38',
  );
  expect((await outcomeOf(file)).questions[0].remedy).toContain('Transpose');
});

test('a header is not a title with its value', async () => {
  const { marks, questions } = await outcomeOf(
    fileOf('Subj|Crse|Title|Credits\nGEO|301|Rocks|3\nReg No|Total\nK/104|47'),
  );
  expect([marks, questions.length]).toEqual([[], 1]);
});

test('labelled rows under an unfamiliar id, with another number under the name', async () => {
  const rowsOf = (id, name, total) =>
    `${id}|${name}|Int (40)|20|21\n|PRN ${id}99|Ext (60)|${total - 20}|40\n||Tot (100)|${total}|61\n||Grade|C|A\n`;
  const { marks, errors, cohorts } = await outcomeOf(
    fileOf(`Seat No|Name|Head|GEO301|GEO303\n${rowsOf(2503157, 'Tam Weru', 47)}\n${rowsOf(2503205, 'Ife Danjo', 52)}`),
  );
  expect([marks.join(), errors]).toEqual([
    '2503157 GEO301 47 C,2503157 GEO303 61 A,2503205 GEO301 52 C,2503205 GEO303 61 A',
    [],
  ]);
  expect(cohorts[0].students.map(({ name }) => name)).toEqual(['Tam Weru', 'Ife Danjo']);
});
