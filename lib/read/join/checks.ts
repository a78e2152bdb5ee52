// Compares the marks with the registrations, and each total with its parts.
import { CHECK_NAMES, type Check } from '../../problem/checks.ts';
import { type Cohort, describeCohort } from '../../problem/cohort.ts';
import { plural } from '../../problem/notices.ts';
import { sortNaturally } from '../../problem/order.ts';
import { checkOn, type Entry, groupBy, sameSitting } from '../cohorts/entry.ts';
import { columnsFor, MARK_USES } from '../layout/layout.ts';
import type { Section } from '../section.ts';
import { yearInCode } from '../values.ts';
import type { ListedCourse } from './listed-courses.ts';
import { hasMark, type Part } from './part.ts';
import { Registered } from './registered.ts';

/** By course, then kind, then student. `found` are those that were made on the way. */
export function findChecks(
  found: Check[],
  cohorts: Cohort[],
  parts: Part[],
  sections: Section[],
  listed: ListedCourse[],
): Check[] {
  const all = [
    ...found,
    ...missingMarks(cohorts, parts, listed),
    ...unregistered(parts),
    ...wrongTotals(parts, sections),
  ];
  const kinds = Object.keys(CHECK_NAMES);
  return sortNaturally(
    groupBy(all, ({ course }) => course),
    ([course]) => course,
  ).flatMap(([, own]) =>
    sortNaturally(own, ({ student = '' }) => student).sort((a, b) => kinds.indexOf(a.kind) - kinds.indexOf(b.kind)),
  );
}

/** A job with no mark at all is for blank sheets, and lacks nothing. */
function missingMarks(cohorts: Cohort[], parts: Part[], listed: ListedCourse[]): Check[] {
  const marked = new Set<string>();
  const blanks: Check[] = [];
  for (const cohort of parts.some(({ entries }) => entries.some(hasMark)) ? cohorts : []) {
    const detail = `Registered in ${describeCohort(cohort)}, and has no mark.`;
    for (const { id: student, name, registrations } of cohort.students) {
      for (const { course, score, grade, unread } of registrations) {
        if (unread || /[^\p{Pd}]/u.test(`${score ?? ''}${grade ?? ''}`)) marked.add(course);
        else blanks.push({ kind: 'no-mark', course, student, ...(name && { name }), detail });
      }
    }
  }
  const byCourse = groupBy(blanks, ({ course }) => course);
  const checks = [...byCourse].flatMap(([course, own]): Check[] =>
    marked.has(course)
      ? own
      : [{ kind: 'no-sheet', course, detail: `None of its ${plural(own.length, 'student')} has a mark.` }],
  );
  // A catalogue may list other levels' courses, and the other semester's.
  const levels = new Set(cohorts.map(({ level }) => level));
  const semesters = new Set(listed.filter(({ code }) => marked.has(code)).map(({ semester }) => semester));
  const taught = listed.filter(
    ({ code, year = yearInCode(code), semester }) =>
      (year === undefined || levels.has(year)) && semesters.has(semester),
  );
  const courses = parts.some(({ role }) => role === 'sheet') ? new Set(taught.map(({ code }) => code)) : [];
  for (const course of courses)
    if (!marked.has(course) && !byCourse.has(course))
      checks.push({ kind: 'no-sheet', course, detail: 'It is in the list of courses, and no marks were read for it.' });
  return checks;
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
