// Finds the first row of a table's body.
import type { Catalogue } from '../../catalogue.ts';
import type { ReadOptions } from '../../options.ts';
import {
  isGrade,
  isKey,
  isMarkLike,
  isNoMark,
  isStatistic,
  isWords,
  numberIn,
  outlineOf,
} from '../words/cell-kinds.ts';
import { courseInHeader } from '../words/course-codes.ts';
import { fieldHinted, fieldNamed, sameHeader } from '../words/header-words.ts';
import { markLabel } from '../words/mark-words.ts';
import { isNamePart, namesNoMark } from '../words/no-mark-words.ts';
import { hasStatisticLabel, isLabelled, isLetterhead, isPhrase, isWordy, type Line, textsOf } from './lines.ts';

/** The column in which a row names the student's id as a header does; -1 if it is no such header. */
export function studentHeaderIn(line: Line, { headers }: ReadOptions, next?: Line): number {
  const headsLoneIds = next?.filled.length === 1 && /^\S*\d\S*$/.test(next.cells[line.filled[0]] ?? '');
  if (line.filled.length < 2 && !headsLoneIds) return -1;
  const rankOf = (column: number): number => {
    const text = line.cells[column];
    if (headers.student && sameHeader(text, headers.student)) return -1;
    const named = text.length < 60 && /\p{L}/u.test(text) ? fieldNamed(text) : undefined;
    return named?.field === 'student' ? named.rank : Infinity;
  };
  const best = line.filled.reduce((a, b) => (rankOf(b) < rankOf(a) ? b : a));
  if (rankOf(best) === Infinity || isLabelled(line)) return -1;
  // A row may call its student's role `Student`, and a letterhead may give one student's id beside its label.
  const texts = textsOf(line);
  const isValue = (text: string): boolean => /^\d{1,2}([.,]\d+)?$|^\d{6,}$|\d\/.*\d{3}/.test(text) && isBare(text);
  const startsWithKey = line.filled[0] < best && isKey(texts[0]) && rankOf(best) > 0;
  return startsWithKey || texts.filter(isValue).length * 4 >= texts.length ? -1 : best;
}

const isBare = (text: string): boolean => !text.includes(' ');

/** Whether a row under a header is a student's, and not more of the header. */
export function isFirstStudent(line: Line, header: Line, key: number): boolean {
  const id = line.cells[key] ?? '';
  if (id === '' || id === header.cells[key] || isLabelled(line) || hasStatisticLabel(line)) return false;
  if (isPhrase(line)) return isKey(id) && !/^\p{L}{4,} /u.test(id) ? true : /^\d+$/.test(id);
  if (isColumnNumbers(line) || /^\(\D+\)$/.test(id)) return false;
  if (/\d/.test(id)) return true;
  const isLabel = markLabel(id)?.holds === 'units' || markLabel(id)?.holds === 'maximum' || namesNoMark(id);
  return !isLabel && !(fieldHinted(id) && (isWordy(line) || id.includes(' ')) && !hasOwnCode(line));
}

/** Full marks or pass marks are round, and come again under each course. */
function holdsMaxima(line: Line): boolean {
  const numbers = textsOf(line)
    .map(numberIn)
    .filter((number) => number >= 0);
  const round = numbers.filter((number) => number > 0 && number % 50 === 0);
  return round.length > 2 && new Set(numbers).size * 2 <= numbers.length;
}

/** Whether a row just under a header is a student's who has no id, as a name or a course in its column shows. */
export function lacksOnlyId(line: Line, header: Line, key: number): boolean {
  const isValue = (column: number): boolean => {
    const text = line.cells[column];
    const isLabel = fieldHinted(text) || markLabel(text) || isStatistic(text) || namesNoMark(text) || isNamePart(text);
    const field = fieldNamed(header.cells[column] ?? '')?.field;
    // `Courses` may stand over a row of codes, and then over blanks.
    const isCourse = field === 'course' && isKey(text) && line.filled.every((other) => header.cells[other]);
    return !isLabel && text !== header.cells[column] && (isCourse || (field === 'name' && isWords(text)));
  };
  return (
    line.line > header.line &&
    !line.cells[key] &&
    line.filled.length > 1 &&
    line.filled.some(isValue) &&
    !holdsMaxima(line)
  );
}

/** Whether rows under a header are students', although the column for their ids was left blank. */
export function lacksAllIds(lines: Line[], key: number): boolean {
  const [first, second] = lines;
  const hasMarks = (line: Line): boolean =>
    textsOf(line).some((text) => numberIn(text) >= 0) && !hasStatisticLabel(line);
  return (
    lines.every(({ cells }) => !cells[key]) &&
    second !== undefined &&
    [first, second].every(hasMarks) &&
    isLike(first, second) &&
    textsOf(first).some(isWords)
  );
}

/** Whether a row goes on with the header above it. `next` is the row below. */
export function continuesHeader(line: Line, above: Line | undefined, next: Line | undefined): boolean {
  if (!above) return false;
  const { cells, filled } = line;
  // A cell that is merged down stands in each of its rows, also in one of units.
  if (filled.some((column) => cells[column] === above.cells[column] && fieldNamed(cells[column])?.field === 'name'))
    return true;
  const isOnlyAtRight = filled[0] > above.filled[2] && next?.filled[0] === above.filled[0];
  return isOnlyAtRight && above.line === line.line - 1 && isWordy(above) && !textsOf(line).every(isMarkLike);
}

