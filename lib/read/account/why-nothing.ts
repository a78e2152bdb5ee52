import { ADVICE } from '#advice';
import { plural } from '../../problem/notices.ts';
import type { RejectedRow } from '../../problem/rows.ts';
import { type FileContents, skipOfWholeFile } from '../file-contents.ts';

export function describeRejected({ file, line, reason, row }: RejectedRow): string {
  return `${file}, line ${line}: ${reason} [${row.slice(0, 200)}]`;
}

/**
 * Why a file gave no registration, question or rejected row; undefined if it gave one. Where others gave some, a
 * roster or a catalogue has done its part, and a folder may hold a note or a timetable.
 */
export function whyNothingIn(
  { name, grids, sections, source, options }: FileContents,
  othersGave: boolean,
): string | undefined {
  if (othersGave && (source.within || skipOfWholeFile(options) || sections.some(({ joinedAs }) => joinedAs)))
    return undefined;
  const isSettled = sections.some(
    ({ table, questions }) =>
      table.size + table.rejected.length + questions.length > 0 || table.layout.kind === 'skipped',
  );
  if (isSettled || grids.some(({ contents }) => contents.questions.length > 0)) return undefined;
  const { table } = sections.find((section) => section.table.layout.kind === 'students') ?? sections[0] ?? {};
  if (table?.layout.kind === 'registrations' || (!table && grids.some(({ contents }) => contents.hasEmptyHeader)))
    return `${name} has no registrations under its header. Export it again with the rows included.`;
  const [firstRow] = grids.flatMap(({ contents }) => contents.excerpt);
  if (!table && !firstRow) return `${name} is empty, so it has no registrations. Export it again.`;
  const headers = (table?.layout.columns.map(({ header }) => header) ?? firstRow.cells)
    .filter(Boolean)
    .slice(0, 30)
    .map((header) => `"${header.slice(0, 60)}"`);
  const missing =
    { students: 'course column', courses: 'student column' }[table?.layout.kind as string] ??
    'student column and no course column';
  return (
    `${table?.grid.label ?? name} has no ${missing}, and so no registrations${headers.length > 0 ? `; its headers are ${headers.join(', ')}` : ''}. ` +
    `If it has such a column, head it "${missing.startsWith('course') ? 'Course Code' : 'Matric No'}", or ${ADVICE.nameColumn(missing.split(' ')[0])}.` +
    (table?.layout.kind === 'students'
      ? ' If it holds one course\'s marks, write "Course Code:" and the code above it, and head the marks "Total".'
      : '')
  );
}

export function whyNothing(names: string[], causes: string[], rejected: RejectedRow[]): string {
  const rows = rejected
    .slice(0, 1)
    .map(
      (row) =>
        `There are no registrations that can be used: ${plural(rejected.length, 'row')} rejected, such as ${describeRejected(row)}`,
    );
  return (
    [...causes, ...rows].join('\n') ||
    `${names.join(', ')} has no registrations once dropped rows, staff and skipped tables are left out.`
  );
}
