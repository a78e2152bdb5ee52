// A code that is given to another course makes a pass in the new one clear a fail in the old.
import type { Check } from '../../problem/checks.ts';
import { type Cohort, type Course, describeCohort } from '../../problem/cohort.ts';
import type { History } from '../../problem/histories.ts';

/** Words that many titles have, and that say nothing of the subject. */
const IDLE = /^(and|the|for|with|intr\w*|prin\w*|fund\w*|basi\w*|gene\w*|adva\w*|elem\w*|topi\w*)$/;

/** Four letters of each word, so that a title and its abbreviation agree. */
function stemsOf(title: string): string[] {
  const words =
    title
      .normalize('NFD')
      .replace(/\p{M}/gu, '')
      .toLowerCase()
      .match(/\p{L}{3,}/gu) ?? [];
  return words.filter((word) => !IDLE.test(word)).map((word) => word.slice(0, 4));
}

function isAnother(before: Course, after: Course): boolean {
  const [was, now] = [before, after].map(({ title = '' }) => stemsOf(title));
  const shared = was.filter((stem) => now.includes(stem)).length;
  const hasOtherTitle = was.length > 0 && now.length > 0 && shared * 2 <= Math.min(was.length, now.length);
  return hasOtherTitle || Math.abs(Number(before.units) - Number(after.units)) > 0;
}

const describe = ({ title, units }: Course, cohort: Cohort): string =>
  `${[title && `"${title}"`, units && `${units} units`].filter(Boolean).join(', ')} in ${describeCohort(cohort)}`;

/** One for each code that some student sat as two different courses. */
export function findChangedCourses(histories: History[]): Check[] {
  const coursesOf = new Map<Cohort, Map<string, Course>>();
  const courseIn = (cohort: Cohort, code: string): Course => {
    const courses = coursesOf.get(cohort) ?? new Map(cohort.courses.map((course) => [course.code, course]));
    coursesOf.set(cohort, courses);
    return courses.get(code) as Course;
  };
  const checks = new Map<string, Check>();
  for (const { semesters } of histories.filter(({ semesters: { length } }) => length > 1)) {
    const lastSat = new Map<string, Cohort>();
    for (const { cohort, student } of semesters) {
      for (const { course } of student.registrations) {
        const earlier = lastSat.get(course);
        lastSat.set(course, cohort);
        if (!earlier || checks.has(course) || !isAnother(courseIn(earlier, course), courseIn(cohort, course))) continue;
        const [was, now] = [earlier, cohort].map((one) => describe(courseIn(one, course), one));
        const detail = `It is ${was}, and ${now}. They count as one course, for ${student.id} among others.`;
        checks.set(course, { kind: 'changed-course', course, detail });
      }
    }
  }
  return [...checks.values()];
}
