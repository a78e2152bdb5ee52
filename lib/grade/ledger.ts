// One student's attempts over their semesters, and the units and points that they add up to.
import type { Course } from '../problem/cohort.ts';
import type { Semester } from '../problem/histories.ts';
import type { Customs } from './customs.ts';
import { type Amount, amountOf, parseAmount, sum, times } from './exact.ts';
import { isPassed, type Outcome, outcomesOf } from './outcomes.ts';
import type { Scale } from './scale.ts';

export interface Line {
  course: string;
  units: Amount | undefined;
  outcome: Outcome;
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
  cohortOf: (semester: Semester) => { courses: Map<string, Course>; customs: Customs },
): Line[][] {
  const all = semesters.map((semester) =>
    semester.student.registrations.flatMap((registration) => {
      const { course } = registration;
      const { courses, customs } = cohortOf(semester);
      const units = parseAmount(registration.units ?? courses.get(course)?.units ?? '', 3);
      return outcomesOf(registration, scale, customs).map(
        (outcome): Line => ({ course, units: outcome.is === 'audit' ? 0n : units, outcome, isStruck: false }),
      );
    }),
  );
  const { repeats } = scale.options;
  const counted = new Map<string, Line>();
  const worthOf = ({ outcome }: Line): number =>
    outcome.is === 'graded' ? outcome.points + Number(outcome.passed) : 0;
  for (const line of repeats === 'all' ? [] : all.flat()) {
    if (line.outcome.is !== 'graded') continue;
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
  for (const { course, units, outcome } of lines) {
    const why = outcome.is === 'unknown' ? `${outcome.why} in` : units === undefined ? 'no units for' : undefined;
    if (why) courses.set(why, (courses.get(why) ?? new Set()).add(course));
  }
  return Array.from(courses, ([why, codes]) => `${why} ${[...codes].join(', ')}`);
}

/** Undefined if anything unknown could change them. No mark in a course of 0 units can. */
export function totalsOf(lines: Line[]): (Totals & { passed: Amount }) | undefined {
  if (lines.some(({ units, outcome }) => units === undefined || (outcome.is === 'unknown' && units > 0n)))
    return undefined;
  const totals = { units: 0n, points: 0n };
  const passed = new Map<string, Amount>();
  for (const { course, units = 0n, outcome, isStruck } of lines) {
    if (isPassed(outcome) && !isStruck) passed.set(course, units);
    if (outcome.is !== 'graded' || isStruck) continue;
    totals.units += units;
    totals.points += times(units, amountOf(outcome.points));
  }
  return { ...totals, passed: sum([...passed.values()]) };
}

/** Failed or still owed, and passed by no attempt among these. Where the latest counts, a later fail undoes a pass. */
export function outstandingIn(lines: Line[], { options }: Scale): string[] {
  const isOwed = new Map<string, boolean>();
  for (const { course, outcome } of lines) {
    if (outcome.is === 'unknown' || outcome.is === 'audit') continue;
    const undoesPass = options.repeats === 'latest' && outcome.is === 'graded';
    isOwed.set(course, !isPassed(outcome) && (undoesPass || isOwed.get(course) !== false));
  }
  return [...isOwed].flatMap(([course, owed]) => (owed ? course : [])).sort();
}
