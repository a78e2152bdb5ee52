import { attemptsOf, USUAL_MAXIMUM } from '../../problem/attempt.ts';
import type { Cohort } from '../../problem/cohort.ts';
import type { Notices } from '../../problem/notices.ts';
import { splitMark } from '../values.ts';

/** No course is marked out of this many. */
const ABSURD = 999;

/** Digits that make no number, no mark with its grade, and no mark with a sign such as `40*` or `45/60`. */
function isMistyped(text: string): boolean {
  const isGraded = splitMark(text) !== undefined && !/O$/i.test(text);
  return /\d/.test(text) && !isGraded && !/^(\d+\.?\d*|\.\d+)( ?[%*#@+$]|\/\d+|\+\d+| \D+)?$|^[A-F]\d$/.test(text);
}

/** Warns of scores such as 9999, −20 or 7O. They are printed as given. */
export function noteImpossibleMarks(cohorts: Cohort[], warnings: Notices): void {
  const message = 'Some marks cannot be right. They are printed as given; correct them.';
  for (const { students } of cohorts) {
    const odd: { id: string; course: string; text: string }[] = [];
    /** By course, how many more scores are within full marks than over. */
    const balance = new Map<string, number>();
    for (const { id, registrations } of students) {
      for (const registration of registrations) {
        const { course, score, attempts } = registration;
        if (score === undefined) continue;
        const isPlain = /^\d\d?$/.test(score) && !attempts;
        balance.set(course, (balance.get(course) ?? 0) + (!isPlain && Number(score) > USUAL_MAXIMUM ? -3 : 1));
        for (const { score: text = '', outOf = USUAL_MAXIMUM } of isPlain ? [] : attemptsOf(registration))
          if (Number(text) > outOf || isMistyped(text)) odd.push({ id, course, text });
      }
    }
    // Where many are over 100, the course is marked out of more.
    const count = (course: string): number => odd.filter((one) => one.course === course).length;
    const larger = new Set(
      [...balance].filter(([course, sum]) => sum < 0 && count(course) > 1).map(([course]) => course),
    );
    for (const { id, course, text } of odd)
      if (!(larger.has(course) && Number(text) > 0 && Number(text) < ABSURD))
        warnings.add('impossible-mark', message, `${id} in ${course}: ${text}`);
  }
}
