// Puts each mark on a lecturer's sheet in its student's own cohort.

import { isRollNumber } from '../../problem/identity.ts';
import { type Entry, groupBy, keepSound, nameIn, sameSitting } from '../cohorts/entry.ts';
import { byVotes } from '../cohorts/votes.ts';
import { parseLevel, semesterKey, sessionKey } from '../values.ts';
import { chooseCohorts } from './choose-cohorts.ts';
import type { Joining } from './joining.ts';
import type { Part } from './part.ts';
import { inSeveralCohorts, type Place, Registered } from './registered.ts';

const SITTING_FIELDS = ['session', 'semester'] as const;

export function placeSheets(parts: Part[], earlier: Part[], joining: Joining): void {
  const sheets = parts.filter(({ role }) => role === 'sheet');
  if (sheets.length === 0) return;
  const registered = new Registered([...earlier, ...parts.filter(({ role }) => role !== 'sheet')]);
  const placed = new Set<Entry>();
  for (const sheet of sheets) {
    sheet.entries = keepSound(sheet.entries, (entry) => joining.roster.faultOf(entry));
    followRegistrations(sheet, registered, placed);
  }
  chooseCohorts(sheets, placed, [...earlier, ...parts], joining);
  for (const field of SITTING_FIELDS) fillSittings(sheets, placed, field);
}

function followRegistrations(sheet: Part, registered: Registered, placed: Set<Entry>): void {
  const { programme = '', level = '', session = '', semester = '' } = sheet.table.layout.said;
  const said = {
    programme: programme.toUpperCase(),
    level: parseLevel(level),
    session: sessionKey(session),
    semester: semesterKey(semester),
  };
  const faults = new Map<Entry, string>();
  const place = (entry: Entry, { programme, level, session, semester }: Place): void => {
    placed.add(Object.assign(entry, { programme, level, session, semester }));
  };
  for (const entry of sheet.entries) {
    const found = registered.matches(entry, { session: entry.session, semester: entry.semester }, [entry, said]);
    if (found.length === 1) place(entry, found[0]);
    else if (found.length > 1) faults.set(entry, inSeveralCohorts(entry, found));
  }
  const classmates = sheet.entries.filter((entry) => placed.has(entry));
  const usual = Object.fromEntries(
    SITTING_FIELDS.map((field) => [field, classmates.length > 0 ? byVotes(classmates, (one) => one[field])[0] : '']),
  );
  for (const entry of sheet.entries.filter((one) => !placed.has(one) && !faults.has(one))) {
    const found = registered.others(entry, [entry, usual, said]);
    const [namesake] = registered.of(entry.student);
    const places = found.map((other) => inOwnTerm(entry, other));
    const isOneTerm = (all: Place[]): boolean => all.every((other) => sameSitting(other, all[0]));
    if (found.length > 1 && (isOneTerm(found) || !isOneTerm(places))) faults.set(entry, inSeveralCohorts(entry, found));
    else if (found.length > 0) place(entry, places[0]);
    else if (namesake && !isRollNumber(entry.student))
      faults.set(
        entry,
        `Student ${entry.table.text('student', entry.index)} is "${nameIn(entry)}" here, and "${nameIn(namesake)}" in ${namesake.table.place(namesake.index)}. Correct the id or the name.`,
      );
  }
  sheet.entries = keepSound(sheet.entries, (entry) => faults.get(entry));
}

/** A registration in another semester says whose the student is, and not when this mark was earned. */
function inOwnTerm(entry: Entry, { programme, level, session, semester }: Place): Place {
  return {
    programme,
    level: entry.isLevelOfTerm ? entry.level : level,
    session: session && (entry.session || session),
    semester: semester && (entry.semester || semester),
  };
}

/** One lecturer's column for the semester must not part that course from the others. */
function fillSittings(sheets: Part[], placed: Set<Entry>, field: 'session' | 'semester'): void {
  const entries = sheets.flatMap((sheet) => sheet.entries);
  const scopes: ((entry: Entry) => unknown)[] = [
    ({ student, course }) => `${student}\n${course}`,
    ({ table }) => table,
    ({ course }) => course,
    ({ student }) => student,
    ({ programme }) => programme,
  ];
  if (entries.every((entry) => entry[field] === '')) return;
  for (const members of scopes.flatMap((scope) => [...groupBy(entries, scope).values()])) {
    const values = byVotes(members, (entry) => entry[field]);
    if (values.length === 1) for (const entry of members) if (!placed.has(entry)) entry[field] ||= values[0];
  }
}
