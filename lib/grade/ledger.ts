// One student's attempts over their semesters, and the units and points that they add up to.
import type { Course } from '../problem/cohort.ts';
import { type Attempt, attemptsIn, isPassed } from './attempts.ts';
import { type Amount, amountOf, parseAmount, sum, times } from './exact.ts';
import type { Semester } from './histories.ts';
import type { Scale } from './scale.ts';
import { scoredCourses } from './scored-courses.ts';

export interface Line {
  course: string;
  units: Amount | undefined;
  attempt: Attempt;
  /** Another attempt at the course counts instead. */
  isStruck: boolean;
}

export interface Totals {
  units: Amount;
  points: Amount;
}

/** Each semester's lines. Where only one attempt counts, an earlier semester is restated without the others. */
export function linesOf(
  semesters: Semester[],
  scale: Scale,
  courseOf: (semester: Semester, code: string) => Course | undefined,
): Line[][] {
  const all = semesters.map((semester) =>
    semester.student.registrations.flatMap((registration) => {
      const { course } = registration;
      const units = parseAmount(registration.units ?? courseOf(semester, course)?.units ?? '', 3);
      const isScored = (): boolean => scoredCourses(semester.cohort).has(course);
      return attemptsIn(registration, scale, isScored).map(
        (attempt): Line => ({ course, units, attempt, isStruck: false }),
      );
    }),
  );
  const { repeats } = scale.options;
  const counted = new Map<string, Line>();
  const worthOf = ({ attempt }: Line): number =>
    attempt.is === 'graded' ? attempt.points + Number(attempt.passed) : 0;
  for (const line of repeats === 'all' ? [] : all.flat()) {
    if (line.attempt.is !== 'graded') continue;
    const earlier = counted.get(line.course);
    line.isStruck = repeats === 'best' && earlier !== undefined && worthOf(earlier) > worthOf(line);
    if (line.isStruck) continue;
    if (earlier) earlier.isStruck = true;
    counted.set(line.course, line);
  }
  return all;
}

/** `no mark in GEO301, GEO302`, for each thing that is not known. */
export function gapsIn(lines: Line[]): string[] {
  const courses = new Map<string, Set<string>>();
  for (const { course, units, attempt } of lines) {
    const why = attempt.is === 'unknown' ? `${attempt.why} in` : units === undefined ? 'no units for' : undefined;
    if (why) courses.set(why, (courses.get(why) ?? new Set()).add(course));
  }
  return Array.from(courses, ([why, codes]) => `${why} ${[...codes].join(', ')}`);
}

/** Undefined if anything unknown could change them. No mark in a course of 0 units can. */
export function totalsOf(lines: Line[]): (Totals & { passed: Amount }) | undefined {
  if (lines.some(({ units, attempt }) => units === undefined || (attempt.is === 'unknown' && units > 0n)))
    return undefined;
  const totals = { units: 0n, points: 0n };
  const passed = new Map<string, Amount>();
  for (const { course, units = 0n, attempt, isStruck } of lines) {
    if (isPassed(attempt) && !isStruck) passed.set(course, units);
    if (attempt.is !== 'graded' || isStruck) continue;
    totals.units += units;
    totals.points += times(units, amountOf(attempt.points));
  }
  return { ...totals, passed: sum([...passed.values()]) };
}

/** Failed or still owed, and passed by no attempt among these. */
export function outstandingIn(lines: Line[]): string[] {
  const passed = new Set(lines.filter(({ attempt }) => isPassed(attempt)).map(({ course }) => course));
  const owed = lines.filter(({ course, attempt }) => attempt.is !== 'unknown' && !passed.has(course));
  return [...new Set(owed.map(({ course }) => course))].sort();
}
