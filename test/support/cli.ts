import { execFile } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { afterAll } from 'vitest';

/** The built command, which `npm test` builds first. */
export const BIN = resolve('dist/cli/main.js');

const root = mkdtempSync(join(tmpdir(), 'broadsheet-test-'));
afterAll(() => rmSync(root, { recursive: true, force: true }));

export function execute(args, options = {}, input = undefined) {
  return new Promise((done) => {
    const child = execFile(process.execPath, args, { maxBuffer: 1e8, ...options }, (error, stdout, stderr) =>
      done({ code: error?.code ?? 0, stdout, stderr }),
    );
    child.stdin.end(input);
  });
}

/** A new folder that holds these files, and ways to run the command in it and read what it wrote. */
export function workspace(files = {}, env = process.env) {
  const cwd = mkdtempSync(join(root, 'w'));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(cwd, name)), { recursive: true });
    writeFileSync(join(cwd, name), content);
  }
  const bytes = (name) => readFileSync(join(cwd, name));
  return {
    cwd,
    bytes,
    text: (name) => bytes(name).toString(),
    json: (name) => JSON.parse(bytes(name)),
    broadsheet: (line) => execute([BIN, ...line.split(' ').filter(Boolean)], { cwd, env }),
  };
}
