// Kinds of real file, each with the whole of its right reading. All the data is synthetic.
import { describe, expect, test } from 'vitest';
import { fileOf, marksIn, outcomeOf, rowsOf, usesIn, workbook } from '../support/reading.ts';

const WIDE = `S/N|Reg No|Name|GEO301|GEO303
  1|K/104|Ife Danjo|47|72
  2|K/117|Tam Weru|63|38`;
const WIDE_MARKS = 'K/104 GEO301 47, K/104 GEO303 72, K/117 GEO301 63, K/117 GEO303 38';
const ONE = `S/N|Matric No|CA|Exam|Total|Grade
  1|K/104|21|26|47|D
  2|K/117|18|45|63|B`;
const ONE_MARKS = 'K/104 ACC201 47 D, K/117 ACC201 63 B';

/** Reads with no flag, and reads the same when its layouts are handed back as settings. */
function reads(kinds) {
  test.each(Object.entries(kinds))('%s', async (_, [content, marks, { name, catalogue, cohorts, uses } = {}]) => {
    const file = fileOf(content, name);
    const outcome = await outcomeOf(file, {}, catalogue);
    expect([outcome.marks, outcome.message ?? outcome.errors]).toEqual([marksIn(marks), []]);
    if (cohorts) expect(outcome.cohorts.map(({ id }) => id)).toEqual(cohorts);
    if (uses) expect(usesIn(outcome)).toEqual([uses].flat());
    const again = await outcomeOf(file, { tables: outcome.account.asSettings() }, catalogue);
    expect([again.marks, again.errors]).toEqual([outcome.marks, []]);
  });
}

describe('around a table', () =>
  reads({
    'a list of students under it': [`${WIDE}\n\nOn probation\nS/N|Reg No|Name|CGPA\n1|K/117|Tam Weru|1.42`, WIDE_MARKS],
    'a list under it with no header': [`${WIDE}\n\nOn probation\n1|K/117|Tam Weru|1.42`, WIDE_MARKS],
    'a key to the grades': [`${WIDE}\n\nGrade|From|To\nA|70|100\nB|60|69\nF|0|39`, WIDE_MARKS],
    'a key whose points stand under the ids': [
      'Grade|Course|Reg No\nD|GEO301|K/104\nB|GEO301|K/117\n\nKey\nA|70-100|5\nB|60-69|4',
      'K/104 GEO301 D, K/117 GEO301 B',
    ],
    'statistics below it': [`${WIDE}\n||Mean|55|55\n||Highest|63|72\n||No. passed|2|1`, WIDE_MARKS],
    'statistics with no label': [`${WIDE}\n|||110|110`, WIDE_MARKS],
    signatures: [`${WIDE}\n\n__________||__________\nExaminer||Head of Department\nDate: 3 May`, WIDE_MARKS],
    'statistics beside it, under the same codes': [
      `Reg No|GEO301|GEO303|||GEO301|GEO303
      K/104|47|72||Sat|2|2
      K/117|63|38||Passed|2|1`,
      WIDE_MARKS,
    ],
    'a second half beside it': [
      `Course Code: ACC201
      S/N|Matric No|Score||S/N|Matric No|Score
      1|K/104|47||3|K/121|81
      2|K/117|63||||`,
      'K/104 ACC201 47, K/117 ACC201 63, K/121 ACC201 81',
    ],
    'blocks, each with its own codes': [
      `${WIDE}\n\n|||GEO305|GEO307\n3|K/121|Obi Lund|55|81`,
      `${WIDE_MARKS}, K/121 GEO305 55, K/121 GEO307 81`,
    ],
    'a blank row among its students': [
      `${WIDE.replace('72\n', '72\n\n')}\n3|K/121|Obi Lund|55|81`,
      `${WIDE_MARKS}, K/121 GEO301 55, K/121 GEO303 81`,
    ],
    'a result that starts each row': ['Remark|Reg No|GEO301|GEO303\nPass|K/104|47|72\nFail|K/117|63|38', WIDE_MARKS],
    'its header again on each page': [
      `Results\n${WIDE}\nPage 1 of 2\nResults\nS/N|Reg No|Name|GEO301|GEO303\n3|K/121|Obi Lund|55|81`,
      `${WIDE_MARKS}, K/121 GEO301 55, K/121 GEO303 81`,
    ],
    'a title that names a course, over a column for each course': [`Results for GEO300 class\n${WIDE}`, WIDE_MARKS],
  }));

