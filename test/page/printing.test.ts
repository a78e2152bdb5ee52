import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import * as version2 from '../stored/exports.ts';
import { workspace } from '../support/cli.ts';
import { syntheticExport } from '../support/cohorts.ts';
import { department } from '../support/department.ts';
import { CHROMIUM } from '../support/page.ts';
import { readPdf } from '../support/pdf.ts';
import { AFTER, BEFORE, confirmed, filesIn, LATE, openEngine, settingsWith, under } from './drive.ts';

const textOf = async (pdf) => (await readPdf(pdf)).map(({ text }) => text);

async function expectAlike(inPage, byCommand) {
  expect(Object.keys(inPage).sort()).toEqual(Object.keys(byCommand).sort());
  for (const [name, bytes] of Object.entries(byCommand))
    if (name.endsWith('.pdf')) expect(await textOf(inPage[name]), name).toEqual(await textOf(bytes));
    else if (/^(grouping|gpa|checks)\./.test(name)) expect(inPage[name].toString(), name).toBe(bytes.toString());
}

describe.runIf(CHROMIUM)('printing in the page', () => {
  test("the department and its late change come out as the command's, and are merged in order", async () => {
    const space = workspace(under('department/', await confirmed()));
    const [job] = await Promise.all([openEngine(await confirmed()), space.broadsheet('run department --out first')]);
    const summary = await job.print();
    const files = await job.files();
    expect(summary).toMatchObject({ edition: 1, job: space.json('first/summary.json').job });
    await expectAlike(files, filesIn(join(space.cwd, 'first')));
    const inOrder = summary.cohorts.flatMap(({ id }) => [`summaries/${id}.pdf`, `sheets/${id}.pdf`]);
    const texts = await Promise.all(inOrder.map((name) => textOf(files[name])));
    expect(await textOf(await job.pdf())).toEqual(texts.flat());

    const [place, { grades }] = await job.page.evaluate(async () => {
      const last = engine.result.value.places.at(-1);
      return [last, await engine.cohortOf(engine.result.value, last.cohort)];
    });
    expect((await textOf(files[`sheets/${place.cohort}.pdf`]))[place.position - 1]).toContain(place.id);
    expect(grades.students.map(({ id }) => id)).toContain(place.id);

    await job.add(LATE);
    expect(await job.page.evaluate(() => engine.isStale.value)).toBe(true);
    const late = workspace(under('department/', { ...(await confirmed()), ...LATE }));
    await late.broadsheet(`run department --previous ${join(space.cwd, 'first')}`);
    expect(await job.print()).toMatchObject({ edition: 2, revision: { reprint: 1 } });
    const revised = await job.files();
    await expectAlike(revised, filesIn(join(late.cwd, 'results')));
    const swapped = [revised['changes.pdf'], revised['summaries/geography-3.pdf']];
    expect(await textOf(await job.pdf())).toEqual((await Promise.all(swapped.map(textOf))).flat());
  });

  test('a cohort whose bound needs HiGHS has the same grouping and bound', async () => {
    const files = { 'a.csv': syntheticExport(90), 'settings.json': '{"runs":2,"formats":["json"]}' };
    const space = workspace(under('department/', files));
    const [job] = await Promise.all([openEngine(files), space.broadsheet('run department')]);
    expect((await job.print()).totals).toEqual(space.json('results/summary.json').totals);
    await expectAlike(await job.files(), filesIn(join(space.cwd, 'results')));
  });

  test('an edition is made again until she has printed it, and revised from then on', async () => {
    const job = await openEngine({ 'a.csv': BEFORE, 'settings.json': settingsWith({ institution: 'Exmaple' }) });
    await job.print();
    await job.set({ institution: 'Example' });
    const corrected = await job.print();
    expect([corrected.edition, corrected.revision]).toEqual([1, undefined]);
    await job.page.evaluate(() => engine.noteIssued());

    await job.add({ 'a.csv': AFTER });
    expect(await job.print({ draft: true })).toMatchObject({ signable: false, follows: { job: corrected.job } });
    expect(await job.files()).toHaveProperty(['last-edition/pages/law-2.json']);
    expect(await job.page.evaluate(() => engine.settings.value.draft)).toBe(true);
    expect(await job.print()).toMatchObject({ edition: 2, revision: { reprint: 1 } });
    // Edition 2 was never printed, so its changes must not drop out of the next.
    await job.add({ 'a.csv': AFTER.replace('ART101,70', 'ART101,71') });
    expect(await job.print()).toMatchObject({ edition: 2, revision: { reprint: 2 } });

    await job.set({ institution: undefined });
    expect((await job.print()).revision.settings).toEqual([{ setting: 'institution', was: 'Example', now: 'none' }]);
    const afresh = await job.print({ afresh: true });
    expect([afresh.edition, afresh.revision]).toEqual([2, undefined]);
  });

  test('it revises the latest edition among her files, whose settings become hers where she has none', async () => {
    const space = workspace({ 'a.csv': BEFORE, 'b.csv': AFTER, 's.json': '{"institution":"Old","rowsPerPage":9}' });
    await space.broadsheet('run a.csv --settings s.json');
    await space.broadsheet('run b.csv --previous results --out bucket/job');
    const { 'a.csv': _, 's.json': __, ...files } = filesIn(space.cwd);
    const job = await openEngine({ ...files, 'settings.json': settingsWith({ rowsPerPage: 12 }) });
    expect(await job.print()).toMatchObject({ edition: 3, revision: { reprint: 0 } });
    expect(await job.page.evaluate(() => engine.settings.value)).toMatchObject({ institution: 'Old', rowsPerPage: 12 });
  });

  test.each([
    ['1', BEFORE, { 'summary.json': 'v1/summary.json', 'grouping.json': 'v1/grouping.json' }, {}, 2],
    ['2', version2.BEFORE, 'v2-editions/signed', { tables: [{ addParts: true }] }, 0],
  ])('it revises a result of version %s', async (_, marks, stored, settings, reprint) => {
    const result =
      typeof stored === 'string'
        ? filesIn(`test/stored/${stored}`)
        : Object.fromEntries(Object.entries(stored).map(([name, path]) => [name, readFileSync(`test/stored/${path}`)]));
    const job = await openEngine({
      'a.csv': marks,
      'settings.json': settingsWith(settings),
      ...under('results/', result),
    });
    expect(await job.print()).toMatchObject({ edition: 2, revision: { reprint } });
  });

  test('a damaged result is named, and the pages can still be laid out afresh', async () => {
    const job = await openEngine({
      'a.csv': BEFORE,
      'results/summary.json': '{"schemaVersion": 1, "status": "complete", "job": "',
    });
    expect(await job.print()).toMatch(/^The folder results holds no result/);
    expect(await job.print({ afresh: true })).toMatchObject({ edition: 1 });
  });

  test('a guess bars a final edition but no draft, and cancelling stops every worker', async () => {
    const job = await openEngine({ ...department(), 'settings.json': '{"runs":1000}' });
    const seen = await job.page.evaluate(async () => {
      await engine.read();
      await engine.print({ draft: false });
      const barred = [engine.printing.value.status, engine.bars.value];
      const printed = engine.print({ draft: true });
      await new Promise((resolve) => engine.printing.subscribe(({ stage }) => stage === 'grouping' && resolve()));
      engine.cancel();
      await printed;
      return [...barred, engine.printing.value.status];
    });
    expect(seen).toEqual([
      'idle',
      expect.arrayContaining([{ reason: 'to-confirm', count: expect.any(Number) }]),
      'idle',
    ]);
    const rolesOf = () =>
      Promise.all(job.page.workers().map((worker) => worker.evaluate(() => name).catch(() => 'stopping')));
    await expect
      .poll(rolesOf, { timeout: 60_000 })
      .toSatisfy((roles) => !roles.some((role) => /printer|tasks|stopping/.test(role)));
  });

  test('a refusal stays one across threads, and a worker that crashes rejects its calls', async () => {
    const { page } = await openEngine({ 'a.csv': BEFORE });
    await page.evaluate(async () => {
      globalThis.worker = engine.startWorker('printer');
      const input = { folder: { name: 'empty', files: [] }, settings: { runs: 0 } };
      globalThis.refusal = await worker.api.runJob(input, []).catch((error) => error);
    });
    expect(await page.evaluate(() => refusal instanceof engine.InputError && refusal.message)).toMatch(
      /cannot be used/,
    );
    for (const worker of page.workers())
      await worker.evaluate(() => {
        if (name !== 'printer') return;
        Blob.prototype.arrayBuffer = () => new Promise(() => reportError(new Error('out of memory')));
      });
    const merge = () => worker.api.mergePdfs([new Blob([])], '').catch(({ message }) => message);
    expect(await page.evaluate(merge)).toMatch(/could not finish.*out of memory/);
    expect(await page.evaluate(merge)).toMatch(/could not finish/);
  });
});
