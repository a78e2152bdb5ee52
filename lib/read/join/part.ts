import { isRollNumber } from '../../problem/identity.ts';
import type { Entry } from '../cohorts/entry.ts';
import type { Table } from '../extract/table.ts';
import type { FileContents } from '../file-contents.ts';
import { shapeOf } from '../layout/layout.ts';

/** A table that gave registrations, and what it is to its job. */
export interface Part {
  file: FileContents;
  table: Table;
  entries: Entry[];
  /** A lecturer's `sheet` is for one course. A `register` says who sits what, and an `export` has the marks too. */
  role: 'sheet' | 'register' | 'export';
}

export function hasMark({ table, index }: Entry): boolean {
  return table.text('score', index) !== '' || table.text('grade', index) !== '' || table.unread.has(index);
}

export function assignRoles(tables: Omit<Part, 'role'>[], isOnRoster: (student: string) => boolean): Part[] {
  const isOneFile = tables.every(({ file }) => file === tables[0].file);
  let filesOf: Map<string, Set<FileContents>> | undefined;
  const keyOf = ({ student, course }: Entry): string => (isRollNumber(student) ? `${student}\n${course}` : student);
  const isKnownElsewhere = (entry: Entry): boolean => {
    if (!filesOf) {
      filesOf = new Map();
      for (const { file, entries } of tables)
        for (const one of entries) filesOf.set(keyOf(one), (filesOf.get(keyOf(one)) ?? new Set()).add(file));
    }
    return isOnRoster(entry.student) || (filesOf.get(keyOf(entry))?.size ?? 0) > 1;
  };
  const isSheet = ({ file, table: { layout, columns }, entries }: Omit<Part, 'role'>): boolean => {
    if (layout.given.course) return true;
    if (entries.some(({ course }) => course !== entries[0].course)) return false;
    if (shapeOf(layout) === 'wide') return !isOneFile || entries.some(({ student }) => isOnRoster(student));
    // With a column for the course, it may be the whole export of a programme that sits only one.
    if (columns.programme && columns.level) return false;
    return file.source.within !== undefined || entries.filter(isKnownElsewhere).length * 2 >= entries.length;
  };
  return tables.map((part) => {
    if (isSheet(part)) return { ...part, role: 'sheet' };
    const marked =
      tables.length > 1 ? part.entries.reduce((count, entry) => count + Number(hasMark(entry)), 0) : Infinity;
    return { ...part, role: marked * 2 < part.entries.length ? 'register' : 'export' };
  });
}
