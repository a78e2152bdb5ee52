// Many files as one job. All the data is synthetic.
import { describe, expect, test } from 'vitest';
import { filesOf, folderOf, kindsOf, marksIn, outcomeOf } from '../support/reading.ts';

const ROSTER = `Reg No|Name|Programme|Level
K/104|Ilsa Brom|Maps|300\nK/117|Odo Parn|Maps|200\nK/121|Uma Lisk|Rivers|200\nK/130|Eben Tace|Maps|200`;
const sheet = (rows, top = '') => `${top}\nReg No|Score\n${rows.replaceAll(', ', '\n').replaceAll(' ', '|')}`;
const SHEETS = { 'GEO201.csv': sheet('K/104 47, K/117 63, K/121 58, K/130 71'), 'GEO301.csv': sheet('K/104 52') };
const REGISTER = 'Programme|Level|Reg No|Course\nMaps|200|K/117|GEO201\nMaps|200|K/117|GEO203\nMaps|200|K/130|GEO201';

const read = (files, settings) => outcomeOf(folderOf(files), settings);
const classesIn = ({ cohorts }) =>
  cohorts.map(
    ({ id, students }) =>
      `${id}: ${students
        .map((one) => one.id)
        .sort()
        .join(' ')}`,
  );
const checksIn = ({ checks }) => checks.map(({ course, kind, student }) => `${course} ${kind} ${student ?? ''}`.trim());
const THREE = ['maps-2: K/117 K/130', 'maps-3: K/104', 'rivers-2: K/121'];

