// What her clicks on a grid do to the settings, and so to the marks. All data is synthetic.

import { describe, expect, test } from 'vitest';
import { dress } from '../../bench/dress/dress.ts';
import { namesakesOf } from '../../lib/page/files/namesakes.ts';
import { filledIn, withAnswers } from '../../lib/page/pointing/answers.ts';
import * as decisions from '../../lib/page/pointing/decisions.ts';
import * as drafts from '../../lib/page/pointing/draft.ts';
import { isWhole } from '../../lib/page/pointing/entry-of.ts';
import { withDecisionsOf, withFilesChanged } from '../../lib/page/pointing/file-changes.ts';
import { withAnswersMoved, withRows } from '../../lib/page/pointing/rows.ts';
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

describe('rows', () => {
  const grid = { file: 'GEO201.csv' };
  const sheetOf = (...rows) => ({ 'GEO201.csv': csv('Matric No,CA,Exam', ...rows) });
  const ADDED = { tables: [{ ...grid, at: 'A2', addParts: true, columns: { B: 'part', C: 'part' } }] };
  async function say(desk, line, fate) {
    const { rows, view } = await desk.open(grid.file);
    const saying = { grid, lines: [line, line], fate, rows };
    desk.settings = withRows(withAnswersMoved(desk.settings, view.tables, saying), saying);
  }

  test('are left out and taken back by ranges', () => {
    const sayings = [
      [[5, 9], 'skipped'],
      [[10, 10], 'skipped'],
      [[7, 7], 'read'],
      [[5, 5], undefined],
    ];
    expect(sayings.reduce((so, [lines, fate]) => withRows(so, { grid, lines, fate }), {}).tables).toEqual([
      { ...grid, rows: '7' },
      { ...grid, rows: '6, 8-10', skip: true },
    ]);
  });

  test('that she left out take no answer with them, and no other student once the file has changed', async () => {
    const desk = deskWith(sheetOf('K/101,21,40', 'K/102,15,33', 'K/103,9,30'), ADDED);
    await say(desk, 2, 'skipped');
    expect(await desk.marks()).toEqual(['K/102 GEO201 48', 'K/103 GEO201 39']);
    const {
      tables: [{ at, ...answer }, skip],
    } = desk.settings;
    const later = deskWith(sheetOf('K/102,15,33', 'K/103,9,30'), { tables: [answer, skip] });
    expect(await later.marks()).toEqual(['K/102 GEO201 48', 'K/103 GEO201 39']);
    expect((await later.overview()).warnings).toContainEqual(
      expect.objectContaining({ kind: 'setting-not-used', examples: ['GEO201.csv, line 2'] }),
    );
    await say(desk, 2, undefined);
    expect(desk.settings).toEqual(ADDED);
  });

  test('with a blank part can wait as a registration with no mark, until the part comes', async () => {
    const desk = deskWith(sheetOf('K/101,21,40', 'K/102,15,', 'K/103,9,30'), ADDED);
    expect((await desk.open(grid.file)).over.rejected).toMatchObject([{ line: 3, isOfMark: true }]);
    await say(desk, 3, 'unmarked');
    expect(await desk.marks()).toEqual(['K/101 GEO201 61', 'K/102 GEO201', 'K/103 GEO201 39']);
    expect(await desk.overview()).toMatchObject({ errors: [], checks: [{ kind: 'no-mark', student: 'K/102' }] });
    const later = deskWith(sheetOf('K/101,21,40', 'K/102,15,44', 'K/103,9,30'), desk.settings);
    expect(await later.marks()).toContain('K/102 GEO201 59');
  });
});

