import { cpSync, readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { OutputFolder } from '../../lib/adapters/output-folder.ts';
import { runCommand } from '../../lib/cli/run.ts';
import { workspace } from '../support/cli.ts';
import { EXPORT } from '../support/cloud.ts';

const disk = vi.hoisted(() => ({ calls: 0, fails: (_call) => false, seen: new Set() }));
vi.mock('node:fs', async (original) => {
  const fs = await original();
  const faulty =
    (name) =>
    (path, ...rest) => {
      if (!disk.fails(disk.calls++)) return fs[name](path, ...rest);
      disk.seen.add(name);
      if (name === 'writeFileSync') fs.writeFileSync(path, 'half');
      throw Object.assign(new Error('injected'), { code: 'ENOSPC', syscall: name, path });
    };
  const names = ['writeFileSync', 'readFileSync', 'renameSync', 'mkdirSync', 'unlinkSync', 'rmdirSync', 'readdirSync'];
  return { ...fs, ...Object.fromEntries(names.map((name) => [name, faulty(name)])) };
});
vi.mock('../../lib/adapters/thread-pool.ts', async () => {
  const { inThread } = await import('../support/cohorts.ts');
  return {
    ThreadPool: class {
      constructor() {
        Object.assign(this, inThread, { close: async () => {} });
      }
    },
  };
});
vi.mock('../../lib/cli/terminal.ts', async (original) => ({
  ...(await original()),
  say() {},
  warn() {},
  warnOfNotices() {},
}));

test.each(['once', 'from then on'])(
  'when each file operation fails %s, the old result or the new one is whole',
  async (mode) => {
    const { cwd } = workspace({ 'a.csv': EXPORT, 'b.csv': EXPORT.replace('58', '85').replace('Art,1', 'Music,1') });
    const [out, saved] = ['out', 'saved'].map((name) => join(cwd, name));
    const run = (...args) =>
      runCommand().parseAsync([...args, '--out', out, '--formats', 'csv,html,xlsx'], { from: 'user' });
    const revise = () => run(join(cwd, 'b.csv'), '--previous', out);
    // A job's id hashes the export, or the fault that kept it from being read at that moment.
    const contents = () =>
      readdirSync(out, { recursive: true })
        .filter((file) => !file.startsWith('.') && statSync(join(out, file)).isFile())
        .sort()
        .map(
          (file) =>
            `${file} ${readFileSync(join(out, file), 'latin1').replace(/"seconds": ?[\d.]+|^ {2}"job": "\w+"|"pages\/.*": "\w+"/gm, '')}`,
        )
        .join('\n');
    await run(join(cwd, 'a.csv'));
    cpSync(out, saved, { recursive: true });
    const old = contents();
    disk.calls = 0;
    await revise();
    const [operations, fresh, found] = [disk.calls, contents(), new Set()];

    for (let failing = 0; failing < operations; failing++) {
      rmSync(out, { recursive: true });
      cpSync(saved, out, { recursive: true });
      Object.assign(disk, { calls: 0, fails: (call) => (mode === 'once' ? call === failing : call >= failing) });
      const error = await revise().then(
        () => undefined,
        (thrown) => thrown,
      );
      disk.fails = () => false;
      // A disk that has died cannot be put right until the next run, and neither can a fault in clearing up.
      if (mode !== 'once' || !error) new OutputFolder(out).open();
      expect(contents(), `operation ${failing}`).toBe(error ? old : fresh);
      if (error) expect(error.name).toBe('InputError');
      found.add(error ? 'old' : 'new');
    }
    expect([found.size, disk.seen.has('renameSync'), old === fresh]).toEqual([2, true, false]);
  },
);
