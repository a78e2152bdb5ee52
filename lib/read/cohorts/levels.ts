import { ADVICE } from '#advice';
import type { Notices } from '../../problem/notices.ts';
import type { Table } from '../extract/table.ts';
import { shapeOf } from '../layout/layout.ts';
import { byStudent, type Entry, groupBy, keepSound, sameSitting } from './entry.ts';
import { byVotes, shareVarying } from './votes.ts';

/** Gives each entry of a table its student's programme and level, as far as the table tells them. */
export function placeStudents(table: Table, all: Entry[], warnings: Notices): Entry[] {
  const students = byStudent(all);
  for (const field of ['programme', 'session', 'semester'] as const)
    if (table.columns[field]) fillBlanks(students, field, warnings);
  const sittings = students.flatMap((entries) =>
    entries.every((entry) => sameSitting(entry, entries[0]))
      ? [entries]
      : [...groupBy(entries, ({ programme, session, semester }) => `${programme}\n${session}\n${semester}`).values()],
  );
  const levelVaries = tellLevelFromYear(table, all, sittings, warnings);
  if (table.columns.level) fillBlanks(sittings, 'level', warnings);

  const faults = new Map<Entry, string>();
  for (const entries of levelVaries ? [] : sittings) {
    // Negated, so that a tie goes to the higher level.
    const [usual, other] = byVotes(entries, ({ level }) => (level === undefined ? level : -level)).map(Math.abs);
    for (const entry of other === undefined ? [] : entries.filter(({ level }) => level !== usual)) {
      const who = table.text('student', entry.index);
      faults.set(
        entry,
        `Student ${who} is at level ${entry.level ?? 'unknown'} here, and at level ${usual} in other rows. Correct one. If this column is the course's year, ${ADVICE.sayItIsTheYear}.`,
      );
    }
  }
  return faults.size > 0 ? keepSound(all, (entry) => faults.get(entry)) : all;
}

function fillBlanks<Key extends 'programme' | 'session' | 'semester' | 'level'>(
  students: Entry[][],
  field: Key,
  warnings: Notices,
): void {
  const isBlank = (entry: Entry): boolean => entry[field] === '' || entry[field] === undefined;
  for (const entries of students.filter((candidates) => candidates.some(isBlank))) {
    const given = new Set(entries.filter((entry) => !isBlank(entry)).map((entry) => entry[field]));
    for (const entry of given.size === 1 ? entries.filter(isBlank) : []) {
      [entry[field]] = given;
      warnings.add(
        'filled-in',
        `A blank ${field} was taken from the student's other rows.`,
        entry.table.place(entry.index),
      );
    }
  }
}

/**
 * A level belongs to a student and a year to a course, whatever the headers call them. Returns true
 * when the level stays a level although most students have several, as when ids restart in each cohort.
 */
function tellLevelFromYear(table: Table, all: Entry[], sittings: Entry[][], warnings: Notices): boolean {
  const { columns, grid } = table;
  const levelVaries = shareVarying(sittings, ({ level }) => level) > 0.5;
  let move: ['level', 'year'] | ['year', 'level'];
  if (levelVaries && !columns.year && !table.isPinned('level')) {
    move = ['level', 'year'];
    warnings.add(
      'level-is-year',
      "The level column varies within most students, so it was taken as the course's year.",
      grid.label,
    );
  } else if (columns.year && !columns.level && !table.isPinned('year') && yearFollowsStudents(table, all, sittings)) {
    move = ['year', 'level'];
    warnings.add(
      'year-is-level',
      'The year column follows the student, not the course, so it was taken as the level.',
      grid.label,
    );
  } else {
    return levelVaries;
  }
  const [from, to] = move;
  table.reassign(from, to);
  for (const entry of all) [entry[to], entry[from]] = [entry[from], undefined];
  return false;
}

function yearFollowsStudents(table: Table, all: Entry[], sittings: Entry[][]): boolean {
  if (shapeOf(table.layout) === 'wide') return true;
  if (!sittings.some((entries) => entries.length > 1) || shareVarying(sittings, ({ year }) => year) > 0) return false;
  return (
    shareVarying(groupBy(all, ({ programme, course }) => `${programme}\n${course}`).values(), ({ year }) => year) > 0
  );
}

/** Gives the entries that still have no level their programme's highest year. */
export function inferLevels(entries: Entry[], warnings: Notices): void {
  const unplaced = entries.filter(({ level }) => level === undefined);
  for (const [programme, members] of groupBy(unplaced, (entry) => entry.programme)) {
    const highest = members.reduce((most, { year }) => Math.max(most, year ?? -1), -1);
    const level = highest < 0 ? 1 : highest;
    for (const entry of members) entry.level = level;
    const taken = highest < 0 ? "or a course's year, so 1" : "so each programme's highest course year";
    const message = `No column gives the level, ${taken} was taken. ${ADVICE.overrideDefault('level')}`;
    warnings.add('level-inferred', message, `${programme}: level ${level}`);
  }
}
