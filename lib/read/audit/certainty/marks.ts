// Is what was taken for the mark a whole course's mark?
import { columnsFor, type LayoutColumn, LIST_USES } from '../../layout/layout.ts';
import { addsUp, type Sum } from '../census.ts';
import { besideCourse } from './courses.ts';
import { type Check, ENTRIES_COMPARED, type Evidence, isTold, named, quoted, titlesOf, valuesOf } from './evidence.ts';
import {
  COURSEWORK_HEADER,
  EXAM_HEADER,
  LETTER_GRADE,
  NO_SCORE,
  NOT_REGISTRATIONS,
  NOT_WHOLE_MARKS,
  USUAL_HEADERS,
} from './words.ts';

/** An exam alone is commonly out of 70 or less. */
const HIGHEST_PART = 70;
/** More zeros than this may stand for "not registered". */
const ZEROS_SHARE = 0.1;
/** So many letters end a header with the name of a part, as `CA` does. */
const ENDING = 2;
const HEADERS_COMPARED = 30;
const NUMBER = /^\d{1,3}(?:\.\d+)?$/;
const DASH = /^\p{Pd}+$/u;

function markColumns({ table }: Evidence): LayoutColumn[] {
  return columnsFor(table.layout, 'score', 'grade', 'score and grade');
}

export const marksAreWhole: Check = (evidence) => {
  const { table } = evidence;
  const columns = markColumns(evidence);
  const hasMarks = valuesOf(table, 'score').length + valuesOf(table, 'grade').length > 0;
  if (!hasMarks) return withoutMarks(evidence);
  if (columns.length === 0)
    return table.layout.addParts ? partsMakeWhole(columnsFor(table.layout, 'part'), evidence) : [];
  const guessed = columns.filter((column) => !isTold(column));
  const doubts = firstFound(guessed, (column) => doubtsOf(column, columns, evidence));
  const restsOnHeader = guessed.some((column) => column.use !== 'grade' && !sumFor(column, evidence));
  const isUnproven = guessed.length > 0 && evidence.census.sums.length === 0;
  return [...doubts, ...(restsOnHeader ? lowScores(evidence) : []), ...(isUnproven ? titledAsPart(evidence) : [])];
};

function firstFound(columns: LayoutColumn[], doubtsIn: (column: LayoutColumn) => string[]): string[] {
  const column = columns.find((one) => doubtsIn(one).length > 0);
  return column ? doubtsIn(column) : [];
}

function withoutMarks(evidence: Evidence): string[] {
  const { layout } = evidence.table;
  if (columnsFor(layout, 'part').length > 0) return ['It has parts of marks, and no total or grade.'];
  if (columnsFor(layout, ...LIST_USES).length > 0) return [];
  if (columnsFor(layout, 'course').length === 0) return ['It has no marks, and was taken for a list of registrations.'];
  const word = titlesOf(evidence).join('\n').match(NOT_REGISTRATIONS)?.[0];
  return word ? [`Its title or its name says ${quoted(word)}, so its rows may be no registrations.`] : [];
}

function sumFor({ index }: LayoutColumn, { census }: Evidence): Sum | undefined {
  return census.sums.find(({ total }) => total === index);
}

function doubtsOf(column: LayoutColumn, all: LayoutColumn[], evidence: Evidence): string[] {
  const { use, course } = column;
  const rival = all.find((other) => other !== column && other.course === course && other.use === use);
  if (rival) return [`${named(column)} and ${named(rival).replace('C', 'c')} were both taken for the ${use}.`];
  const words = besideCourse(column, evidence);
  const isPlain = course !== undefined && (words === '' || isTitle(words, column, all, evidence));
  if (!isPlain && !USUAL_HEADERS[use]?.test(words))
    return [`${named(column)} was taken for the ${use}, but its header does not plainly say so.`];
  const sum = sumFor(column, evidence);
  if (!sum) return [];
  if (!addsUp(sum)) return [`${named(column)} is not the sum of the parts beside it.`];
  const parts = evidence.table.layout.columns.filter(({ index }) => sum.parts.includes(index));
  return partsMakeWhole(parts, evidence);
}

