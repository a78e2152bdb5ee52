// test/stored/v1-callers holds version 1's sample events, and what version 1 answered to client.ts.
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { expect, test } from 'vitest';
import { seedFor } from '../../local/seed.ts';
import { execute, workspace } from '../support/cli.ts';
import { startCloud } from '../support/cloud.ts';

const stored = (name) => readFileSync(`test/stored/v1-callers/${name}.json`, 'utf8');

test('a program written against version 1 gets all the answers that it got then', async () => {
  const { stdout, stderr } = await execute([resolve('test/promises/client.ts'), resolve('.')], {
    cwd: workspace().cwd,
  });
  expect(stderr).toBe('');
  const [now, then] = [stdout, stored('answers')].map((text) => JSON.parse(text));
  // A result may gain files.
  then.commands.summary.files = expect.arrayContaining(then.commands.summary.files);
  expect(now).toMatchObject(then);
});

test.each(Object.entries(JSON.parse(stored('events'))))(
  "version 1's %s event moves its job on",
  async (name, event) => {
    const cloud = await startCloud();
    const role = await seedFor(event, cloud.emulator);
    expect((await cloud.invoke(role, event))?.batchItemFailures ?? []).toEqual([]);
    const next = { solve: 'aggregate', aggregate: 'notices' }[name] ?? 'solve';
    expect(await cloud.pump.receive(next)).not.toEqual([]);
  },
);
