import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { zipSync } from 'fflate';
import { readExport } from '../lib/index.ts';
import { groupBy } from '../lib/read/cohorts/entry.ts';
import { LIMITS } from '../lib/read/limits.ts';
import type { Bench } from './data.ts';
import { markSheet, oneForEach, saveAs, sittingsIn } from './lecturers.ts';
import { BIN, measure, measureSuccess } from './measure.ts';
import { university } from './synthetic.ts';
import { type Cell, printTable } from './table.ts';

/** A larger class is marked by several lecturers, each with a sheet. */
const MOST_ON_A_SHEET = 80;

export async function folders({ scratch }: Bench): Promise<void> {
  const rows: Cell[][] = [];
  for (const students of [2500, 10_000, 20_000]) {
    const sittings = sittingsIn([...university(students)].slice(1).flatMap((lines) => lines.trim().split('\n')));
    const roster = oneForEach('id', sittings).map(({ id, name, programme, level }) => [id, name, programme, level]);
    const files = new Map([
      ['roster.xlsx', saveAs('xlsx', { All: [['Matric No', 'Name', 'Programme', 'Level'], ...roster] })],
    ]);
    for (const own of groupBy(sittings, ({ course }) => course).values())
      for (let from = 0; from < own.length; from += MOST_ON_A_SHEET)
        files.set(
          `return-${files.size}.xlsx`,
          saveAs('xlsx', { Sheet1: markSheet(own.slice(from, from + MOST_ON_A_SHEET)) }),
        );
    const folder = join(scratch, `university-${students}`);
    mkdirSync(folder);
    for (const [name, bytes] of files) writeFileSync(join(folder, name), bytes);
    writeFileSync(`${folder}.zip`, zipSync(Object.fromEntries(files), { level: 1 }));

    const truth = new Set(
      sittings.map((one) => [one.programme, one.level, one.id, one.course, one.score, one.grade].join()),
    );
    const read = (await readExport(folder)).cohorts.flatMap(({ programme, level, students: members }) =>
      members.flatMap(({ id, registrations }) =>
        registrations.map(({ course, score, grade }) => [programme, level * 100, id, course, score, grade].join()),
      ),
    );
    const right = read.filter((mark) => truth.has(mark)).length;
    const figures = [folder, `${folder}.zip`].map((input) => measureSuccess([BIN, 'inspect', input]));
    rows.push([
      students,
      files.size,
      truth.size,
      right,
      read.length - right,
      ...figures.flatMap((one) => [one.seconds, one.megabytes]),
    ]);
  }
  const header = ['Students', 'Files', 'Marks', 'Right', 'Wrong', 'Seconds', 'MB', 'Seconds, as a ZIP', 'MB, as a ZIP'];
  printTable("Lecturers' workbooks and a roster, with `broadsheet inspect`", header, rows);
  overLimits(scratch);
}

function overLimits(scratch: string): void {
  const table = Buffer.from('id,course\n');
  const many = (count: number, bytes: Uint8Array): Uint8Array =>
    zipSync(Object.fromEntries(Array.from({ length: count }, (_, file) => [`${file}.csv`, bytes])), { level: 1 });
  const nested = Array.from({ length: LIMITS.zipDepth }).reduce<Uint8Array>(
    (inner) => zipSync({ 'a.zip': inner }),
    many(1, table),
  );
  const zips = {
    'Too many files': many(LIMITS.files + 1, table),
    'Too large when unpacked': many(LIMITS.zipUnpackedBytes / 100e6 + 1, new Uint8Array(100e6)),
    'Too deep': nested,
  };
  const rows = Object.entries(zips).map(([what, bytes]): Cell[] => {
    writeFileSync(join(scratch, 'over.zip'), bytes);
    const { code, seconds, stderr } = measure(['--max-old-space-size=512', BIN, 'inspect', join(scratch, 'over.zip')]);
    return [what, code === 2 && stderr.includes('over the limit') ? 'refused' : 'NOT REFUSED', seconds];
  });
  printTable('ZIPs over a limit, under a 512 MB heap', ['ZIP', 'Outcome', 'Seconds'], rows);
}
