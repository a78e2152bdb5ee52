import { type Claim, type Claims, claim, claimEach, type Ground, guessed, named, proven } from '../claims/claim.ts';
import { holdsGpas, holdsRanks, movesWith, summariesOf } from '../measure/arithmetic.ts';
import type { Sample, SampleColumn } from '../measure/sample.ts';
import { FULL_MARKS, LEAST_HIGHEST_SCORE, SMALL, SMALL_SCALE } from '../measure/thresholds.ts';
import { factsInPhrase } from '../tables/letterhead.ts';
import { isDate } from '../words/cell-kinds.ts';
import { fieldNamed, headerKey, namesField } from '../words/header-words.ts';
import { labelHolds, markLabel } from '../words/mark-words.ts';
import { isDetail, namesFigure, namesNoMark, OF_STANDING, saysMoreThanFigure } from '../words/no-mark-words.ts';
import { PASS_OR_FAIL } from '../words/value-words.ts';

export const TOO_SMALL = guessed('too-small', 'It is too small to be a mark.');
const FIGURE = named('figure-header', "It holds a figure worked out from the student's marks.");

function setAside(sample: Sample, whyNoMark: (column: SampleColumn) => Ground | undefined): Claim[] {
  return sample.open.flatMap((column) => {
    const ground = whyNoMark(column);
    return ground ? claim(column, 'ignored', ground) : [];
  });
}

export function* findDetails(sample: Sample, isWide: boolean): Claims {
  const ground = named('detail-header', "It is headed as a student's total, GPA or remark, which is printed as given.");
  const holds = sample.columns.map(({ heading }) => markLabel(heading.label)?.holds);
  const lacksTotal = !isWide && holds.includes('part') && sample.named('score').length === 0;
  for (const column of sample.open) {
    const { texts, label } = column.heading;
    // Beside one course's tests, the average may be its mark.
    if (lacksTotal && headerKey(label) === 'average' && column.highest > SMALL) continue;
    // With a column per course, a total or a grade is the student's, not a course's.
    const isOverall = isWide && namesField(label, 'score', 'grade', 'units');
    if (isOverall || ([column.header, ...texts].some(isDetail) && !column.holdsRemarking))
      yield claim(column, 'per-student column', ground);
  }
}

/** What the header, or the values, show to be no mark. */
export function findHarmless(sample: Sample): Claims {
  return setAside(sample, (column) => {
    const { label } = column.heading;
    if (column.mostly(isDate)) return proven('holds-dates', 'It holds dates.');
    if (column.counts.has('M') && column.mostly((value) => value === 'M' || value === 'F'))
      return proven('holds-sexes', 'It holds M and F.');
    if (markLabel(label)) return undefined;
    if (holdsRanks(column)) return proven('holds-places', 'It holds places in the class, or seats.');
    const isFact = namesField(label, 'student', 'level', 'year', 'semester', 'session', 'programme', 'status', 'role');
    const isNoMark = namesNoMark(label) || isFact || (fieldNamed(label) && !column.holdsMarks);
    return isNoMark ? named('no-mark-header', 'Its header says that it holds no mark.') : undefined;
  });
}

/** Beside one course's marks, a total or a mean may be that course's. */
export function findFiguresOfStanding(sample: Sample): Claims {
  return setAside(sample, (column) => {
    const isFigure = !markLabel(column.heading.label) && namesFigure(column.header);
    return isFigure && (holdsGpas(column) || OF_STANDING.test(column.header)) ? FIGURE : undefined;
  });
}

/** In a table with a column for each course, the figures that sum a student up. */
export function findFigures(sample: Sample): Claims {
  const scores = sample.taken('score', 'score and grade').filter((column) => column.figures.length > 0);
  const highest = Math.max(...scores.map((column) => column.highest));
  const areNamed = scores.some(({ decision }) => /^\D+$/.test(decision?.course ?? ''));
  const last = scores.at(-1)?.index ?? -1;
  const summaryOf = summariesOf(scores);
  const totals = sample.columns.filter((column) => !scores.includes(column) && summaryOf(column));
  return setAside(sample, (column) => {
    const { label, header } = column.heading;
    const summary = summaryOf(column);
    if (summary) return proven('sum-or-mean-of-marks', `It holds ${summary}.`);
    if (totals.some((total) => movesWith(column, total))) return proven('follows-total', 'It holds a mean or a rank.');
    const isScoreSized = column.highest >= LEAST_HIGHEST_SCORE && column.highest <= FULL_MARKS;
    const mayBeCourse = saysMoreThanFigure(header) && isScoreSized && (areNamed || column.index < last);
    const isFigure =
      (namesFigure(header) && !mayBeCourse) ||
      labelHolds(label, 'points', 'units', 'maximum', 'note') ||
      factsInPhrase(header).semester !== undefined;
    if (isFigure && (column.holdsNumbers || markLabel(label))) return FIGURE;
    if (holdsGpas(column) && (scores.length === 0 || highest > SMALL)) return guessed('like-gpas', 'It holds GPAs.');
    if (!column.holdsNumbers || header === '') return undefined;
    if (column.highest <= SMALL && highest > SMALL_SCALE) return TOO_SMALL;
    const large = column.figures.filter((figure) => figure > Math.max(FULL_MARKS, highest));
    return large.length * 2 > column.filled ? guessed('too-large', 'It is too large to be a mark.') : undefined;
  });
}

/** It may be the student's result or a seminar's, and is right under its own header either way. */
export function findPasses({ open }: Sample): Claims {
  const passes = open.filter((column) => column.header !== '' && column.mostly((value) => PASS_OR_FAIL.test(value)));
  return claimEach(passes, 'per-student column', guessed('passes-printed', 'It says who passed, and names no course.'));
}
