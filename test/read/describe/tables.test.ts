// What a description can say of one table. All data is synthetic.
import { afterEach, expect, test, vi } from 'vitest';
import { dress } from '../../../bench/dress/dress.ts';
import { attempt, isRight } from '../../../bench/dress/judge.ts';
import { parseSettings } from '../../../lib/pipeline/settings.ts';
import { Sniffer } from '../../../lib/read/sniff/sniffer.ts';
import { fileOf, marksIn, outcomeOf } from '../../support/reading.ts';

afterEach(() => vi.restoreAllMocks());

const told = (content, ...tables) => outcomeOf(fileOf(content), { tables });

test.each([
  [
    'a range of columns, each headed by its whole course',
    'Kennung|Wer|Old Norse|LAW201/1|Schnitt\nk1|Ana Bo|gut|58|9\nk2|Cy Dee||35|8',
    { header: 1, columns: { A: 'student', B: 'name', 'C-D': 'score in heading', E: 'ignored' } },
    'k1 OLD NORSE gut, k1 LAW201/1 58, k2 LAW201/1 35',
  ],
  [
    'a pattern under each code, to the end of the row',
    'Nr|GEO201 - Soils|||GEO203 - Maps||\n|C|T|G|C|T|G\nK/101|20|61|B|11|38|F\nK/102|25|70|A|||',
    { header: 1, below: ['labels'], columns: { A: 'student', 'B-': 'C: part, T: score in code, G: grade' } },
    'K/101 GEO201 61 B, K/101 GEO203 38 F, K/102 GEO201 70 A',
  ],
  [
    'a title whose code stands in the column of ids',
    'Course:|GEO201|\nNr|Who|Mark\n1|004423|61\nCourse:|GEO203|\nNr|Who|Mark\n1|004424|38',
    { like: ['Nr', 'Who', 'Mark'], columns: { A: 'serial', B: 'student', C: 'score' } },
    '004423 GEO201 61, 004424 GEO203 38',
  ],
  [
    'codes in a row above the header',
    '|GEO201|GEO203\nWho|Mark|Mark\nK/101|61|38',
    { header: 2, above: ['codes'], columns: { A: 'student', 'B-C': 'score in code' } },
    'K/101 GEO201 61, K/101 GEO203 38',
  ],
  [
    'no header, and a course before each of its marks',
    '9001|41202|19|77(A)|41204|14|ABS(F)\n9002|41204|23|40(P)*|41202|20|64(B)',
    { header: 0, columns: { A: 'student', 'B-': 'course, part, score and grade' } },
    '9001 41202 77 A, 9001 41204 ABS F, 9002 41204 40* P, 9002 41202 64 B',
  ],
  [
    'some words of a cell as the code',
    'Offering|Who\nSP31-BSC-CS210 Compilers|X901\nSP31-MSC-CS7114 Types|X902',
    { header: 1, columns: { Offering: 'course', Who: 'student' }, codeWords: '3' },
    'X901 CS210, X902 CS7114',
  ],
  [
    'the student in a cell, and titles among the rows',
    'Wer|DH9310\n\nNr|Fach|Note\nJahr 1\n1|KT210|5\nJahr 2\n2|KT220|9',
    { header: 3, from: { student: 'B1' }, columns: { A: 'serial', B: 'course', C: 'score' } },
    'DH9310 KT210 5, DH9310 KT220 9',
  ],
  [
    'names for ids',
    '|Person|Fach\n0|Ana Bo|MAT224\n1|Cy Dee|CHE218\n2|Ana Bo|CHE218',
    { header: 1, columns: { B: 'student', C: 'course' } },
    'Ana Bo MAT224, Cy Dee CHE218, Ana Bo CHE218',
  ],
  [
    'the rows of students, and none between them',
    'Who|Mark\nK/101|61\nK/999|100\nK/102|38',
    { header: 1, rows: '2, 4', course: 'GEO201', columns: { A: 'student', B: 'score' } },
    'K/101 GEO201 61, K/102 GEO201 38',
  ],
  [
    'a class list',
    'Fach: GEO201\nWho|Alter\nK/101|21\nK/102|34',
    { header: 2, kind: 'class list', from: { course: 'A1' }, columns: { A: 'student', '*': 'ignored' } },
    'K/101 GEO201, K/102 GEO201',
  ],
  [
    'a line that is several cells',
    'K/101;GEO201;61\nK/102;GEO203;38',
    { header: 0, splitCells: ';', columns: { A: 'student', B: 'course', C: 'score' } },
    'K/101 GEO201 61, K/102 GEO203 38',
  ],
  [
    'statistics and signatures under the students',
    'Who|Mark\nK/101|61\nK/102|38\nAverage|49.5\n\nExaminer: ____|Date: 12/03/2031',
    { header: 1, course: 'GEO201', columns: { A: 'student', B: 'score' } },
    'K/101 GEO201 61, K/102 GEO201 38',
  ],
])('%s, with no rule of the sniffer run', async (_, text, entry, marks) => {
  const step = vi.spyOn(Sniffer.prototype, 'step');
  expect(await told({ Sheet1: text }, entry)).toMatchObject({ exit: 0, marks: marksIn(marks) });
  expect(step).not.toHaveBeenCalled();
});