describe('the student', () =>
  reads({
    'may be called Mark, or Total': [
      'Username|Course|Score\njo|GEO301|47\nmark|GEO301|63\nscore|GEO303|52',
      'jo GEO301 47, mark GEO301 63, score GEO303 52',
    ],
    'is not the key of a row': [
      `entryKey|learner|unitRef|outcome
      R7001|P0412|GEO301|B
      R7002|P0412|GEO303|E
      R7003|P0977|GEO301|A
      R7004|P0977|GEO303|C`,
      'P0412 GEO301 B, P0412 GEO303 E, P0977 GEO301 A, P0977 GEO303 C',
    ],
    'is not a serial number, where there is an id': [
      'Roll No|Enrolment|GEO301\n1|EN2300417|47\n2|EN2300452|63\n3|EN2300469|51',
      'EN2300417 GEO301 47, EN2300452 GEO301 63, EN2300469 GEO301 51',
    ],
    'is not a telephone number': [
      'Simu|Nambari|GEO301\n08035550101|K/104|47\n08035550177|K/117|63',
      'K/104 GEO301 47, K/117 GEO301 63',
    ],
    'may have only a name': ['Name|GEO301\nIfe Danjo|47\nTam Weru|63', 'Ife Danjo GEO301 47, Tam Weru GEO301 63'],
    'may stand only in the first of their rows': [
      'Reg No|Name|Course|Score\nK/104|Ife Danjo|GEO301|47\n||GEO303|72\nK/117|Tam Weru|GEO301|63\n||GEO303|38',
      WIDE_MARKS,
    ],
    'may be in the letterhead of a transcript': [
      'Matric No:|K/104\nName:|Ife Danjo\nCourse Code|Units|Score\nGEO301|3|47\nGEO303|2|72',
      'K/104 GEO301 47, K/104 GEO303 72',
    ],
    'has headers in another language': [
      `Kennung|Fach|Punkte
      4410297|GEO301|47
      4410297|GEO303|72
      4410358|GEO301|63`,
      '4410297 GEO301 47, 4410297 GEO303 72, 4410358 GEO301 63',
      { uses: 'student, course, score' },
    ],
    'has misspelt headers': [
      'Martic No|Cuorse Code|Socre\nK/104|GEO301|47\nK/117|GEO303|38',
      'K/104 GEO301 47, K/117 GEO303 38',
    ],
    'has no header at all': [
      'K/104|Ife Danjo|GEO301|47\nK/104|Ife Danjo|GEO303|72\nK/117|Tam Weru|GEO301|63\nK/117|Tam Weru|GEO303|38',
      WIDE_MARKS,
      { uses: 'student, name, course, score' },
    ],
  }));

