// What a board reads before a cohort's sheets. The PDF and the report both show this.
import type { Cohort } from '../problem/cohort.ts';
import { type CohortGrades, type CourseStatistics, type Figures, isCumulative, STANDINGS } from '../problem/grades.ts';
import { sortNaturally } from '../problem/order.ts';

export interface SummaryTable {
  title: string;
  header: string[];
  rows: string[][];
  /** For each row, a pass rate to draw as a bar. */
  bars?: (number | null)[];
}

/** Half or more of those who sat it failed. */
export function isAlarming({ passed, failed }: CourseStatistics): boolean {
  return failed > 1 && failed >= passed;
}

export function summaryTables(cohort: Cohort, grades: CohortGrades): SummaryTable[] {
  const students = sortNaturally(grades.students, ({ id }) => id);
  const names = new Map(cohort.students.map(({ id, name = '' }) => [id, name]));
  const courses = new Map(cohort.courses.map((course) => [course.code, course]));
  const count = (test: (figures: Figures) => boolean): string => String(students.filter(test).length);
  const standings = Object.entries(STANDINGS);
  const hasClasses = students.some((figures) => figures.class);
  const averages = isCumulative(grades) ? (['gpa', 'cgpa'] as const) : (['gpa'] as const);
  const who = ({ id }: Figures): string[] => [id, names.get(id) ?? ''];
  const isOld = ({ course }: CourseStatistics): number => Number(courses.get(course)?.year !== cohort.level);
  const statistics = grades.courses.toSorted((a, b) => isOld(a) - isOld(b));
  const tables: SummaryTable[] = [
    {
      title: 'Standing',
      header: ['Students', ...standings.map(([, name]) => name)],
      rows: [[String(students.length), ...standings.map(([key]) => count(({ standing }) => standing === key))]],
    },
    {
      title: 'Courses in the catalogue for which no marks came. The figures leave them out',
      header: ['Courses'],
      rows: cohort.unmarked ? [[cohort.unmarked.join(', ')]] : [],
    },
    {
      title: 'Class so far',
      header: [...grades.classNames, 'None'],
      rows: hasClasses ? [[...grades.classNames, null].map((name) => count((figures) => figures.class === name))] : [],
    },
    {
      title: 'Courses, by last attempt',
      header: ['Course', 'Title', 'Units', 'Entries', 'Mean', ...grades.gradeNames, 'Passed', 'Failed', 'Pass rate'],
      rows: statistics.map((own) => {
        const { course, entries, mean, passed, failed, passRate } = own;
        const { title = '', units = '' } = courses.get(course) ?? {};
        const rate = passRate === null ? '' : `${passRate}%${isAlarming(own) ? ' (low)' : ''}`;
        return [course, title, units, entries, mean ?? '', ...own.grades, passed, failed, rate].map(String);
      }),
      bars: statistics.map(({ passRate }) => passRate),
    },
    ...(['probation', 'incomplete', 'carry-over', 'pass'] as const).map((key) => ({
      title: STANDINGS[key],
      header: ['Student', 'Name', ...averages.map((average) => average.toUpperCase()), 'Remark'],
      rows: students
        .filter(({ standing }) => standing === key)
        .map((figures) => [...who(figures), ...averages.map((average) => figures[average] ?? ''), figures.remark]),
    })),
    {
      title: 'Where the export differs',
      header: ['Student', 'Name', 'What', 'Given', 'Worked out'],
      rows: students.flatMap((figures) =>
        figures.differences.map(({ what, given, computed }) => [...who(figures), what, given, computed]),
      ),
    },
  ];
  return tables.filter(({ rows }) => rows.length > 0);
}
