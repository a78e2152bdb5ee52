// Finds the columns at which another table starts, beside the first.
import type { Catalogue } from '../../catalogue.ts';
import { isGrade, isKey, isMarkLike, isStatistic, outlineOf } from '../words/cell-kinds.ts';
import { courseInHeader } from '../words/course-codes.ts';
import { fieldHinted, sameHeader } from '../words/header-words.ts';
import type { Heading } from './headings.ts';
import type { Line } from './lines.ts';

export function findSplits(headings: Heading[], body: Line[], key: number, catalogue: Catalogue): number[] {
  const values = (column: number): string[] => body.map(({ cells }) => cells[column]).filter(Boolean);
  const isEmpty = (column: number): boolean => headings[column].header === '' && values(column).length === 0;
  const first = headings.findIndex((_, column) => !isEmpty(column));
  const outlines = new Set(values(key).map(outlineOf));
  const splits: number[] = [];

  // A second list of students has the first one's header over other ids.
  const isSecondList = (column: number): boolean =>
    headings[key].label !== '' &&
    sameHeader(headings[column].label, headings[key].label) &&
    values(column).some((id) => outlines.has(outlineOf(id))) &&
    body.some(({ cells }) => cells[column] && cells[column] !== cells[key]) &&
    fieldHinted(headings[key].label) !== 'course';
  const codeAt = (column: number): string | undefined => courseInHeader(headings[column].header, catalogue)?.code;

  for (let column = key + 1; column < headings.length; column++) {
    const floor = Math.max(key, splits.at(-1) ?? 0);
    if (isSecondList(column)) {
      let start = column;
      while (
        start - 1 > floor &&
        column - start < key - first &&
        sameHeader(headings[start - 1].label, headings[key - (column - start) - 1].label)
      )
        start--;
      splits.push(start);
      column += 1;
    } else if (isEmpty(column - 1) && !isEmpty(column)) {
      let end = column;
      while (end < headings.length && !isEmpty(end)) end++;
      const part = Array.from({ length: end - column }, (_, offset) => column + offset);
      const earlier = new Set(Array.from({ length: column }, (_, index) => codeAt(index)));
      const repeatsCodes = part.some((index) => codeAt(index) && earlier.has(codeAt(index)));
      // Statistics have the table's headers again, after labels in only a few rows.
      const headers = new Set(headings.slice(0, column).map(({ header }) => header));
      const repeated = part.filter((index) => headings[index].header !== '' && headers.has(headings[index].header));
      const isSummary = repeated.length > 2 && !repeated.includes(column) && values(column).length * 2 < body.length;
      const hasOwnLabels = !codeAt(column) && isApart(headings[column].header, body, part, key, repeatsCodes);
      if (!part.some(isSecondList) && (isSummary || hasOwnLabels)) splits.push(column);
    }
  }
  return splits;
}

/** Whether columns after a gap have row labels of their own, such as grades, `Mean`, codes or other students' ids. */
function isApart(header: string, body: Line[], part: number[], key: number, repeatsCodes: boolean): boolean {
  const labels = body.map(({ cells }) => cells[part[0]]).filter(Boolean);
  if (labels.length === 0) return false;
  const rows = body.map(({ cells }) => part.some((column) => cells[column]));
  const endsEarly = rows.lastIndexOf(true) < body.length - 1;
  const areDistinct = new Set(labels).size === labels.length;
  if (labels.filter(isStatistic).length * 2 >= labels.length && areDistinct) return true;
  const areSortedGrades =
    labels.length > 2 &&
    areDistinct &&
    labels.every(isGrade) &&
    labels.every((grade, row) => row === 0 || grade[0] >= labels[row - 1][0] || /^[OS]/.test(labels[row - 1]));
  if (areSortedGrades && part.length > 1 && (endsEarly || labels.length > 4)) return true;
  const ids = new Set(body.map(({ cells }) => cells[key]));
  const areOwnKeys =
    areDistinct &&
    labels.every((label) => isKey(label) || /^\d+ ?[-–] ?\d+$/.test(label)) &&
    !body.every(({ cells }) => cells[part[0]] === cells[key]);
  if (areOwnKeys && (endsEarly || labels.every((label) => ids.has(label)))) return part.length > 1;
  return repeatsCodes && (header === '' || !labels.every(isMarkLike) || labels.every(isGrade)) && areDistinct;
}
