// What an officer would notice only once the marks are graded.
import type { Calendar } from '../problem/calendar.ts';
import type { Check } from '../problem/checks.ts';
import { type Cohort, checkOf, describeCohort } from '../problem/cohort.ts';
import type { Semester } from '../problem/histories.ts';
import type { Line } from './ledger.ts';
import { isPassed } from './outcomes.ts';
import type { CourseTally } from './statistics.ts';

/** `lines` are each semester's, and `outstanding` is what the last of them leaves. */
export function checkHistory(
  semesters: Semester[],
  lines: Line[][],
  outstanding: string[],
  calendar: Calendar,
): Check[] {
  const checks: Check[] = [];
  const passedIn = new Map<string, Semester>();
  const lastSat = new Map<string, number>();
  for (const [at, semester] of semesters.entries()) {
    for (const { course, outcome } of lines[at]) {
      const earlier = passedIn.get(course);
      // A seminar or a placement may be taken for credit every semester.
      if (earlier && outcome.is === 'graded') {
        const detail = `Passed it in ${describeCohort(earlier.cohort)}, and has a later mark${earlier === semester ? '' : ` in ${describeCohort(semester.cohort)}`}.`;
        checks.push(checkOf(semester.student, 'passed-resit', course, detail));
      }
      if (isPassed(outcome)) passedIn.set(course, semester);
      else passedIn.delete(course);
      lastSat.set(course, at);
    }
  }
  for (const course of outstanding) {
    const at = lastSat.get(course) ?? 0;
    const { cohort, student } = semesters[at];
    const due = semesters.slice(at + 1).find((later) => calendar.isYearOn(cohort, later.cohort));
    const detail =
      due && `Owes it from ${describeCohort(cohort)}, and is not registered for it by ${describeCohort(due.cohort)}.`;
    if (detail) checks.push(checkOf(student, 'not-retaken', course, detail));
  }
  return checks;
}

/** Fewer may all be weak, as those who resit are. */
const SMALLEST_CLASS = 5;

/** A course that most of its class failed, with no score over half marks, may be marked out of less than it seems. */
export function checkScores(cohort: Cohort, tallies: Map<string, CourseTally>, fullMarks: number): Check[] {
  return cohort.courses.flatMap(({ code: course, year }): Check[] => {
    const { scored = 0, failed = 0, highest = 0 } = tallies.get(course)?.spread() ?? {};
    if (year !== cohort.level || scored < SMALLEST_CLASS || failed * 2 <= scored || highest * 2 > fullMarks) return [];
    const detail = `No score in ${describeCohort(cohort)} is over ${highest}, and they were graded out of ${fullMarks}. If they are out of less, say so in their header, as in "Total (50)".`;
    return [{ kind: 'low-scores', course, detail }];
  });
}
