import { gradeCohorts } from '../../lib/index.ts';

/** A cohort from each student's marks, written as `GEO301:3:47, GEO303:2:63:B` for course, units, score and grade. */
export function semesterOf(students, facts = {}) {
  const courses = new Map();
  const registrationOf = (text) => {
    const [course, units, score, grade] = text.split(':');
    courses.set(course, { code: course, year: 3, ...(units && { units }) });
    return { course, ...(score && { score }), ...(grade && { grade }) };
  };
  const all = Object.entries(students).map(([id, own]) => {
    const [marks, ...details] = [own].flat();
    return { id, registrations: marks.split(', ').map(registrationOf), details };
  });
  return { programme: 'Maps', level: 3, courses: [...courses.values()], students: all, ...facts };
}

/** The first student's figures in each cohort. */
export const figuresIn = (cohorts, grading = {}) =>
  gradeCohorts(cohorts, { grading: { scale: 'nuc-5', ...grading } }).map(({ students }) => students[0]);

export const figuresFor = (marks, grading, facts) => figuresIn([semesterOf({ 'K/104': marks }, facts)], grading)[0];

/** 25 students who fill 13 + 13 columns, with every kind of column. No two share a figure. */
export function fullCohort() {
  const codes = [4, 3].flatMap((year) => Array.from({ length: 13 }, (_, course) => `GEO${year * 100 + course + 1}`));
  const students = Array.from({ length: 25 }, (_, row) => ({
    id: `GEO/21/${1040 + 3 * row}`,
    name: ['Ilsa Brom', 'Odo Tamunotonye Parn', 'Uma Lisk-Adébáyọ̀'][row % 3],
    details: [String(100 + 41 * row), String(90 + 75 * row + 4 * row * row), row === 3 ? '4.99' : ''],
    registrations: codes
      .filter((_, column) => column <= row + 1)
      .map((course, column) => ({
        course,
        score: String(column === 1 && row % 4 === 0 ? 23 + row / 4 : 44 + row + ((column * 5) % 13)),
      })),
  }));
  const courses = codes.map((code, column) => ({
    code,
    year: Number(code[3]),
    units: String(column === 1 ? 1 : 2 + (column % 3)),
    title: `Methods in Field Survey ${column}`,
  }));
  return {
    programme: 'Geography',
    level: 4,
    session: '2030/2031',
    semester: 'First',
    courses,
    students,
    detailHeadings: ['Previous Units', 'Previous Points', 'GPA'],
  };
}

export const FULL_SETTINGS = {
  institution: 'Example University',
  headings: ['Faculty of Environmental Sciences', 'Department of Geography'],
  grading: { scale: 'nuc-5', probationBelow: 1.5 },
};
