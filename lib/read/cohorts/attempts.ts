// Makes one registration of a student's entries for one course.
import { type Attempt, textsOf } from '../../problem/attempt.ts';
import type { Check } from '../../problem/checks.ts';
import type { Registration } from '../../problem/cohort.ts';
import type { Notices } from '../../problem/notices.ts';
import { compareText } from '../../problem/order.ts';
import { RESIT_COLUMN } from '../extract/table.ts';
import { checkOn, type Entry } from './entry.ts';
import { agree, holdsOnlyResults, isBlank, isUnread, type Mark, marksOf } from './marks.ts';

export interface Building {
  withSources: boolean;
  /** Whether anyone in the cohort has a first sitting of a course. */
  firstSat(course: string): boolean;
  warnings: Notices;
  /** Is added to. */
  checks: Check[];
}

/** Settles each entry as used or duplicate. Marks print in the order sat where that is known, and else as the files have them. */
export function register(id: string, entries: Entry[], building: Building): Registration {
  const [entry] = entries;
  const made = entries.length === 1 && isPlain(entry) ? plain(entry, building) : merged(id, entries, building);
  if (entries.some(({ isAudited }) => isAudited)) made.audited = true;
  return made;
}

/** Its texts say all that there is to say of it. */
function isPlain({ table, index, outOf, instead }: Entry): boolean {
  const isFirstSitting = !table.layout.resit && !table.columns.attempt?.text(index);
  return isFirstSitting && table.unread.size === 0 && outOf === undefined && instead === undefined;
}

function plain(entry: Entry, { withSources }: Building): Registration {
  const { course, table, index } = entry;
  const [score, grade] = [table.columns.score?.text(index), table.columns.grade?.text(index)];
  table.settle(index, 'used');
  // A key that is added later costs half as much memory again.
  const made: Registration =
    score && grade ? { course, score, grade } : score ? { course, score } : grade ? { course, grade } : { course };
  if (withSources) made.source = table.sourceOf(index);
  if (grade && holdsOnlyResults(table)) made.attempts = marksOf(entry).map((mark) => attemptOf(mark, withSources));
  return made;
}

function attemptOf({ entry, score, grade, ...facts }: Mark, withSources: boolean): Attempt {
  return {
    ...facts,
    ...(score && { score }),
    ...(grade && { grade }),
    ...(withSources && { source: entry.table.sourceOf(entry.index) }),
  };
}

function merged(id: string, entries: Entry[], building: Building): Registration {
  const { withSources, warnings } = building;
  const [{ course }] = entries;
  const kept = distinctMarks(entries);
  const [first] = kept;
  const unread = entries.some(isUnread);
  const disputed = new Set(kept.map(({ sitting }) => sitting)).size < kept.length;
  const lacksFirst = !unread && isResitAlone(first, building);
  const attempts = [...(lacksFirst ? [{ sitting: 1 }] : []), ...kept.map((mark) => attemptOf(mark, withSources))];
  const texts = textsOf(attempts);
  const example = `${id} in ${course}: ${texts.score?.includes(' / ') ? texts.score : (texts.grade ?? '')}`;
  if (disputed) noteDispute(kept, example, building);
  else if (attempts.length > 1)
    warnings.add('attempts', 'Attempts at one course are printed in the order sat.', example);
  const saysMore = attempts.length > 1 || first.sitting > 1 || first.outOf !== undefined || first.gradeIsResult;
  return {
    course,
    ...texts,
    ...(saysMore && { attempts }),
    ...(unread && { unread }),
    ...(disputed && { disputed }),
    ...(withSources && { source: first.entry.table.sourceOf(first.entry.index) }),
  };
}

function isResitAlone(mark: Mark, { firstSat }: Building): boolean {
  const { table, index, course } = mark.entry;
  if (mark.sitting === 1) return false;
  if (table.text('attempt', index) === RESIT_COLUMN) return true;
  return table.layout.resit && !isBlank(mark) && firstSat(course);
}

/** Each sitting's mark once, however many files repeat it. */
function distinctMarks(entries: Entry[]): Mark[] {
  const marks = entries
    .flatMap(marksOf)
    .sort((a, b) => a.sitting - b.sitting || compareText(a.entry.table.grid.file, b.entry.table.grid.file));
  // A summary may have only the grade, in the course's one column.
  const isGradeElsewhere = ({ score: text }: Mark): boolean =>
    /^\D/.test(text) && marks.some(({ grade, score }) => grade === text && /^\d/.test(score));
  for (const mark of marks)
    if (mark.grade === '' && isGradeElsewhere(mark)) [mark.score, mark.grade] = ['', mark.score];

  const kept: Mark[] = [];
  for (const mark of marks) {
    const twin = kept.find(
      (other) => (other.sitting === mark.sitting || isBlank(mark) || isBlank(other)) && agree(other, mark),
    );
    const adds = !twin || (twin.score === '' && mark.score !== '') || (twin.grade === '' && mark.grade !== '');
    settle(mark, adds);
    if (!twin) kept.push(mark);
    else if (adds && isBlank(twin)) {
      settle(twin, false);
      Object.assign(twin, mark);
    } else takeIn(twin, mark);
  }
  return kept;
}

/** A part that went into a sum was used, though it prints nothing. */
function settle({ entry: { table, index, instead } }: Mark, isUsed: boolean): void {
  table.settle(index, isUsed || instead !== undefined ? 'used' : 'duplicate');
}

/** Of `62.0` and `62` the shorter is printed, whichever file comes first. */
function takeIn(twin: Mark, { score, grade, outOf, gradeIsResult }: Mark): void {
  const isSameNumber = score !== '' && Number(score) === Number(twin.score);
  if (twin.score === '' || isSameNumber) {
    if (twin.score === '' || score.length < twin.score.length) twin.score = score;
    if (outOf !== undefined) twin.outOf ??= outOf;
  }
  if (twin.grade === '' && grade !== '') Object.assign(twin, { grade }, gradeIsResult && { gradeIsResult });
}

function noteDispute(marks: Mark[], example: string, { checks, warnings }: Building): void {
  const each = marks.map(
    ({ entry, score, grade }) => `${`${score} ${grade}`.trim()} in ${entry.table.place(entry.index)}`,
  );
  const cells = marks
    .filter((mark) => marks.some((other) => other !== mark && other.sitting === mark.sitting))
    .map(({ entry }) => entry.table.sourceOf(entry.index));
  checks.push({ ...checkOn(marks[0].entry, 'disagree', `Both are printed: ${each.slice(0, 5).join('; ')}.`), cells });
  const message = 'One registration has two different marks; both are printed. Settle which is right.';
  warnings.add('two-marks', message, example);
}
