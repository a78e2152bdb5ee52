// What holds of editions wherever a job runs.
import { describe, expect, test } from 'vitest';
import { DESKS, sheet, wholeBook } from '../support/officer.ts';
import { expectLegible, readPdf } from '../support/pdf.ts';

const MAPS = { 'K/104': 61, 'K/105': 47, 'K/106': 72, 'K/107': 55 };
const SOILS = { 'K/104': 23, 'K/105': 66, 'K/106': 58, 'K/107': 81 };
const FILES = { 'GEO201.csv': sheet(MAPS), 'GEO203.csv': sheet(SOILS) };
const LATE = { ...FILES, 'GEO201.csv': sheet({ ...MAPS, 'K/105': 52 }) };
const FIRST = { formats: ['pdf'], rowsPerPage: 2, grading: { scale: 'nuc-5' } };
const REVISE = { formats: ['pdf'], revise: true };
const changesIn = async (result) => (await result.json('changes.json')).cohorts.flatMap(({ changes }) => changes);
const coverOf = async (result) => (await readPdf(await result.bytes('changes.pdf')))[0].text;
const stampsIn = async (result) =>
  Array.from((await wholeBook(result)).values(), ({ text }) => /Edition \d+|Not for signing/.exec(text)[0]);
const noticesOf = ({ summary }, kind) => [...summary.errors, ...summary.warnings].filter((one) => one.kind === kind);

