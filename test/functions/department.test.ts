import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { readExport } from '../../lib/index.ts';
import { takeSchedule } from '../../lib/pipeline/intake.ts';
import { workspace } from '../support/cli.ts';
import { EXPORT, startCloud } from '../support/cloud.ts';
import { department } from '../support/department.ts';

test('the example department gives the same grouping and sheets as a folder, and as a ZIP in any order', async () => {
  const space = workspace(department('dept/'));
  const { code, stderr } = await space.broadsheet('run dept --out dept/results');
  expect([code, stderr.slice(stderr.indexOf('To check'))]).toEqual([
    0,
    `To check, by course (checks.csv has all 4):
  GEO301: a total that is not the sum of its parts (GEO/23/0005)
  GEO302: a registration with no mark (GEO/23/0007)
  GEO305: a mark with no registration (GEO/23/0004)
  GEO314: no mark sheet\n`,
  ]);
  expect(space.text('dept/results/report.html')).toMatch(/GEO302.*a registration with no mark.*GEO\/23\/0007/);
  const { cohorts } = space.json('dept/results/summary.json');
  const files = ['grouping.json', 'checks.csv', ...cohorts.flatMap((cohort) => cohort.files)];
  expect(cohorts.map(({ id }) => id)).toEqual(['geography-2', 'geography-3', 'planning-2']);

  const cloud = await startCloud({ settings: null });
  for (const entries of [Object.entries(department('dept/')), Object.entries(department()).reverse()]) {
    await cloud.submit('dept.zip', zipSync(Object.fromEntries(entries)));
    const { results } = await cloud.latest('dept.zip');
    for (const file of files)
      expect(
        Buffer.from(await cloud.bucket.get(results + file)).equals(space.bytes(`dept/results/${file}`)),
        file,
      ).toBe(true);
  }

  // Its results are now inside it, and so is a link back to itself.
  symlinkSync('..', join(space.cwd, 'dept/marks/up'));
  const again = await readExport(join(space.cwd, 'dept'));
  expect([again.errors, again.checks.length, again.cohorts.length]).toEqual([[], 4, 3]);
});

test("under scheduled/, a ZIP's files join the job, and its settings are for them alone", async () => {
  const cloud = await startCloud();
  await cloud.bucket.put('scheduled/registry.csv', EXPORT);
  await cloud.bucket.put('scheduled/dept.zip', zipSync(department()));
  await takeSchedule(new Date(), cloud.services.splitter);
  await cloud.pump.drain();
  const { status, totals, settings, exports } = await cloud.summary('scheduled');
  expect([status, totals.cohorts, settings.institution, exports]).toEqual([
    'complete',
    5,
    undefined,
    ['dept.zip', 'registry.csv'],
  ]);
});
