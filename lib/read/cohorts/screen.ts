import { ADVICE } from '#advice';
import type { Notices } from '../../problem/notices.ts';
import type { Catalogue } from '../catalogue.ts';
import type { Table } from '../extract/table.ts';
import { IS_A_DATE, UNCALCULATED } from '../formats/grid.ts';
import { columnsFor } from '../layout/layout.ts';
import { LIMITS } from '../limits.ts';
import type { Field } from '../options.ts';
import {
  isRoundedNumber,
  isSession,
  isSpreadsheetError,
  namesLeaving,
  parseLevel,
  semesterKey,
  sessionKey,
} from '../values.ts';
import type { Entry } from './entry.ts';

/** `DD`, `DW` and `DC` are Banner's codes for a drop, and `RE` and `RW` for a registration. */
const LEFT =
  /^\**(web )?(d[dwc]$|drop(ped)?|discontin(ued)?|wait(ing|list(ed)?)|deleted?|withdrawn|withdrew|withdrawal|cancell?ed|(de|un)-?(registered|enroll?ed))\b/i;
const STAYED =
  /^\**(web )?(|e|r[ew]|enrol+(ed)?|registered|active|current|approved|confirmed|completed?|pass(ed)?|fail(ed)?|repeat|resit|carry.?over|core|compulsory|elective)\**$/i;
const AUDITS = /^\**(au|aud|audit(ed|ing|or)?|(no|non|not for)[ -]credit)\b/i;
const STAFF =
  /teach|instructor|lecturer|tutor|professor|faculty|staff|observer|designer|grader|manager|admin|^ta(enrollment)?$/i;

/** Leaves out the entries that are no registrations, rejects those that cannot be read, and returns the rest. */
export function screen(table: Table, catalogue: Catalogue, titled: Map<string, string>, warnings: Notices): Entry[] {
  settleColumns(table, warnings);
  const lookUp = <T>(field: Field, convert: (text: string) => T): ((index: number) => T) => {
    const absent = convert('');
    return table.columns[field]?.map(convert) ?? (() => absent);
  };
  const upper = (text: string): string => text.toUpperCase();
  const [student, programme] = [lookUp('student', upper), lookUp('programme', upper)];
  const [session, semester] = [lookUp('session', sessionKey), lookUp('semester', semesterKey)];
  const [level, year] = [lookUp('level', parseLevel), lookUp('year', parseLevel)];
  // PeopleSoft has E for enrolled, D for dropped and W for waiting.
  const statuses = table.columns.status?.values ?? [];
  const isInitials = statuses.includes('E') && statuses.every((text) => /^[EDW]?$/.test(text));
  const isDated = columnsFor(table.layout, 'status').some(({ header }) => namesLeaving(header));
  const left = lookUp(
    'status',
    (text) => LEFT.test(text) || (isInitials && text === 'D') || (isDated && /\d\d.*\d\d/.test(text)),
  );
  const strange = lookUp('status', (text) => !STAYED.test(text) && !AUDITS.test(text));
  const audits = (['status', 'role'] as const).map((field) => lookUp(field, (text) => AUDITS.test(text)));
  const staff = lookUp('role', (text) => STAFF.test(text));
  const course = lookUp('course', (text) => catalogue.codeFor(text) ?? titled.get(text) ?? text);
  const [faultOf, faultInMark] = [faultFinder(table, PLACING), faultFinder(table, MARKS)];

  const entries: Entry[] = [];
  for (let index = 0; index < table.size; index++) {
    if (left(index) || staff(index)) {
      const example = `${table.text('student', index)} in ${table.text('course', index)}, ${table.place(index)}`;
      if (staff(index)) warnings.add('staff', 'Rows for teachers and other staff were left out.', example);
      else
        warnings.add(
          'dropped',
          `Registrations marked dropped, deleted or withdrawn were left out. To keep them, ${ADVICE.takeNoStatus}.`,
          example,
        );
      continue;
    }
    const fault = faultOf(index);
    if (fault) {
      table.reject(index, table.unread.get(index) ?? fault);
      continue;
    }
    // The student is still registered, so the sheet must not say otherwise.
    const unreadable = faultInMark(index) ?? (table.unread.size > 0 ? table.unread.get(index) : undefined);
    if (unreadable) {
      table.reject(index, unreadable);
      table.withhold(index);
    }
    if (strange(index))
      warnings.add('status', 'Rows with an unfamiliar status were kept.', table.text('status', index));
    const entry: Entry = {
      table,
      index,
      student: student(index),
      course: course(index),
      programme: programme(index),
      session: session(index),
      semester: semester(index),
      level: level(index),
      year: year(index),
    };
    if (audits[0](index) || audits[1](index)) entry.isAudited = true;
    entries.push(entry);
  }
  return entries;
}