describe('a roster', () => {
  test("puts a shared course in each student's cohort, and a carry-over among the old courses", async () => {
    const outcome = await read({ ...SHEETS, 'list.csv': ROSTER });
    expect([outcome.exit, ...classesIn(outcome)]).toEqual([0, ...THREE]);
    expect(outcome.cohorts[1]).toMatchObject({
      courses: [
        { code: 'GEO201', year: 2 },
        { code: 'GEO301', year: 3 },
      ],
      students: [
        { name: 'Ilsa Brom', registrations: [{ score: '47', source: { file: 'GEO201.csv' } }, { score: '52' }] },
      ],
    });
  });

  test('may be a worksheet beside the marks, and have its level and programme in titles', async () => {
    const book = {
      '200 Level': 'Programme: Maps\nReg No|Name\nK/117|Odo Parn\nK/121|Uma Lisk\nK/130|Eben Tace',
      '300 Level': 'Programme: Maps\nReg No|Name\nK/104|Ilsa Brom',
      GEO201: SHEETS['GEO201.csv'],
    };
    expect(classesIn(await outcomeOf(filesOf({ 'all.xlsx': book })))).toEqual([
      'maps-2: K/117 K/121 K/130',
      'maps-3: K/104',
    ]);
  });

  test("is not overruled by the course's level or department, written beside each student", async () => {
    const marks = 'Reg No|Dept|Level|Score\nK/104|Geog|200|47\nK/117|Geog|200|63\nK/121|Geog|200|58\nK/130|Geog|200|71';
    expect(classesIn(await read({ ...SHEETS, 'GEO201.csv': marks, 'list.csv': ROSTER }))).toEqual(THREE);
  });

  test("gives way to a student's own rows, and all their marks move together", async () => {
    const outcome = await read({
      ...SHEETS,
      'GEO303.csv': 'Reg No|Programme|Level|Score\nK/117|Rivers|300|44',
      'list.csv': ROSTER,
    });
    expect(classesIn(outcome)).toEqual(['maps-2: K/130', 'maps-3: K/104', 'rivers-2: K/121', 'rivers-3: K/117']);
    expect(kindsOf(outcome.warnings)).toContain('roster-differs');
  });

  test('places an export of many courses, and names its students', async () => {
    const outcome = await read({
      'all.csv': 'Reg No|GEO201|GEO203\nK/104|47|\nK/117|63|40\nK/121|58|66\nK/130|71|35',
      'list.csv': ROSTER,
    });
    expect([...classesIn(outcome), outcome.cohorts[2].students[0].name]).toEqual([...THREE, 'Uma Lisk']);
  });

  test('rejects an unknown id, and suggests the one that is missing from the sheet', async () => {
    const files = { 'GEO201.csv': sheet('K/104 47, K/171 63, K/121 58'), 'list.csv': ROSTER };
    const outcome = await read(files);
    expect(outcome).toMatchObject({ exit: 3, marks: marksIn('K/104 GEO201 47, K/121 GEO201 58') });
    expect(outcome.rejected[0].reason).toMatch(/K\/171 is on no roster.* nearest is K\/117, Odo Parn/);
    expect(checksIn(outcome)).toEqual(['GEO201 unknown-id K/171']);
    expect((await read(files, { tables: [{ file: 'GEO201.csv', accept: true }] })).marks).toContain('K/171 GEO201 63');
  });

  test("rejects a mark whose id is one student's and whose name is another's", async () => {
    const outcome = await read({
      'GEO201.csv': 'Reg No|Name|Score\nK/104|Brom I.|47\nK/117|Uma Lisk|58',
      'list.csv': ROSTER,
    });
    expect(outcome).toMatchObject({ exit: 3, marks: ['K/104 GEO201 47'] });
    expect(outcome.cohorts[0].students[0].name).toBe('Ilsa Brom');
  });

  test('with one roll number in two classes takes the name, and without one takes no mark', async () => {
    const list = 'Roll No|Name|Programme|Level\n7|Ilsa Brom|Maps|200\n7|Odo Parn|Rivers|200\n9|Uma Lisk|Maps|200';
    const named = await read({ list, 'GEO201.csv': 'Roll No|Name|Score\n7|Odo Parn|47\n9|Uma Lisk|58' });
    expect(classesIn(named)).toEqual(['maps-2: 9', 'rivers-2: 7']);
    expect(await read({ list, 'GEO201.csv': 'Roll No|Score\n7|47\n9|58' })).toMatchObject({
      exit: 3,
      marks: ['9 GEO201 58'],
    });
  });

  test('is not a short list of some of the class, nor one under the marks', async () => {
    expect(
      (await read({ ...SHEETS, 'GEO301.csv': SHEETS['GEO201.csv'], 'prize.csv': 'Reg No|Name\nK/130|Eben Tace' })).exit,
    ).toBe(0);
    const under = `${SHEETS['GEO201.csv']}\n\nOn probation\nReg No|Name|Level|CGPA\nK/104|Ilsa Brom|300|1.21\nK/117|Odo Parn|100|0.93`;
    expect(classesIn(await read({ 'GEO201.csv': under }))).toEqual(['earth-sciences-2: K/104 K/117 K/121 K/130']);
  });

  test('alone is refused', async () => {
    expect(await read({ 'list.csv': ROSTER })).toMatchObject({
      exit: 2,
      message: expect.stringContaining('no course column'),
    });
  });
});

