import { nameColumn, settingFor } from '../../layout/ask.ts';
import { LIST_USES } from '../../layout/layout.ts';
import { splitList } from '../../list-cell.ts';
import { type Claims, claim, doubt, guessed } from '../claims/claim.ts';
import type { Sample, SampleColumn } from '../measure/sample.ts';
import { isUsualCode } from '../words/course-codes.ts';
import { fieldHinted, wordsOf } from '../words/header-words.ts';
import { namesNoMark, OWED } from '../words/no-mark-words.ts';

/** What else in the table could say which course a mark is for. */
export interface OtherSources {
  /** Columns of marks headed by a code. */
  coded: boolean;
  /** A code in the letterhead, or in the worksheet's or the file's name. */
  title: boolean;
}

function hasCourses(sample: Sample, others: OtherSources): boolean {
  return others.coded || others.title || sample.named('course').some((column) => !holdsLists(column));
}

/** Columns with several courses in a cell, or with a course and its mark in one. */
export function* findLists(sample: Sample, others: OtherSources): Claims {
  const ground = guessed('list-in-a-cell', 'Its cells hold several codes, or a code with a number after it.');
  const found = sample.open.filter(
    (column) => holdsLists(column) && !namesNoMark(column.header) && !OWED.test(column.header),
  );
  for (const column of found) {
    const items = [...column.counts.keys()].flatMap((value) => splitList(value).items);
    const most = (position: number): number => Math.max(...items.map(({ numbers }) => Number(numbers[position] ?? -1)));
    const [first, second] = [most(0), most(1)];
    const isUnits = (highest: number): boolean => highest >= 0 && highest <= 12;
    const hasGrades = items.some(({ grade }) => grade !== '');
    if (column.mostly(holdsOneCodeAmongOthers)) {
      yield* doubt('code-among-others', [column], {
        what: `Each cell of ${nameColumn(column)} has a course's code, and more that may be a term, a class or another course.`,
        remedy: 'Leave only the codes of courses in it.',
        choices: [
          ['Each cell names one course', settingFor([column], () => 'course')],
          ['Each cell lists courses', settingFor([column], () => 'courses')],
        ],
      });
    } else if (second >= 0 && (isUnits(first) === isUnits(second) || most(2) >= 0)) {
      yield* doubt('list-of-unknown-numbers', [column], {
        what: `${nameColumn(column)} lists courses with several numbers each, and nothing says which is the score.`,
        remedy: 'Give each of these courses a column of its own, headed by its code.',
        choices: (
          ['courses with units and scores', 'courses with scores and units', 'per-student column'] as const
        ).map((use) => [`It holds ${use}`, settingFor([column], () => use)]),
      });
    } else if (second >= 0)
      yield claim(column, isUnits(first) ? 'courses with units and scores' : 'courses with scores and units', ground);
    else if (first >= 0 && !isUnits(first)) yield claim(column, 'courses with scores', ground);
    // Beside marks, a bare list is of courses that are still owed, not of registrations.
    else if (hasGrades || !hasCourses(sample, others))
      yield claim(column, first >= 0 ? 'courses with units' : 'courses', ground);
  }
}

export function* findMoreLists(sample: Sample, others: OtherSources): Claims {
  const isOnlyLists = sample.taken('courses').length > 0 && !hasCourses(sample, others);
  // Where a student has a row for each score, a comma is part of one course's name.
  const mayListNames = !others.coded && (sample.named('score').length === 0 || sample.taken('student')[0]?.isUnique);
  const stems = sample.taken(...LIST_USES).map(({ heading }) => wordsOf(heading.label).join(''));
  for (const column of sample.open) {
    const isSibling =
      stems.includes(wordsOf(column.heading.label).join('')) && (column.filled === 0 || column.mostly(isUsualCode));
    if (isSibling || (isOnlyLists && holdsMoreCourses(column)) || (mayListNames && holdsListsOfNames(column)))
      yield claim(column, 'courses', guessed('list-by-likeness', 'It seems to list courses that were taken.'));
  }
}

/** The codes in a list are of a kind, as `SP31` and `CS210` are not. */
function holdsOneCodeAmongOthers(value: string): boolean {
  const { items } = splitList(value);
  return items.length > 1 && items.filter(({ code }) => isUsualCode(code)).length === 1;
}

/** In a form, the answers to "Any resit?", which may be a course or "No". */
function holdsMoreCourses(column: SampleColumn): boolean {
  const isCourse = (value: string): boolean => {
    const { items, stray } = splitList(value);
    return stray === '' && isUsualCode(items[0]?.code ?? '');
  };
  return (
    !namesNoMark(column.header) &&
    !OWED.test(column.header) &&
    (fieldHinted(column.header) ?? 'course') === 'course' &&
    column.share(isCourse) > 0 &&
    column.mostly((value) => isCourse(value) || value === 'NO')
  );
}

function holdsLists(column: SampleColumn): boolean {
  const isList = (value: string): boolean => {
    const { items, stray } = splitList(value);
    return stray === '' && items.length > 0 && items.every(({ code }) => /\d\d/.test(code) && /\p{L}/u.test(code));
  };
  const saysMore = (value: string): boolean => {
    const { items } = splitList(value);
    return (
      items.length > 1 ||
      (items[0].numbers.length > 0 &&
        /^\S+ ?\d*\w?[ (/:=-]+\d{1,3}\b[^\p{Ll}]{0,12}$/u.test(value) &&
        isUsualCode(items[0].code))
    );
  };
  return column.share(isList) > 0.6 && [...column.counts.keys()].some((value) => isList(value) && saysMore(value));
}

/** `Anatomy; Physiology` under a header for courses, where one name turns up in several lists. */
function holdsListsOfNames(column: SampleColumn): boolean {
  const isOfCourses = /course|subject|module|elective|paper/i.test(column.header) && !/title|name/i.test(column.header);
  if (!isOfCourses || column.holdsNumbers || column.share((value) => /[;,|]/.test(value)) < 0.5) return false;
  const names = [...column.counts.keys()].flatMap((value) => value.split(/ ?[;,|] ?/));
  return new Set(names).size < names.length * 0.7;
}