const PLACING: Field[] = ['student', 'course', 'programme', 'level', 'year', 'session', 'semester'];
const MARKS: Field[] = ['score', 'grade'];

/** Each distinct cell is checked once, and a column with no fault at all is not looked at again. */
function faultFinder({ columns }: Table, fields: Field[]): (index: number) => string | undefined {
  const checks = fields.flatMap((field) => {
    const check = (text: string): string | undefined => faultIn(field, text);
    return columns[field]?.values.some(check) ? columns[field].map(check) : [];
  });
  return (index) => (checks.length === 0 ? undefined : checks.find((check) => check(index))?.(index));
}

function faultIn(field: Field, text: string): string | undefined {
  const identifies = field === 'student' || field === 'course';
  const subject = `The ${field === 'student' ? 'student id' : field} "${text.slice(0, LIMITS.printedLength)}"`;
  if (text === '' && field === 'student')
    return `The row has no student. Fill it in, or delete the row. If it goes on from the row above, ${ADVICE.fillDown}.`;
  if (text === '') return identifies ? `The row has no ${field}. Fill it in, or delete the row.` : undefined;
  if (/[\p{Cc}\ufffd]/u.test(text)) return `The ${field} holds bytes that are not text. Type it again.`;
  if (text.length > LIMITS.printedLength * (field === 'programme' ? 3 : field === 'course' ? 1.5 : 1))
    return `${subject}… is too long to print. Shorten it.`;
  if (text === UNCALCULATED)
    return `The ${field} is a formula that was never calculated. Open the file in a spreadsheet, recalculate (Ctrl+Shift+F9 in LibreOffice) and save it as XLSX.`;
  if (field === 'score' && text.endsWith(IS_A_DATE))
    return `The score ${text.slice(0, -IS_A_DATE.length)} is stored as a date, which the spreadsheet made of what was typed. Format its column as numbers, and type it again.`;
  if (isSpreadsheetError(text))
    return `${subject} is a spreadsheet error. Mend or recalculate the formula, and save again.`;
  if (identifies && isRoundedNumber(text)) {
    return `${subject} was rounded by a spreadsheet, and its last digits are lost. Export again with that column as text.`;
  }
  if (field !== 'programme' && text.split('"').length % 2 === 0) return `${subject} has a stray quote. Remove it.`;
  if ((field === 'level' || field === 'year') && parseLevel(text) === undefined) {
    return `${subject} is not a year of study. Write it as 4, 400 or Year 4, or ${ADVICE.takeNoColumn(field)}.`;
  }
  return undefined;
}

/** Drops the columns that turned out blank, and moves a "Year" that holds sessions. */
function settleColumns(table: Table, warnings: Notices): void {
  const { columns, grid } = table;
  for (const field of ['programme', 'level', 'year', 'session'] as const) {
    if (columns[field]?.values.every((text) => text === '')) table.reassign(field, undefined);
  }
  if (columns.year) {
    const verdict = columns.year.map((text): number => (isSession(text) ? 1 : text === '' ? 0 : -1));
    let balance = 0;
    for (let index = 0; index < table.size; index++) balance += verdict(index);
    if (balance > 0) {
      warnings.add(
        'year-is-session',
        "The year column holds academic sessions, so it is not a course's year.",
        grid.label,
      );
      table.reassign('year', columns.session ? undefined : 'session');
    }
  }
  if (columns.level?.values.some((text) => /^hnd/i.test(text))) {
    warnings.add('hnd', 'HND1 and HND2 were taken as levels 3 and 4, after ND1 and ND2.', grid.label);
  }
}