/** The name of a part repeats from course to course, or has another part beside it. A course's title does neither. */
function isTitle(words: string, column: LayoutColumn, all: LayoutColumn[], evidence: Evidence): boolean {
  const others = all.filter((other) => other !== column).slice(0, HEADERS_COMPARED);
  const ending = words.slice(-ENDING);
  const endsAlike = others.filter((other) => besideCourse(other, evidence).endsWith(ending));
  return (
    others.length > 1 && others.every(({ course }) => course !== column.course) && endsAlike.length * 2 < others.length
  );
}

/** The questions of one paper add up too. */
function partsMakeWhole(parts: LayoutColumn[], evidence: Evidence): string[] {
  const has = (header: RegExp): boolean => parts.some((part) => header.test(besideCourse(part, evidence)));
  return parts.every(isTold) || (has(EXAM_HEADER) && has(COURSEWORK_HEADER))
    ? []
    : ['The parts of the mark are not plainly coursework and an exam, so their sum may not be the whole mark.'];
}

/** A grade beside a score, or a maximum that was told, shows that low scores are whole ones. */
function lowScores({ table, others }: Evidence): string[] {
  const numbers = valuesOf(table, 'score').flatMap((text) => (NUMBER.test(text) ? Number(text) : []));
  const hasMaximum =
    table.layout.outOf !== undefined || valuesOf(table, 'course').every((code) => others.inCatalogue(code)?.outOf);
  if (numbers.length === 0 || valuesOf(table, 'grade').length > 0 || hasMaximum) return [];
  return numbers.some((score) => score > HIGHEST_PART)
    ? []
    : [`No score is over ${HIGHEST_PART}, so these may be the marks of one test or paper.`];
}

function titledAsPart(evidence: Evidence): string[] {
  const headers = evidence.above.flatMap(({ cells, isHeader }) => (isHeader ? cells.map(({ text }) => text) : []));
  const word = [...titlesOf(evidence), ...headers].join('\n').match(NOT_WHOLE_MARKS)?.[0];
  return word ? [`Its title or its name says ${quoted(word)}, so these may not be the whole marks.`] : [];
}

/** Each mark is a number up to 100, a grade or an absence, and no filler for a course that was not taken. */
export const marksLookLikeMarks: Check = (evidence) => {
  const { table, census } = evidence;
  const columns = markColumns(evidence);
  if (columns.every(isTold)) return [];
  const isWord = (text: string): boolean => LETTER_GRADE.test(text) || NO_SCORE.test(text);
  const isScore = (text: string): boolean => NUMBER.test(text) && Number(text) <= (Number(table.layout.outOf) || 100);
  // Under a course's code, some texts are read as "not registered", and so are in no entry.
  const underCodes = columns.flatMap(({ index, course }) => (course === undefined ? [] : census.textsIn(index)));
  const odd =
    valuesOf(table, 'score').find((text) => !isScore(text) && !isWord(text)) ??
    valuesOf(table, 'grade').find((text) => !isWord(text)) ??
    underCodes.find((text) => !/\d/.test(text) && !isWord(text) && !DASH.test(text));
  if (odd !== undefined) return [`${quoted(odd)} stands among the marks, and is no usual score or grade.`];
  const kinds = valuesOf(table, 'score').length + valuesOf(table, 'grade').length;
  if (kinds > 0 && kinds <= 2 && table.size > 2 * kinds)
    return ['The marks have only one or two values, as ticks or attendance would.'];
  return hasManyZeros(evidence) ? ['Many scores are 0, which may stand for a course that was not taken.'] : [];
};

function hasManyZeros({ table, census }: Evidence): boolean {
  const compared = Math.min(table.size, ENTRIES_COMPARED);
  let zeros = 0;
  for (let entry = 0; entry < compared; entry++) if (/^0+(?:\.0+)?$/.test(table.text('score', entry))) zeros++;
  const isOneProvenCourse = table.layout.given.course !== undefined && census.sums.length > 0;
  return !isOneProvenCourse && zeros > compared * ZEROS_SHARE;
}
