import { areRelated, isRollNumber } from '../../problem/identity.ts';
import type { Notices } from '../../problem/notices.ts';
import { compareText } from '../../problem/order.ts';
import { type Entry, nameIn } from '../cohorts/entry.ts';
import type { Table } from '../extract/table.ts';
import type { FileContents } from '../file-contents.ts';
import { factsInPhrase } from '../sniff/tables/letterhead.ts';
import { baseName } from '../sniff/tables/one-course.ts';
import { parseLevel } from '../values.ts';
import { factsInFolders } from './folders.ts';

/** The job's lists of students, as one. Each row is an entry with no course. */
export class Roster {
  readonly rows = new Map<string, Entry[]>();
  readonly files = new Set<FileContents>();
  /** Each programme as it is written, by its key. */
  readonly programmes = new Map<string, string>();

  constructor(files: FileContents[]) {
    for (const file of files) {
      // A list under or beside the marks is of prize winners or probations, not of the class.
      const apart = file.grids.filter(({ contents }) => contents.sections.every(({ table }) => table.size === 0));
      for (const section of apart.flatMap(({ contents }) => contents.sections)) {
        if (section.table.layout.kind !== 'students' || !section.list?.size) continue;
        section.joinedAs = 'roster';
        this.files.add(file);
        this.#add(section.list, file);
      }
    }
    // The latest level stands, whatever the order of the files.
    for (const rows of this.rows.values())
      rows.sort(
        (a, b) =>
          Number(a.programme === '') - Number(b.programme === '') ||
          (b.level ?? -1) - (a.level ?? -1) ||
          compareText(a.programme, b.programme),
      );
  }

  #add(table: Table, { source, options }: FileContents): void {
    const said = { ...factsInFolders(source), ...factsInPhrase(baseName(source.name)), ...table.layout.said };
    for (let index = 0; index < table.size; index++) {
      const student = table.text('student', index).toUpperCase();
      if (student === '') continue;
      const written = table.text('programme', index) || options.programme || said.programme || '';
      const programme = written.toUpperCase();
      if (written !== '' && written <= (this.programmes.get(programme) ?? written))
        this.programmes.set(programme, written);
      const level =
        parseLevel(table.text('level', index) || table.text('year', index)) ??
        options.level ??
        parseLevel(said.level ?? '');
      const row = { table, index, student, course: '', programme, session: '', semester: '', level, year: undefined };
      this.rows.set(student, [...(this.rows.get(student) ?? []), row]);
    }
  }

  /** The rows that may be this entry's student: one, unless nothing tells several people with its id apart. */
  candidates(entry: Entry): Entry[] {
    const all = this.rows.get(entry.student) ?? [];
    const named = entry.table.layout.accepted ? all : all.filter((row) => areRelated(nameIn(row), nameIn(entry)));
    if (named.length < 2) return named;
    const fits = ({ programme, level }: Entry): boolean =>
      (entry.programme || programme) === programme && (entry.level ?? level) === level;
    const [first, ...others] = named.some(fits) ? named.filter(fits) : named;
    const isOtherPerson = (row: Entry): boolean =>
      !areRelated(nameIn(row), nameIn(first)) ||
      (isRollNumber(row.student) && (row.programme !== first.programme || row.level !== first.level));
    return [first, ...others.filter(isOtherPerson)];
  }

  /** Why a mark cannot be given to the student with its id, if it cannot. */
  faultOf(entry: Entry): string | undefined {
    const [listed] = this.rows.get(entry.student) ?? [];
    const candidates = listed ? this.candidates(entry) : [];
    if (!listed || candidates.length === 1) return undefined;
    const id = entry.table.text('student', entry.index);
    return candidates.length === 0
      ? `Student ${id} is "${nameIn(entry)}" here, and "${nameIn(listed)}" on the roster. Correct the id or the name.`
      : `The roster has several students with the id ${id} (${candidates.map(({ table, index }) => table.place(index)).join('; ')}). Add the name or the programme here, or correct the roster.`;
  }

  /** The row of a student who has been placed. */
  rowOf(entry: Entry): Entry | undefined {
    const [row, other] = this.rows.size > 0 ? this.candidates(entry) : [];
    const isElsewhere = isRollNumber(entry.student) && (row?.programme || entry.programme) !== entry.programme;
    return other || isElsewhere ? undefined : row;
  }

  /** Warns of those who are listed in two cohorts, or are on no sheet. */
  noteOddities(entries: Entry[], warnings: Notices): void {
    const printed = new Set(this.rows.size > 0 ? entries.map(({ student }) => student) : []);
    for (const [student, [first, ...others]] of this.rows) {
      const example = `${first.table.text('student', first.index)} (${first.table.place(first.index)})`;
      if (!printed.has(student)) warnings.add('no-courses', 'Students with no course at all are on no sheet.', example);
      const differs = ({ programme, level }: Entry): boolean =>
        (programme || first.programme) !== first.programme || (level ?? first.level) !== first.level;
      if (!isRollNumber(student) && others.some(differs))
        warnings.add('listed-twice', 'The roster has a student in two cohorts. The higher level was taken.', example);
    }
  }
}
