// A lecturer who mistypes a code leaves one course with no marks, and another with marks that nobody registered for.
import type { Check } from '../../problem/checks.ts';
import type { Cohort } from '../../problem/cohort.ts';
import { groupBy } from '../cohorts/entry.ts';

/** Tells each course that has no sheet of a code under which most of its students, and few others, have a stray mark. */
export function suggestOtherCodes(missing: Check[], unregistered: Check[], cohorts: Cohort[]): Check[] {
  if (unregistered.length === 0) return missing;
  const strays = groupBy(unregistered, ({ student = '' }) => student.toUpperCase());
  const straysIn = groupBy(unregistered, ({ course }) => course);
  const takers = new Map<string, string[]>(
    missing.flatMap(({ kind, course }) => (kind === 'no-sheet' ? [[course, []]] : [])),
  );
  for (const { students } of takers.size > 0 ? cohorts : [])
    for (const { id, registrations } of students)
      for (const { course } of registrations) takers.get(course)?.push(id.toUpperCase());

  return missing.map((check) => {
    const students = takers.get(check.course) ?? [];
    const theirs = groupBy(
      students.flatMap((id) => strays.get(id) ?? []),
      ({ course }) => course,
    );
    const likely = [...theirs].filter(
      ([code, { length }]) => length * 2 > Math.max(students.length, straysIn.get(code)?.length ?? 0),
    );
    return likely.length === 1 ? { ...check, sameAs: { value: likely[0][0] } } : check;
  });
}
