// Without registrations, only the rest of the class shows that a lecturer left a student out.
import type { Check } from '../../problem/checks.ts';
import { type Cohort, checkOf, describeCohort, type Student } from '../../problem/cohort.ts';
import { listWords } from '../layout/ask.ts';

/** A course that this share of a class sat is one that the class sits. */
const MOST = 0.75;
/** With this share, a student who has as many courses as the others is named too, unless one of them is its alternative. */
const NEARLY_ALL = 0.95;
/** A course that no more than this share of another's students sat is its alternative. */
const FEW = 0.1;
/** So many may be missing from any class by a slip. */
const SLIPS = 2;
const SMALLEST_CLASS = 4;

/** `isExcused` is whether a student's registrations are known, or they sat the course in another semester. */
export function findLeftOut(cohort: Cohort, isExcused: (student: Student, course: string) => boolean): Check[] {
  const takers = new Map<string, Student[]>(cohort.courses.map(({ code }) => [code, []]));
  for (const student of cohort.students)
    for (const { course } of student.registrations) takers.get(course)?.push(student);
  const largest = Math.max(...Array.from(takers.values(), ({ length }) => length));
  const usual = new Set([...takers].flatMap(([course, { length }]) => (length >= largest * MOST ? course : [])));
  // One who has only carry-overs is not of the class.
  const members = cohort.students.filter(({ registrations }) => registrations.some(({ course }) => usual.has(course)));
  if (members.length < SMALLEST_CLASS) return [];
  const current = new Set([
    ...usual,
    ...cohort.courses.flatMap(({ code, year }) => (year === cohort.level ? code : [])),
  ]);
  const loads = new Map(
    members.map((one) => [one, one.registrations.filter(({ course }) => current.has(course)).length]),
  );

  const lacks = new Map<Student, string[]>();
  for (const course of usual) {
    const sat = new Set(takers.get(course));
    const share = sat.size / members.length;
    if (share < MOST || share === 1) continue;
    // Where many lack a course, those who have a full load with their carry-overs may have put it off.
    const areMany = members.length - sat.size > SLIPS && share < NEARLY_ALL;
    const loadOf = (student: Student): number => (areMany ? student.registrations.length : (loads.get(student) ?? 0));
    const leastLoad = Array.from(sat, loadOf).sort((a, b) => a - b)[Math.floor(sat.size * FEW)];
    const isAlternative = (other: string): boolean =>
      current.has(other) && (takers.get(other) ?? []).filter((one) => sat.has(one)).length <= sat.size * FEW;
    const isShort = (student: Student): boolean =>
      loadOf(student) < leastLoad ||
      (share >= NEARLY_ALL && !student.registrations.some((own) => isAlternative(own.course)));
    for (const student of members)
      if (!sat.has(student) && !student.incomplete && !isExcused(student, course) && isShort(student))
        lacks.set(student, [...(lacks.get(student) ?? []), course]);
  }
  return [...lacks].flatMap(([student, courses]) => {
    const detail = (which: string): string =>
      `Has no mark in ${which}, which nearly all of ${describeCohort(cohort)} sat. The figures leave it out.`;
    // One who lacks most of the class's courses is one telephone call, not many.
    return courses.length > 2 && courses.length * 2 > usual.size
      ? checkOf(student, 'left-out', courses[0], detail(listWords(courses)))
      : courses.map((course) => checkOf(student, 'left-out', course, detail(course)));
  });
}
