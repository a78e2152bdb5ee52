// Writes the synthetic example department, as untidy as a real one.
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { stringify } from 'csv-stringify/sync';
import { type Cell, markSheet, oneForEach, partsOf, type Sitting, saveAs, sittingsIn } from '../bench/lecturers.ts';
import { cohortLines } from '../bench/synthetic.ts';
import { groupBy } from '../lib/read/cohorts/entry.ts';
import { Random } from '../lib/solve/random.ts';

const FOLDER = 'examples/department';
const random = new Random(4);
const shapes = [
  { programme: 'GEO', level: 2, students: 22, load: 7, core: 6, electives: 2, strugglers: 0.3 },
  { programme: 'GEO', level: 3, students: 48, load: 9, core: 6, electives: 8, strugglers: 0.6 },
  { programme: 'PLN', level: 2, students: 16, load: 6, core: 6, electives: 1, strugglers: 0 },
];
// Planners share two of the geographers' courses.
const all = sittingsIn(shapes.flatMap((shape) => cohortLines(shape, random))).map((one) => ({
  ...one,
  course: one.course.replace(/^PLN(?=20[12])/, 'GEO'),
}));
const byCourse = groupBy(all, ({ course }) => course);
const of = (course: string): Sitting[] => byCourse.get(course) ?? [];
const programmeOf = ({ programme }: Sitting): string => (programme === 'GEO' ? 'Geography' : 'Planning');

function put(name: string, content: string | Buffer): void {
  mkdirSync(dirname(join(FOLDER, name)), { recursive: true });
  writeFileSync(join(FOLDER, name), content);
}

const plain = (own: Sitting[], ...header: string[]): Cell[][] => [
  header,
  ...own.map((one) => [one.id, partsOf(one)[2]]),
];
const page = (own: Sitting[]): string =>
  `<html><body><h2>Results: ${own[0].course}</h2><table>\n${plain(own, 'Student ID', 'Mark')
    .map((cells) => `<tr><td>${cells.join('</td><td>')}</td></tr>\n`)
    .join('')}</table></body></html>\n`;
const HABITS: ((own: Sitting[], code: string) => void)[] = [
  (own, code) => put(`marks/${code} final.xlsx`, saveAs('xlsx', { Sheet1: markSheet(own) })),
  (own, code) => put(`marks/${code.toLowerCase()}.csv`, stringify(plain(own, 'REG. NO', 'SCORE'))),
  (own, code) => put(`marks/${own[0].title} ${code.slice(0, 4)}xx.xls`, saveAs('biff8', { Marks: markSheet(own) })),
  (own, code) => put(`marks/from the portal/${code}.xls`, page(own)),
  (own, code) => put(`marks/${code} scores.ods`, saveAs('ods', { [code]: plain(own, 'Mat No', 'Total') })),
];

for (const folder of [FOLDER, 'examples/late']) rmSync(folder, { recursive: true, force: true });
const small = [...byCourse.keys()].filter((course) => /^GEO1/.test(course)).sort();
put(
  'marks/first-year carry-overs.xlsx',
  saveAs('xlsx', Object.fromEntries(small.map((code) => [code, markSheet(of(code))]))),
);

// What an officer has to chase: a slip in a total, a script that is missing, and a sheet that has not come.
const slipped = markSheet(of('GEO301'));
slipped[8][5] = Number(slipped[8][5]) + 10;
put('marks/GEO301 final.xlsx', saveAs('xlsx', { Sheet1: slipped }));
put('marks/geo 302.csv', stringify(plain(of('GEO302').toSpliced(6, 1), 'Matric', 'Marks'), { delimiter: ';' }));
const parts = of('GEO303').map((one) => [one.id, ...(one.score === 'ABS' ? ['ABS', 'ABS'] : partsOf(one).slice(0, 2))]);
put('marks/GEO303.xlsx', saveAs('xlsx', { Sheet1: [['Matric No', 'CA', 'Exam'], ...parts] }));
// What comes during the guide's week: that sheet, with no total, and then that script.
const promised = of('GEO314').map((one) => [one.id, ...partsOf(one).slice(0, 2)]);
put('../late/GEO314.csv', stringify([['Matric No', 'CA', 'Exam'], ...promised]));
put('../late/GEO302-script.csv', stringify(plain([of('GEO302')[6]], 'Matric No', 'Score')));
const failed = of('GEO304').filter(({ grade }) => grade === 'F');
put(
  'resits/GEO304 resit.csv',
  stringify([['Matric No', 'Score'], ...failed.map(({ id }, row) => [id, 40 + ((row * 7) % 11)])]),
);
const special = [...small, 'GEO301', 'GEO302', 'GEO303', 'GEO314'];
for (const [position, code] of [...byCourse.keys()]
  .filter((course) => !special.includes(course))
  .sort()
  .entries())
  HABITS[position % HABITS.length](of(code), code);

const classes = groupBy(oneForEach('id', all), ({ level }) => `${level} Level`);
const rosterOf = (own: Sitting[]): Cell[][] => [
  ['EXAMPLE UNIVERSITY (SYNTHETIC DATA)'],
  ['S/N', 'Matric No', 'Name', 'Programme', 'Previous Units', 'Previous Points'],
  ...own.map((one, row) => {
    const units = (Number(one.level) / 100 - 1) * 42 - random.below(7);
    const marks = all.filter(({ id, score }) => id === one.id && score !== 'ABS').map(({ score }) => Number(score));
    const gpa = (marks.reduce((a, b) => a + b) / marks.length - 32) / 8;
    return [row + 1, one.id, one.name, programmeOf(one), units, Math.round(units * Math.max(0.8, Math.min(4.8, gpa)))];
  }),
];
put('class list.xlsx', saveAs('xlsx', Object.fromEntries(Array.from(classes, ([name, own]) => [name, rosterOf(own)]))));
const courses = oneForEach('course', all).map(({ course, title, units }) => [course, title, units]);
put('courses.csv', stringify([['Course Code', 'Course Title', 'Units'], ...courses.sort()]));
const registered = all.filter((one) => one !== of('GEO305')[3]).map(({ id, course }) => [id, course]);
put('portal registrations.csv', stringify([['Matric No', 'Course Code'], ...registered]));
put('notes.txt', 'All of this department is synthetic.\nThe sheet for GEO314 has been promised for Friday.\n');
put('marks/~$GEO301 final.xlsx', 'A lock file, as Excel leaves one.\n');
const settings = {
  institution: 'Example University',
  headings: ['Faculty of Environmental Sciences', 'Department of Geography and Planning'],
  grading: { scale: 'nuc-5', probationBelow: 1.5 },
  tables: [{ file: 'marks/GEO303.xlsx', addParts: true }],
};
put('settings.json', `${JSON.stringify(settings, null, 2)}\n`);
