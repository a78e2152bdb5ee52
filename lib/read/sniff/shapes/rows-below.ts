// Finds whether each student's scores have a row of grades under them, and one of points.
import { MARK_USES } from '../../layout/layout.ts';
import type { Sample } from '../measure/sample.ts';
import { MOST } from '../measure/thresholds.ts';
import type { Line } from '../tables/lines.ts';
import { isGrade, isMarkLike, numberIn } from '../words/cell-kinds.ts';

/** `loose` are the rows with no id. */
export function findRowsBelow(body: Line[], loose: Line[], sample: Sample): { grades: boolean; points: boolean } {
  const marks = sample.taken(...MARK_USES).map(({ index }) => index);
  const byLine = new Map(loose.map((line) => [line.line, line]));
  const textsIn = ({ cells }: Line): string[] => marks.map((column) => cells[column]).filter(Boolean);
  const areGrades = (line: Line): boolean =>
    textsIn(line).some(isGrade) && textsIn(line).every((text) => isMarkLike(text) && !/^\d/.test(text));
  const areNumbers = (line: Line): boolean => textsIn(line).some((text) => numberIn(text) >= 0);
  const below = body.map(({ line }) => {
    const rows = byLine.has(line + 1) ? [line + 1, line + 2].flatMap((next) => byLine.get(next) ?? []) : [];
    return { grades: rows.find(areGrades), numbers: rows.find(areNumbers) };
  });
  const grades =
    sample.taken('score').some((column) => column.holdsNumbers) &&
    below.filter((rows) => rows.grades).length >= body.length * MOST;

  // Points are the same wherever the course and the grade are, and a resit's score is not.
  const pairs = below.flatMap((rows) => (rows.grades && rows.numbers ? [[rows.grades, rows.numbers]] : []));
  const followGrades = (column: number): boolean => {
    const seen = pairs.map((rows) => rows.map(({ cells }) => cells[column]));
    return new Set(seen.map(String)).size <= new Set(seen.map(([grade]) => grade)).size + pairs.length / 10;
  };
  return { grades, points: grades && pairs.length >= body.length * MOST && marks.every(followGrades) };
}
