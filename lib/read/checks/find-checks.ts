// What to chase before the board meets, as far as the files show it with no scale.
import { type Check, sortChecks } from '../../problem/checks.ts';
import type { Cohort, Student } from '../../problem/cohort.ts';
import type { History } from '../../problem/histories.ts';
import { checkOn, type Entry, sameSitting } from '../cohorts/entry.ts';
import type { ListedCourse } from '../join/listed-courses.ts';
import { hasMark, type Part } from '../join/part.ts';
import { Registered } from '../join/registered.ts';
import type { Roster } from '../join/roster.ts';
import { columnsFor, MARK_USES } from '../layout/layout.ts';
import type { Section } from '../section.ts';
import { findChangedCourses } from './changed-courses.ts';
import { findLeftOut } from './left-out.ts';
import { MarkFinder } from './mark-finder.ts';
import { findMissingMarks } from './missing-marks.ts';
import { findNearIds } from './near-ids.ts';
import { suggestOtherCodes } from './other-codes.ts';

interface Findings {
  /** Those that were made on the way. */
  found: Check[];
  members: Map<Cohort, Entry[]>;
  histories: History[];
  parts: Part[];
  sections: Section[];
  listed: ListedCourse[];
  roster: Roster;
}

/** A job with no mark at all is for blank sheets, and lacks nothing. */
export function findChecks({ found, members, histories, parts, sections, listed, roster }: Findings): Check[] {
  const isMarked = parts.some(({ entries }) => entries.some(hasMark));
  const hasSheets = parts.some(({ role }) => role === 'sheet');
  const registers = parts.filter(({ role }) => role === 'register');
  const registered = new Set(registers.flatMap(({ entries }) => entries.map(({ student }) => student)));
  const isListed = (id: string): boolean => roster.rows.has(id.toUpperCase()) || registered.has(id.toUpperCase());
  const [cohorts, finder, strays] = [[...members.keys()], new MarkFinder(members, parts), unregistered(parts)];
  const missing = isMarked ? findMissingMarks(cohorts, hasSheets ? listed : [], finder) : [];
  return sortChecks([
    ...found,
    ...suggestOtherCodes(missing, strays, cohorts),
    ...(isMarked ? leftOut(members, histories, registers, finder) : []),
    ...(isMarked ? findNearIds(histories, isListed, finder) : []),
    ...findChangedCourses(histories),
    ...strays,
    ...wrongTotals(parts, sections),
  ]);
}

function leftOut(members: Map<Cohort, Entry[]>, histories: History[], registers: Part[], finder: MarkFinder): Check[] {
  const tables = new Set(registers.map(({ table }) => table));
  const others = new Map<Student, History>();
  for (const history of histories)
    if (history.semesters.length > 1) for (const { student } of history.semesters) others.set(student, history);
  const satElsewhere = (student: Student, course: string): boolean =>
    others.get(student)?.semesters.some((one) => one.student.registrations.some((own) => own.course === course)) ??
    false;
  return [...members].flatMap(([cohort, entries]) => {
    const registered = new Set(
      tables.size > 0 ? entries.flatMap(({ table, student }) => (tables.has(table) ? student : [])) : [],
    );
    return findLeftOut(
      cohort,
      (student, course) => registered.has(student.id.toUpperCase()) || satElsewhere(student, course),
    ).map((check) => finder.locate(check, cohort));
  });
}

function unregistered(parts: Part[]): Check[] {
  const isList = ({ role, table }: Part): boolean =>
    role === 'register' || (role === 'sheet' && columnsFor(table.layout, ...MARK_USES, 'part', 'unsure').length === 0);
  const [lists, others] = [parts.filter(isList), parts.filter((part) => !isList(part))];
  if (lists.length === 0 || others.length === 0) return [];
  const registered = new Registered(lists);
  const everyCourse = new Registered(lists.filter(({ role }) => role === 'register'));
  const courses = new Set(
    lists.flatMap(({ role, entries }) => (role === 'sheet' ? entries.slice(0, 1) : [])).map(({ course }) => course),
  );
  const isRegistered = (entry: Entry): boolean =>
    everyCourse.of(entry.student).some((other) => other.level === entry.level && sameSitting(other, entry));
  return others.flatMap(({ entries }) =>
    entries
      .filter((entry) => hasMark(entry) && (courses.has(entry.course) || isRegistered(entry)))
      .filter((entry) => !registered.of(entry.student).some(({ course }) => course === entry.course))
      .map((entry) => checkOn(entry, 'no-registration', 'Has a mark, which is printed, and is not registered.')),
  );
}

function wrongTotals(parts: Part[], sections: Section[]): Check[] {
  const wrong = new Map(sections.map(({ table, totals }) => [table, totals.wrong]));
  return parts.flatMap(({ table, entries }) => {
    const own = wrong.get(table);
    return (own?.size ? entries : []).flatMap((entry) => {
      const detail = own?.get(table.sourceOf(entry.index).cell);
      return detail ? checkOn(entry, 'wrong-total', `${detail} The total is printed.`) : [];
    });
  });
}
