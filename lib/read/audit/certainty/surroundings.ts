// Is the table a plain one, and is nothing around it a student's?
import type { Layout } from '../../layout/layout.ts';
import type { GridContents, Section } from '../../section.ts';
import { looksLikeGrade, looksLikeId, patternOf } from '../looks.ts';
import type { LooseRow, LooseRows } from '../loose-rows.ts';
import { type Check, type OtherFiles, quoted, titlesOf, valuesOf } from './evidence.ts';
import { codesIn, RESIT, STATISTIC } from './words.ts';

/** So many ids show the patterns that a table's have. */
const IDS_COMPARED = 200;

/** Each way of laying out a table that only a person can be sure of. */
const UNUSUAL: [(layout: Layout) => unknown, string][] = [
  [({ headerLines }) => headerLines.length === 0, 'It has no header.'],
  [({ between }) => between, 'It was taken for one of several tables side by side.'],
  [({ fillDown }) => fillDown.length > 0, 'Rows with no id were given to the student above them.'],
  [
    ({ gradesBelow, pointsBelow, underCodes }) => gradesBelow || pointsBelow || underCodes.length > 0,
    'Each student was taken to have several rows.',
  ],
  [({ nameInId }) => nameInId, 'One cell was taken to hold both the id and the name.'],
];

export const shapeIsPlain: Check = ({ table: { layout } }) =>
  UNUSUAL.flatMap(([applies, doubt]) => (applies(layout) ? doubt : []));

export const resitsSaySo: Check = (evidence) => {
  const isSaid = evidence.settings.some(({ resit }) => resit) || titlesOf(evidence).some((title) => RESIT.test(title));
  return evidence.table.layout.resit && !isSaid
    ? ['Its marks were taken for resits, and its title does not say so.']
    : [];
};

const isNumber = (text: string): boolean => /^\d+(?:[.,]\d+)?$/.test(text);

export const noStudentIsLeftOut: Check = ({ table, above, below, others }) => {
  const patterns = new Set(valuesOf(table, 'student').slice(0, IDS_COMPARED).map(patternOf));
  const isId = (text: string): boolean =>
    looksLikeId(text) && (patterns.has(patternOf(text)) || others.isStudent(text));
  const hasId = ({ cells }: LooseRow): boolean => cells.some(({ text }) => text.split(/[\s,;:()]+/).some(isId));
  const hasMarks = ({ cells }: LooseRow): boolean => {
    const label = cells.find(({ text }) => !isNumber(text))?.text ?? '';
    return cells.some(({ text }) => isNumber(text) || looksLikeGrade(text)) && !STATISTIC.test(label);
  };
  const notes = below.filter(({ isHeader }) => !isHeader);
  const row = [...above, ...notes].find(hasId) ?? notes.find((one) => one.cells.length > 1 && hasMarks(one));
  return row ? [`Row ${row.line} was left out, and may be a student's.`] : [];
};

/** A class list for one course gives registrations, and a roster does not. */
export const listNamesNoCourse: Check = (evidence) => {
  const [code] = titlesOf(evidence).flatMap(codesIn);
  return code ? [`It was taken for a list of students, but may be the class list of ${code}.`] : [];
};

/** What befell a table's rows, and what its sender may not have seen. */
export function doubtsOfRows({ table, runs }: Section, { grid, hidden }: GridContents, loose: LooseRows): string[] {
  const [first, last] = [runs[0][0], runs[runs.length - 1][1]];
  const isRead = (from: number, to: number): boolean =>
    table.layout.columns.some(({ index, use }) => use !== 'ignored' && from <= index && index <= to);
  return [
    grid.hidden && 'Its worksheet is hidden.',
    hidden?.lines.some(([from, to]) => from <= last && to >= first) && 'Some of its rows are hidden, and were read.',
    hidden?.columns.some(([from, to]) => isRead(from, to)) && 'Some of its columns are hidden, and were read.',
    runs.length > 1 &&
      `Rows in the midst of it were taken for titles or notes and left out, the first after row ${runs[0][1]}.`,
    table.rejected.length > 0 && `Rows of it could not be used, such as row ${table.rejected[0].line}.`,
    loose.isCutShort && table.layout.kind !== 'courses' && 'More rows around it were left out than could be checked.',
  ].filter((doubt) => typeof doubt === 'string');
}

/** Why a worksheet or file with no table may have held marks after all. */
export function doubtsOfTableless({ rows, isCutShort }: LooseRows, others: OtherFiles): string[] {
  const isValue = (text: string): boolean => /\d/.test(text) || looksLikeGrade(text);
  const isId = (word: string): boolean => looksLikeId(word) && (others.isStudent(word) || /\d{5}|\/.*\d{3}/.test(word));
  const row = rows.find(
    ({ cells }) =>
      (cells.length > 1 && cells.some(({ text }) => isValue(text))) ||
      cells.some(({ text }) => text.split(/[\s,;:()]+/).some(isId)),
  );
  if (!row) return isCutShort ? ['No table was found in it, and it is too long to be a note.'] : [];
  const text = row.cells.map((cell) => cell.text).join(', ');
  return [`No table was found in it, but row ${row.line} has ids or numbers: ${quoted(text)}.`];
}
