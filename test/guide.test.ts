// Follows docs/guide.md: runs each `sh` block, saves each `json` block, and expects each `text` block to have been printed.
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { expect, test } from 'vitest';
import { BIN, execute, workspace } from './support/cli.ts';
import { startCloud } from './support/cloud.ts';

const [local, windows, bucket] = readFileSync('docs/guide.md', 'utf8').split(/^## (?:On Windows|Through the bucket)$/m);
const blocksOf = (text) =>
  Array.from(text.matchAll(/^```(\w+) ?(.*)\n([^`]*)\n```$/gm), ([, kind, path, body]) => ({ kind, path, body }));
const linesOf = (text, wanted) => blocksOf(text).flatMap(({ kind, body }) => (kind === wanted ? body.split('\n') : []));

/** Gives each command's exit code. */
async function follow(text, { cwd }, run) {
  const codes = [];
  let printed = '';
  for (const { kind, path, body } of blocksOf(text)) {
    if (kind === 'json') writeFileSync(join(cwd, path), body);
    if (kind === 'text') expect(printed).toContain(body);
    for (const line of kind === 'sh' ? body.split('\n') : []) {
      const words = line.match(/"[^"]*"|\S+/g).map((word) => word.replaceAll('"', ''));
      if (words[0] === 'cp') {
        const [from, to] = words.slice(-2);
        cpSync(from, join(cwd, to, words[1] === '-r' ? '' : basename(from)), { recursive: true });
        continue;
      }
      expect(words.slice(0, 2)).toEqual(['npx', 'broadsheet']);
      const { code, stdout, stderr } = await run([BIN, ...words.slice(2)]);
      codes.push(code);
      printed = stdout + stderr;
    }
  }
  return codes;
}

const LATE_MARK = [{ student: 'GEO/23/0007', course: 'GEO302', was: '', now: expect.stringMatching(/^\d+$/) }];
const changesIn = (space, folder) => space.json(`${folder}/changes.json`).cohorts.flatMap(({ changes }) => changes);

test('the week on one machine', async () => {
  const space = workspace();
  expect(await follow(local, space, (args) => execute(args, { cwd: space.cwd }))).toEqual([0, 0, 3, 0, 0, 0]);
  expect(changesIn(space, 'results')).toEqual(LATE_MARK);
});

test('the commands for Windows are the same ones', () => {
  const translated = linesOf(windows, 'bat')
    .filter((line) => !/^(start|notepad) /.test(line))
    .map((line) => line.replace('xcopy /e /i', 'cp -r').replace(/^copy/, 'cp').replaceAll('\\', '/'));
  expect(translated).toEqual(linesOf(local, 'sh'));
});

test('the week through the bucket', async () => {
  const cloud = await startCloud({ settings: null });
  const space = workspace();
  const options = { cwd: space.cwd, env: cloud.emulator.sdkEnvironment };
  const submit = (args) => cloud.serve(execute(args, options));
  expect(await follow(bucket.replaceAll('BucketName', 'broadsheet'), space, submit)).toEqual([3, 0, 0]);
  expect(changesIn(space, 'collected')).toEqual(LATE_MARK);
});
