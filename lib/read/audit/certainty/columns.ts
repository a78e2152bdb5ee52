// Is every other column accounted for? One that is not may hold the true id, course or mark.
import { describeUse, type LayoutColumn, type Use } from '../../layout/layout.ts';
import { addsUp } from '../census.ts';
import { besideCourse } from './courses.ts';
import { type Check, type Evidence, hasUsualHeader, isTold, named, quoted, valuesOf } from './evidence.ts';
import {
  codesIn,
  DERIVED_HEADER,
  LETTER_GRADE,
  NO_SCORE,
  NOT_TAKING,
  NOT_WHOLE_MARKS,
  PERSONAL_HEADER,
  SUMMARY_HEADER,
  TAKING,
  USUAL_HEADERS,
  VERDICT,
} from './words.ts';

/** Other checks look at these. */
const CHECKED_ELSEWHERE: Use[] = ['student', 'course', 'score', 'grade', 'score and grade'];
/** One text in so many rows is a fact of the whole table. */
const A_CLASS = 5;

/** The columns that hold anything, with those that lie beyond the layout. */
export function filledColumns({ table, census }: Pick<Evidence, 'table' | 'census'>): LayoutColumn[] {
  const byIndex = new Map(table.layout.columns.map((column) => [column.index, column]));
  return census.filled.map((index) => byIndex.get(index) ?? { index, header: '', use: 'ignored', by: 'values' });
}

export const columnsAreExplained: Check = (evidence) =>
  filledColumns(evidence)
    .filter((column) => !isTold(column) && !CHECKED_ELSEWHERE.includes(column.use))
    .flatMap((column) => {
      const doubt = doubtOf(column, evidence);
      return doubt ? `${named(column)} ${doubt}.` : [];
    });

function doubtOf(column: LayoutColumn, evidence: Evidence): string | undefined {
  const texts = evidence.census.textsIn(column.index);
  const taken = `was taken for "${describeUse(column)}"`;
  const holding = (text: string | undefined): string | undefined => text && `${taken}, but holds ${quoted(text)}`;
  switch (column.use) {
    case 'ignored':
    case 'per-student column':
      return doubtOfUnread(column, texts, evidence);
    case 'name':
    case 'title':
      return holding(texts.find((text) => /^[\d.]+$/.test(text) || NOT_A_NAME.test(text)));
    case 'status':
    case 'role':
      return holding(texts.find((text) => !TAKING.test(text)));
    case 'serial':
      return isCount(column, texts) ? undefined : `${taken}, but may hold the students' ids`;
    case 'part':
      return isPartOfSum(column, evidence) ? undefined : `${taken}, and no score is the sum of it and the other parts`;
    default: {
      const usual = USUAL_HEADERS[column.use];
      if (!usual) return `${taken}, which takes more than a header to tell`;
      return usual.test(besideCourse(column, evidence)) ? undefined : `${taken}, but its header does not say so`;
    }
  }
}

const NOT_A_NAME =
  /^(?:total|average|mean|max|min|maximum|minimum)$|^(?:test student|student, test)$|withdrawn|dropped/i;

function isCount(column: LayoutColumn, texts: string[]): boolean {
  return (
    hasUsualHeader(column) && texts.every((text) => /^\d+[.)]?$/.test(text)) && Number.parseInt(texts[0], 10) <= 1000
  );
}

function isPartOfSum({ index }: LayoutColumn, { table, census }: Evidence): boolean {
  return table.layout.addParts || census.sums.some((sum) => sum.parts.includes(index) && addsUp(sum));
}

function doubtOfUnread(column: LayoutColumn, texts: string[], evidence: Evidence): string | undefined {
  const { table } = evidence;
  const leaving = [column.header, ...texts].find((text) => NOT_TAKING.test(text));
  if (leaving) return `says ${quoted(leaving)}, so some rows may be no registrations`;
  const words = besideCourse(column, evidence);
  const isOfManyCourses = table.layout.columns.filter(({ course }) => course !== undefined).length > 1;
  const hasMarks = valuesOf(table, 'score').length + valuesOf(table, 'grade').length > 0;
  const isDerived = DERIVED_HEADER.test(words) && (hasMarks || !texts.some((text) => LETTER_GRADE.test(text)));
  const sumsUp = isOfManyCourses && column.course === undefined && SUMMARY_HEADER.test(words);
  const isIdle = hasMarks && (texts.every(isProse) || isOneFact(column, texts, evidence));
  if (PERSONAL_HEADER.test(words) || isDerived || sumsUp || isIdle) return undefined;
  const fate = column.use === 'ignored' ? 'was left out' : 'is printed beside the student';
  return `${fate}, and nothing shows what its values, such as ${quoted(texts[0])}, are`;
}

/** Words that are no mark, id or course, and name no test. */
function isProse(text: string): boolean {
  const isResult = LETTER_GRADE.test(text) || NO_SCORE.test(text) || VERDICT.test(text);
  return /^\p{L}{2}/u.test(text) && !/\d\d|\p{L}\d/u.test(text) && !isResult && !NOT_WHOLE_MARKS.test(text);
}

/** Such as the level, in every row. */
function isOneFact({ index }: LayoutColumn, [text, other]: string[], { census }: Evidence): boolean {
  const isThroughout = other === undefined && census.rows >= A_CLASS && census.countIn(index) === census.rows;
  return isThroughout && !NOT_WHOLE_MARKS.test(text) && !LETTER_GRADE.test(text) && codesIn(text).length === 0;
}
