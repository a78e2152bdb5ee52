// Where the student and the course are named, in kinds of real file. All the data is synthetic.
import { describe } from 'vitest';
import { reads, WIDE, WIDE_MARKS } from '../../support/kinds.ts';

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
