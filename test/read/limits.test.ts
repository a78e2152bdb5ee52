import { expect, test } from 'vitest';
import { parseSettings } from '../../lib/pipeline/settings.ts';
import { Catalogue } from '../../lib/read/catalogue.ts';
import { FileContents, Job } from '../../lib/read/file-contents.ts';
import { LIMITS } from '../../lib/read/limits.ts';
import { readExports } from '../../lib/read/read-exports.ts';
import { readFile } from '../../lib/read/read-file.ts';
import { sourceFromBytes } from '../../lib/read/source.ts';
import { read, workbook } from '../support/reading.ts';

const lines = (count, line) =>
  `student,course,year\n${Array.from({ length: count }, (_, index) => `${line(index)}\n`).join('')}`;

test('a file whose size gives it away is refused unopened', async () => {
  const source = { name: 'big.csv', size: LIMITS.csvBytes + 1, open: () => expect.unreachable() };
  await expect(readExports({ sources: [source], settings: parseSettings({}) })).rejects.toThrow(
    'big.csv is over the limit of 600 MB of CSV',
  );
});

test('too many rows are refused at the line that crosses the limit', async () => {
  const source = sourceFromBytes('a.csv', Buffer.from(lines(50, (id) => `${id},A,1`)));
  const job = new Job([source], parseSettings({}), new Catalogue());
  await expect(readFile(new FileContents(source, job, 10))).rejects.toThrow(
    /at line 11, is over the limit of 6,000,000 rows/,
  );
});

test.each([
  ['students', LIMITS.cohortStudents, (index) => `${index},A,1`],
  ['courses', LIMITS.cohortCourses, (index) => `${index % 500},C${index},1`],
])('a cohort holds its limit of %s and no more', async (unit, limit, line) => {
  expect((await read(lines(limit, line))).rows.used).toBe(limit);
  await expect(read(lines(limit + 1, line))).rejects.toThrow(`${unit} in a cohort`);
  await expect(read(lines(limit * 3, line))).rejects.toThrow(/by line \d+, is over the limit/);
});

test.each([40_000, 3_000_000])('a field of %i characters is refused with its line', async (length) => {
  await expect(read(`student,course,note\n1,LAW201,\n2,LAW201,${'x'.repeat(length)}\n`)).rejects.toThrow(
    /line 3, is over the limit of 32,767 characters/,
  );
});

test.each([
  [LIMITS.xlsxUnpackedBytes + 1, /500 MB of XLSX when unpacked/],
  [10, /damaged/],
])('a workbook whose part claims %i bytes is refused', async (size, message) => {
  const bytes = workbook({
    A: [
      ['student', 'course'],
      ['1', 'LAW201'],
    ],
  });
  bytes.writeUInt32LE(size, bytes.indexOf('504b0102', 0, 'hex') + 24);
  await expect(read(bytes)).rejects.toThrow(message);
});
