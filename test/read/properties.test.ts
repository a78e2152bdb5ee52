import { stringify } from 'csv-stringify/sync';
import * as fc from 'fast-check';
import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { read, registrationsOf, workbook } from '../support/reading.ts';

const CODES = ['LAW101', 'LAW102', 'ART205', 'ART301', 'MTH402'];
const NAMES = ['Ade, Zoë', 'O’Hara "Bo"', 'Ng; Li | Jr', 'Plain Name'];
const pick = fc.constantFrom;

const students = fc.uniqueArray(
  fc.record({
    id: fc.tuple(pick('', '00', 'UG/19/'), fc.integer({ min: 1, max: 999 })).map((parts) => parts.join('')),
    name: pick(...NAMES),
    programme: pick('Law', 'Fine Art'),
    level: fc.integer({ min: 1, max: 4 }),
    marks: fc.dictionary(pick(...CODES), pick('0', '58', '66.5', 'ABS', '100'), { minKeys: 1 }),
  }),
  { selector: ({ id }) => id, minLength: 1, maxLength: 8 },
);

const forms = fc.record({
  file: pick('utf-8', 'utf-16le', 'utf-16be', 'windows-1252', 'xlsx'),
  addBOM: fc.boolean(),
  delimiter: pick(',', ';', '\t', '|'),
  sepLine: fc.boolean(),
  lineEnd: pick('\n', '\r\n', '\r'),
  layout: pick('long', 'wide', 'subject'),
  headers: pick(
    ['programme', 'level', 'student', 'name', 'course', 'score'],
    ['Dept', 'LEVEL', 'Matric No.', 'Full Name', 'Course Code', 'Total'],
  ),
  level: pick('#', '#00', '#00L', 'Year #', '#00 Level'),
  gap: pick('', ' ', '-'),
  wrapId: pick('#', '="#"', ' # '),
  decimalComma: fc.boolean(),
  title: fc.boolean(),
  repeat: fc.boolean(),
  rotate: fc.nat(5),
});

function tableOf(people, form) {
  const code = (course) => (form.gap ? course.toLowerCase().replace(/\d/, `${form.gap}$&`) : course);
  const mark = (score = '') => (form.decimalComma ? score.replace('.', ',') : score);
  const who = ({ programme, level, id, name }) => [
    programme,
    form.level.replace('#', level),
    form.wrapId.replace('#', id),
    name,
  ];
  const long = (cells) =>
    people.flatMap((person) =>
      Object.entries(person.marks).map(([course, score]) => [...who(person), ...cells(course), mark(score)]),
    );
  const first = form.headers.slice(0, 4);
  if (form.layout === 'long') return [form.headers, ...long((course) => [code(course)])];
  if (form.layout === 'subject')
    return [[...first, 'Subject', 'Number', 'Mark'], ...long((course) => [course.slice(0, 3), course.slice(3)])];
  return [
    [...first, ...CODES.map(code)],
    ...people.map((person) => [...who(person), ...CODES.map((course) => mark(person.marks[course]))]),
  ];
}

function write(people, form) {
  const [header, ...body] = tableOf(people, form).map((row) => [
    ...row.slice(form.rotate),
    ...row.slice(0, form.rotate),
  ]);
  const rows = [
    ...(form.title ? [['Results of the second semester'], ['']] : []),
    header,
    ...body,
    ...(form.repeat ? [[''], header, body[0]] : []),
  ];
  if (form.file === 'xlsx') return workbook({ Results: rows });
  const text =
    (form.sepLine ? `sep=${form.delimiter}${form.lineEnd}` : '') +
    stringify(rows, { delimiter: form.delimiter, record_delimiter: form.lineEnd });
  return iconv.encode(text, form.file, { addBOM: form.addBOM });
}

test('registrations written in any mix of forms read back the same', async () => {
  const property = fc.asyncProperty(students, forms, async (people, form) => {
    // One score for a whole class gets a question.
    for (const courses of [CODES, ...CODES.map((code) => [code])]) {
      const scores = people.flatMap(({ marks }) => courses.map((code) => marks[code]).filter((mark) => mark >= 0));
      fc.pre(scores.length < 4 || new Set(scores).size > 1);
    }
    const reading = await read(write(people, form));
    const written = people.flatMap(({ programme, level, id, marks }) =>
      Object.entries(marks).map(([course, score]) => [programme, level, id, course, course[3], score].join('|')),
    );
    expect(registrationsOf(reading)).toEqual(written.sort());
    expect(reading.cohorts.flatMap((cohort) => cohort.students.map(({ id, name }) => `${id} ${name}`)).sort()).toEqual(
      people.map(({ id, name }) => `${id} ${name}`).sort(),
    );
    expect(reading.errors).toEqual([]);
  });
  await fc.assert(property, { seed: 6, numRuns: 400 });
});

const damages = fc.record({
  kind: pick('cut', 'quote', 'bytes', 'overwrite'),
  where: fc.nat(9999),
  bytes: fc.uint8Array({ minLength: 1, maxLength: 12 }),
});

function damage(file, { kind, where, bytes }) {
  const at = Math.floor((file.length * where) / 10_000);
  const inserted = kind === 'quote' ? Buffer.from('"') : bytes;
  return Buffer.concat([
    file.subarray(0, at),
    ...(kind === 'cut' ? [] : [inserted, file.subarray(at + (kind === 'overwrite' ? bytes.length : 0))]),
  ]);
}

test('a damaged file gives a named error, or a result that accounts for every row', async () => {
  const outcomes = new Set();
  const property = fc.asyncProperty(students, forms, damages, async (people, form, how) => {
    const [sound, damaged] = [write(people, form), damage(write(people, form), how)];
    const reading = await read(damaged).catch((error) => {
      expect(error).toMatchObject({ name: 'InputError', message: expect.stringMatching(/export/) });
    });
    outcomes.add(reading ? reading.errors.length > 0 : 'refused');
    if (!reading) return;
    const { read: total, used, duplicate, skipped, rejected } = reading.rows;
    expect(used + duplicate + skipped + rejected).toBe(total);
    expect(new Set(reading.rejected.map(({ line }) => line)).size).toBe(rejected);
    // A workbook has checksums, so damage either shows or has touched nothing.
    if (form.file === 'xlsx') expect(registrationsOf(reading)).toEqual(registrationsOf(await read(sound)));
    else if (how.kind === 'quote' && form.file === 'utf-8')
      expect(total).toBeGreaterThanOrEqual((await read(sound)).rows.read);
  });
  await fc.assert(property, { seed: 7, numRuns: 1500 });
  expect(outcomes.size).toBe(3);
});