test('a column for each student is read, and each mark names the cell that it is really in', async () => {
  const entry = { transposed: true, header: 1, columns: { A: 'student', B: 'name', 'C-': 'score in heading' } };
  const { marks, cohorts } = await told('Who|K/101|K/102\nName|Ana Bo|Cy Dee\nGEO201|61|38\nGEO203||70', entry);
  expect(marks).toEqual(marksIn('K/101 GEO201 61, K/102 GEO201 38, K/102 GEO203 70'));
  expect(cohorts[0].students[1].registrations.map(({ source }) => source.cell)).toEqual(['C3', 'C4']);
});

test('two tables side by side have an entry each', async () => {
  const entry = (course, id, score) => ({ header: 1, course, columns: { [id]: 'student', [score]: 'score' } });
  const text = 'Who|Mark||Who|Mark\nK/101|61||K/102|55\nK/102|38|||';
  expect((await told(text, entry('GEO201', 'A', 'B'), entry('GEO203', 'D', 'E'))).marks).toEqual(
    marksIn('K/101 GEO201 61, K/102 GEO201 38, K/102 GEO203 55'),
  );
});

test('rows of units, titles and maxima are read as that', async () => {
  const text = '|Soils|Maps\nWho|GEO201|GEO203\n|3|2\n|50|100\nK/101|38|61';
  const columns = { A: 'student', 'B-C': 'score in code' };
  const { cohorts } = await told(text, { header: 2, above: ['titles'], below: ['units', 'maxima'], columns });
  expect(cohorts[0].courses).toMatchObject([
    { code: 'GEO201', title: 'Soils', units: '3' },
    { code: 'GEO203', title: 'Maps', units: '2' },
  ]);
  expect(JSON.stringify(cohorts[0])).toMatch(/"outOf":50|38\/50/);
});

test('one value stands for another, in tables that are described or not', async () => {
  const text = 'Matric No|Level|Course Code|Grade\nK/101|Final|GEO401|sehr gut\nK/1O1|Final|GEOG 403|B';
  const values = {
    level: { final: '4' },
    student: { 'k/1O1': 'K/101' },
    course: { GEOG403: 'GEO403' },
    grade: { 'Sehr gut': 'A' },
  };
  const columns = { A: 'student', B: 'level', C: 'course', D: 'grade' };
  for (const tables of [[{ values }], [{ values }, { header: 1, columns }]])
    expect(await told(text, ...tables)).toMatchObject({
      exit: 0,
      marks: marksIn('K/101 GEO401 A, K/101 GEO403 B'),
      cohorts: [{ level: 4 }],
    });
});

