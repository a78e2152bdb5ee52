import type { Registration, Student } from '../../problem/cohort.ts';
import { givenFigure } from '../../problem/given-figures.ts';
import { areRelated, nameKey } from '../../problem/identity.ts';
import type { Notices } from '../../problem/notices.ts';
import { compareText, sortNaturally } from '../../problem/order.ts';
import type { Table } from '../extract/table.ts';
import { columnsFor } from '../layout/layout.ts';
import { type Building, register } from './attempts.ts';
import { type Entry, keepSound, nameIn } from './entry.ts';
import { byVotes, shareVarying } from './votes.ts';

/** One student's entries, and all the rows that speak of the student: those, and the roster's. */
export interface Person {
  entries: Entry[];
  rows: Entry[];
  name: string | undefined;
}

function isLecturers({ table: { layout } }: Entry): boolean {
  return layout.given.course !== undefined || layout.resit || layout.columns.some(({ use }) => use === 'resit');
}

/** The roster's name is the one to print, unless the registry's own export has one. Lecturers shorten them. */
export function personOf(all: Entry[], listed: Entry | undefined, warnings: Notices): Person {
  const name = listed && all.every((entry) => isLecturers(entry) || !nameIn(entry)) && nameIn(listed);
  const entries = name ? all : keepOnePerson(all, warnings);
  return { entries, rows: listed ? [...entries, listed] : entries, name: name || byVotes(entries, nameIn)[0] };
}

/** Rejects the rows whose name has no word in common with the one that the id mostly has. */
function keepOnePerson(entries: Entry[], warnings: Notices): Entry[] {
  const names = byVotes(entries, nameIn);
  if (names.length < 2) return entries;
  const related = (name: string): boolean => areRelated(name, names[0]);
  const id = entries[0].table.text('student', entries[0].index);
  if (names.some((name) => related(name) && nameKey(name) !== nameKey(names[0]))) {
    warnings.add(
      'names',
      'One student id has several names; the commonest is printed.',
      `${id}: ${names.filter(related).join(' / ')}`,
    );
  }
  return keepSound(entries, (entry) =>
    related(nameIn(entry))
      ? undefined
      : `Student ${id} is "${nameIn(entry)}" here, and "${names[0]}" in other rows. Correct the id or the name.`,
  );
}

function detailIn({ table, index }: Entry, heading: string): string | undefined {
  for (const detail of table.details) if (detail.heading === heading) return detail.column.text(index);
  return undefined;
}

/** The per-student columns that have values. One that varies from course to course is not per student. */
export function findDetailHeadings(people: Person[], warnings: Notices): string[] {
  const students = people.map(({ rows }) => rows);
  const tables = new Set<Table>();
  for (const entries of students) for (const { table } of entries) tables.add(table);
  // Among other courses, a remark on one lecturer's sheet is not the student's.
  const courses = new Set(Array.from(tables, ({ layout }) => layout.kind === 'registrations' && layout.given.course));
  courses.delete(false);
  for (const table of courses.size > 1 ? tables : [])
    if (
      table.layout.given.course &&
      columnsFor(table.layout, 'per-student column').every(
        ({ by, header }) => by !== 'settings' || (table.layout.confirmed && givenFigure(header) === 'remark'),
      )
    )
      tables.delete(table);
  const lists = [...tables].map(({ details }) => details.map(({ heading }) => heading));
  return [...new Set(lists.sort((a, b) => compareText(a.join(), b.join())).flat())].filter((heading) => {
    if (shareVarying(students, (entry) => detailIn(entry, heading)) <= 0.5) {
      return students.some((entries) => entries.some((entry) => detailIn(entry, heading)));
    }
    warnings.add('not-per-student', 'A column varies within most students, so it is not printed beside them.', heading);
    return false;
  });
}

/** One student from their entries, which it settles as used or duplicate. */
export function buildStudent({ entries, rows, name }: Person, headings: string[], building: Building): Student {
  const [id] = byVotes(rows, ({ table, index }) => table.text('student', index)).sort(compareText);
  const registrations: Registration[] = [];
  const sorted = entries.toSorted((a, b) => compareText(a.course, b.course));
  for (let from = 0, to = 1; to <= sorted.length; to++) {
    if (to < sorted.length && sorted[to].course === sorted[from].course) continue;
    registrations.push(register(id, sorted.slice(from, to), building));
    from = to;
  }
  const details = headings.map((heading) => {
    const values = sortNaturally(byVotes(rows, (entry) => detailIn(entry, heading)));
    if (values.length > 1)
      building.warnings.add(
        'two-details',
        'A student has several values in a per-student column; all are printed.',
        `${id}: ${heading}`,
      );
    return values.join(' / ');
  });
  return {
    id,
    ...(name && { name }),
    registrations,
    ...(headings.length > 0 && { details }),
  };
}
