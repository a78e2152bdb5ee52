// What her clicks on a grid do to the settings, and so to the marks. All data is synthetic.
import { describe, expect, test } from 'vitest';
import { dress } from '../../bench/dress/dress.ts';
import { filledIn, withAnswers } from '../../lib/page/pointing/answers.ts';
import * as decisions from '../../lib/page/pointing/decisions.ts';
import * as drafts from '../../lib/page/pointing/draft.ts';
import { isWhole } from '../../lib/page/pointing/entry-of.ts';
import { deskWith } from '../support/desk.ts';

const { between, withHead, withKeys, withPattern, withUse } = drafts;
const csv = (...rows) => rows.join('\n');
const uses = (all) => (draft) => all.reduce((so, [columns, use]) => withUse(so, [columns].flat(), use), draft);
const sheet = (first, ...marks) =>
  csv('Matric No,Name,Mark,Moderated', ...marks.map((own, at) => `K/10${first + at},Ada ${'XYZ'[at]},${own}`));

test('to describe a table as it is read changes no mark', async () => {
  let tried = 0;
  for (let seed = 7000; seed < 7040; seed++) {
    const [{ name, bytes }] = dress(seed).files;
    const desk = deskWith({ [name]: bytes });
    const { questions, layouts } = await desk.overview();
    const first = layouts.flatMap(({ members }) => members).find(({ outcome }) => outcome === 'read');
    if (questions > 0 || !first) continue;
    const before = await desk.marks();
    await desk.point(name, (draft) => draft, { worksheet: first.worksheet });
    expect(desk.settings.tables.length, `seed ${seed}`).toBeGreaterThan(0);
    expect(await desk.marks(), `seed ${seed}`).toEqual(before);
    tried++;
  }
  expect(tried).toBeGreaterThan(25);
});

describe('tables of one layout', () => {
  const files = { 'GEO201.csv': sheet(1, '41,43', '52,55'), 'GEO203.csv': sheet(1, '61,64', '72,76') };

  test('are changed together, and confirmed in her own entry', async () => {
    const desk = deskWith(files);
    await desk.point(
      'GEO201.csv',
      uses([
        [3, 'score'],
        [2, 'ignored'],
      ]),
    );
    expect(await desk.marks()).toEqual(['K/101 GEO201 43', 'K/101 GEO203 64', 'K/102 GEO201 55', 'K/102 GEO203 76']);
    desk.settings = decisions.withConfirmed(desk.settings, (await desk.overview()).layouts[0]);
    expect(desk.settings.tables).toEqual([
      {
        like: ['Matric No', 'Name', 'Mark', 'Moderated'],
        columns: { A: 'student', B: 'name', C: 'ignored', D: 'score' },
        confirmed: true,
      },
    ]);

    await desk.point(
      'GEO203.csv',
      uses([
        [2, 'score'],
        [3, 'ignored'],
      ]),
    );
    expect(desk.settings.tables).toEqual([expect.not.objectContaining({ confirmed: true })]);
    expect(await desk.marks()).toContain('K/101 GEO201 41');
  });

  test('are left as they are when she speaks of one', async () => {
    const desk = deskWith(files);
    await desk.point(
      'GEO201.csv',
      uses([
        [3, 'score'],
        [2, 'ignored'],
      ]),
    );
    await desk.point('GEO203.csv', (draft) =>
      uses([
        [2, 'score'],
        [3, 'ignored'],
      ])({ ...draft, isShared: false }),
    );
    expect(await desk.marks()).toEqual(['K/101 GEO201 43', 'K/101 GEO203 61', 'K/102 GEO201 55', 'K/102 GEO203 72']);
  });
});

test('a pattern repeats past column Z, and serves a table with other courses', async () => {
  const wide = (codes) =>
    csv(
      `Nr,Wer,${codes.map((code) => `${code},,`).join(',')},Schnitt`,
      `,,${codes.map(() => 'x,y,z').join(',')},`,
      `k11,Ana Bo,${codes.map((_, at) => `${at},${30 + at},${50 + at}`).join(',')},9`,
    );
  const codes = between(1, 9).map((number) => `LAW20${number}`);
  const desk = deskWith({ 'second.csv': wide(codes), 'third.csv': wide(['LAW301', 'LAW302']) });
  await desk.point('second.csv', (draft, rows) => {
    const headed = withHead(withHead(draft, 1, 'header', rows), 2, 'labels', rows);
    const named = uses([
      [0, 'student'],
      [1, 'name'],
      [29, 'ignored'],
    ])({ ...headed, columns: {} });
    return { ...withPattern(named, between(2, 28), ['ignored', 'score', 'ignored'], 'code'), isForAnyCourses: true };
  });
  expect(await desk.marks()).toEqual([
    ...codes.map((code, at) => `k11 ${code} ${30 + at}`),
    'k11 LAW301 30',
    'k11 LAW302 31',
  ]);
});