describe('with no roster, sheets', () => {
  const ALL = 'K/104 K/117 K/121 K/130';
  test.each([
    ['are named after their folder', folderOf(SHEETS), {}, `earth-sciences-3: ${ALL}`],
    ['given one by one are one programme', filesOf(SHEETS), {}, `marks-3: ${ALL}`],
    ['take the settings', folderOf(SHEETS), { programme: 'Maps', level: 2 }, `maps-2: ${ALL}`],
    [
      "take the letterheads' usual department",
      folderOf({
        'GEO201.csv': sheet('K/104 47, K/117 63, K/121 58', 'Department: Maps'),
        'GEO203.csv': sheet('K/104 41, K/117 62, K/121 55', 'Department: Maps'),
        'MTH201.csv': sheet('K/104 49, K/117 60, K/130 71', 'Department: Mathematics'),
      }),
      {},
      `maps-2: ${ALL}`,
    ],
    [
      "are not parted by one lecturer's semester",
      folderOf({ ...SHEETS, 'GEO301.csv': 'Reg No|Semester|Score\nK/104|1|52' }),
      {},
      `earth-sciences-3-1: ${ALL}`,
    ],
  ])('%s', async (_, files, settings, expected) => {
    expect(classesIn(await outcomeOf(files, settings))).toEqual([expected]);
  });

  test('take levels and semesters from their folders', async () => {
    const outcome = await read({
      'First Semester/200 Level/GEO201.csv': SHEETS['GEO201.csv'],
      'First Semester/300 Level/GEO301.csv': sheet('K/104 52'),
      'Second Semester/300 Level/GEO302.csv': sheet('K/104 66'),
    });
    expect(outcome.cohorts.map(({ level, semester, students }) => `${level} ${semester} ${students.length}`)).toEqual([
      '2 First Semester 3',
      '3 First Semester 1',
      '3 Second Semester 1',
    ]);
  });

  test('keep the roll numbers of two folders apart', async () => {
    const outcome = await read({
      'Day/GEO201.csv': 'Roll No|Score\n7|47\n9|58',
      'Night/GEO203.csv': 'Roll No|Score\n7|61\n8|35',
    });
    expect(classesIn(outcome)).toEqual(['day-2: 7 9', 'night-2: 7 8']);
  });

  test('are not exports of many courses, or of one with students of its own', async () => {
    const files = {
      'art.csv': 'id,course,score\n1,ART101,50\n1,ART102,61\n2,ART101,44',
      'law.csv': 'id,course,score\n1,LAW101,57\n2,LAW101,38',
    };
    const given = Object.entries(files).map(([name, text]) => ({ name, bytes: Buffer.from(text) }));
    expect(classesIn(await outcomeOf(given))).toEqual(['art-1: 1 2', 'law-1: 1 2']);
  });
});

describe('registrations', () => {
  test("say nothing of another programme's export that counts its students from 1 too", async () => {
    const files = filesOf({
      'art.csv': 'id|course\n1|ART101\n1|ART102\n2|ART101',
      'law.csv': 'id|course|score\n1|LAW101|57\n1|LAW102|44\n2|LAW101|38\n3|LAW102|61',
    });
    const outcome = await outcomeOf(files);
    expect([outcome.exit, ...classesIn(outcome)]).toEqual([0, 'art-1: 1 2', 'law-1: 1 2 3']);
    expect(checksIn(outcome)).toEqual(['ART101 no-sheet', 'ART102 no-sheet']);
  });

  test('take their marks, and each gap is a check', async () => {
    const outcome = await read({
      'portal.csv': `${REGISTER}\nMaps|200|K/121|GEO205\nMaps|200|K/130|GEO203`,
      'GEO201.csv': sheet('K/117 63, K/121 58, K/130 71'),
      'GEO203.csv': sheet('K/117 40'),
    });
    expect([outcome.exit, ...classesIn(outcome)]).toEqual([0, 'maps-2: K/117 K/121 K/130']);
    expect(checksIn(outcome)).toEqual(['GEO201 no-registration K/121', 'GEO203 no-mark K/130', 'GEO205 no-sheet']);
  });

  test('with no marks at all lack nothing', async () => {
    expect((await read({ 'portal.csv': REGISTER })).checks).toEqual([]);
  });

  test('give their cohort and year to an export that has neither', async () => {
    const outcome = await read({
      'portal.csv':
        'Programme|Level|Session|Reg No|Course|Course Year\nMaps|200|2030/31|K/117|GEO301|2\nMaps|200|2030/31|K/117|GEO203|2',
      'marks.csv': 'Reg No|GEO301|GEO203\nK/117|63|40',
    });
    expect(outcome).toMatchObject({ exit: 0, marks: marksIn('K/117 GEO301 63, K/117 GEO203 40') });
    expect(outcome.cohorts).toMatchObject([{ id: 'maps-2-2030-31', courses: [{ year: 2 }, { year: 2 }] }]);
  });

  test('in two semesters take a mark only where something says which', async () => {
    const portal =
      'Programme|Level|Semester|Reg No|Course\nMaps|2|1|K/117|GEO201\nMaps|2|2|K/117|GEO201\nMaps|2|2|K/117|GEO202';
    const unsure = await read({ portal, 'GEO201.csv': sheet('K/117 63') });
    expect([unsure.marks.join(), unsure.rejected[0].reason]).toEqual([
      expect.not.stringContaining('63'),
      expect.stringContaining('several cohorts'),
    ]);
    const sure = await read({ portal, 'GEO201.csv': sheet('K/117 63', 'Second Semester') });
    expect(sure.cohorts.map(({ students }) => students[0].registrations[0].score)).toEqual([undefined, '63']);
  });
});

