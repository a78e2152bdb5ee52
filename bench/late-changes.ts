// The changes that reach an exam officer after she has printed. All are synthetic.
import type { Cohort, Student } from '../lib/problem/cohort.ts';
import type { Random } from '../lib/solve/random.ts';

export const LATE_CHANGES = ['mark', 'late student', 'late registration', 'dropped course', 'student gone'] as const;

/** A copy of the cohort with one change. */
export function changeLate(cohort: Cohort, kind: (typeof LATE_CHANGES)[number], random: Random): Cohort {
  const students: Student[] = structuredClone(cohort.students);
  const pick = <T>(items: T[]): T => items[random.below(items.length)];
  const [student, { course }] = [pick(students), pick(pick(students).registrations)];
  const score = String(random.below(100));
  const hasCourse = (one: Student): boolean => one.registrations.some((own) => own.course === course);
  if (kind === 'mark') pick(student.registrations).score = score;
  if (kind === 'late registration' && !hasCourse(student)) student.registrations.push({ course, score });
  if (kind === 'dropped course' && student.registrations.length > 1)
    student.registrations.splice(random.below(student.registrations.length), 1);
  if (kind === 'student gone' && students.length > 2) students.splice(students.indexOf(student), 1);
  if (kind === 'late student') {
    // A classmate's courses, with one of them changed for another student's.
    const registrations = structuredClone(student.registrations);
    if (!hasCourse(student)) registrations.splice(-1, 1, { course, score });
    students.push({ id: `LATE/${random.below(1e9)}`, registrations });
  }
  const taken = new Set(students.flatMap(({ registrations }) => registrations.map((own) => own.course)));
  return { ...cohort, students, courses: cohort.courses.filter(({ code }) => taken.has(code)) };
}
