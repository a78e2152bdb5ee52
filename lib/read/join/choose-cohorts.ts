// Gives a programme and a level to each student who is on lecturers' sheets and has no registration.
// It chooses for the student and not for the row, so that no student's marks are parted.
import { ADVICE } from '#advice';
import { isRollNumber } from '../../problem/identity.ts';
import { compareText } from '../../problem/order.ts';
import { type Entry, groupBy } from '../cohorts/entry.ts';
import { byVotes } from '../cohorts/votes.ts';
import type { Table } from '../extract/table.ts';
import { shapeOf } from '../layout/layout.ts';
import { programmeOf } from '../read-file.ts';
import { parseLevel, yearInCode } from '../values.ts';
import { factsInFolders, folderOf, poolOf } from './folders.ts';
import type { Joining } from './joining.ts';
import type { Part } from './part.ts';
import { isGiven } from './registered.ts';

interface Student {
  entries: Entry[];
  listed: Entry | undefined;
}

type SheetOf = (entry: Entry) => Part;

export function chooseCohorts(sheets: Part[], placed: Set<Entry>, parts: Part[], joining: Joining): void {
  const byTable = new Map(sheets.map((sheet) => [sheet.table, sheet]));
  const sheetOf: SheetOf = ({ table }) => byTable.get(table) as Part;
  const entries = sheets.flatMap((sheet) => sheet.entries.filter((entry) => !placed.has(entry)));
  const listed = new Map(entries.map((entry) => [entry, joining.roster.candidates(entry)[0]]));
  // Away from a roster, a roll number is one student only within a class, and a class has a folder.
  const classOf = (entry: Entry): string =>
    `${folderOf(sheetOf(entry).file.source)}\n${entry.programme}\n${entry.level}`;
  const students = Array.from(
    groupBy(entries, (entry) =>
      entry.isLevelOfTerm
        ? `${entry.student}\n${entry.level}`
        : (listed.get(entry) ?? entry.student + (isRollNumber(entry.student) ? `\n${classOf(entry)}` : '')),
    ).values(),
    (own): Student => ({ entries: own, listed: listed.get(own[0]) }),
  );
  const guessed = chooseProgrammes(students, sheetOf, joining);
  followClassmates('programme', guessed, sheets);
  nameAfterFolders(guessed, sheets, poolsOf(parts), joining);
  followClassmates('level', chooseLevels(students, sheetOf, sheets, joining), sheets);

  const printed = new Set(entries.map(({ programme }) => programme));
  for (const { table, file } of sheets) {
    const { programme } = table.layout.said;
    if (programme && printed.has(programme.toUpperCase()) && !joining.roster.programmes.has(programme.toUpperCase()))
      file.warnings.add(
        'from-worksheet',
        "The programme was taken from the letterhead or the worksheet's name.",
        `${programme} (${table.grid.label})`,
      );
  }
}

/** For each sheet, the programme of last resort. */
function poolsOf(parts: Part[]): Map<Table, string> {
  const sheets = parts.filter(({ role }) => role === 'sheet');
  const exports = new Set(parts.flatMap(({ role, file }) => (role === 'sheet' ? [] : file)));
  const loose = new Set(sheets.flatMap(({ file }) => (file.source.within || exports.has(file) ? [] : file)));
  const folders = new Set(sheets.map(({ file }) => folderOf(file.source)));
  const nameOf = ({ file, entries }: Part): string => {
    const { source } = file;
    if (!source.within && !(loose.has(file) && loose.size > 1)) return programmeOf(file.name);
    const isClass = source.within && folders.size > 1 && entries.every(({ student }) => isRollNumber(student));
    return (isClass && folderOf(source)) || poolOf(source);
  };
  return new Map(sheets.map((sheet) => [sheet.table, nameOf(sheet)]));
}

function noteDifference(
  field: string,
  { entries: [{ table, index }] }: Student,
  taken: unknown,
  { warnings }: Joining,
): void {
  const message = `A sheet and the roster give a student different ${field}s.`;
  warnings.add('roster-differs', message, `${table.text('student', index)}: ${taken} was taken`);
}

