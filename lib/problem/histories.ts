// Finds each student's semesters among a job's cohorts, and puts them in order.
import { Calendar } from './calendar.ts';
import type { Cohort, Student } from './cohort.ts';
import { areRelated, isRollNumber } from './identity.ts';

export interface Semester {
  cohort: Cohort;
  student: Student;
}

export interface History {
  semesters: Semester[];
  /** Two of them of which nothing says which came first. The order of the rest then means nothing. */
  unordered?: [Cohort, Cohort];
}

/** Visits each person's places in the cohorts. Most have one, and a job of millions cannot afford a list for each. */
function eachPerson(cohorts: Cohort[], visit: (semesters: Semester[]) => void): void {
  const keyOf = ({ id, name }: Student, cohort: Cohort): string =>
    isRollNumber(id) ? `${id}\n${cohort.programme}\n${name ? '' : cohort.level}` : id.toUpperCase();
  const counts = new Map<string, number>();
  for (const cohort of cohorts)
    for (const key of cohort.students.map((student) => keyOf(student, cohort)))
      counts.set(key, (counts.get(key) ?? 0) + 1);
  const byId = new Map<string, Semester[][]>();
  for (const cohort of cohorts) {
    for (const student of cohort.students) {
      const key = keyOf(student, cohort);
      if (counts.get(key) === 1) {
        visit([{ cohort, student }]);
        continue;
      }
      const people = byId.get(key) ?? [];
      const same = people.find(([first]) => areRelated(student.name ?? '', first.student.name ?? ''));
      if (same) same.push({ cohort, student });
      else byId.set(key, people.concat([[{ cohort, student }]]));
    }
  }
  for (const people of byId.values()) for (const semesters of people) visit(semesters);
}

export function historiesIn(cohorts: Cohort[], calendar: Calendar): History[] {
  const historyOf = (semesters: Semester[]): History => {
    semesters.sort((a, b) => calendar.compare(a.cohort, b.cohort));
    for (const [at, { cohort }] of semesters.entries()) {
      const rival = semesters.find((earlier, before) => before < at && calendar.compare(earlier.cohort, cohort) >= 0);
      if (rival) return { semesters, unordered: [rival.cohort, cohort] };
    }
    return { semesters };
  };
  const histories: History[] = [];
  eachPerson(cohorts, (semesters) => histories.push(historyOf(semesters)));
  return histories;
}

/** One student in four semesters is one. One id in two programmes at once may be two, and counts as two. */
export function countPeople(cohorts: Cohort[]): number {
  const calendar = new Calendar([]);
  const atOnce = (semesters: Semester[], { cohort }: Semester): number =>
    new Set(semesters.flatMap((other) => (calendar.isSameTerm(cohort, other.cohort) ? other.cohort.programme : [])))
      .size;
  const countOf = (semesters: Semester[]): number =>
    semesters.length === 1 ? 1 : semesters.reduce((most, one) => Math.max(most, atOnce(semesters, one)), 1);
  let count = 0;
  eachPerson(cohorts, (semesters) => {
    count += countOf(semesters);
  });
  return count;
}
