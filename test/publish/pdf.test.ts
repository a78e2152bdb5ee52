import { expect, test } from 'vitest';
import { drawSheets } from '../../lib/index.ts';
import { cohortOf, solveHere } from '../support/cohorts.ts';
import { expectLegible, readPdf, readShapes } from '../support/pdf.ts';
import { kindsOf, read } from '../support/reading.ts';
import { crowdedCohort, marksOf } from '../support/sheets.ts';

async function draw(cohort, settings = {}) {
  const { groups } = await solveHere(cohort, { ...settings, runs: 1 });
  const drawing = await drawSheets(cohort, groups, { formats: ['pdf'], ...settings });
  return { drawing, pages: await readPdf(drawing.pdf) };
}

const nearest = (pieces, distance) => pieces.reduce((best, piece) => (distance(piece) < distance(best) ? piece : best));

/** Finds each score, and reads off the id beside it, the heading above it and the grade with it. */
function marksOn({ pieces }) {
  const ids = pieces.filter(({ text }) => /^U\/\d+$/.test(text));
  const tableTops = pieces.filter(({ text }) => text === 'Student');
  return pieces.flatMap((piece) => {
    const [, score, inline] = /^(\d{3})(?: (B\+|C))?$/.exec(piece.text) ?? [];
    if (!score) return [];
    const top = tableTops.findLast(({ y }) => y < piece.y);
    const headings = pieces.filter(({ text, y }) => /^(NEW|OLD)\d+$/.test(text) && Math.abs(y - top.y) < 12);
    const below = nearest(
      pieces.filter(({ y }) => y > piece.y + 1),
      ({ x, y }) => Math.hypot(x - piece.x, y - piece.y),
    );
    const id = nearest(ids, ({ y }) => Math.abs(y - piece.y));
    return `${id.text} ${nearest(headings, ({ x }) => Math.abs(x - piece.x)).text} ${score} ${inline ?? below.text}`;
  });
}

test.each([25, 10, 40])(
  'at %i rows a page, every mark is there once, in its row and column, and legible',
  async (rowsPerPage) => {
    const cohort = crowdedCohort();
    const { drawing, pages } = await draw(cohort, { rowsPerPage });
    expect(pages.flatMap(marksOn).sort()).toEqual(marksOf(cohort));
    expect(pages.length).toBe(drawing.pages.length);
    if (rowsPerPage < 40) expect(pages.length).toBe(Math.ceil(30 / rowsPerPage) + 2);
    expectLegible(pages);
  },
);

test('each page says what it is, and who signs it', async () => {
  const { pages } = await draw(crowdedCohort(), { institution: 'A University', signatures: ['The Registrar'] });
  for (const words of [
    'A University',
    'CSC · Level 4 · Session 2025/2026 · First semester',
    'Group 1 of 3 · Page 2 of 4',
    'New courses',
    'Old courses',
    'Units',
    'GPA',
    'The Registrar',
    'An Introduction to Its Subject',
  ]) {
    expect(pages[1].text).toContain(words);
  }
  expect(pages[3].text).toContain('Group 3 of 3 (overflow)');
  expect(pages[0].text.match(/U\/\d+/g)).toEqual(Array.from({ length: 25 }, (_, index) => `U/${index + 1}`));
});

test("each student's GPA is in their own row", async () => {
  const cohort = crowdedCohort();
  const found = (await draw(cohort)).pages.flatMap(({ pieces }) => {
    const ids = pieces.filter(({ text }) => /^U\/\d+$/.test(text));
    const gpas = pieces.filter(({ text }) => /^\d\.\d\d$/.test(text));
    return gpas.map((gpa) => `${nearest(ids, ({ y }) => Math.abs(y - gpa.y)).text} ${gpa.text}`);
  });
  expect(found.sort()).toEqual(cohort.students.map(({ id, details }) => `${id} ${details[0]}`).sort());
});

test('a cell is shaded and dashed where its student is not registered, and nowhere else', async () => {
  const { drawing, pages } = await draw(cohortOf({ a: 'N1 N2', b: 'N2 N3', c: 'N1 N2 N3' }));
  const { fills, lines } = await readShapes(drawing.pdf);
  const cellOf = ({ left, right, top, bottom }) =>
    pages[0].pieces
      .filter(
        ({ text, x, y }) =>
          (/^N\d$/.test(text) && x > left && x < right) || (/^[abc]$/.test(text) && y > top && y < bottom),
      )
      .map(({ text }) => text)
      .join(' ');
  expect(fills.map((box) => `${cellOf(box)} ${box.colour}`)).toEqual(['N3 a #e0e0e0', 'N1 b #e0e0e0']);
  const middle = ({ left, right, top, bottom }) => [left + right, top + bottom].map((sum) => Math.round(sum));
  expect(lines.filter(({ left, right }) => Math.abs(right - left - 4) < 0.01).map(middle)).toEqual(fills.map(middle));
});

test('a mark that was not read shows so, and each page of its cohort says that it is incomplete', async () => {
  const { cohorts } = await read('Dept,Reg No,GEO301,GEO303\nGeo,K/1,#N/A,47\nGeo,K/2,63,\nLaw,K/3,52,71\n');
  const [geo, law] = await Promise.all(cohorts.map(async (cohort) => (await draw(cohort, { rowsPerPage: 1 })).pages));
  expect(geo.map(({ text }) => text)).toEqual([
    expect.stringMatching(/INCOMPLETE.*mark not read.*K\/1 \? 47/),
    expect.stringContaining('INCOMPLETE'),
  ]);
  expect(law[0].text).not.toMatch(/INCOMPLETE|\?/);
});

test('names keep their letters, or shorten visibly', async () => {
  const { drawing, pages } = await draw(crowdedCohort());
  const letters = pages[0].text.replaceAll(' ', '').normalize('NFC');
  for (const name of ['Ọlásùnkànmí', 'Nguyễn', 'Пётр', '…']) expect(letters).toContain(name);
  expect(drawing.warnings).toEqual([]);
});

test('a letter that the font lacks gives a warning', async () => {
  const cohort = cohortOf({ a: 'N1' });
  cohort.students[0].name = '李明';
  expect((await draw(cohort)).drawing.warnings).toMatchObject([{ kind: 'missing-letters', examples: ['李明'] }]);
});

test('the longest ids, codes and marks print whole, on further pages if they must', async () => {
  const code = (index) => `N${index}${'C'.repeat(90)}`;
  const cohort = cohortOf(
    Object.fromEntries(
      Array.from({ length: 25 }, (_, id) => [
        `${id}${'i'.repeat(95)}`,
        Array.from({ length: 13 }, (_, index) => code(index)).join(' '),
      ]),
    ),
  );
  for (const { registrations } of cohort.students)
    for (const registration of registrations) registration.score = 'z'.repeat(60);
  const { drawing, pages } = await draw(
    { ...cohort, programme: 'P'.repeat(300) },
    { institution: 'I'.repeat(200), signatures: Array(6).fill('S'.repeat(200)) },
  );
  expect(
    pages
      .map(({ text }) => text)
      .join('')
      .match(/z/g).length,
  ).toBe(25 * 13 * 60);
  expect([pages.length, kindsOf(drawing.warnings)]).toEqual([drawing.pages.length, ['extra-pages']]);
  expectLegible(pages);
});

test.each([{ rowsPerPage: 41 }, { maxNew: 40 }, { columns: 'dynamic', maxColumns: 51 }])(
  '%j cannot fit A4, and is refused',
  async (settings) => {
    await expect(draw(cohortOf({ a: 'N1' }), settings)).rejects.toThrow('cannot fit an A4 page');
  },
);