describe('the course', () =>
  reads({
    'may have a code of any shape': [
      'HTNO|21CE3105|B19ME42|R421203|ENGL1802\n21A51|47|72|63|38',
      '21A51 21CE3105 47, 21A51 B19ME42 72, 21A51 R421203 63, 21A51 ENGL1802 38',
    ],
    'may have a code like a header word': [
      'Reg No|Sex|MARK305|SEM301|COL303|FOR311\nK/104|F|47|72|63|38',
      'K/104 MARK305 47, K/104 SEM301 72, K/104 COL303 63, K/104 FOR311 38',
    ],
    'may have only a name, among codes': [
      'Reg No|GEO301|Fieldwork|GEO303|NSS\nK/104|47|66|72|80',
      'K/104 GEO301 47, K/104 FIELDWORK 66, K/104 GEO303 72, K/104 NSS 80',
    ],
    'may have only a name, as all do': [
      'ID|Name|Botany|Soil Science|Optics|Total|GPA\n7001|Ife Danjo|47|72|55|174|2.75\n7002|Tam Weru|63|38|81|182|3.1',
      '7001 BOTANY 47, 7001 SOIL SCIENCE 72, 7001 OPTICS 55, 7002 BOTANY 63, 7002 SOIL SCIENCE 38, 7002 OPTICS 81',
    ],
    'is not a total over two semesters': [
      'ID|Botany|Optics|Jumla\n7001|47|72|319\n7002|63|38|240',
      '7001 BOTANY 47, 7001 OPTICS 72, 7002 BOTANY 63, 7002 OPTICS 38',
    ],
    'may be named in a long table that has a key for each row': [
      `Satz|Kennung|Ders|Puan\n${Array.from({ length: 10 }, (_, row) => `E${7001 + row}|P${410 + 3 * (row >> 1)}|${row % 2 ? 'Botany' : 'Optics'}|${41 + 5 * row}`).join('\n')}`,
      Array.from(
        { length: 10 },
        (_, row) => `P${410 + 3 * (row >> 1)} ${row % 2 ? 'BOTANY' : 'OPTICS'} ${41 + 5 * row}`,
      ).join(),
    ],
    'is not a verdict': [
      'ID|Botany|Optics|Matokeo\n7001|47D|72A|Pass\n7002|63B|38F|Repeat',
      '7001 BOTANY 47 D, 7001 OPTICS 72 A, 7002 BOTANY 63 B, 7002 OPTICS 38 F',
    ],
    'may follow its title': ['Reg No|Map Making (GEO301)|Rivers - GEO 303\nK/104|47|72\nK/117|63|38', WIDE_MARKS],
    'may be a title in the catalogue': [
      'Reg No|Map Making|Rivers II\nK/104|47|72\nK/117|63|38',
      WIDE_MARKS,
      { catalogue: 'Course Code|Course Title|Units\nGEO301|Map Making|3\nGEO303|Rivers II|2' },
    ],
    'is not the degree': [
      'Reg No|Course|Year|GEO301|GEO303\nK/104|Geography|3|47|72\nK/117|Geography|3|63|38',
      WIDE_MARKS,
      { cohorts: ['geography-3'] },
    ],
    'is not the degree, in a long table': [
      'Reg No|Course|Paper|Marks\nK/104|BSc Geography|GEO301|47\nK/104|BSc Geography|GEO303|72',
      'K/104 GEO301 47, K/104 GEO303 72',
      { uses: 'student, programme, course, score' },
    ],
    'may share its cell with its title': [
      'Reg No|Course|Score\nK/104|GEO301 - Map Making|47\nK/104|GEO303 - Rivers and Lakes|72',
      'K/104 GEO301 47, K/104 GEO303 72',
    ],
    'may be one of a list in a cell': [
      'Reg No|Courses Registered\nK/104|GEO301, GEO303; GEO 205\nK/117|GEO301',
      'K/104 GEO301, K/104 GEO303, K/104 GEO205, K/117 GEO301',
    ],
    'may be a carry-over, typed with its mark': [
      'Reg No|GEO301|Carry Overs\nK/104|47|GEO205 (52), GEO101 (44)\nK/117|63|',
      'K/104 GEO301 47, K/104 GEO205 52, K/104 GEO101 44, K/117 GEO301 63',
    ],
    'is no registration where it is only owed': [
      'Reg No|GEO301|Outstanding\nK/104|47|GEO205, GEO101\nK/117|63|',
      'K/104 GEO301 47, K/117 GEO301 63',
    ],
    'may be numbered, with its score beside it': [
      'Reg No|Course 1|Score 1|Course 2|Score 2\nK/104|GEO301|47|GEO303|72\nK/117|GEO303|38|GEO301|63',
      WIDE_MARKS,
    ],
    'may be ticked': ['Reg No|GEO301|GEO303\nK/104|1|0\nK/117|1|1', 'K/104 GEO301, K/117 GEO301, K/117 GEO303'],
    'needs no year': ['Roll No|Course Code|Score\n44X01|ETHICS|78', '44X01 ETHICS 78'],
  }));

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

