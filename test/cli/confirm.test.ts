import { expect, test } from 'vitest';
import { workspace } from '../support/cli.ts';

const GUESSED = 'Reg No,Nilai\nK/104,47\nK/117,81\n';
const PARTS = 'Matric No,CA,Exam\nK/104,21,26\nK/117,18,45\n';

test('inspect leads with what to confirm, and then the outcome, and then each layout with its reasons', async () => {
  const { code, stdout } = await workspace({ 'd/GEO301.csv': GUESSED, 'd/MAP310.csv': GUESSED }).broadsheet(
    'inspect d',
  );
  expect(code).toBe(0);
  expect(stdout).toMatch(
    /^1 layout to confirm.*2 students: K\/104.*GEO301 +47 to 81.*K\/117 +81 +81.*Layout 1, guessed.*2 tables: GEO301.csv; MAP310.csv.*Not certain: .*Rule +Because.*--confirm d\/settings.json\n$/s,
  );
});

test('--confirm keeps what the settings hold, and reads with it', async () => {
  const earlier = { institution: 'Example', strict: true, tables: [{ file: 'LAW301.csv', addParts: true }] };
  const space = workspace({ 'GEO301.csv': GUESSED, 'LAW301.csv': PARTS, 's.json': JSON.stringify(earlier) });
  const first = await space.broadsheet('inspect GEO301.csv LAW301.csv --confirm s.json');
  expect([first.code, first.stderr]).toEqual([
    0,
    expect.stringContaining('Confirmed 1 layout in s.json. Use it with --settings'),
  ]);
  const added = { like: ['Reg No', 'Nilai'], columns: { A: 'student', B: 'score' }, confirmed: true };
  const whole = { ...earlier, tables: [...earlier.tables, added] };
  expect(space.json('s.json')).toEqual(whole);
  expect((await space.broadsheet('inspect GEO301.csv LAW301.csv --confirm s.json')).stderr).toContain(
    'Nothing was added',
  );
  expect(space.json('s.json')).toEqual(whole);
});

test('--confirm leaves a question open, and spares a file that is no settings', async () => {
  const space = workspace({ 'GEO301.csv': GUESSED, 'LAW301.csv': PARTS });
  const { code, stderr } = await space.broadsheet('inspect GEO301.csv LAW301.csv --confirm new.json');
  expect([code, space.json('new.json').tables.length]).toEqual([3, 1]);
  expect(stderr).toContain('1 layout cannot be confirmed until a question is answered');
  expect((await space.broadsheet('inspect GEO301.csv --confirm LAW301.csv')).code).toBe(2);
  expect(space.text('LAW301.csv')).toBe(PARTS);
});

test('a guess is an edition unless the run is strict, and confirming it reprints nothing', async () => {
  const space = workspace({ 'd/GEO301.csv': GUESSED });
  const strict = await space.broadsheet('run d --strict --out held');
  expect([strict.code, space.json('held/summary.json').signable]).toEqual([3, false]);
  expect(strict.stdout).not.toMatch(/Print|left out/);

  const { code, stdout } = await space.broadsheet('run d');
  expect([code, stdout]).toEqual([0, expect.stringMatching(/^1 layout to confirm.*1\. Confirm 1 layout.*Print /s)]);
  expect(space.json('results/summary.json')).toMatchObject({
    edition: 1,
    certainty: 'guessed',
    toConfirm: 1,
    layouts: [{ name: 'Reg No, Nilai' }],
    tables: [{ file: 'GEO301.csv', rows: '2-3', certainty: 'guessed' }],
  });
  expect(space.text('results/report.html')).toMatch(/1 layout to confirm.*Reg No, Nilai.*2 students in 1 cohort/s);

  await space.broadsheet('inspect d --confirm d/settings.json');
  expect((await space.broadsheet('run d --strict --previous results')).code).toBe(0);
  expect(space.json('results/summary.json')).toMatchObject({
    certainty: 'confirmed',
    toConfirm: 0,
    revision: { reprint: 0 },
  });
});
