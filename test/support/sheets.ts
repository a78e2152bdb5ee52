import { cohortOf } from './cohorts.ts';

const LONG_NAMES = [
  'Ọlásùnkànmí Adébáyọ̀ Ẹ̀bùnolúwa',
  'Nguyễn Thị Phương Thảo',
  'Пётр Ильич Константинопольский',
  `${'Wolfeschlegelstein '.repeat(9)}Sr`,
];

/** 30 students who fill 13 + 13 columns, one who needs a group alone, and one with 70 courses. Every score and GPA is different. */
export function crowdedCohort() {
  const codes = (band, from, count) => Array.from({ length: count }, (_, index) => `${band}${from + index}`);
  const full = [...codes('NEW', 401, 13), ...codes('OLD', 101, 13)];
  const cohort = cohortOf({
    ...Object.fromEntries(
      Array.from({ length: 30 }, (_, id) => [
        `U/${30 - id}`,
        full.filter((_, column) => (column + id) % 4 > 0).join(' '),
      ]),
    ),
    'U/50': 'NEW450',
    'U/60': [...codes('NEW', 401, 20), ...codes('OLD', 101, 50)].join(' '),
  });
  let score = 100;
  for (const [index, student] of cohort.students.entries()) {
    Object.assign(student, {
      name: LONG_NAMES[index % 4],
      details: [(1.01 + index * 0.07).toFixed(2), index % 7 ? 'Pass' : 'Repeat two courses'],
    });
    for (const registration of student.registrations)
      Object.assign(registration, { score: String(score++), grade: score % 2 ? 'B+' : 'C' });
  }
  for (const course of cohort.courses) Object.assign(course, { units: '3', title: 'An Introduction to Its Subject' });
  return { ...cohort, session: '2025/2026', semester: 'First', detailHeadings: ['GPA', 'Remark'] };
}

/** Each registration as `student course score grade`, sorted. */
export function marksOf({ students }) {
  return students
    .flatMap(({ id, registrations }) =>
      registrations.map(({ course, score, grade }) => `${id} ${course} ${score} ${grade}`),
    )
    .sort();
}
