import type { Cohort } from '../problem/cohort.ts';

const known = new WeakMap<Cohort, Set<string>>();

/** The courses in which most of a cohort's scores are numbers. */
export function scoredCourses(cohort: Cohort): Set<string> {
  const found = known.get(cohort) ?? findScored(cohort);
  known.set(cohort, found);
  return found;
}

function findScored({ students }: Cohort): Set<string> {
  const balance = new Map<string, number>();
  for (const { course, score } of students.flatMap(({ registrations }) => registrations))
    if (score) balance.set(course, (balance.get(course) ?? 0) + (/^\d/.test(score) ? 1 : -1));
  return new Set([...balance].flatMap(([course, lead]) => (lead >= 0 ? course : [])));
}