describe.each(Object.entries(DESKS))('%s', (_, openDesk) => {
  test.each([
    ['a partial run', { ...LATE, 'GEO203.csv': sheet({ ...SOILS, 'K/107': '#N/A' }) }, REVISE],
    ['a draft', LATE, { ...REVISE, draft: true }],
    ['a draft that revises nothing', LATE, { ...FIRST, draft: true }],
  ])('%s between two editions is none, and costs the second no change', async (__, files, settings) => {
    const handIn = await openDesk();
    await handIn(FILES, FIRST);
    const between = await handIn(files, settings);
    expect(between.summary).toMatchObject({ signable: false, follows: { edition: 1 } });
    expect(between.said).not.toMatch(/Print |Edition 2/);
    expect(new Set(await stampsIn(between))).toEqual(new Set(['Not for signing']));
    if (settings.revise) expect(await coverOf(between)).toContain('This is no edition');

    const second = await handIn(LATE, REVISE);
    expect(second.summary).toMatchObject({ edition: 2, revision: { revises: { edition: 1 }, reprint: 1 } });
    expect(await changesIn(second)).toEqual([{ student: 'K/105', course: 'GEO201', was: '47', now: '52' }]);
    expect(await stampsIn(second)).toEqual(['Edition 2', 'Edition 1']);
  });

  test('after nothing but a draft, the first complete run is edition 1, and is printed whole', async () => {
    const handIn = await openDesk();
    await handIn(FILES, { ...FIRST, draft: true });
    const { summary, said } = await handIn(FILES, { ...FIRST, revise: true });
    expect([summary.edition, summary.revision, said]).toEqual([
      1,
      undefined,
      expect.stringContaining('Print the PDFs'),
    ]);
  });

  test('a missing file makes a revision partial and names the course, until she says that it is meant', async () => {
    const handIn = await openDesk();
    await handIn(FILES, FIRST);
    const files = { 'GEO201.csv': FILES['GEO201.csv'] };
    const lacking = await handIn(files, REVISE);
    expect([lacking.summary.status, noticesOf(lacking, 'course-withdrawn')[0].message]).toEqual([
      'partial',
      expect.stringMatching(/would withdraw GEO203.*--withdraw GEO203/),
    ]);
    expect((await wholeBook(lacking)).get('2 1').text).toContain('INCOMPLETE');
    expect((await handIn(files, { ...REVISE, withdraw: ['GEO299'] })).summary.status).toBe('partial');
    const meant = await handIn(files, { ...REVISE, withdraw: ['geo 203'] });
    expect([meant.summary.edition, (await changesIn(meant)).length]).toEqual([2, 4]);
  });

  test('so does one whose students stay registered, or of which only a late script is left', async () => {
    const handIn = await openDesk();
    const rows = Object.keys(MAPS).flatMap((id) => [`${id},GEO201\n`, `${id},GEO203\n`]);
    const rest = { 'registrations.csv': `Reg No,Course\n${rows.join('')}`, 'GEO201.csv': FILES['GEO201.csv'] };
    await handIn({ ...rest, ...FILES }, { formats: [] });
    for (const files of [rest, { ...rest, 'GEO203 late.csv': sheet({ 'K/105': 66 }) }])
      expect(noticesOf(await handIn(files, { formats: [], revise: true }), 'course-withdrawn')).toHaveLength(1);
  });

  test('so does one without which the class is taken for another level', async () => {
    const handIn = await openDesk();
    await handIn({ ...FILES, 'GEO301.csv': sheet(SOILS) }, { formats: [] });
    const [{ message }] = noticesOf(await handIn(FILES, { formats: [], revise: true }), 'course-withdrawn');
    expect(message).toContain('would withdraw GEO301, which');
  });

  test("the edition's settings are carried over, and those that she changes are named", async () => {
    const handIn = await openDesk();
    await handIn(FILES, { ...FIRST, institution: 'Example University', programme: 'Maps', date: '2 May' });
    const same = await handIn(FILES, REVISE);
    expect(same.summary).toMatchObject({ revision: { reprint: 0 }, files: expect.arrayContaining(['gpa.csv']) });
    expect([same.summary.settings.date, noticesOf(same, 'settings-carried')[0].examples]).toEqual([
      undefined,
      ['rowsPerPage', 'institution', 'grading', 'programme'],
    ]);

    const other = await handIn(FILES, { ...REVISE, rowsPerPage: 9 });
    expect(noticesOf(other, 'setting-changed')[0].message).toContain('"rowsPerPage" was 2 in edition 2, and is 9');
    expect(await coverOf(other)).toMatch(/the new settings change no page.*Students on a page 2 9/);
  });

  test('a grade that a new scale changes is listed', async () => {
    const handIn = await openDesk();
    const scaleWith = (grade) => ({
      grading: {
        scale: [
          { grade: 'A', from: 65, points: 4 },
          { grade, from: 60, points: 3 },
          { grade: 'F', from: 0, points: 0 },
        ],
      },
    });
    await handIn(FILES, { ...FIRST, ...scaleWith('B') });
    const result = await handIn(FILES, { ...REVISE, ...scaleWith('B+') });
    expect(await changesIn(result)).toEqual([{ student: 'K/104', course: 'GEO201', was: '61 B', now: '61 B+' }]);
    expect(await coverOf(result)).toMatch(/Grading scale.*K\/104 GEO201 61 B 61 B\+/);
    expectLegible(await readPdf(await result.bytes('changes.pdf')));
  });

  test('a cohort that goes and comes back uses none of its numbers again', async () => {
    const handIn = await openDesk();
    const exportOf = (level, marks) =>
      `Level,Reg No,Course,Score\n${Object.entries(marks)
        .map(([id, mark]) => `${level},${id},GEO${level}01,${mark}\n`)
        .join('')}`;
    const [second, late] = [MAPS, { ...MAPS, 'K/105': 52 }].map((marks) => ({ 'two.csv': exportOf(2, marks) }));
    const both = { ...second, 'three.csv': exportOf(3, { 'J/210': 44, 'J/211': 69, 'J/212': 38 }) };
    await handIn(both, { ...FIRST, programme: 'Maps' });
    await handIn(second, { ...REVISE, withdraw: ['maps-3'] });
    await handIn(late, REVISE);
    const back = await handIn({ ...both, ...late }, REVISE);
    expect((await back.json('changes.json')).cohorts.map(({ reprint }) => reprint)).toEqual([[], ['2a', '2b']]);
    expect((await wholeBook(back)).get('3 2a').text).toMatch(/ 4 J\/210/);
  });

  test('a fresh run over an edition takes the next number, and replaces the whole book', async () => {
    const handIn = await openDesk();
    await handIn(FILES, FIRST);
    const fresh = await handIn(LATE, FIRST);
    expect([fresh.summary.edition, fresh.summary.revision, await stampsIn(fresh)]).toEqual([
      2,
      undefined,
      ['Edition 2', 'Edition 1'],
    ]);
    expect(fresh.said).toMatch(/Print the PDFs.*They replace all the pages printed before/);
  });
});
