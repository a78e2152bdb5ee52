// The lists of courses that lie among a job's files.
import type { Notices } from '../../problem/notices.ts';
import type { Catalogue } from '../catalogue.ts';
import { groupBy } from '../cohorts/entry.ts';
import type { FileContents } from '../file-contents.ts';
import { cleanCourseCode, parseLevel, semesterKey, withoutIdleZeros } from '../values.ts';

export interface ListedCourse {
  code: string;
  title: string;
  units: string;
  year: number | undefined;
  outOf: number | undefined;
  semester: string;
}

/** Learns the codes that the lecturers' sheets have. Returns the files in which such codes were taken for students' ids. */
export function learnCodes(files: FileContents[], catalogue: Catalogue): Set<FileContents> {
  const sections = files.length > 1 ? files.flatMap((file) => file.sections) : [];
  const codes = new Set(
    sections.flatMap(({ table }) => table.layout.given.course ?? []).filter((code) => /\d/.test(code)),
  );
  const mistaken = new Set<FileContents>();
  const learn = (code: string): void => catalogue.add(code, { title: '', units: '' });
  codes.forEach(learn);
  for (const file of codes.size > 0 ? files : []) {
    for (const { table, list = table } of file.sections) {
      const ids = list.layout.given.course ? [] : (list.columns.student?.values.map(cleanCourseCode) ?? []);
      const isMarked = list.columns.score?.values.some(Boolean) || list.columns.grade?.values.some(Boolean);
      if (isMarked || ids.filter((id) => codes.has(id)).length < Math.min(2, codes.size)) continue;
      ids.filter(Boolean).forEach(learn);
      mistaken.add(file);
    }
  }
  return mistaken;
}

/** A key to the codes under a finished broadsheet gives titles and units, and is no list of what was taught. */
export function learnCourses(files: FileContents[], catalogue: Catalogue, warnings: Notices): ListedCourse[] {
  const [keys, lists]: ListedCourse[][] = [[], []];
  for (const { sections } of files) {
    const isKey = sections.some(({ table }) => table.size > 0 && !table.layout.given.course);
    for (const section of sections) {
      const { list } = section;
      if (list?.layout.kind !== 'courses' || !list.columns.course) continue;
      section.joinedAs = 'catalogue';
      for (let row = 0; row < list.size; row++) {
        const year = isKey ? undefined : parseLevel(list.text('year', row) || list.text('level', row));
        const [code, title, units] = (['course', 'title', 'units'] as const).map((field) => list.text(field, row));
        const semester = semesterKey(list.text('semester', row) || (list.layout.said.semester ?? ''));
        const outOf = Number(list.text('maximum', row)) || undefined;
        if (/\p{L}|\d{3}/u.test(code)) (isKey ? keys : lists).push({ code, title, units, year, semester, outOf });
      }
    }
  }
  for (const [code, rows] of groupBy([...lists, ...keys], (row) => row.code)) {
    const [years, units, titles] = (['year', 'units', 'title'] as const).map((field) =>
      [...new Set(rows.map((row) => withoutIdleZeros(String(row[field] ?? ''))))].filter(Boolean).sort(),
    );
    for (const [what, values] of Object.entries({ years, units }))
      if (values.length > 1)
        warnings.add(
          'catalogue',
          `The lists of courses give one several ${what}, so none was taken.`,
          `${code}: ${values.join(' / ')}`,
        );
    catalogue.add(code, {
      year: years.length === 1 ? Number(years[0]) : undefined,
      units: units.length === 1 ? units[0] : '',
      title: titles[0] ?? '',
      outOf: rows.every(({ outOf }) => outOf === rows[0].outOf) ? rows[0].outOf : undefined,
    });
  }
  return lists;
}
