import type { Registration, Student } from '../../problem/cohort.ts';
import type { Notices } from '../../problem/notices.ts';
import { compareText, sortNaturally } from '../../problem/order.ts';
import type { Table } from '../extract/table.ts';
import { register } from './attempts.ts';
import { type Entry, keepSound } from './entry.ts';
import { areRelated } from './names.ts';
import { byVotes, shareVarying } from './votes.ts';

const nameIn = ({ table, index }: Entry): string => table.columns.name?.text(index) ?? '';

/** Rejects the rows whose name has no word in common with the one that the id mostly has. */
export function keepOnePerson(entries: Entry[], warnings: Notices): Entry[] {
  const names = byVotes(entries, nameIn);
  if (names.length < 2) return entries;
  const related = (name: string): boolean => areRelated(name, names[0]);
  const id = entries[0].table.text('student', entries[0].index);
  if (names.slice(1).some(related)) {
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
export function findDetailHeadings(students: Entry[][], warnings: Notices): string[] {
  const tables = new Set<Table>();
  for (const entries of students) for (const { table } of entries) tables.add(table);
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
export function buildStudent(entries: Entry[], headings: string[], withSources: boolean, warnings: Notices): Student {
  const [id] = byVotes(entries, ({ table, index }) => table.text('student', index)).sort(compareText);
  const [name] = byVotes(entries, nameIn);
  const registrations: Registration[] = [];
  const sorted = entries.toSorted((a, b) => compareText(a.course, b.course));
  for (let from = 0, to = 1; to <= sorted.length; to++) {
    if (to < sorted.length && sorted[to].course === sorted[from].course) continue;
    registrations.push(register(id, sorted.slice(from, to), withSources, warnings));
    from = to;
  }
  const details = headings.map((heading) => {
    const values = sortNaturally(byVotes(entries, (entry) => detailIn(entry, heading)));
    if (values.length > 1)
      warnings.add(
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
