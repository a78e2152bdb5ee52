import { truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { LIMITS } from '../lib/read/limits.ts';
import { type Bench, writeScratch } from './data.ts';
import { type Dressed, dress } from './dress/dress.ts';
import { attempt, isRight, judge, type Outcome } from './dress/judge.ts';
import { scatter } from './dress/scatter.ts';
import { workbook } from './dress/workbook.ts';
import { BIN, measure, medianOf } from './measure.ts';
import { randomChoices, university } from './synthetic.ts';
import { type Cell, printTable } from './table.ts';

/** No seed from here on was looked at while the reader was made. */
const FIRST_SEED = 800_000;
const FILES = 5000;
const FOLDERS = 1000;
const OUTCOMES: Outcome[] = ['right', 'answered', 'dead end', 'silent loss', 'false mark'];

export const dressed = (): Promise<void> => judgeAll('Dressed files', dress, FILES);
export const scattered = (): Promise<void> => judgeAll('Scattered folders', scatter, FOLDERS);

interface Judged {
  seed: number;
  isAmbiguous: boolean;
  outcome: Outcome;
  isCertain: boolean;
  /** Whether its description reads rightly, with every column's use from the settings. */
  isDescribed: boolean;
}

async function judgeOne(seed: number, file: Dressed): Promise<Judged> {
  const { outcome, first } = await judge(file);
  const told = file.description && (await attempt(file, file.description));
  const isTold = told?.account
    .tables()
    .every(({ columns }) => columns.every(({ rule }) => rule === 'told-by-description'));
  const isDescribed = told !== undefined && isRight(told) && isTold === true;
  return { seed, isAmbiguous: file.isAmbiguous, outcome, isCertain: first.certainty === 'certain', isDescribed };
}

async function judgeAll(title: string, make: (seed: number) => Dressed, count: number): Promise<void> {
  const judged: Judged[] = [];
  for (let seed = FIRST_SEED; seed < FIRST_SEED + count; seed++) judged.push(await judgeOne(seed, make(seed)));
  const tests: Record<string, (file: Judged) => boolean> = {
    ...Object.fromEntries(OUTCOMES.map((wanted) => [wanted, ({ outcome }: Judged) => outcome === wanted])),
    'right and certain': ({ outcome, isCertain }) => isCertain && outcome === 'right',
    'certain and not right': ({ outcome, isCertain }) => isCertain && outcome !== 'right',
    ...(make === dress && { 'right when described': ({ isDescribed }: Judged) => isDescribed }),
  };
  const row = (isAmbiguous: boolean): Cell[] => {
    const own = judged.filter((file) => file.isAmbiguous === isAmbiguous);
    return [
      isAmbiguous ? 'Ambiguous' : 'Unambiguous',
      own.length,
      ...Object.values(tests).map((test) => own.filter(test).length),
    ];
  };
  printTable(title, ['Kind', 'Count', ...Object.keys(tests)], [row(false), row(true)]);
  for (const { seed, outcome, isDescribed } of judged) {
    if (OUTCOMES.indexOf(outcome) > 1) console.log(`Seed ${seed}: ${outcome}`);
    if (make === dress && !isDescribed) console.log(`Seed ${seed}: not right when described`);
  }
}

export async function reading(bench: Bench): Promise<void> {
  await manyRows(bench);
  manyTables(bench);
  await overLimits(bench);
}

async function manyRows(bench: Bench): Promise<void> {
  const bins = [BIN, ...(bench.against ? [join(bench.against, BIN)] : [])];
  const rows: Cell[][] = [];
  for (const students of [25_000, 100_000, 400_000]) {
    const file = await writeScratch(bench, 'rows.csv', university(students));
    const figures = medianOf(bins.map((bin) => [bin, 'inspect', file]));
    rows.push([students * 10, ...figures.flatMap(({ seconds, megabytes }) => [seconds, megabytes])]);
  }
  const header = ['Rows', 'Seconds', 'MB', ...(bench.against ? ['Seconds before', 'MB before'] : [])];
  printTable('Reading, with `broadsheet inspect`', header, rows);
}

/** Tables of 30 students, each with a letterhead and a course of its own, in classes of ten tables. */
function manyTables({ scratch }: Bench): void {
  const tableOf = (table: number): (string | number)[][] => [
    [`Programme: P${Math.floor(table / 10)}`],
    [`Course Code: GEO${301 + (table % 10)}`],
    ['S/N', 'Matric No', 'Score'],
    ...Array.from({ length: 30 }, (_, row) => [
      row + 1,
      `K/${Math.floor(table / 10)}/${100 + row}`,
      (row * 7 + table) % 100,
    ]),
    [],
  ];
  const secondsFor = (name: string, content: string | Buffer): number => {
    writeFileSync(join(scratch, name), content);
    return medianOf([[BIN, 'inspect', join(scratch, name)]])[0].seconds;
  };
  const rows = [500, 5000].map((count): Cell[] => {
    const tables = Array.from({ length: count }, (_, table) => tableOf(table));
    const sheets = Object.fromEntries(tables.map((table, index) => [`Sheet${index}`, table]));
    return [count, secondsFor('blocks.csv', tables.flat().join('\n')), secondsFor('sheets.xlsx', workbook(sheets))];
  });
  printTable('Many tables', ['Tables', 'Seconds, down one CSV', 'Seconds, as worksheets'], rows);
}

async function overLimits(bench: Bench): Promise<void> {
  const large = await writeScratch(bench, 'large.csv', university(1));
  truncateSync(large, LIMITS.csvBytes + 1);
  const refusals: [string, string][] = [
    ['One byte too large', large],
    ['A cohort of 100,000 students', await writeScratch(bench, 'cohort.csv', randomChoices([100_000], 100, 5))],
    [
      'Too many rows',
      await writeScratch(bench, 'rows.csv', randomChoices(Array(LIMITS.rows / 1000 + 1).fill(100), 100, 10)),
    ],
  ];
  const refuse = ([what, file]: [string, string]): Cell[] => {
    const { code, seconds, stderr } = measure([
      '--max-old-space-size=512',
      BIN,
      'run',
      file,
      '--out',
      join(bench.scratch, 'out'),
    ]);
    return [what, code === 2 && stderr.includes('over the limit') ? 'refused' : 'NOT REFUSED', seconds];
  };
  printTable('Files over a limit, under a 512 MB heap', ['File', 'Outcome', 'Seconds'], refusals.map(refuse));
}