function hasOwnCode(line: Line): boolean {
  return textsOf(line).filter(isKey).length === 1;
}

/** Printed forms number their columns under the header. */
export function isColumnNumbers(line: Line): boolean {
  const numbers = textsOf(line).map((text) => Number(text.replace(/[()]/g, '')));
  return numbers.length > 3 && numbers.every((number, index) => Math.abs(number) === index + 1);
}

type Kind = 'key' | 'mark' | 'text';

/** M is of a kind with F, which may be a sex or a grade, and `047` with 100. */
function kindOf(text: string): Kind {
  if (text === 'M' || /^\d{3}$/.test(text)) return 'mark';
  return isKey(text) ? 'key' : isMarkLike(text) ? 'mark' : 'text';
}

/**
 * The column by which a row is known for the first of a table whose header is unfamiliar or missing; -1 if it
 * is not. Such a row is like the next, or is the only one under a row of words.
 */
export function keyByValues(line: Line, above: Line | undefined, below: Line[], catalogue: Catalogue): number {
  const [lone] = line.filled;
  const isLoneId = ({ cells, filled }: Line): boolean =>
    filled.length === 1 && isKey(cells[lone] ?? '') && !courseInHeader(cells[lone], catalogue);
  if (below.length > 2 && [line, ...below].every(isLoneId)) return lone;
  if (isLetterhead(line) || hasStatisticLabel(line) || isColumnNumbers(line)) return -1;
  if (isRowOfLabels(line)) return -1;
  const keys = line.filled.filter((column) => isKey(line.cells[column]));
  const next = below.find((other) => isLike(line, other));
  if (!next) {
    const isHeaded = above !== undefined && isWordy(above) && !isLetterhead(above) && !isWordy(line);
    const isAlone = !above && below.length === 0;
    return keys.length > 0 && (isAlone || (isHeaded && !isRowOfCodes(line, catalogue))) ? keys[0] : -1;
  }
  const alike = keys.filter((column) => isKey(next.cells[column] ?? ''));
  if (alike.length > 0) {
    const differs = line.filled.some((column) => line.cells[column] !== next.cells[column] && alike.includes(column));
    // A header merged down two rows is like itself, and a row of codes like the next block's.
    if (!differs && isWordy(line) && !below.some((other) => other !== next && isLike(line, other))) return -1;
    if (line.filled[0] > 0 && isRowOfCodes(line, catalogue) && isWordy(line) && !isWordy(below[0])) return -1;
    return alike.find((column) => outlineOf(line.cells[column]) === outlineOf(next.cells[column])) ?? alike[0];
  }
  const [first] = line.filled;
  const count = numberIn(line.cells[first]);
  const hasWords = line.filled.some((column) => isWords(line.cells[column]));
  // A row of units starts further right than the students' rows.
  if (Number.isInteger(count) && next.filled[0] === first && numberIn(next.cells[first]) >= count) {
    if (hasWords || (above?.filled[0] === first && !isRowOfCodes(above, catalogue))) return first;
  }
  const name = line.filled.find((column) => isWords(line.cells[column]) && !isMarkLike(line.cells[column]));
  const isFact = name !== undefined && (markLabel(line.cells[name]) !== undefined || isStatistic(line.cells[name]));
  const hasMarks = line.filled.some(
    (column) => !Number.isNaN(numberIn(line.cells[column])) || isGrade(line.cells[column]),
  );
  if (name === undefined || isFact || !hasMarks || !above || !next.cells[name]) return -1;
  // An id may stand in the first of its student's rows only.
  return keys.find((column) => column < name && !next.cells[column]) ?? name;
}

/** `CW/40` and `Note/20` have the shape of ids. */
function isRowOfLabels(line: Line): boolean {
  const keys = textsOf(line).filter(isKey);
  return keys.length > 1 && keys.every((text) => /\/\d{1,2}[05]$/.test(text) && markLabel(text));
}

export function isRowOfCodes(line: Line, catalogue: Catalogue): boolean {
  const texts = textsOf(line);
  const codes = texts.filter((text) => courseInHeader(text, catalogue));
  return codes.length > 1 && codes.length * 2 > texts.length && !texts.some((text) => numberIn(text) >= 0);
}

/** Whether the cells that two rows both fill are of the same kinds. */
function isLike(a: Line, b: Line): boolean {
  const shared = a.filled.filter(
    (column) => b.cells[column] && !isNoMark(a.cells[column]) && !isNoMark(b.cells[column]),
  );
  const same = shared.filter((column) => kindOf(a.cells[column]) === kindOf(b.cells[column]));
  const telling = same.filter((column) => kindOf(a.cells[column]) !== 'text');
  const isSparse = shared.length < Math.min(2, a.filled.length) && !same.some((column) => isKey(a.cells[column]));
  return !isSparse && telling.length > 0 && same.length >= shared.length * 0.75 && !isLabelled(b);
}