describe('worksheets', () =>
  reads({
    'of semesters are cohorts, and an overview of GPAs is none': [
      {
        Overview: 'Reg No|Name|Sem 1|Sem 2|CGPA\nK/104|Ife Danjo|2.75|3.1|2.93',
        'Semester 1': 'Reg No|Name|GEO301\nK/104|Ife Danjo|47',
        'Semester 2': 'Reg No|Name|GEO302\nK/104|Ife Danjo|72',
      },
      'K/104 GEO301 47, K/104 GEO302 72',
      { cohorts: ['export-3-semester-1', 'export-3-semester-2'] },
    ],
    'of programmes are cohorts, where one number has two names': [
      {
        Law: 'Roll No|Name|GST201\n1|Ife Danjo|47\n2|Obi Lund|55',
        Music: 'Roll No|Name|GST201\n1|Tam Weru|63\n2|Ada Roe|81',
      },
      '1 GST201 47, 1 GST201 63, 2 GST201 55, 2 GST201 81',
      { cohorts: ['law-2', 'music-2'] },
    ],
    'may be named for a code that looks like a year': [
      { COMP1998: 'Id|Mark\n9104|47', COMP2003: 'Id|Mark\n9104|72' },
      '9104 COMP1998 47, 9104 COMP2003 72',
    ],
    'of resits come after the first sitting, wherever they stand': [
      { Resits: 'Reg No|GEO301\nK/104|31', Main: 'Reg No|GEO301\nK/104|38' },
      'K/104 GEO301 38 / 31',
    ],
  }));

const CLASS = [
  [14, 11],
  [6, 17],
  [18, 15],
  [9, 4],
  [12, 19],
  [3, 8],
  [16, 7],
  [11, 13],
].map(([test, exam], row) => ({ id: `K/${104 + 3 * row}`, test, exam }));
const eachInClass = (line) => CLASS.map(line).join('\n');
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

describe("a system's export", () =>
  reads({
    'may have notes in its headers': [
      Buffer.from(
        'Student ID,Weighted Total [Total Pts: up to 100 Percentage] |31,Total [Total Pts: up to 150 Score] |32\n9104,58.4,85\n',
      ),
      '9104 PHY207 58.4',
      { name: 'gc_PHY207_fullgc.csv' },
    ],
    'may have a section that looks like a list of courses': [
      'Student|SIS User ID|Section|Current Score|Final Score\nIfe Danjo|9104|GEO301H1-F-LEC0101|72|61',
      '9104 GEO301H1 61',
      { name: '2026-05-20T1137_Grades-GEO301H1.csv' },
    ],
    'may have a time stamp, which is no id': [
      'First name|Surname|ID number|Course total (Real)|Last downloaded\nIfe|Danjo|9104|47|1779000000\nTam|Weru|9117|63|1779000000',
      '9104 GEO301 47, 9117 GEO301 63',
      { name: 'GEO301 Grades.csv' },
    ],
    'may have no ids but addresses': [
      'First name|Surname|ID number|Email address|Course total (Real)|Course total (Percentage)\nIfe|Danjo||i@example.edu|47|47.00 %\nTam|Weru||t@example.edu|63|63.00 %',
      'i@example.edu GEO301 47, t@example.edu GEO301 63',
      { name: 'GEO301 Grades.csv' },
    ],
    'may split a code over two columns, under any header': [
      'ID|Subject|Catalog|Grade\n9104|COMP|1010|D\n9104|COMP|2040|B-',
      '9104 COMP1010 D, 9104 COMP2040 B-',
    ],
    'may be a form with a column for each choice': [
      'Roll Number|First choice|Second choice\nK/104|OE602 - Map Making|CS611 - Data Mining\nK/117|OE602 - Map Making|CS612 - Compilers',
      'K/104 OE602, K/104 CS611, K/117 OE602, K/117 CS612',
    ],
    'may pad its marks with zeros': [
      'Seat No|Name|GEO301|GEO303\nS5502|Ife Danjo|047|072\nS5503|Tam Weru|047|038',
      'S5502 GEO301 047, S5502 GEO303 072, S5503 GEO301 047, S5503 GEO303 038',
    ],
    'may repeat a group of columns, with no header': [
      '1ZZ15IS002|18CS51|19|40|59|18CS52|11|54|65\n1ZZ15IS003|18CS51|11|53|64|18CS52|16|43|59',
      '1ZZ15IS002 18CS51 59, 1ZZ15IS002 18CS52 65, 1ZZ15IS003 18CS51 64, 1ZZ15IS003 18CS52 59',
    ],
    'may label its course as a unit, or with a colon apart': [
      {
        A: 'Course Unit: GEO3101 Maps\nReg No|Score\nK/104|47',
        B: 'Kuliah|:|GEO3103 - Rivers\nReg No|Score\nK/104|72',
      },
      'K/104 GEO3101 47, K/104 GEO3103 72',
    ],
  }));

