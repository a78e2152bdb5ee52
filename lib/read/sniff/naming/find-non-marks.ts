import { holdsGpas, holdsRanks, movesWith, summariesOf } from '../measure/arithmetic.ts';
import type { Sample } from '../measure/sample.ts';
import { factsInPhrase } from '../tables/letterhead.ts';
import { isDate } from '../words/cell-kinds.ts';
import {
  fieldNamed,
  headerKey,
  isDetail,
  namesFigure,
  namesNoMark,
  saysMoreThanFigure,
} from '../words/header-words.ts';
import { markLabel } from '../words/mark-words.ts';

export function findDetails(sample: Sample, isWide: boolean): void {
  const holds = sample.columns.map(({ heading }) => markLabel(heading.label)?.holds);
  const lacksTotal = !isWide && holds.includes('part') && sample.named('score').length === 0;
  for (const column of sample.open) {
    const { texts, label } = column.heading;
    // Beside one course's tests, the average may be its mark.
    if (lacksTotal && headerKey(label) === 'average' && column.highest > 10) continue;
    // With a column per course, a total or a grade is the student's, not a course's.
    const isOverall = isWide && /^(score|grade|units)$/.test(fieldNamed(label)?.field ?? '');
    if (isOverall || ([column.header, ...texts].some(isDetail) && !column.holdsRemarking))
      column.decide('per-student column', 'header');
  }
}

/** Sets aside what the header, or the values, show to be no mark. */
export function findHarmless(sample: Sample): void {
  for (const column of sample.open) {
    const { label } = column.heading;
    const isPart = markLabel(label) !== undefined;
    if (column.mostly(isDate)) column.ignore('dates');
    else if (!isPart && holdsRanks(column)) column.ignore('places in the class, or seats');
    else if (column.counts.has('M') && column.mostly((value) => value === 'M' || value === 'F'))
      column.ignore('M and F');
    else if (
      !isPart &&
      (namesNoMark(label) ||
        (fieldNamed(label) && !column.holdsMarks) ||
        /^(student|level|year|semester|session|programme|status|role)$/.test(fieldNamed(label)?.field ?? ''))
    )
      column.ignore('its header says that it holds no mark', 'header');
  }
}

/** In a table with a column for each course, the figures that sum a student up. */
export function findFigures(sample: Sample): void {
  const scores = sample.taken('score', 'score and grade').filter((column) => column.figures.length > 0);
  const highest = Math.max(...scores.map((column) => column.highest));
  const areNamed = scores.some(({ decision }) => /^\D+$/.test(decision?.course ?? ''));
  const last = scores.at(-1)?.index ?? -1;
  const areLetters = scores.length === 0;
  const summaryOf = summariesOf(scores);
  const totals = sample.columns.filter((column) => !scores.includes(column) && summaryOf(column));
  for (const column of sample.open) {
    const { label, header } = column.heading;
    const summary = summaryOf(column);
    const mayBeCourse =
      saysMoreThanFigure(header) && column.highest > 40 && column.highest <= 100 && (areNamed || column.index < last);
    const isFigure =
      (namesFigure(header) && !mayBeCourse) ||
      /^(points|units|maximum|note)$/.test(markLabel(label)?.holds ?? '') ||
      factsInPhrase(header).semester !== undefined;
    if (summary) column.ignore(summary);
    else if (totals.some((total) => movesWith(column, total))) column.ignore('a mean or a rank');
    else if (isFigure && (column.holdsNumbers || markLabel(label)))
      column.ignore("a figure worked out from the student's marks", 'header');
    else if (holdsGpas(column) && (areLetters || highest > 10)) column.ignore('GPAs');
    else if (column.holdsNumbers && column.highest <= 10 && highest > 20 && header !== '')
      column.ignore('too small to be a mark');
    else if (
      column.holdsNumbers &&
      header !== '' &&
      column.figures.filter((figure) => figure > Math.max(100, highest)).length * 2 > column.filled
    )
      column.ignore('too large to be a mark');
    else if (column.countsUp && column.filled > 2) column.ignore('counts up by one');
    // It may be the student's result or a seminar's, and is right under its own header either way.
    else if (header !== '' && column.mostly((value) => /^(PASS|FAIL)/.test(value)))
      column.decide('per-student column', 'values');
  }
}
