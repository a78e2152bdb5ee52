// Registrations that have no mark, and courses that have no sheet.
import type { Check } from '../../problem/checks.ts';
import { type Cohort, checkOf, describeCohort } from '../../problem/cohort.ts';
import { plural } from '../../problem/notices.ts';
import { groupBy } from '../cohorts/entry.ts';
import type { ListedCourse } from '../join/listed-courses.ts';
import { semesterKey, yearInCode } from '../values.ts';
import type { MarkFinder } from './mark-finder.ts';

/** `listed` are the courses that should each have a sheet. Each cohort is told which of its own have none. */
export function findMissingMarks(cohorts: Cohort[], listed: ListedCourse[], finder: MarkFinder): Check[] {
  const marked = new Set<string>();
  const blanks: Check[] = [];
  for (const cohort of cohorts) {
    const detail = `Registered in ${describeCohort(cohort)}, and has no mark.`;
    for (const student of cohort.students) {
      for (const { course, score, grade, unread, audited } of student.registrations) {
        if (unread || /[^\p{Pd}]/u.test(`${score ?? ''}${grade ?? ''}`)) marked.add(course);
        else if (!audited) blanks.push(finder.locate(checkOf(student, 'no-mark', course, detail), cohort));
      }
    }
  }
  const byCourse = groupBy(blanks, ({ course }) => course);
  const checks = [...byCourse].flatMap(([course, own]): Check[] =>
    marked.has(course)
      ? own
      : [{ kind: 'no-sheet', course, detail: `None of its ${plural(own.length, 'student')} has a mark.` }],
  );
  // A catalogue may list other levels' courses, and the other semester's.
  const semesters = new Set(listed.filter(({ code }) => marked.has(code)).map(({ semester }) => semester));
  const absent = listed.filter(
    ({ code, semester }) => semesters.has(semester) && !marked.has(code) && !byCourse.has(code),
  );
  for (const cohort of absent.length > 0 ? cohorts : []) {
    const own = new Set(absent.flatMap((course) => (isTaughtTo(cohort, course) ? course.code : [])));
    if (own.size > 0) cohort.unmarked = [...own].sort();
  }
  const detail = 'It is in the list of courses, and no marks were read for it.';
  for (const course of new Set(cohorts.flatMap(({ unmarked = [] }) => unmarked)))
    checks.push({ kind: 'no-sheet', course, detail });
  return checks;
}

function isTaughtTo(cohort: Cohort, { code, year = yearInCode(code), semester }: ListedCourse): boolean {
  const isOtherSemester = semester !== '' && cohort.semester !== undefined && semesterKey(cohort.semester) !== semester;
  return (year ?? cohort.level) === cohort.level && !isOtherSemester;
}
