// Is the column of ids the students', and is each row one student's?
import type { StoredField, Table } from '../../extract/table.ts';
import { columnsFor } from '../../layout/layout.ts';
import { type Check, ENTRIES_COMPARED, hasUsualHeader, isTold, named, quoted, valuesOf } from './evidence.ts';

/** A roster seldom has every late entrant. */
const LISTED_SHARE = 0.9;
/** A class has some namesakes. With fewer names than this for each id, the ids may be those of the rows. */
const NAMES_PER_ID = 0.8;
const SLIPS_SHARE = 0.1;
const ID = /^(?=(?:\D*\d){2})[\p{L}\d][\p{L}\d/_.-]{2,29}$/u;
const COUNT_OR_DATE = /^(?:\d{1,3}|\d+\.\d+|\d\d?[/.-]\d\d?[/.-]\d{4}|\d{4}-\d\d-\d\d)$/;

export const idsAreStudents: Check = ({ table, others }) => {
  const [column, second] = columnsFor(table.layout, 'student');
  if (!column) return table.layout.given.student ? ['The whole table was taken to be about one student.'] : [];
  if (second && !isTold(second)) return [`${named(second)} may hold the students' ids too.`];
  if (isTold(column)) return [];
  const ids = valuesOf(table, 'student');
  const isListed = (): boolean =>
    ids.filter((id) => others.has('student', id, table)).length >= ids.length * LISTED_SHARE;
  if (!hasUsualHeader(column) && !isListed())
    return [`${named(column)} was taken for the students' ids, but has no usual header, and no other file lists them.`];
  const odd = ids.find((id) => !ID.test(id) || COUNT_OR_DATE.test(id)) ?? loneAmong(ids);
  return odd === undefined ? [] : [`${named(column)} holds ${quoted(odd)}, which may be no student's id.`];
};

/** An id with a length and a pattern that no other has, such as a note under the table. */
function loneAmong(ids: string[]): string | undefined {
  const lengths = new Map<number, number>();
  for (const { length } of ids) lengths.set(length, (lengths.get(length) ?? 0) + 1);
  const patternOf = (id: string): string => id.replace(/\p{L}+/gu, 'a').replace(/\d+/g, '0');
  const usual = ids.find(({ length }) => lengths.get(length) !== 1);
  return usual && ids.find((id) => lengths.get(id.length) === 1 && patternOf(id) !== patternOf(usual));
}

/** But for a slip, a student has one name and one programme, and a course has one title. */
export const columnsAgree: Check = ({ table }) => {
  const pairs = [
    ['student', 'name'],
    ['student', 'programme'],
    ['course', 'title'],
  ] as const;
  const doubts = pairs.flatMap(([owner, field]) =>
    oftenHasTwo(table, owner, field)
      ? `Many a ${owner} has more than one ${field}, so one of those columns may be something else.`
      : [],
  );
  const [ids, names] = [valuesOf(table, 'student'), valuesOf(table, 'name')];
  const isLong = columnsFor(table.layout, 'course').length > 0;
  if (isLong && names.length > 0 && names.length < ids.length * NAMES_PER_ID)
    doubts.push("Many names stand beside several ids, so the ids may be the rows' and not the students'.");
  return doubts;
};

function oftenHasTwo(table: Table, owner: StoredField, field: StoredField): boolean {
  if (!table.columns[owner] || valuesOf(table, field).length < 2) return false;
  const seen = new Map<string, string>();
  const withTwo = new Set<string>();
  for (let entry = 0; entry < Math.min(table.size, ENTRIES_COMPARED); entry++) {
    const [key, text] = [table.text(owner, entry), table.text(field, entry).toUpperCase()];
    if (text === '') continue;
    if ((seen.get(key) ?? text) !== text) withTwo.add(key);
    seen.set(key, text);
  }
  return withTwo.size > seen.size * SLIPS_SHARE;
}

/** Rows that repeat a registration may be tests, days of attendance or sittings. */
export const registrationsComeOnce: Check = ({ table }) => {
  const fields = ['student', 'course', 'session', 'semester'] as const;
  const seen = new Set<string>();
  for (let entry = 0; entry < Math.min(table.size, ENTRIES_COMPARED); entry++) {
    const texts = fields.map((field) => table.text(field, entry));
    if (seen.size === seen.add(texts.join('\n')).size)
      return [`The student ${quoted(texts[0])} is in ${texts[1]} more than once, as in row ${table.lineOf(entry)}.`];
  }
  return [];
};
