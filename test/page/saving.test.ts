import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { unzipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { workspace } from '../support/cli.ts';
import { startCloud } from '../support/cloud.ts';
import { CHROMIUM, expectAccessible, openPage } from '../support/page.ts';
import { giveFolder } from './disk.ts';
import { AFTER, BEFORE, filesIn, openEngine, settingsWith, under } from './drive.ts';

const NEW_STUDENT = { 'late/b.csv': `${BEFORE.split('\n')[0]}\nArt,1,ID-774,Yusuf,ART101,44\n` };
const editionsIn = (files) =>
  Object.fromEntries(
    Object.keys(files)
      .filter((name) => name.endsWith('summary.json'))
      .map((name) => [name.slice(0, -'/summary.json'.length), JSON.parse(Buffer.from(files[name])).edition]),
  );
const codesIn = (changes) => JSON.parse(Buffer.from(changes)).cohorts.map(({ reprint, pages }) => [reprint, pages]);

async function downloaded(page, action) {
  const [download] = await Promise.all([page.waitForEvent('download'), action()]);
  return { name: download.suggestedFilename(), zip: readFileSync(await download.path()) };
}

/** A job opened from a folder on the disk. `save` gives why it was refused, if it was. */
async function inFolder(space = workspace(under('law/', { 'a.csv': BEFORE, 'settings.json': settingsWith() }))) {
  const root = join(space.cwd, 'law');
  const job = await openEngine(filesIn(root), 'law');
  const disk = await giveFolder(job.page, root);
  await job.page.evaluate(async () => {
    engine.home.value = { handle: await showDirectoryPicker(), opened: engine.folder.value };
  });
  const save = () => job.page.evaluate(() => engine.save().then(() => engine.refusal.value?.message));
  return { ...job, space, root, disk, save, isUnsaved: () => job.page.evaluate(() => engine.isUnsaved.value) };
}

describe.runIf(CHROMIUM)('saving as a download', () => {
  test('it runs with the command, zipped or not, and in the bucket, and each revises the same pages', async () => {
    const job = await openEngine({ 'a.csv': BEFORE, 'settings.json': settingsWith({ institution: 'Ünï' }) }, 'Läw');
    await job.print();
    const { name, zip } = await downloaded(job.page, () => job.page.evaluate(() => engine.save()));
    const space = workspace({ [name]: zip, ...unzipSync(zip) });
    const cloud = await startCloud({ settings: { revise: true } });
    await Promise.all([space.broadsheet('run Läw.zip --out zipped'), space.broadsheet('run Läw --out unpacked')]);
    await cloud.submit(name, zip);
    const grouping = space.text('Läw/results/grouping.json');
    for (const out of ['zipped', 'unpacked']) {
      expect(space.text(`${out}/grouping.json`)).toBe(grouping);
      expect(space.json(`${out}/summary.json`).job).toBe(space.json('Läw/results/summary.json').job);
    }
    expect(await cloud.result(name, 'grouping.json')).toBe(grouping);

    const { results } = await cloud.latest(name);
    const stored = await Promise.all(
      (await cloud.bucket.list(results)).map(async (key) => [key.slice(results.length), await cloud.bucket.get(key)]),
    );
    const fromBucket = under('results/', Object.fromEntries(stored));
    const late = await openEngine({ 'a.csv': AFTER, 'settings.json': settingsWith(), ...fromBucket }, 'Läw');
    expect(await late.print()).toMatchObject({ edition: 2, revision: { reprint: 1 } });
    const second = await downloaded(late.page, () => late.page.evaluate(() => engine.save()));
    const files = unzipSync(second.zip);
    expect(editionsIn(files)).toEqual({ 'Läw/results': 2, 'Läw/results/kept/edition-1': 1 });

    await cloud.submit(name, second.zip);
    writeFileSync(join(space.cwd, 'Läw/a.csv'), AFTER);
    await space.broadsheet('run Läw --previous Läw/results --out Läw/results');
    const codes = codesIn(files['Läw/results/changes.json']);
    expect(codesIn(await cloud.result(name, 'changes.json'))).toEqual(codes);
    expect(codesIn(space.bytes('Läw/results/changes.json'))).toEqual(codes);
  });

  test('the button saves her decisions, and closing the tab warns until it has', async () => {
    const page = await openPage();
    const warns = () => page.evaluate(() => !dispatchEvent(new Event('beforeunload', { cancelable: true })));
    const give = (name, text) =>
      page
        .locator('input[type=file]')
        .first()
        .setInputFiles({ name, mimeType: 'text/csv', buffer: Buffer.from(text) });
    await give('law.csv', BEFORE);
    const button = page.getByRole('button', { name: 'Save', exact: true });
    await button.waitFor();
    expect(await warns()).toBe(false);
    await give('b.csv', NEW_STUDENT['late/b.csv']);
    await page.getByText('Not saved').waitFor();
    expect(await warns()).toBe(true);
    await expectAccessible(page);
    const { zip } = await downloaded(page, () => button.click());
    expect(Object.keys(unzipSync(zip)).sort()).toEqual(['law/b.csv', 'law/law.csv', 'law/settings.json']);
    await page.getByText('Saved', { exact: true }).waitFor();
    expect(await warns()).toBe(false);
  });
});

describe.runIf(CHROMIUM)('saving into her folder', () => {
  test('it adds her late file, and keeps the last edition with what she had edited in it', async () => {
    const job = await inFolder();
    await job.print();
    expect([await job.isUnsaved(), await job.save(), await job.isUnsaved()]).toEqual([true, undefined, false]);
    writeFileSync(join(job.root, 'results/grouping.csv'), 'her notes');
    await job.add(NEW_STUDENT);
    await job.print({ draft: true });
    await job.save();
    expect(filesIn(job.root)).toHaveProperty(['results/last-edition/edition.json']);
    await job.print();
    expect(await job.save()).toBeUndefined();

    const files = filesIn(job.root);
    expect(editionsIn(files)).toEqual({ results: 2, 'results/kept/edition-1': 1 });
    const current = Object.entries(files).filter(([name]) => /^results\/(?!kept)/.test(name));
    expect(Object.fromEntries(current)).toEqual(under('results/', await job.files()));
    expect(files['results/kept/edition-1/grouping.csv'].toString()).toBe('her notes');
    await job.space.broadsheet('run law --previous law/results --out law/results');
    expect(job.space.json('law/results/summary.json')).toMatchObject({ edition: 3, revision: { reprint: 0 } });
  });

  test.each([
    ['she has replaced a file', (job) => job.add({ 'a.csv': AFTER }), /another a\.csv/],
    ['she has taken out a file', (job) => job.add(NEW_STUDENT, ['a.csv']), /taken a\.csv out/],
    ['its settings have changed', (job) => writeFileSync(join(job.root, 'settings.json'), '{}'), /the decisions/],
    ['it has gained a result', (job) => job.space.broadsheet('run law --seed 2 --out law/results'), /other results/],
  ])('it writes nothing if %s', async (_, change, message) => {
    const job = await inFolder();
    await job.set({ institution: 'Example' });
    await job.print({ draft: true });
    await change(job);
    await job.print({ draft: true });
    const before = filesIn(job.root);
    expect(await job.save()).toMatch(message);
    expect(filesIn(job.root)).toEqual(before);
    expect(await job.isUnsaved()).toBe(true);
  });

  test('a save that fails leaves the last edition, and one that is cut off is mended by the next', async () => {
    const job = await inFolder();
    await job.print();
    await job.save();
    const first = filesIn(join(job.root, 'results'));
    await job.add(NEW_STUDENT);
    await job.print();
    const fail = () => {
      throw new Error('The disk is full.');
    };
    for (const file of [
      'results/kept/edition-1/grouping.json',
      'results/unfinished-swap.json',
      'results/sheets/art-1.xlsx',
    ]) {
      job.disk.before = (call, path) => call === 'write' && path === file && fail();
      expect(await job.save()).toContain(`${file} could not be written`);
      expect(filesIn(join(job.root, 'results'))).toEqual(first);
    }

    let isCutOff = false;
    job.disk.before = (call, path) => {
      isCutOff ||= call === 'write' && path === 'results/summary.json';
      if (isCutOff) fail();
    };
    await job.save();
    expect(filesIn(join(job.root, 'results/kept/edition-1'))).toEqual(first);
    const next = await inFolder(job.space);
    expect(await next.print()).toMatchObject({ edition: 2, revision: { reprint: 1 } });
    expect(await next.save()).toBeUndefined();
    expect(editionsIn(filesIn(job.root))).toEqual({ results: 2, 'results/kept/edition-1': 1 });
  });
});
