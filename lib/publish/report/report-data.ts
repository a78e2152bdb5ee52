import { type Cohort, describeCohort } from '../../problem/cohort.ts';
import type { Group } from '../../problem/grouping.ts';
import { sortNaturally } from '../../problem/order.ts';

/** What the report's script knows of a cohort. */
export interface ReportCohort {
  name: string;
  pdf?: string;
  /** The new courses, then the old. */
  courses: string[];
  newCourses: number;
  /** For each group, its students. Their courses are positions in `courses`, and `position` is the page's in the PDF. */
  groups: [id: string, name: string, page: string, courses: number[], position: number][][];
  labels: string[];
}

/** A cohort's data as JSON that is safe inside a script element. */
export function reportEntry(
  cohort: Cohort,
  groups: Group[],
  labels: string[],
  pageOf: Map<string, { label: string; position: number }>,
  pdf: string | undefined,
): string {
  const newCourses = new Set(groups.flatMap((group) => group.newCourses));
  const courses = [...newCourses, ...new Set(groups.flatMap((group) => group.oldCourses))];
  const position = new Map(courses.map((code, index) => [code, index]));
  const students = new Map(cohort.students.map((student) => [student.id, student]));
  const data: ReportCohort = {
    name: describeCohort(cohort),
    pdf,
    courses,
    newCourses: newCourses.size,
    labels,
    groups: groups.map((group) =>
      sortNaturally(group.students).map((id) => {
        const [{ name = '', registrations = [] } = {}, page] = [students.get(id), pageOf.get(id)];
        return [
          id,
          name,
          page?.label ?? '',
          registrations.map(({ course }) => position.get(course) ?? 0),
          page?.position ?? 1,
        ];
      }),
    ),
  };
  return JSON.stringify(data).replaceAll('<', '\\u003c');
}
