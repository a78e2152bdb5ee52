import { readExport } from '../../lib/index.ts';

export { workbook } from '../../bench/dress/workbook.ts';

export function read(content, settings = {}, catalogue = undefined) {
  const file = (name, bytes) => ({ name, bytes: Buffer.from(bytes) });
  return readExport(file('export.csv', content), settings, catalogue && file('courses.csv', catalogue));
}

/** Each registration as `programme|level|student|course|year|score`, sorted. */
export function registrationsOf({ cohorts }) {
  return cohorts
    .flatMap(({ programme, level, courses, students }) =>
      students.flatMap(({ id, registrations }) =>
        registrations.map(({ course, score = '' }) =>
          [programme, level, id, course, courses.find(({ code }) => code === course).year, score].join('|'),
        ),
      ),
    )
    .sort();
}

export const kindsOf = (notices) => notices.map(({ kind }) => kind);
