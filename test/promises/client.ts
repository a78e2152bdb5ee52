// A portal written against format version 1: its functions, flags and files. It prints all that it relies on.
// Usage, in an empty folder: node client.ts BUILT_CHECKOUT
import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';

const [checkout] = process.argv.slice(2);
const { readExport, groupCohort, verifyGrouping, drawSheets, InputError } = await import(
  pathToFileURL(join(checkout, 'dist/index.js')).href
);

const EXPORT = `Programme,Exam No,Name,Course,Score,Grade
Law,007,Quilla Ren,LAW201,58,C
Law,007,Quilla Ren,LAW202,71,A
Law,012,Zebedee Oru,LAW203,44,E
Law,012,Zebedee Oru,TORT,62,B
Law,031,Xanthe Pell,LAW201,ABS,
`;
writeFileSync('law.csv', EXPORT);
writeFileSync('bad.csv', `${EXPORT}Law,040,Di Sowe,,50,C\n`);
writeFileSync('courses.csv', 'Course,Year,Title,Units\nTORT,1,Torts,3\n');
writeFileSync('settings.json', '{"signatures": ["Dean"], "details": [], "aco": {"ants": 2}}');

const settings = { level: 2, maxNew: 2, headers: { student: 'Exam No' }, runs: 2 };
const reading = await readExport([{ name: 'law.csv', bytes: Buffer.from(EXPORT) }], settings, 'courses.csv');
const [cohort] = reading.cohorts;
const progress = [];
const watch = { signal: new AbortController().signal, onProgress: (one) => progress.push(one) };
const solution = await groupCohort(cohort, settings, watch);
const { pdf, xlsx, ...drawing } = await drawSheets(cohort, solution.groups, settings);
const library = {
  reading,
  solution,
  progress: progress.at(-1),
  verdicts: [solution.groups, []].map((groups) => verifyGrouping(cohort, groups, settings).valid),
  drawing: { ...drawing, starts: [pdf, xlsx].map((bytes) => Buffer.from(bytes).toString('latin1', 0, 2)) },
  refuses: await readExport('missing.csv').catch((error) => error instanceof InputError),
};

const FLAGS = `--algorithm aco-tabu --columns fixed --max-new 2 --max-old 3 --max-columns 9 --objective pages
  --rows-per-page 20 --runs 2 --seed 5 --time-limit 30 --threads 1 --formats json,csv,html,pdf,xlsx --institution U
  --courses courses.csv --level 2 --encoding utf-8 --settings settings.json`.split(/\s+/);
const broadsheet = (...words) =>
  spawnSync(process.execPath, [join(checkout, 'dist/cli/main.js'), ...words, ...FLAGS, '--header', 'student=Exam No'], {
    encoding: 'utf8',
  });
const text = (file) => readFileSync(file, 'utf8');
const commands = {
  codes: [
    ['run', 'law.csv', '--out', 'out'],
    ['run', 'bad.csv'],
    ['run', 'missing.csv'],
    ['verify', 'law.csv', 'out/grouping.json'],
    ['compare', 'law.csv', '--algorithms', 'hfo,ro', '--csv', 'compared.csv'],
  ].map((words) => broadsheet(...words).status),
  inspected: JSON.parse(broadsheet('inspect', 'law.csv', '--json').stdout),
  summary: JSON.parse(text('out/summary.json')),
  grouping: JSON.parse(text('out/grouping.json')),
  groupingCsv: text('out/grouping.csv'),
  rejectedCsv: text('results/rejected.csv'),
  comparedHeader: text('compared.csv').split('\n')[0],
};

const VARYING = ['seconds', 'job'];
console.log(JSON.stringify({ library, commands }, (key, value) => (VARYING.includes(key) ? typeof value : value), 2));
