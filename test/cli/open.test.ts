import { chmodSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { expect, test } from 'vitest';
import { workspace } from '../support/cli.ts';

const PAGE = resolve('dist/broadsheet.html');

/** Runs it on a desktop whose only programs are these. */
async function openWith(script) {
  const names = script ? ['xdg-open', 'open'] : [];
  const desktop = workspace(Object.fromEntries(names.map((name) => [name, `#!/bin/sh\n${script}\n`])));
  for (const name of names) chmodSync(join(desktop.cwd, name), 0o755);
  const space = workspace({}, { PATH: desktop.cwd });
  return { space, ...(await space.broadsheet('open')) };
}

test('open hands the page to the desktop, and prints its path', async () => {
  const { space, ...ended } = await openWith('printf %s "$1" >opened');
  expect(ended).toEqual({ code: 0, stdout: `${PAGE}\n`, stderr: '' });
  await expect.poll(() => space.text('opened')).toBe(PAGE);
});

test.each([
  ['no desktop', undefined],
  ['no browser', 'exit 3'],
])('with %s, it says where the page is', async (_, script) => {
  expect(await openWith(script)).toMatchObject({
    code: 0,
    stdout: `${PAGE}\n`,
    stderr: expect.stringContaining('Open that file in'),
  });
});
