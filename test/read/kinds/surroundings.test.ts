// What stands around a table, in kinds of real file. All the data is synthetic.
import { describe } from 'vitest';
import { eachInClass, reads, WIDE, WIDE_MARKS } from '../../support/kinds.ts';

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
