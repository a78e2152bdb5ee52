import { TextReader, Uint8ArrayWriter, ZipWriter } from '@zip.js/zip.js';
import { strToU8, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { openJob } from '../../lib/pipeline/open-job.ts';
import { parseSettings } from '../../lib/pipeline/settings.ts';
import { LIMITS } from '../../lib/read/limits.ts';
import { sourceFromBytes } from '../../lib/read/source.ts';
import { fileOf, outcomeOf } from '../support/reading.ts';

const A = 'Reg No,Score\nK/104,47\n';
const B = 'Reg No,Score\nK/104,52\n';
const PARTS = 'Reg No,CA,Exam\nK/104,20,31\n';
const zipOf = (files, level = 6) =>
  Buffer.from(
    zipSync(
      Object.fromEntries(
        Object.entries(files).map(([name, content]) => [name, content.trim ? strToU8(content) : content]),
      ),
      { level },
    ),
  );
const read = (bytes, settings) =>
  outcomeOf({ name: 'Maps.zip', bytes: Buffer.isBuffer(bytes) ? bytes : zipOf(bytes) }, settings);
const errorsIn = ({ errors }) => errors.map(({ message }) => message).join('\n');

test('a ZIP is one job, with ZIPs inside it, and without clutter or our own results', async () => {
  const outcome = await read({
    'top/GEO201.csv': A,
    'top/late.zip': zipOf({ 'GEO203.xlsx': fileOf({ Sheet1: 'Reg No|Score\nK/104|52' }).bytes }),
    'top/~$GEO203.xlsx': 'x',
    'top/.git/index': '\0\0',
    '__MACOSX/top/._GEO201.csv': '\0',
    'top/out/summary.json': '{\n  "schemaVersion": 1,\n  "status": "complete",\n  "job": "ab"}',
    'top/out/sheets/maps-2.pdf': '%PDF-1.7',
    'top/out/grouping.csv': 'student,course,score\nK/104,GEO205,11',
  });
  expect(outcome).toMatchObject({
    exit: 0,
    marks: ['K/104 GEO201 47', 'K/104 GEO203 52'],
    cohorts: [{ id: 'maps-2' }],
  });
  expect(outcome.tables.map(({ file }) => file)).toEqual(['GEO201.csv', 'late.zip/GEO203.xlsx, sheet Sheet1']);
});

test('a PDF or a Word file makes the job partial, until the settings pass it over', async () => {
  const files = { 'GEO201.csv': A, 'scan.pdf': '%PDF-1.7', 'memo.docx': zipOf({ 'word/document.xml': '<a/>' }) };
  const outcome = await read(files);
  expect(errorsIn(outcome)).toMatch(/memo.docx is a Word.*\nscan.pdf is a PDF.*"file":"scan.pdf","skip":true/);
  expect(outcome.cohorts[0].incomplete).toBe(true);
  expect((await read(files, { tables: ['scan.pdf', 'memo.docx'].map((file) => ({ file, skip: true })) })).exit).toBe(0);
});

test('a locked or damaged entry is named, and the rest is read', async () => {
  const writer = new ZipWriter(new Uint8ArrayWriter(), { useWebWorkers: false, level: 0 });
  await writer.add('GEO201.csv', new TextReader(A));
  await writer.add('GEO203.csv', new TextReader(B));
  await writer.add('GEO205.csv', new TextReader(A), { password: 'secret' });
  const bytes = Buffer.from(await writer.close());
  bytes.write('53', bytes.indexOf('K/104,52') + 6);
  const outcome = await read(bytes);
  expect(outcome.marks).toEqual(['K/104 GEO201 47']);
  expect(errorsIn(outcome)).toMatch(/GEO203.csv, in Maps.zip, is damaged.*\nGEO205.csv, in Maps.zip, is locked/);
});

test('a large entry is streamed, and one larger than it says is damaged', async () => {
  const bytes = zipOf({ 'GEO201.csv': `${A}${`${' '.repeat(30_000)}\n`.repeat(600)}` }, 1);
  expect((await read(bytes)).marks).toEqual(['K/104 GEO201 47']);
  for (const size of [17e6, 10]) {
    bytes.writeUInt32LE(size, bytes.indexOf('PK\x01\x02') + 24);
    expect((await read(bytes)).message).toMatch(/is damaged/);
  }
});

test("an entry's name is only text", async () => {
  const outcome = await read({ '../../GEO201.csv': A, 'C:\\x\\<b>GEO203.csv': B });
  expect(outcome.tables.map(({ file }) => file)).toEqual(['../../GEO201.csv', 'C:/x/<b>GEO203.csv']);
});

test('a ZIP over a limit, cut short or empty is refused whole', async () => {
  const huge = zipOf({ 'GEO201.csv': A, 'a.csv': A });
  huge.writeUInt32LE(LIMITS.zipUnpackedBytes, huge.indexOf('PK\x01\x02') + 24);
  const nested = (depth) => zipOf({ 'GEO201.csv': A, ...(depth > 1 && { 'in.zip': nested(depth - 1) }) });
  const many = Object.fromEntries(Array.from({ length: LIMITS.files + 1 }, (_, file) => [file, '']));
  for (const [bytes, message] of [
    [huge, /2,000 MB when unpacked/],
    [nested(4), /3 ZIPs within each other/],
    [zipOf(many, 0), /20,000 files/],
    [nested(1).subarray(0, 60), /damaged or incomplete ZIP/],
    [zipOf({ '.DS_Store': 'x' }), /holds no files/],
  ])
    expect(await read(bytes)).toMatchObject({ exit: 2, message: expect.stringMatching(message) });
  expect((await read(nested(3))).exit).toBe(0);
});

test("its settings answer a question, and a folder's apply only to that folder", async () => {
  const adding = JSON.stringify({ tables: [{ addParts: true }] });
  expect((await read({ 'GEO201.csv': PARTS, 'settings.json': adding })).marks).toEqual(['K/104 GEO201 51']);
  const outcome = await read({ 'a/GEO201.csv': PARTS, 'a/settings.json': adding, 'b/GEO203.csv': PARTS });
  expect(outcome.marks).toEqual(['K/104 GEO201 51', 'K/104 GEO203 ?']);
});

test('a setting for a file is not for another of that name in a folder', async () => {
  const outcome = await read(
    { 'GEO201.csv': A, 'new/GEO201.csv': B },
    { tables: [{ file: 'GEO201.csv', skip: true }] },
  );
  expect(outcome.marks).toEqual(['K/104 GEO201 52']);
});

const open = (settings, layers) =>
  openJob({
    inputs: [
      sourceFromBytes(
        'Maps.zip',
        zipOf({ 'GEO201.csv': A, 'c/list.csv': A, 'settings.json': JSON.stringify(settings) }),
      ),
    ],
    ...layers,
  });

test('in the bucket its settings cannot change what a job costs', async () => {
  const own = { runs: 999, timeLimit: 900, institution: 'Own', courses: 'c/list.csv' };
  const job = await open(own, { bucket: parseSettings({ runs: 2, institution: 'Usual' }) });
  expect([job.settings.runs, job.settings.timeLimit, job.settings.institution]).toEqual([2, undefined, 'Own']);
  expect([job.courses.name, job.warnings[0].examples]).toEqual(['c/list.csv', ['runs', 'timeLimit']]);
  expect((await open(own, { given: { institution: 'Flag' } })).settings).toMatchObject({
    runs: 999,
    institution: 'Flag',
  });
});

test.each(['../courses.csv', '/config/courses.csv'])('its settings cannot name %s', async (courses) => {
  await expect(open({ courses }, { openPath: () => expect.unreachable() })).rejects.toThrow(/is not in Maps.zip/);
});
