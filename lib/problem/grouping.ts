/** Students who share one set of column headings. */
export interface Group {
  students: string[];
  newCourses: string[];
  oldCourses: string[];
  /** True when each of these students alone exceeds the rule. They all take the same courses. */
  overflow: boolean;
}

export function countPages(groupSizes: Iterable<number>, rowsPerPage: number): number {
  let pages = 0;
  for (const size of groupSizes) pages += Math.ceil(size / rowsPerPage);
  return pages;
}

/** The students whose row begins on a page, and its label as printed. */
export interface PageOfStudents {
  label: string;
  students: string[];
}

/** Each student's page, and its position in the PDF, from 1. */
export function pageOfEach(pages: PageOfStudents[]): Map<string, { label: string; position: number }> {
  return new Map(
    pages.flatMap(({ label, students }, at) => students.map((id) => [id, { label, position: at + 1 }] as const)),
  );
}
