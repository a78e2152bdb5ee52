// What stands above, below and beside a table.
import { gpaOf } from './truth.ts';
import type { Block, Wardrobe } from './wardrobe.ts';

export interface Worksheet {
  rows: string[][];
  merges: Block['merges'];
  /** Where each table was laid. */
  laid?: Laid[];
}

export interface Laid {
  block: Block;
  /** The first line of its header, and the lines of its students. */
  header: number;
  lines: number[];
}

/** Lays a table under those that a worksheet has, with some lines above it. */
export type Layer = (sheet: Worksheet, block: Block, titles: string[][]) => void;

const KEY = [
  ['A', '70-100', '5', 'Excellent'],
  ['B', '60-69', '4', 'Very good'],
  ['C', '50-59', '3', 'Good'],
  ['F', '0-39', '0', 'Fail'],
];

export function letterhead(wardrobe: Wardrobe): string[][] {
  const { dice, truth } = wardrobe;
  if (!wardrobe.has('letterhead', 0.55)) return [];
  const lines = [
    [`UNIVERSITY OF ${dice.word().toUpperCase()}`],
    [`P.M.B. ${dice.between(1000, 4000)}, ${dice.word()}`],
    ['Department:', truth.programme, '', 'Session:', '2025/2026'],
    [`${truth.level}00 LEVEL FIRST SEMESTER RESULTS 2025/2026`],
    [`Lecturer: Dr ${dice.word()}`, '', 'Date: 12/03/2026'],
    [],
  ];
  return lines.filter(() => dice.chance(0.6));
}

export function layer(wardrobe: Wardrobe): Layer {
  const repeatsHeader = wardrobe.has('repeated header', 0.12);
  const [below, beside] = [wardrobe.has('statistics below', 0.25), wardrobe.has('statistics beside', 0.1)];
  const hasBlankRows = !beside && wardrobe.has('blank rows', 0.15);
  const spaced = (row: string[]): string[][] => (hasBlankRows && wardrobe.dice.chance(0.15) ? [row, []] : [row]);
  const gap = wardrobe.dice.pick([], [[]]);
  return (sheet, block, titles) => {
    const { rows, merges } = sheet;
    const { header, body, merges: own, scores } = block;
    const laid: Laid = { block, header: 0, lines: [] };
    sheet.laid = [...(sheet.laid ?? []), laid];
    const width = header[0].length;
    rows.push(...(rows.length > 0 ? [[]] : []), ...titles);
    const page = repeatsHeader ? 12 : body.length;
    const first = rows.length + header.length;
    for (let at = 0; at < body.length; at += page) {
      merges.push(...own.map(([row, from, to]): Block['merges'][number] => [row + rows.length, from, to]));
      laid.header ||= rows.length + 1;
      rows.push(...header.map((cells) => [...cells]));
      for (const cells of body.slice(at, at + page).flatMap(spaced)) {
        rows.push([...cells]);
        if (cells.length > 0) laid.lines.push(rows.length);
      }
    }
    const figures = (column: number): number[] => body.map((cells) => Number.parseFloat(cells[column])).filter(Boolean);
    const statistic = (label: string, of: (values: number[]) => number): string[] =>
      Array.from({ length: width }, (_, column) => {
        const isScore = scores.includes(column) && figures(column).length > 0;
        return isScore ? `${Number(of(figures(column)).toFixed(1))}` : column === 0 ? label : '';
      });
    if (below && scores.length > 0) {
      const mean = statistic('Average', (values) => values.reduce((a, b) => a + b) / values.length);
      rows.push(
        ...gap,
        mean,
        statistic('Highest', (values) => Math.max(...values)),
      );
    }
    if (beside && body.length > 6) {
      rows[first - 1].push('', 'Grade', 'Count');
      for (const [at, grade] of [...'ABCDEF'].entries()) rows[first + at].push('', grade, `${(at * 7) % 13}`);
    }
  };
}

export function footer(wardrobe: Wardrobe): string[][] {
  const { words, truth } = wardrobe;
  const probation = [
    [],
    ['STUDENTS ON PROBATION'],
    [words.for('id'), words.for('name'), words.for('gpa')],
    ...truth.students.slice(1, 3).map((student) => [student.id, student.name, gpaOf(student)]),
  ];
  return [
    ...(wardrobe.has('probation list', 0.08) ? probation : []),
    ...(wardrobe.has('grading key', 0.15) ? [[], ['Grading key'], ...KEY] : []),
    ...(wardrobe.has('signatures', 0.25) ? [[], ['Examiner: __________', '', 'Head of Department: __________']] : []),
  ];
}