test('a roster and a catalogue are joined to the marks, whatever their headers', async () => {
  const { cohorts } = await told(
    { A: 'Matric No|GEO201\nK/101|61', B: 'x|y|z\nK/101|Ana Bo|Geology', C: 'p|q\nGEO201|4' },
    { worksheet: 'B', header: 1, kind: 'roster', columns: { A: 'student', B: 'name', C: 'programme' } },
    { worksheet: 'C', header: 1, kind: 'catalogue', columns: { A: 'course', B: 'units' } },
  );
  expect(cohorts).toMatchObject([{ programme: 'Geology', courses: [{ units: '4' }], students: [{ name: 'Ana Bo' }] }]);
});

test('what a description leaves out is still audited', async () => {
  const entry = { header: 1, course: 'GEO201', columns: { A: 'student', B: 'score' }, confirmed: true };
  const messageOf = async (text, more) => (await told(text, { ...entry, ...more })).questions[0]?.message;
  expect(await messageOf('Who|Mark|Later\nK/101|31|45\nK/102|38|52')).toMatch(/"Later" holds what look like marks/);
  expect(await messageOf('Who|Mark\nK/101|31\nK/102|38', { rows: '2' })).toMatch(/A3: A student's id stands/);
  expect(await messageOf('Who|Mark\nK/101|31\nNobody|38')).toMatch(/"Nobody" is unlike the ids/);
  expect((await told('Who|Mark\nK/101|31\n|38\nK/102|40', entry)).rejected).toMatchObject([{ line: 3 }]);
});

test('a description for columns that have moved reads nothing', async () => {
  const entry = { header: 1, course: 'GEO201', columns: { 'A: Who': 'student', 'B: Total': 'score' } };
  const { marks, message } = await told('Who|CA|Total\nK/101|21|61', entry);
  expect([marks, message]).toEqual([[], expect.stringContaining('expect "Total" over column B, which is headed "CA"')]);
});

test('an entry that skips a file beside a description skips the rest of it', async () => {
  const sheets = { Marks: 'Who|GEO201\nK/101|61', Old: 'Matric No|GEO201\nK/101|12' };
  const entry = { worksheet: 'Marks', header: 1, columns: { A: 'student', B: 'score in code' } };
  expect(await told(sheets, entry, { skip: true })).toMatchObject({ exit: 0, marks: ['K/101 GEO201 61'] });
});

test('a long table is described to its last row, past the rows that are held in view', async () => {
  const rows = Array.from({ length: 5000 }, (_, row) => `K/${10_000 + row}|${(row * 7) % 90}`);
  const entry = (header, course) => ({ header, course, columns: { A: 'student', B: 'score' } });
  const { marks } = await told(
    ['Who|Mark', ...rows, '9|1', ...rows].join('\n'),
    entry(1, 'GEO201'),
    entry(5002, 'GEO203'),
  );
  expect(['GEO201', 'GEO203'].map((course) => marks.filter((mark) => mark.includes(course)).length)).toEqual([
    5000, 5000,
  ]);
});

test.each([
  [{ below: ['units'] }, /below" needs "like" or "header"/],
  [{ columns: { 'B-C': 'part, score' } }, /pattern only beside/],
  [{ like: ['...', 'GPA'] }, /like" must start with a text/],
  [{ header: 2, at: 'A3' }, /at" cannot stand beside/],
  [{ header: 1, columns: { A: 'student, pupil' } }, /must be one of/],
])('%j is refused by name', (entry, message) => {
  expect(() => parseSettings({ tables: [entry] })).toThrow(message);
});

test("a description made from the generator's truth reads rightly, with no rule of the sniffer run", async () => {
  const step = vi.spyOn(Sniffer.prototype, 'step');
  for (let seed = 0; seed < 200; seed++) {
    const dressed = dress(seed);
    expect(isRight(await attempt(dressed, dressed.description)), `seed ${seed}`).toBe(true);
  }
  expect(step).not.toHaveBeenCalled();
});
