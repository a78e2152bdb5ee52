import { type Cohort, type Course, describeCohort, nameOf } from '../../problem/cohort.ts';
import { compareText, sortNaturally } from '../../problem/order.ts';
import type { Catalogue } from '../catalogue.ts';
import { LIMITS, overLimit } from '../limits.ts';
import { withoutIdleZeros } from '../values.ts';
import type { Building } from './attempts.ts';
import { assignIds } from './cohort-id.ts';
import { byStudent, type Entry, groupBy, keepSound, sameSitting } from './entry.ts';
import { nameTerms, type Term } from './settled.ts';
import type { Spellings } from './spellings.ts';
import { buildStudent, findDetailHeadings, type Person, personOf } from './students.ts';
import { byVotes } from './votes.ts';

interface Assembly extends Omit<Building, 'firstSat'> {
  spellings: Spellings;
  catalogue: Catalogue;
  /** A student's row on the roster. */
  listedAs(entry: Entry): Entry | undefined;
  /** The units that the settings give its course, or a blank. */
  unitsSet(entry: Entry): string;
  term: Term;
}

/** Sorts entries, all with a level by now, into cohorts in natural order. */
export function assemble(entries: Entry[], assembly: Assembly): Map<Cohort, Entry[]> {
  const { spellings } = assembly;
  const byCohort = groupBy(
    entries,
    ({ programme, level, session, semester }) => `${programme}\n${level}\n${session}\n${semester}`,
    (a, b) => a.level === b.level && sameSitting(a, b),
  );
  const cohorts = sortNaturally(byCohort, ([key]) => key).flatMap(([, members]) => {
    const { programme, level = 1, session, semester } = members[0];
    const name = nameOf({
      id: '',
      programme: spellings.of('programme', programme) ?? programme,
      level,
      session: spellings.of('session', session),
      semester: spellings.of('semester', semester),
    });
    const cohort = fill({ ...name, courses: [], students: [] }, members, assembly);
    return cohort.students.length > 0 ? [[cohort, members] as const] : [];
  });
  nameTerms(
    cohorts.map(([cohort]) => cohort),
    assembly.term,
  );
  assignIds(cohorts.map(([cohort]) => cohort));
  return new Map(cohorts);
}

function fill(cohort: Cohort, all: Entry[], assembly: Assembly): Cohort {
  const { listedAs, unitsSet, warnings } = assembly;
  const byCourse = groupBy(all, ({ course }) => course);
  const years = new Map([...byCourse].map(([code, entries]) => [code, byVotes(entries, ({ year }) => year)[0]]));
  const sound = keepSound(all, ({ course, year }) =>
    year === undefined || year === years.get(course)
      ? undefined
      : `The course ${course} is in year ${year} here, and in year ${years.get(course)} in other rows. Correct one.`,
  );
  const students = byStudent(sound).map((entries) => personOf(entries, listedAs(entries[0]), warnings));
  for (const [count, limit, unit] of [
    [students.length, LIMITS.cohortStudents, 'students'],
    [byCourse.size, LIMITS.cohortCourses, 'courses'],
  ] as const) {
    if (count > limit)
      throw overLimit(describeCohort(cohort), limit, `${unit} in a cohort`, 'Check the programme and level columns.');
  }

  const headings = findDetailHeadings(students, warnings);
  if (headings.length > 0) cohort.detailHeadings = headings;
  const firstSat = (course: string): boolean => byCourse.get(course)?.some(({ table }) => !table.layout.resit) ?? false;
  const building = { ...assembly, firstSat };
  cohort.students = students.map((person) => buildStudent(person, headings, building));
  const taken = new Set<string>();
  for (const { entries } of students) for (const { course } of entries) taken.add(course);
  cohort.courses = [...taken]
    .sort(compareText)
    .map((code) => describeCourse(code, years.get(code) ?? cohort.level, byCourse.get(code) ?? [], assembly));
  keepOwnUnits(cohort, students, new Set([...taken].filter((code) => byCourse.get(code)?.some(unitsSet))));
  return cohort;
}

/** One course may count for more for one student than for another, and a GPA must follow that. */
function keepOwnUnits({ courses, students }: Cohort, people: Person[], settled: Set<string>): void {
  const usual = new Map(courses.map(({ code, units }) => [code, units]));
  for (const [position, { entries }] of people.entries()) {
    for (const { table, index, course } of entries) {
      const units = table.text('units', index);
      if (units === '' || units === usual.get(course) || settled.has(course)) continue;
      const registration = students[position].registrations.find((one) => one.course === course);
      if (registration) registration.units = units;
    }
  }
}

function describeCourse(code: string, year: number, entries: Entry[], assembly: Assembly): Course {
  const { catalogue, unitsSet, warnings } = assembly;
  const inFiles = (field: 'title' | 'units'): string[] =>
    byVotes(entries, ({ table, index }) => table.text(field, index));
  const titles = inFiles('title');
  const given = entries.some(unitsSet) ? byVotes(entries, unitsSet) : inFiles('units');
  // A column of credits earned has 0 for each fail.
  const allUnits = given.toSorted((a, b) => Number(Number(a) === 0) - Number(Number(b) === 0));
  if (new Set(allUnits.map(withoutIdleZeros)).size > 1)
    warnings.add(
      'units',
      'A course has several values for its units; the commonest is printed.',
      `${code}: ${allUnits.join(' / ')}`,
    );
  const title = titles[0] ?? catalogue.get(code)?.title;
  const units = allUnits[0] ?? catalogue.get(code)?.units;
  return { code, year, ...(title && { title }), ...(units && { units }) };
}
