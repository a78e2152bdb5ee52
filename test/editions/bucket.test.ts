import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { BEFORE } from '../stored/exports.ts';
import { workspace } from '../support/cli.ts';
import { awsError, EXPORT, startCloud } from '../support/cloud.ts';
import { Binder, codesOf, resultIn, sheet, uploaderTo, wholeBook, zipOf } from '../support/officer.ts';

const REVISE = { formats: ['pdf'], rowsPerPage: 2, revise: true };
const numbered = (...marks) => sheet(Object.fromEntries(marks.map((mark, at) => [at + 1, mark])));
const changesIn = async (result) =>
  (await result.json('changes.json')).cohorts.flatMap(({ changes }) => changes.map(({ was, now }) => `${was} ${now}`));

test.each([
  ['their own ids', 'GEO201', (mark) => sheet({ 'K/104': mark, 'K/105': 47 }), 'LAW201', sheet({ 'L/31': 66 })],
  ['roll numbers', 'GEO201', (mark) => numbered(mark, 47, 72, 55), 'LAW201', numbered(66, 38, 59, 81)],
  ['roll numbers in one course', 'GST201', (mark) => numbered(mark, 47, 72, 55), 'GST201', numbered(66, 38, 59, 81)],
])('two officers who each upload marks.zip, with %s, keep a book each', async (_, course, own, hers, theirs) => {
  const handIn = uploaderTo(await startCloud({ settings: null }));
  await handIn({ [`${course}.csv`]: own(61) }, REVISE);
  const other = await handIn({ [`${hers}.csv`]: theirs }, REVISE);
  expect([other.summary.edition, other.summary.revision]).toEqual([1, undefined]);
  const late = await handIn({ [`${course}.csv`]: own(64) }, REVISE);
  const later = await handIn({ [`${hers}.csv`]: theirs.replace('66', '68') }, REVISE);
  expect([late.summary.edition, await changesIn(late)]).toEqual([2, ['61 64']]);
  expect([later.summary.edition, await changesIn(later)]).toEqual([2, ['66 68']]);
});

describe('two uploads at once', () => {
  const FIRST = { 'GEO201.csv': numbered(61, 47, 72, 55) };
  const OLDER = { 'GEO201.csv': numbered(64, 47, 72, 55) };
  const NEWER = { 'GEO201.csv': numbered(61, 47, 72, 58) };

  /** Both are split before either is solved. They end in the order given, and are printed as they end. */
  async function race(uploads, order, settings = REVISE) {
    const [cloud, binder, jobs, results] = [await startCloud({ settings: null }), new Binder(), [], []];
    await binder.follow(await uploaderTo(cloud)(FIRST, settings));
    for (const files of uploads) {
      await cloud.invoke('splitter', await cloud.uploadEvent('marks.zip', zipOf(files, settings)));
      jobs.push({ ...(await cloud.latest('marks.zip')), Records: await cloud.pump.receive('solve') });
    }
    for (const at of order) {
      await cloud.invoke('solver', { Records: jobs[at].Records });
      await cloud.pump.drain();
      results[at] = await resultIn(cloud, jobs[at].results);
      await binder.follow(results[at]);
    }
    return { cloud, binder, results };
  }

  test('are editions 2 and 3, and the second is measured against the first', async () => {
    const { binder, results } = await race([OLDER, NEWER], [0, 1]);
    expect(results.map(({ summary }) => [summary.edition, summary.revision.revises.edition])).toEqual([
      [2, 1],
      [3, 2],
    ]);
    expect(await changesIn(results[1])).toEqual(['64 61', '55 58']);
    expect(codesOf(binder.pages)).toEqual(codesOf(await wholeBook(results[1])));
  });

  test('leave the book at the newer, if that ends first', async () => {
    const { cloud, binder, results } = await race([OLDER, NEWER], [1, 0]);
    expect(results[0].summary).toMatchObject({ status: 'failed', errors: [{ kind: 'overtaken' }], files: [] });
    expect(codesOf(binder.pages)).toEqual(codesOf(await wholeBook(results[1])));
    const again = await uploaderTo(cloud)(OLDER, REVISE);
    expect([again.summary.edition, await changesIn(again)]).toEqual([4, ['61 64', '58 55']]);
  });

  test('do not withdraw a course that only the first brought', async () => {
    const { results } = await race([{ ...OLDER, 'GEO203.csv': numbered(33, 44, 56, 67) }, NEWER], [0, 1]);
    expect(results.map(({ summary }) => summary.status)).toEqual(['complete', 'failed']);
  });

  test('are both complete without "revise", under two numbers', async () => {
    const { results } = await race([OLDER, NEWER], [1, 0], { formats: ['pdf'] });
    expect(results.map(({ summary }) => summary.edition)).toEqual([2, 3]);
  });

  test('of a new book have two numbers', async () => {
    const cloud = await startCloud({ settings: null });
    for (const files of [OLDER, NEWER])
      await cloud.invoke('splitter', await cloud.uploadEvent('marks.zip', zipOf(files, REVISE)));
    await cloud.pump.drain();
    const keys = (await cloud.bucket.list('results/')).filter((key) => key.endsWith('/summary.json'));
    const editions = await Promise.all(keys.map(async (key) => JSON.parse(await cloud.text(key)).edition));
    expect(editions.sort()).toEqual([1, 2]);
  });
});

