// The last check of a graded sheet. It reads what is printed against the key, as a board would, and shares no code
// with the grading, on purpose.
import type { Key } from '../problem/grades.ts';
import type { Sheet, SheetRow } from './sheet.ts';

type Band = Key['bands'][number];

/** What a cell shows of one sitting. */
interface Sitting {
  course: string;
  units: number;
  /** The bands of its score and of its grade, where the key has them. */
  ofScore?: Band;
  ofGrade?: Band;
  /** Undefined for a code, whose meaning the key does not give. */
  fails?: boolean;
}

/** One sentence for each way in which a row contradicts itself. They name students. */
export function proofread(sheet: Sheet, key: Key | undefined): string[] {
  return sheet.rows.flatMap((row) => {
    const figure = (heading: string): string => row.details[sheet.detailHeadings.lastIndexOf(heading)] ?? '';
    const cells = row.cells.map((cell, at) => (cell && key ? sittingsIn(cell, sheet.courses[at], key) : []));
    return [
      ...inRemark(sheet, row, cells, figure('Remark')),
      ...inGrades(cells.flat(), figure('Remark')),
      ...(key ? inFigures(cells.flat(), figure, key) : []),
    ].map((fault) => `${row.id} ${fault}`);
  });
}

function sittingsIn(
  { score = '', grade = '', units: ownUnits }: NonNullable<SheetRow['cells'][number]>,
  { code: course, units }: Sheet['courses'][number],
  { bands, passMark, fullMarks }: Key,
): Sitting[] {
  const [scores, grades] = [score, grade].map((text) => text.split(' / '));
  const named = (text = ''): Band | undefined =>
    bands.find((band) => !band.isCode && band.grade.toUpperCase() === text.toUpperCase());
  return Array.from({ length: Math.max(scores.length, grades.length) }, (_, at) => [scores[at] ?? '', grades[at] ?? ''])
    .filter((texts) => /[^–]/.test(texts.join('')))
    .map(([scoreText, gradeText]): Sitting => {
      const [, digits, outOf] = /^(\d+(?:\.\d+)?)(?:\/(\d+))?$/.exec(scoreText) ?? [];
      const inFull = outOf && fullMarks ? (Number(digits) * fullMarks) / Number(outOf) : Number(digits);
      const number = Number(inFull.toFixed(9));
      const ofGrade = named(gradeText) ?? (/^–?$/.test(gradeText) ? named(scoreText) : undefined);
      const ofScore = passMark === undefined ? undefined : bands.find(({ from = 0 }) => number >= from);
      const byLetter = ofGrade && (ofGrade.points === 0 || undefined);
      const fails = ofScore && ofGrade ? number < (passMark ?? 0) : byLetter;
      return { course, units: Number(ownUnits ?? units), ofScore, ofGrade, fails };
    });
}

function* inRemark(sheet: Sheet, row: SheetRow, cells: Sitting[][], remark: string): Iterable<string> {
  if (remark.startsWith('Incomplete')) return;
  if (remark.startsWith('Pass') && remark.includes('Carry over')) yield 'has both "Pass" and a carry-over';
  // What follows a star is a list of the export's differences, and excuses nothing.
  const excuses = `${remark.split('. * ')[0]}.`;
  const isNamed = (course: string): boolean => [',', '.'].some((end) => excuses.includes(` ${course}${end}`));
  for (const [at, cell] of row.cells.entries()) {
    const { code } = sheet.courses[at];
    if (!cell || isNamed(code)) continue;
    const printed = [cell.score, cell.grade].filter(Boolean).join(' ');
    if (printed === '' || printed.endsWith('?')) yield `has no mark in ${code}, beside "${remark}"`;
    else if (cell.isFail || cells[at].at(-1)?.fails) yield `has ${printed} in ${code}, beside "${remark}"`;
  }
}

function* inGrades(sittings: Sitting[], remark: string): Iterable<string> {
  for (const { course, ofScore, ofGrade } of remark.startsWith('Incomplete') ? [] : sittings)
    if (ofScore && ofGrade && ofScore !== ofGrade && !remark.includes(course))
      yield `has the grade ${ofGrade.grade} in ${course}, for a score that the key makes ${ofScore.grade}`;
}

function* inFigures(sittings: Sitting[], figure: (heading: string) => string, key: Key): Iterable<string> {
  const number = (heading: string): number => Number.parseFloat(figure(heading));
  const remark = figure('Remark');
  for (const [units, points, average] of [
    ['Units taken', 'Points', 'GPA'],
    ['Cum. units', 'Cum. points', 'CGPA'],
  ]) {
    const lastPlace = 10 ** -(figure(average).split('.')[1]?.length ?? 0);
    if (Math.abs(number(points) / number(units) - number(average)) > lastPlace)
      yield `has the ${average} ${figure(average)}, for ${figure(points)} points in ${figure(units)} units`;
  }
  const judged = figure('CGPA') === '' ? number('GPA') : number('CGPA');
  if (!remark.startsWith('Incomplete') && judged < (key.probationBelow ?? 0) !== remark.startsWith('Probation'))
    yield `has the average ${judged}, beside "${remark}"`;

  // The row can be added up where each mark has its letter and the remark sets none aside.
  const isPlain = sittings.every(({ ofGrade }) => ofGrade) && !/Incomplete|counts|Audited|\*/.test(remark);
  const points = sittings.reduce((sum, { units, ofGrade }) => sum + units * (ofGrade?.points ?? 0), 0);
  if (isPlain && Math.abs(points - number('Points')) > 1e-6)
    yield `has ${figure('Points')} points, for grades that come to ${Number(points.toFixed(6))}`;
}