test('a draft is no decision until it says where the student is, which may be a cell', async () => {
  const desk = deskWith({ 'own.csv': csv('Kennung,k4711', '', 'Fach,Punkte', 'LAW201,58', 'LAW203,67') });
  const { draft, rows } = await desk.open('own.csv');
  const marks = uses([
    [0, 'course'],
    [1, 'score'],
  ])({ ...withHead(draft, 3, 'header', rows), columns: {}, rest: {} });
  expect(isWhole(marks)).toBe(false);
  await desk.point('own.csv', () => drafts.withPlaceOf(marks, 'student', 'B1'));
  expect(await desk.marks()).toEqual(['k4711 LAW201 58', 'k4711 LAW203 67']);
});

test('an answer and a course that she gave outlast a change to the columns', async () => {
  const desk = deskWith({ 'marks.csv': csv('Matric No,CA,Exam,Room', 'K/101,21,40,A1', 'K/102,15,33,B7') });
  for (const wanted of [/^It is for one course/, /^Add them up/]) {
    const [question] = (await desk.open('marks.csv')).over.questions.filter(({ choices }) =>
      choices.some(({ answer }) => wanted.test(answer)),
    );
    const choice = question.choices.find(({ answer }) => wanted.test(answer));
    desk.settings = withAnswers(desk.settings, [filledIn(choice, 'geo 201')]);
  }
  await desk.point('marks.csv', uses([[3, 'per-student column']]));
  expect(await desk.marks()).toEqual(['K/101 GEO201 61', 'K/102 GEO201 48']);
  await desk.point('marks.csv', (draft) => withKeys(draft, { addParts: false }));
  expect(await desk.marks()).toEqual(['K/101 GEO201', 'K/102 GEO201']);
});

test('changing one of two tables side by side keeps the other', async () => {
  const rows = between(1, 4).map((at) => `K/10${at},${40 + at},,K/20${at},${60 + at}`);
  const desk = deskWith({ 'GEO201.csv': csv('Matric No,Score,,Matric No,Score', ...rows) });
  const before = await desk.marks();
  expect(before).toHaveLength(8);
  await desk.point('GEO201.csv', uses([[4, 'ignored']]), { nth: 1 });
  expect(await desk.marks()).toEqual(expect.arrayContaining(before.slice(0, 4)));
  expect(await desk.marks()).not.toContain('K/201 GEO201 61');
});

test('rows are left out and taken back by ranges, and not in a new version of the file', () => {
  const grid = { file: 'a.csv' };
  const said = [
    [[5, 9], 'skipped'],
    [[10, 10], 'skipped'],
    [[7, 7], 'read'],
    [[5, 5], undefined],
  ].reduce((so, [lines, fate]) => decisions.withRows(so, grid, lines, fate), {
    tables: [{ file: 'a.csv', course: 'GEO201' }],
  });
  expect(said.tables.slice(1)).toEqual([
    { file: 'a.csv', rows: '7' },
    { file: 'a.csv', rows: '6, 8-10', skip: true },
  ]);
  expect(decisions.withoutRowNumbers(said, ['b.csv'])).toBe(said);
  expect(decisions.withoutRowNumbers(said, ['a.csv']).tables).toEqual([{ file: 'a.csv', course: 'GEO201' }]);
});

test('a fact is for its own table, and a value for its own file', async () => {
  const desk = deskWith({
    'GEO201.csv': csv('Matric No,Score', 'K/101,999', 'K/102,52'),
    'GEO203.csv': csv('Matric No,Score', 'K/101,999', 'K/102,72'),
  });
  const { over, grid } = await desk.open('GEO201.csv');
  desk.settings = decisions.withFacts(desk.settings, [over], { course: 'GEO205' });
  desk.settings = decisions.withValue(desk.settings, grid, { field: 'score', from: '999', to: '' });
  expect(await desk.marks()).toEqual(['K/101 GEO203 999', 'K/101 GEO205', 'K/102 GEO203 72', 'K/102 GEO205 52']);
  desk.settings = decisions.withValue(desk.settings, grid, { field: 'score', from: '999', to: undefined });
  expect(decisions.withFacts(desk.settings, [over], { course: undefined })).toEqual({});
});