test('a revision in which a cohort fails is no edition, and gives its number back', async () => {
  const cloud = await startCloud({ settings: { revise: true, formats: [] } });
  await cloud.submit('a.csv', EXPORT);
  cloud.intercept = ({ role, input }, proceed) =>
    role === 'solver' && input.Key?.endsWith('/cohorts/0.json') ? Promise.reject(awsError(500)) : proceed();
  await cloud.submit('a.csv', EXPORT.replace('58', '85'));
  expect(await cloud.summary('a.csv')).toMatchObject({ status: 'partial', signable: false });
  cloud.intercept = (_, proceed) => proceed();
  await cloud.submit('a.csv', EXPORT.replace('58', '85').replace('70', '71'));
  expect(await cloud.summary('a.csv')).toMatchObject({ edition: 2, revision: { reprint: 2 } });
});

test('an old upload that comes again without "revise" is the book that the next revision starts from', async () => {
  const handIn = uploaderTo(await startCloud({ settings: null }));
  for (const mark of [61, 64, 61]) await handIn({ 'GEO201.csv': numbered(mark, 47) }, { formats: [] });
  const result = await handIn({ 'GEO201.csv': numbered(69, 47) }, { formats: [], revise: true });
  expect([result.summary.edition, await changesIn(result)]).toEqual([3, ['61 69']]);
});

test('an event that arrives after a newer one makes no edition, and the same file uploaded again does', async () => {
  const cloud = await startCloud({ settings: { revise: true, formats: [] } });
  const [older, newer] = ['85', '15'].map((mark) => EXPORT.replace('58', mark));
  await cloud.submit('a.csv', EXPORT);
  const event = await cloud.uploadEvent('a.csv', older);
  await cloud.submit('a.csv', newer);
  // The emulator keeps no versions, so the old event needs the old file back.
  await cloud.uploadEvent('a.csv', older);
  await cloud.invoke('splitter', event);
  await cloud.pump.drain();
  expect((await cloud.summary('a.csv')).edition).toBe(2);
  await cloud.submit('a.csv', older);
  expect(await cloud.summary('a.csv')).toMatchObject({ edition: 3, revision: { revises: { edition: 2 } } });
});

test('an export that comes back as "export (1).csv" revises its book', async () => {
  const cloud = await startCloud({ settings: { revise: true, formats: [] } });
  const text = 'Reg No,Course,Score\nK/104,GEO201,61\nK/105,GEO201,47\n';
  await cloud.submit('export.csv', text);
  await cloud.submit('export (1).csv', text.replace('47', '52'));
  expect(await cloud.summary('export (1).csv')).toMatchObject({ edition: 2, cohorts: [{ id: 'export-2' }] });
});

test('a partial result that `submit` fetched can be revised on one machine', async () => {
  const cloud = await startCloud({ settings: { revise: true, formats: [] } });
  await cloud.submit('a.csv', EXPORT);
  const late = EXPORT.replace('58', '85');
  const space = workspace({ 'a.csv': `${late}Law,2,9,Di,,1\n`, 'b.csv': late }, cloud.emulator.sdkEnvironment);
  expect((await cloud.serve(space.broadsheet('submit a.csv --bucket broadsheet'))).code).toBe(3);
  expect((await space.broadsheet('run b.csv --previous results')).stdout).toContain('revises edition 1: 1 page');
});

test("version 2's draft is passed over for its edition, of which no page is reprinted", async () => {
  const cloud = await startCloud({
    settings: { ...JSON.parse(readFileSync('test/stored/v2/settings.json')), draft: false },
  });
  for (const name of ['signed', 'result']) {
    const from = `test/stored/${name === 'signed' ? 'v2-editions' : 'v2'}/${name}`;
    const { job } = JSON.parse(readFileSync(`${from}/summary.json`));
    for (const file of readdirSync(from, { recursive: true }).filter((one) => one.endsWith('.json')))
      await cloud.bucket.put(`results/a.csv/${job}/${file}`, readFileSync(`${from}/${file}`));
    await cloud.bucket.put('results/a.csv/latest.json', JSON.stringify({ schemaVersion: 1, job, sequencer: '0' }));
  }
  await cloud.submit('a.csv', BEFORE);
  expect(await cloud.summary('a.csv')).toMatchObject({ edition: 2, revision: { reprint: 0, withdrawn: 0 } });
});