describe('a header', () =>
  reads({
    'may have a row that numbers its columns': [WIDE.replace('\n', '\n(1)|(2)|(3)|(4)|(5)\n'), WIDE_MARKS],
    'may end each cell with a colon': ['Reg No:|Course:|Score:\nK/104|GEO301|47', 'K/104 GEO301 47'],
    'may have labelled rows of units and maxima': [
      `||Units|3|2\n${WIDE.replace('\n', '\n||Max marks|100|100\n||Pass mark|40|40\n')}`,
      WIDE_MARKS,
    ],
    'may have each code over the middle of its columns': [
      'Reg No||GEO301|||GEO303|\n|CA|Exam|Total|CA|Exam|Total\nK/104|21|26|47|30|42|72\nK/117|18|45|63|12|26|38',
      WIDE_MARKS,
    ],
    'may have a band for resits': [
      '|GEO301|GEO301|GEO301|GEO301\n|Main|Main|Resit|Resit\nReg No|Score|Grade|Score|Grade\nK/104|31|F|44|E',
      'K/104 GEO301 31 / 44 F / E',
    ],
    "may have a program's placeholders": [
      'Reg No|GEO301|Unnamed: 2\nK/104|47|D\nK/117|63|B',
      'K/104 GEO301 47 D, K/117 GEO301 63 B',
    ],
    'keeps its labels under the codes of a later block': [
      'Reg No|GEO301||GEO303|\n|Score|Grade|Score|Grade\nK/104|47|D|72|A\n\n|GEO305||GEO307|\nK/117|63|B|38|F',
      'K/104 GEO301 47 D, K/104 GEO303 72 A, K/117 GEO305 63 B, K/117 GEO307 38 F',
    ],
    'holds for the resits under it': [
      'GEO301\nReg No|Score\nK/104|38\nK/117|63\nResit results\nK/104|31',
      'K/104 GEO301 38 / 31, K/117 GEO301 63',
    ],
  }));

describe('beside a table', () =>
  reads({
    'another course may stand, under its own title': [
      'GEO301|||GEO303|\nReg No|Score||Reg No|Score\nK/104|47||K/117|38\nK/117|63||K/104|72',
      WIDE_MARKS,
    ],
    'a list of the best students may stand': [
      'Reg No|GEO301|GEO303||Best|Rank\nK/104|47|72||K/117|1\nK/117|63|38||K/104|2',
      WIDE_MARKS,
    ],
    'a count of each range may stand': [
      `Reg No|GEO301||Range|Count\n${eachInClass(({ id, exam }, row) => `${id}|${exam * 5}${['||0-49|31', '||50-100|45'][row] ?? ''}`)}`,
      eachInClass(({ id, exam }) => `${id} GEO301 ${exam * 5}`),
    ],
    'a course may stand after a gap': ['Reg No|GEO301||GEO303\nK/104|47||72\nK/117|63||38', WIDE_MARKS],
  }));

describe('a letterhead', () =>
  reads({
    'may give a code with no digits': ['Course Code:|NSS\nReg No|Score\nK/104|47', 'K/104 NSS 47'],
    'may give only a title, which the catalogue knows': [
      'Course Title: Map Making\nReg No|Score\nK/104|47',
      'K/104 GEO301 47',
      { catalogue: 'GEO301|3|Map Making|2' },
    ],
    'may be a title in a catalogue of subjects and numbers': [
      'Map Making\nReg No|Score\nK/104|47',
      'K/104 GEO301 47',
      { catalogue: 'Subject|Number|Title\nGEO|301|Map Making\n||' },
    ],
    'may name a prerequisite and an id, which are not its course': [
      'Results of GEO301\nPrerequisite: GEO201\nFrom UG/SC101/2024\nReg No|Score\nK/104|47',
      'K/104 GEO301 47',
    ],
    'tells the cohorts of its blocks apart': [
      'Stream: Maps|Level: 300\nReg No|GST101\nK/104|47\n\nStream: Rivers|Level: 200\nReg No|GST101\nK/117|63',
      'K/104 GST101 47, K/117 GST101 63',
      { cohorts: ['maps-3', 'rivers-2'] },
    ],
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
