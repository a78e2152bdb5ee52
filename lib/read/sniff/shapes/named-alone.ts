import { type Choice, listWords, nameColumn, PLACEHOLDER, settingFor } from '../../layout/ask.ts';
import { type Claims, doubt } from '../claims/claim.ts';
import { asScore, mayBeResit } from '../marks/mark-questions.ts';
import {
  couldBeParts,
  holdsGpas,
  holdsRanks,
  movesWith,
  outweighs,
  partsOf,
  summariesOf,
} from '../measure/arithmetic.ts';
import type { Sample, SampleColumn } from '../measure/sample.ts';
import { FULL_MARKS, LEAST_HIGHEST_SCORE, SMALL, SMALL_SCALE } from '../measure/thresholds.ts';
import { markLabel, mayBeWhole } from '../words/mark-words.ts';
import { isDetail } from '../words/no-mark-words.ts';
import { type CourseGroup, columnsIn, holdsTicks } from './course-groups.ts';
import { holdsOnlyAbsences, namedGroups } from './named-groups.ts';

const NONE = { groups: [] };

/**
 * With no code anywhere, columns of marks are courses by their names, unless they could be the parts of one
 * course's mark. `oneCourse` is whether something outside the table names a course.
 */
export function namedAlone(sample: Sample, oneCourse: boolean): { groups: CourseGroup[]; asks?: Claims } {
  const found = namedGroups(sample);
  const numeric = sample.open.filter((column) => column.holdsNumbers && !column.countsUp);
  const summaryOf = summariesOf(columnsIn(found).filter((other) => other.holdsNumbers && other.highest <= FULL_MARKS));
  const sums = numeric.filter((column) => partsOf(column, numeric) || summaryOf(column));
  const summaries = numeric.filter((column) => sums.some((total) => column === total || movesWith(column, total)));
  const firsts = found.map(({ members }) => members[0].column);
  const highest = Math.max(...columnsIn(found).map((column) => column.highest));
  const isCourse = ({ members }: CourseGroup): boolean =>
    members.length > 1 ||
    !(
      summaries.includes(members[0].column) ||
      outweighs(members[0].column, firsts) ||
      holdsRanks(members[0].column) ||
      (highest > SMALL_SCALE && members[0].column.holdsNumbers && members[0].column.highest <= SMALL)
    );
  const groups = found.filter(isCourse);
  const columns = columnsIn(groups);
  const isLabelled = groups.filter(({ members }) => members.some(({ text }) => text !== '')).length > 1;
  const hasOwnScore = sample.open.some(
    (column) =>
      markLabel(column.heading.label)?.holds === 'score' && column.holdsNumbers && column.highest <= FULL_MARKS,
  );
  // A table with tests and a total of its own is one course's, and its groups are subtotals.
  const ownLabels = sample.open
    .filter((column) => !columns.includes(column))
    .map(({ header }) => markLabel(header)?.holds);
  const isGradebook = ownLabels.includes('part') && ownLabels.includes('score');
  if (isLabelled && (oneCourse || isGradebook) && hasOwnScore) return NONE;
  if (isLabelled)
    return {
      groups: groups.filter(
        ({ members }) => members.some(({ text }) => text !== '') || members[0].column.highest >= LEAST_HIGHEST_SCORE,
      ),
    };
  if (groups.length > 1 && columns.every(holdsTicks)) return { groups };

  const scores = columns.filter((column) => !column.holdsGrades && column.holdsMarks);
  const hasParts = sample.open.some(
    ({ heading }) => markLabel(heading.label)?.holds === 'part' && !mayBeWhole(heading.label),
  );
  if (scores.length === 0) {
    const graded = columns.filter((column) => !column.holdsPasses);
    const hasScores = numeric.some((column) => column.highest > SMALL && column.counts.size > 1);
    return graded.length > (oneCourse ? 2 : 1) && !hasScores ? { groups } : NONE;
  }
  const giveMaxima = scores.every(({ header }) => /\d[05]/.test(header));
  if (oneCourse && scores.length > 2 && !hasParts && !hasOwnScore && !giveMaxima && !couldBeParts(scores))
    return { groups: [], asks: askIfCourses(scores, summaries, true) };
  if (scores.length < 2 || groups.length < 2 || hasParts || oneCourse) return NONE;
  // Beside scores, a column of two words says who passed.
  const courses = groups.filter(
    ({ members: [{ column }] }) => scores.includes(column) || column.counts.size > 2 || holdsOnlyAbsences(column),
  );
  if (courses.length < 2) return NONE;
  if (scores.some((column) => column.holdsScoresWithGrades)) return { groups: courses };
  if (
    couldBeParts(scores) &&
    sample.open.some((column) => summaries.includes(column) || markLabel(column.heading.label)?.holds === 'score')
  )
    return NONE;
  if (scores.every(holdsGpas) && sample.open.some(({ heading }) => isDetail(heading.label))) return NONE;
  const totals = sample.open.filter(
    (column) =>
      markLabel(column.heading.label)?.holds === 'score' && column.highest <= FULL_MARKS && !summaries.includes(column),
  );
  const mayBeTests = highest < LEAST_HIGHEST_SCORE && scores.every(({ header }) => /^\p{L}+ ?\d(?!\d)/u.test(header));
  if (!couldBeParts(scores) && !mayBeTests && (totals.length === 0 || scores.length > 3)) return { groups: courses };
  if (totals.length > 0 || (scores.length === 2 && mayBeResit(scores[1], scores[0]))) return NONE;
  return { groups: [], asks: askIfCourses(scores, [], false) };
}

/** A class's name may look like a course's code, and then its subjects look like that course's parts. */
function askIfCourses(scores: SampleColumn[], summaries: SampleColumn[], isNamed: boolean): Claims {
  const all = [...new Set([...scores, ...summaries])];
  const each = settingFor(all, (column) => (scores.includes(column) ? `score in ${column.header}` : 'ignored'));
  const added = { course: PLACEHOLDER.course, addParts: true, ...settingFor(scores, () => 'part') };
  const totals = all.toReversed().map((score): Choice => [`The score is ${nameColumn(score)}`, asScore(score, all)]);
  return doubt('courses-or-parts', all, {
    what: `${listWords(scores.map(nameColumn))} may each be a course, or may be ${isNamed ? 'parts of the one that the sheet is named after' : "the parts of one course's mark"}.`,
    remedy:
      'Head each course\'s column with its code. If they are parts, add a "Total" column, and put the code in a cell above the table.',
    choices: [['Each is a course', each], ...(isNamed ? totals : [['Add them up, for one course', added] as Choice])],
  });
}