describe('a click reaches no further than she meant, and is not overruled', () => {
  const moderated = uses([
    [3, 'score'],
    [2, 'ignored'],
  ]);

  test('another layout with the same header is left alone', async () => {
    const desk = deskWith({ 'GEO201.csv': sheet(1, '41,43', '52,55'), 'GEO203 resit.csv': sheet(1, '61,64', '72,76') });
    await desk.point(
      'GEO203 resit.csv',
      uses([
        [2, 'score'],
        [3, 'ignored'],
      ]),
    );
    await desk.point('GEO201.csv', moderated);
    expect(await desk.marks()).toEqual(['K/101 GEO201 43', 'K/101 GEO203 61', 'K/102 GEO201 55', 'K/102 GEO203 72']);
  });

  test('confirming a layout does not settle a wider one that she has yet to see', async () => {
    const desk = deskWith({
      'GEO201.csv': csv('Reg No,Name,Marks', 'K/101,Ada X,41', 'K/102,Ada Y,52'),
      'GEO203.csv': csv('Reg No,Name,Marks,Remarks', 'K/101,Ada X,33,Fail', 'K/102,Ada Y,47,Pass'),
    });
    const { layouts } = await desk.overview();
    desk.settings = decisions.withConfirmed(desk.settings, layouts[0], layouts);
    expect((await desk.overview()).layouts.map(({ files, certainty }) => [...files, certainty])).toEqual([
      ['GEO203.csv', 'guessed'],
      ['GEO201.csv', 'confirmed'],
    ]);

    // Nor does a click on another column start to print that lecturer's remarks beside the students.
    await desk.point('GEO203.csv', uses([[1, 'name']]));
    expect(desk.settings.tables.at(-1).columns.D).toBe('ignored');
  });

  const theirs = { columns: { A: 'student', B: 'name', C: 'score', D: 'ignored' }, confirmed: true };
  const inner = JSON.stringify({ tables: [{ like: ['Matric No', 'Name', 'Mark', 'Moderated'], ...theirs }] });
  test.each([
    ['in an inner folder', { 'in/settings.json': inner }, {}],
    ['by hand, for the end of a path', {}, { tables: [{ file: 'GEO201.csv', ...theirs }] }],
  ])('she overrules what was confirmed %s, and must confirm again', async (_, more, settings) => {
    const desk = deskWith({ 'in/GEO201.csv': sheet(1, '41,43', '52,55'), ...more }, settings);
    await desk.point('in/GEO201.csv', moderated);
    expect(await desk.marks()).toEqual(['K/101 GEO201 43', 'K/102 GEO201 55']);
    expect((await desk.overview()).layouts[0].certainty).not.toBe('confirmed');
  });
});

test('decisions go with their file, and a new version is not left out for the old one', () => {
  const tables = [
    { file: 'old/a.csv', course: 'GEO201' },
    { file: 'b.csv', skip: true },
    { file: 'b.csv', course: 'GEO203' },
    { file: 'c.zip/d.csv', rows: '4', skip: true },
    { file: 'e.csv', skip: true },
  ];
  expect(withFilesChanged({ tables }, { gone: ['old/a.csv'], changed: ['b.csv', 'c.zip'] }).tables).toEqual([
    tables[2],
    tables[4],
  ]);
  const names = new Map([['b.csv', 'late/b.csv']]);
  expect(withDecisionsOf({}, { tables: [tables[2], tables[4], { resit: true }] }, names).tables).toEqual([
    { file: 'late/b.csv', course: 'GEO203' },
    { file: 'late/b.csv', resit: true },
  ]);
});

test.each([
  [['GEO201.csv'], ['in/geo201.csv', 'in/GEO203.csv'], ['in/geo201.csv']],
  [['GEO 201 corrected.xlsx'], ['GEO201.csv', 'GEO201 resit.csv'], ['GEO201.csv']],
  [['GEO201 resit.csv'], ['GEO201.csv'], []],
  [['main/GEO201.csv', 'other/GEO201.csv'], ['GEO201.csv'], []],
  [['GEO201.csv'], ['a/GEO201.csv', 'b/GEO201.csv'], []],
])('%j may replace, of %j, only %j', (fresh, held, expected) => {
  const pairs = namesakesOf(...[fresh, held].map((names) => names.map((name) => ({ name }))));
  expect(Array.from(pairs.values(), ({ name }) => name)).toEqual(expected);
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
