// The units, session and semester that the settings give, and the files that disagree. All the data is synthetic.
import { describe, expect, test } from 'vitest';
import { carriedFrom, settingChanges } from '../../lib/pipeline/editions/carried-settings.ts';
import { openJob } from '../../lib/pipeline/open-job.ts';
import { jobSettings, parseSettings } from '../../lib/pipeline/settings.ts';
import { describeCohort } from '../../lib/problem/cohort.ts';
import { sourceFromBytes } from '../../lib/read/source.ts';
import { folderOf, kindsOf, outcomeOf } from '../support/reading.ts';

const read = (files, settings) => outcomeOf(folderOf(files), settings);
const MARKS = `Reg No|Programme|Level|Course|Units|Score
K/101|Maps|1|GEO101|2|51
K/102|Maps|1|GEO101|4|58
K/101|Maps|1|GEO102||63
K/102|Maps|1|GEO103|1|47`;
const unitsIn = ({ cohorts }) => cohorts.map(({ courses }) => courses.map(({ units }) => units));

describe('units', () => {
  test('they win over the files for every student, however the code is spelt', async () => {
    const outcome = await read({ 'a.csv': MARKS }, { units: { 'geo 101': 3, GEO102: 0, ART900: 9 } });
    expect(unitsIn(outcome)).toEqual([['3', '0', '1']]);
    expect(
      outcome.cohorts[0].students.flatMap(({ registrations }) => registrations.flatMap((one) => one.units ?? [])),
    ).toEqual([]);
    expect(kindsOf(outcome.warnings)).not.toContain('units');
  });

  test("a subfolder's hold for its own files", async () => {
    const files = { 'a/a.csv': MARKS, 'b/b.csv': MARKS.replaceAll('Maps', 'Rocks').replaceAll('K/', 'R/') };
    const folder = folderOf(files);
    folder.members.push({ name: 'b/settings.json', bytes: Buffer.from('{"units":{"GEO101":6}}') });
    expect(unitsIn(await outcomeOf(folder, { units: { GEO102: 5 } }))).toEqual([
      ['2', '5', '1'],
      ['6', '5', '1'],
    ]);
  });

  test("a folder's own add to the bucket's", async () => {
    const own = sourceFromBytes('settings.json', Buffer.from('{"units":{"GEO101":6},"session":"2030/2031"}'));
    const inputs = [{ name: 'maps', open: () => [], members: [sourceFromBytes('a.csv', Buffer.from(MARKS)), own] }];
    const { settings, warnings } = await openJob({ inputs, bucket: { units: { GEO101: 1, GEO102: 2 } } });
    expect([settings.units, settings.session, warnings]).toEqual([{ GEO101: 6, GEO102: 2 }, '2030/2031', []]);
    expect(
      JSON.stringify(jobSettings((await openJob({ inputs: inputs[0].members.slice(0, 1) })).settings)),
    ).not.toMatch(/units|session/);
  });

  test('a revision takes them over, and names only those that changed', () => {
    const edition = parseSettings({ units: { GEO101: 3, GEO102: 2 } });
    expect(carriedFrom(edition, { settings: parseSettings({}), stated: [] })).toEqual({ units: edition.units });
    expect(settingChanges(edition, parseSettings({ units: { GEO102: 2, GEO101: 4 } }))).toEqual([
      { setting: 'units', was: 'GEO101 3', now: 'GEO101 4' },
    ]);
  });

  test.each([-1, '3', 1.2345])('%s is refused', (value) => {
    expect(() => parseSettings({ units: { GEO101: value } })).toThrow(/"units.GEO101" must/);
  });
});

test('a session and a semester head only the cohorts that have none', async () => {
  const given = `Reg No|Programme|Level|Session|Course|Score
K/201|Maps|2|2029/2030|GEO201|51
K/202|Maps|2|2030/2031|GEO201|58`;
  const { cohorts } = await read({ 'a.csv': MARKS, 'b.csv': given }, { session: '2030/2031', semester: 'First' });
  expect(cohorts.map(describeCohort)).toEqual([
    'Maps, level 1, 2030/2031, First semester',
    'Maps, level 2, 2029/2030, First semester',
    'Maps, level 2, 2030/2031, First semester',
  ]);
});

describe('files that disagree', () => {
  const sheet = (...scores) =>
    ['Reg No|Name|Total', ...scores.map((score, at) => `K/10${at}|Ife Dan${'abcd'[at]}|${score}`)].join('\n');
  const rivalsIn = async (files) => (await read(files)).checks.find(({ kind }) => kind === 'disagree').rivals;

  test('each says whom it lacks, and how much could be left out', async () => {
    const book = { GEO101: sheet(51, 62, 48, 70), GEO102: sheet(44, 57, 66, 39) };
    expect(await rivalsIn({ 'GEO101 corrected.csv': sheet(55, 62, ''), 'marks.xlsx': book })).toEqual([
      { file: 'GEO101 corrected.csv', alone: 'file', lacks: ['K/102', 'K/103'] },
      { file: 'marks.xlsx', worksheet: 'GEO101', alone: 'worksheet', lacks: [] },
    ]);
  });

  test('one with other courses cannot be left out', async () => {
    const rivals = await rivalsIn({ 'GEO101.csv': sheet(55, 62, 48), 'portal.csv': MARKS });
    expect(rivals.map(({ alone }) => alone)).toEqual(['file', undefined]);
  });
});
