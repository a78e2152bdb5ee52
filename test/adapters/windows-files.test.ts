import { readdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import { Readable } from 'node:stream';
import { unzipSync } from 'fflate';
import { afterEach, expect, test, vi } from 'vitest';
import { packUpload } from '../../lib/adapters/pack-upload.ts';
import { SideFile } from '../../lib/cli/side-file.ts';
import { readExport } from '../../lib/index.ts';
import { workspace } from '../support/cli.ts';

const disk = vi.hoisted(() => ({ readFault: undefined, isFull: false }));
vi.mock('node:fs', async (original) => {
  const fs = await original();
  const check = (path) => {
    if (disk.readFault && /GEO203|summary/.test(path)) throw Object.assign(new Error('x'), { code: disk.readFault });
  };
  return {
    ...fs,
    readFileSync: (path, ...rest) => check(path) ?? fs.readFileSync(path, ...rest),
    createReadStream: (path) =>
      Readable.from(
        (async function* () {
          check(path);
          yield* fs.createReadStream(path);
        })(),
      ),
    writeFileSync(path, text) {
      fs.writeFileSync(path, disk.isFull ? '' : text);
      if (disk.isFull) throw Object.assign(new Error('x'), { code: 'ENOSPC' });
    },
  };
});
afterEach(() => Object.assign(disk, { readFault: undefined, isFull: false }));

const SHEET = 'Reg No,Score\nK/104,47\n';
const filesIn = ({ tables }) => tables.map(({ file }) => basename(file));

test.each([
  ['EBUSY', 100_000, 'is open in another program'],
  ['EPERM', 100_000, 'is open in another program'],
  ['UNKNOWN', 100_000, 'only in the cloud'],
  ['UNKNOWN', 0, 'only in the cloud'],
])('%s on a file of about %i bytes costs only that file', async (code, padding, cause) => {
  const large = SHEET + '\n'.repeat(padding);
  const { cwd } = workspace({ 'GEO201.csv': SHEET, 'GEO203.csv': large, 'GEO203.zip': large });
  disk.readFault = code;
  const reading = await readExport(cwd);
  expect(filesIn(reading)).toEqual(['GEO201.csv']);
  expect(reading.errors.map(({ message }) => message)).toEqual(
    ['csv', 'zip'].map((type) => expect.stringMatching(`^GEO203.${type} .*${cause}`)),
  );
});

test('wildcards that no shell has expanded stand for their files', async () => {
  const names = ['a (1)/GEO201.csv', 'a (1)/GEO203.CSV', 'a (1)/~$GEO201.csv', 'a (1)/GEO205.txt', 'b/GEO207.csv'];
  const { cwd } = workspace(Object.fromEntries(names.map((name) => [name, SHEET])));
  expect(filesIn(await readExport(join(cwd, 'a (1)/*.csv')))).toEqual(['GEO201.csv', 'GEO203.CSV']);
  expect(filesIn(await readExport(join(cwd, '*/GEO20?.txt')))).toEqual(['GEO205.txt']);
  await expect(async () => readExport(join(cwd, '*.xlsx'))).rejects.toThrow('*.xlsx does not exist');
  const { bytes } = await packUpload([join(cwd, 'a (1)/*.csv')]);
  expect(Object.keys(unzipSync(bytes)).map((path) => path.split('/').at(-1))).toEqual(['GEO201.csv', 'GEO203.CSV']);
});

test('a full disk leaves an earlier side file whole, and no new one', () => {
  const { cwd, text } = workspace({ 'reading.html': 'earlier' });
  const write = (name) => new SideFile(join(cwd, name), '--flag', () => name === 'reading.html').write('later');
  disk.isFull = true;
  for (const name of ['reading.html', 'settings.json']) expect(() => write(name)).toThrow(`${name} is on a full disk`);
  expect([readdirSync(cwd), text('reading.html')]).toEqual([['reading.html'], 'earlier']);
  disk.isFull = false;
  for (const name of ['reading.html', 'settings.json']) write(name);
  expect([text('reading.html'), text('settings.json')]).toEqual(['later', 'later']);
});
