// Finds each student's semesters among a job's cohorts, and puts them in order.
import type { Cohort, Student } from '../problem/cohort.ts';
import { areRelated, isRollNumber } from '../problem/identity.ts';

export interface Semester {
  cohort: Cohort;
  student: Student;
}

export interface History {
  semesters: Semester[];
  /** Why they could not be put in order. */
  fault?: string;
}

/** Each word's place in an academic year, from 1. */
const IN_SESSION = [
  'first|one|i|harmattan|alpha|odd|fall|autumn|monsoon',
  'second|two|ii|rain|omega|even|winter',
  'third|three|iii|spring',
  'fourth|four|iv|summer',
  ...['fifth|five|v', 'sixth|six|vi', 'seventh|seven|vii', 'eighth|eight|viii'],
].map((words) => new RegExp(`\\b(${words})\\b`, 'i'));
const IN_CALENDAR = [/winter/i, /spring/i, /summer/i, /fall|autumn/i];

/** Numbers that sort as time does. NaN where a name does not tell. */
function timeOf({ session = '', semester = '', level }: Cohort): number[] {
  const numbersIn = (text: string): number[] => text.match(/\d+/g)?.map(Number) ?? [];
  const year = /(19|20)\d\d/.exec(semester)?.[0] ?? (/^\d{4}$/.test(session) ? session : undefined);
  const season = IN_CALENDAR.findIndex((word) => word.test(semester));
  if (year && season >= 0) return [Number(year), season];
  const word = IN_SESSION.findIndex((words) => words.test(semester));
  const numbers = [...numbersIn(semester), ...(word < 0 ? [] : [word + 1])];
  const start = session === '' ? (year ? 0 : level) : (numbersIn(session)[0] ?? Number.NaN);
  return [start, ...(semester !== '' && numbers.length === 0 ? [Number.NaN] : numbers)];
}

/** 0 where neither is known to come first. */
function compareTimes(a: number[], b: number[]): number {
  const at = a.findIndex((part, position) => part !== b[position]);
  return a[at] - b[at] || 0;
}

export function* historiesIn(cohorts: Cohort[]): Iterable<History> {
  const times = new Map(cohorts.map((cohort) => [cohort, timeOf(cohort)]));
  const compare = (a: Semester, b: Semester): number =>
    compareTimes(times.get(a.cohort) ?? [], times.get(b.cohort) ?? []);
  const byId = new Map<string, Semester[][]>();
  for (const cohort of cohorts) {
    for (const student of cohort.students) {
      const { id, name = '' } = student;
      const key = isRollNumber(id) ? `${id}\n${cohort.programme}\n${name ? '' : cohort.level}` : id.toUpperCase();
      const people = byId.get(key) ?? [];
      const same = people.find(([first]) => areRelated(name, first.student.name ?? ''));
      if (same) same.push({ cohort, student });
      else byId.set(key, [...people, [{ cohort, student }]]);
    }
  }
  for (const people of byId.values()) {
    for (const semesters of people) {
      semesters.sort(compare);
      const isOrdered = semesters.every((semester, at) => at === 0 || compare(semesters[at - 1], semester) < 0);
      if (isOrdered) yield { semesters };
      else
        for (const one of semesters)
          yield { semesters: [one], fault: 'is in another cohort too, and nothing says which came first' };
    }
  }
}