/** Returns the students whose programme is only a guess, or is still blank. */
function chooseProgrammes(students: Student[], sheetOf: SheetOf, joining: Joining): Student[] {
  const { roster, spell } = joining;
  const ownOf = new Map(students.map((student) => [student, byVotes(student.entries, ({ programme }) => programme)]));
  const bearers = groupBy(students, (student) => ownOf.get(student)?.[0]);
  const saidIn = ({ table: { layout } }: Entry): string =>
    layout.given.course || shapeOf(layout) === 'wide' ? (layout.said.programme ?? '') : '';
  const all = students.flatMap(({ entries }) => entries);
  const commonest = all.length > 0 ? byVotes(all, (entry) => saidIn(entry).toUpperCase()) : [];
  return students.filter((student) => {
    const { entries, listed } = student;
    const own = ownOf.get(student) ?? [];
    // What several have and the roster has not is another spelling, or the department that teaches the course.
    const isOwnBetter = roster.programmes.has(own[0]) || bearers.get(own[0])?.length === 1;
    const isListed = listed?.programme && (own.length === 0 || own.includes(listed.programme) || !isOwnBetter);
    const sure = isListed ? listed.programme : own[0];
    if (listed?.programme && own.some((one) => one !== listed.programme))
      noteDifference('programme', student, sure, joining);
    const set = sheetOf(entries[0]).file.options.programme;
    const [said] = entries
      .map(saidIn)
      .filter(Boolean)
      .sort((a, b) => commonest.indexOf(a.toUpperCase()) - commonest.indexOf(b.toUpperCase()));
    for (const entry of entries) entry.programme = sure ?? spell('programme', set ?? said ?? '');
    return (sure ?? set) === undefined;
  });
}

function nameAfterFolders(guessed: Student[], sheets: Part[], pools: Map<Table, string>, joining: Joining): void {
  const left = guessed.filter(({ entries }) => entries[0].programme === '');
  const names = new Set<string>();
  for (const { entries } of left) {
    const [pool] = byVotes(entries, ({ table }) => pools.get(table)).sort(compareText);
    for (const entry of entries) entry.programme = joining.spell('programme', pool);
    names.add(pool);
  }
  followClassmates('programme', left, sheets);
  const message = `Nothing gives the programme of some mark sheets, so they were named after their folder or file. ${ADVICE.overrideDefault('programme')}`;
  for (const name of names) joining.warnings.add('programme-inferred', message, name);
}

/** Returns the students whose level is only a guess. A carry-over has a lower level, so the highest counts. */
function chooseLevels(students: Student[], sheetOf: SheetOf, sheets: Part[], joining: Joining): Student[] {
  const said = new Map(
    sheets.map(({ table, file }) => {
      const text = table.layout.given.course ? table.layout.said.level : undefined;
      return [table, parseLevel(text ?? factsInFolders(file.source).level ?? '')];
    }),
  );
  const isSaid = [...said.values()].some(isGiven);
  const highest = (levels: (number | undefined)[]): number | undefined =>
    levels.reduce((most, level) => (level !== undefined && level > (most ?? -1) ? level : most), undefined);
  return students.filter((student) => {
    const { entries, listed } = student;
    if (entries[0].isLevelOfTerm) return false;
    // Beside a carry-over, a lecturer often writes the course's level.
    const own = entries.flatMap(({ level, course }) =>
      level === undefined || (level === yearInCode(course) && level < (listed?.level ?? 0)) ? [] : level,
    );
    const isListed = listed?.level !== undefined && (own.length === 0 || own.includes(listed.level));
    const sure = (isListed ? listed.level : highest(own)) ?? sheetOf(entries[0]).file.options.level;
    if (listed?.level !== undefined && !isListed) noteDifference('level', student, sure, joining);
    const level =
      sure ?? (isSaid ? highest(entries.map(({ table, course }) => said.get(table) ?? yearInCode(course))) : undefined);
    for (const entry of entries) entry.level = level;
    if (sure === undefined && level !== undefined)
      joining.warnings.add(
        'level-from-sheets',
        "With no roster, each student's level is the highest that their sheets name.",
      );
    return sure === undefined;
  });
}

/** A guess that holds for most of no sheet gives way to what holds for the student's classmates. */
function followClassmates(field: 'programme' | 'level', guessed: Student[], sheets: Part[]): void {
  const usual = new Map<Table, string | number>(
    sheets.flatMap(({ table, entries }) =>
      entries.length > 0 ? [[table, byVotes(entries, (entry) => entry[field])[0]]] : [],
    ),
  );
  const common = new Set(usual.values());
  for (const { entries } of guessed) {
    if (isGiven(entries[0][field]) && common.has(entries[0][field] ?? '')) continue;
    const [value = entries[0][field]] = byVotes(entries, ({ table }) => usual.get(table));
    for (const entry of entries) Object.assign(entry, { [field]: value });
  }
}
