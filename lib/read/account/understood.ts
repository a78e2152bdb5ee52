// What a job comes to, as an officer would check it at a glance.
import { attemptsOf, numberIn } from '../../problem/attempt.ts';
import { type Cohort, countRegistrations, describeCohort, type Registration } from '../../problem/cohort.ts';
import { countPeople } from '../../problem/histories.ts';
import { sortNaturally } from '../../problem/order.ts';
import type { CourseMarks, SampleRows, Understood } from '../../problem/picture.ts';
import { groupBy } from '../cohorts/entry.ts';

const MOST_COHORTS = 200;
const MOST_WORDS = 12;
const ROWS_SHOWN = 4;
const COURSES_IN_A_ROW = 10;
const LONGEST_TEXT = 60;

export function understand(cohorts: Cohort[]): Understood {
  const courses = marksByCourse(cohorts);
  const largest = cohorts.reduce((best, cohort) => (cohort.students.length > best.students.length ? cohort : best));
  const ends = [
    cohorts[0].students[0],
    largest.students[largest.students.length >> 1],
    cohorts.at(-1)?.students.at(-1),
  ];
  const examples = new Map(ends.flatMap((student) => (student ? [[student.id, student.name]] : [])));
  return {
    counts: { students: countPeople(cohorts), courses: courses.length, cohorts: cohorts.length },
    students: Array.from(examples, ([id, name]) => ({ id, ...(name && { name: name.slice(0, LONGEST_TEXT) }) })),
    courses: sortNaturally(courses, ({ code }) => code),
    cohorts: cohorts.slice(0, MOST_COHORTS).map((cohort) => ({
      id: cohort.id,
      name: describeCohort(cohort),
      students: cohort.students.length,
      courses: cohort.courses.length,
      registrations: countRegistrations(cohort),
    })),
    sample: sampleOf(largest),
  };
}

function marksByCourse(cohorts: Cohort[]): CourseMarks[] {
  const courses = new Map<string, CourseMarks>();
  for (const cohort of cohorts) {
    for (const { code, title } of cohort.courses) {
      const named = title && { title: title.slice(0, LONGEST_TEXT) };
      if (!courses.has(code)) courses.set(code, { code, ...named, registrations: 0, marked: 0, words: [] });
    }
    const usual = new Map(cohort.courses.map(({ code, units }) => [code, units]));
    for (const { registrations } of cohort.students)
      for (const registration of registrations) {
        const course = courses.get(registration.course) as CourseMarks;
        const units = (registration.units ?? usual.get(course.code) ?? '').slice(0, LONGEST_TEXT);
        course.units ??= [];
        if (course.units.length < MOST_WORDS && !course.units.includes(units)) course.units.push(units);
        count(registration, course);
      }
  }
  for (const { words, units } of courses.values()) for (const list of [words, units]) list?.sort();
  return [...courses.values()];
}

function count(registration: Registration, course: CourseMarks): void {
  const { score, grade } = registration;
  course.registrations++;
  if (score === undefined && grade === undefined) return;
  course.marked++;
  if (score !== undefined && /^\d+$/.test(score)) widen(course, Number(score));
  else
    for (const attempt of attemptsOf(registration)) {
      const [number, word] = [numberIn(attempt), attempt.score ?? attempt.grade];
      if (number !== undefined) widen(course, number);
      else if (word && course.words.length < MOST_WORDS && !course.words.includes(word)) course.words.push(word);
    }
}

function widen(course: CourseMarks, score: number): void {
  course.range ??= [score, score];
  course.range[0] = Math.min(course.range[0], score);
  course.range[1] = Math.max(course.range[1], score);
}

function sampleOf(cohort: Cohort): SampleRows {
  const students = cohort.students.slice(0, ROWS_SHOWN);
  const taken = groupBy(
    students.flatMap(({ registrations }) => registrations),
    ({ course }) => course,
  );
  const commonest = [...taken]
    .sort(([, a], [, b]) => b.length - a.length)
    .slice(0, COURSES_IN_A_ROW)
    .map(([code]) => code);
  const courses = sortNaturally(commonest, (code) => code);
  const markOf = (one: Registration | undefined): string | null =>
    one ? [one.score, one.grade, one.unread && '?'].filter(Boolean).join(' ') : null;
  return {
    cohort: describeCohort(cohort),
    courses,
    moreCourses: taken.size - courses.length,
    rows: students.map(({ id, name = '', registrations }) => ({
      id,
      name: name.slice(0, LONGEST_TEXT),
      marks: courses.map((code) => markOf(registrations.find(({ course }) => course === code))),
    })),
  };
}