describe('a catalogue', () => {
  const courses =
    'Code|Title|Units|Level\nGEO201|Map Making|3|100\nGEO301|Rivers|2|300\nGEO303|Soils|2|300\nGEO501|Ice|2|500';
  test('gives titles, units and years, and the courses that have no sheet', async () => {
    const outcome = await read({ ...SHEETS, 'z.csv': courses });
    expect(outcome.cohorts[0].courses[0]).toEqual({ code: 'GEO201', title: 'Map Making', units: '3', year: 1 });
    expect([outcome.exit, ...checksIn(outcome)]).toEqual([0, 'GEO303 no-sheet']);
  });

  test('names the course of a file that was read before it', async () => {
    expect(await read({ 'Map Making.csv': sheet('K/104 47'), 'z.csv': courses })).toMatchObject({
      exit: 0,
      marks: ['K/104 GEO201 47'],
    });
  });

  test('that contradicts another gives no units', async () => {
    const outcome = await read({
      ...SHEETS,
      'y.csv': courses,
      'z.csv': 'Code|Title|Units\nGEO201|Map Making|4\nGEO301|Rivers|2',
    });
    expect(outcome.cohorts[0].courses.map(({ units }) => units)).toEqual([undefined, '2']);
  });
});

test('two sheets that disagree are both printed and named, and a resit is no disagreement', async () => {
  const outcome = await read({
    'GEO201.csv': sheet('K/104 47, K/117 33, K/121 58'),
    'GEO201 v2.csv': sheet('K/104 42, K/121 58'),
    'a resit GEO201.csv': sheet('K/117 30, K/130 45'),
  });
  expect(outcome.marks).toEqual([
    'K/104 GEO201 42 / 47',
    'K/117 GEO201 33 / 30',
    'K/121 GEO201 58',
    'K/130 GEO201 – / 45',
  ]);
  expect(outcome.checks).toMatchObject([
    {
      kind: 'disagree',
      student: 'K/104',
      detail: expect.stringMatching(/42 in GEO201 v2.csv, line 2; 47 in GEO201.csv/),
    },
  ]);
});

test.each([
  ['a slip', 'K/104|20|31|51\nK/117|12|40|62\nK/121|25|44|69', ['GEO201 wrong-total K/117']],
  ['a part left out', 'K/104|20|31|51\nK/117|12|40|52\nK/121|25||69', ['GEO201 wrong-total K/121']],
  ['rounding, or an absence', 'K/104|20.5|31|52\nK/117|12|ABS|12\nK/121|25|44|69', []],
  ['a weighted mean', 'K/104|80|50|59\nK/117|60|40|46\nK/121|90|70|76\nK/130|50|80|71\nK/131|70|30|42', []],
])('a total is checked against its parts: %s', async (_, rows, expected) => {
  const outcome = await read({ 'GEO201.csv': `Reg No|CA|Exam|Total\n${rows}` });
  expect([outcome.exit, ...checksIn(outcome)]).toEqual([0, ...expected]);
});

test("one lecturer's remarks are not printed as the student's", async () => {
  const outcome = await read({ ...SHEETS, 'GEO301.csv': 'Reg No|Score|Remark\nK/104|32|Fail' });
  expect(outcome.cohorts[0].detailHeadings).toBeUndefined();
});
