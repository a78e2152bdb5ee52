// The words that leave no doubt. The lists are short on purpose: a header that is missing costs one confirmation,
// and one too many can pass a wrong reading.
import type { Use } from '../../layout/layout.ts';

/** `Matric. No` as `matricno`. */
export function squeezed(text: string): string {
  return text
    .normalize('NFD')
    .toLowerCase()
    .replace(/[^\p{L}\d]/gu, '');
}

/** The same without a maximum, so that `Total (100)` is `total`. */
export function bare(header: string): string {
  return squeezed(header.replace(/(?:[([/ ]|out of) ?\d+ ?(?:%|marks)?[)\]]?$/i, ''));
}

const whole = (...patterns: string[]): RegExp => new RegExp(`^(?:${patterns.join('|')})$`);

const NUMBER = '(?:no|num|number|nr)';
const TAUGHT = '(?:course|subject|sub|module|unit|paper)';
const SCORE = whole('(?:total|final|overall)?(?:scores?|marks?|grade)', 'total|tot|marksobtained');

/** The headers that say what a column is, as `bare` gives them. */
export const USUAL_HEADERS: Partial<Record<Use, RegExp>> = {
  student: whole(
    `(?:student|candidate|matric|matriculation)s?(?:id|code|${NUMBER}|id${NUMBER})?`,
    `(?:student|university)?(?:mat|reg|regd|regn|register|registration|roll|index|admission|adm)${NUMBER}`,
    `(?:exams?|examination|enroll?ment|hallticket|ht)${NUMBER}`,
    'roll|index|usn|prn|emplid|matricule|matricula|matrikelnummer',
  ),
  course: whole(`${TAUGHT}(?:code|id|${NUMBER})?`, 'code'),
  score: SCORE,
  'score and grade': SCORE,
  grade: whole('(?:final|letter|course)?grade|gr|grd'),
  units: whole('(?:course|credit)?units?|credits?|credithours?|cu|ects'),
  programme: whole('(?:programme|program|department|dept|major|branch|degree)(?:name|code)?'),
  level: whole('level|(?:study)?year|yearofstudy'),
  year: whole('(?:course)?(?:year|level)'),
  session: whole('(?:academic)?(?:session|year)'),
  semester: whole('semester|sem|term'),
  serial: whole(`(?:s|sl|sr|serial)?${NUMBER}|sn|sl|serial|`),
};

/** A header that promises codes, whatever their shape. */
export const CODE_HEADER = whole(`${TAUGHT}code`);
export const EXAM_HEADER =
  /^(?:final|end(?:of)?(?:sem|semester|term))?(?:ex|exams?|examination|external)(?:scores?|marks?)?\d*$/;
export const COURSEWORK_HEADER =
  /^(?:ca|cat|cw|coursework|continuousassessment|internals?|tests?)(?:scores?|marks?)?\d*$/;

/** Facts about a person, which are never a mark, a course or the id that a board goes by. */
export const PERSONAL_HEADER = whole(
  'sex|gender|age|dob|dateofbirth|nationality|address',
  `(?:student)?(?:email|phone|mobile|telephone)(?:address|${NUMBER})?`,
  '(?:student|first|last|middle|other|full|given|family)?names?|surname',
);
/** What is worked out from marks or says what kind of course it is, and is no mark itself. */
export const DERIVED_HEADER = whole(
  '[sc]?gpa|rank|position|remarks?|comments?|gradepoints?|gp|tc[prf]|tnu|tgp',
  '(?:previous|total|cumulative)(?:units|points|credits)',
  `${TAUGHT}(?:type|title|name)`,
);
/** Beside several courses these sum them up. Beside one they may be its mark. */
export const SUMMARY_HEADER = whole('total|totalmarks|average|avg|mean|percentage|result|status|standing');

/** Says that a row may be no registration. */
export const NOT_TAKING =
  /\b(?:drop|withdr|cancel|delet|wait|inactive|unenrol|deregist|reject|audit|teacher|instructor|lecturer|tutor|staff)/i;
export const TAKING = /^(?:enroll?ed|registered|active|student|pass(?:ed)?|fail(?:ed)?)$/i;

/** Says that numbers are of one piece of work, or are no marks at all. */
export const NOT_WHOLE_MARKS =
  /\b(?:mid\w*|quiz\w*|tests?|assignments?|homework|ca|cat|cie|ia|course ?work|continuous|internals?|sessionals?|practicals?|labs?|viva|mock|paper|section|attendance|predict\w*|feedback|survey)\b/i;
/** Says that students and courses are paired for some other purpose than to register them. */
export const NOT_REGISTRATIONS =
  /\b(?:attendance|seating|timetable|wait\w*|wish\w*|prefer\w*|request\w*|recommend\w*|feedback|tutors?|assistants?|drop\w*|withdraw\w*)\b/i;
export const RESIT = /\b(?:re-?sits?|supplementary)\b/i;
export const STATISTIC =
  /\b(?:total|average|avg|mean|median|max\w*|min\w*|highest|lowest|count|number|pass\w*|fail\w*|std\w*|deviation|units?|credits?)\b/i;

export const LETTER_GRADE = /^(?:[A-FOPS][+-]?|A[AB]|B[BC]|C[CD]|DD|FF)\*?$/;
/** What stands for a mark where a registered student has none. */
export const NO_SCORE = /^(?:abs?|absent|inc|incomplete|i|pass(?:ed)?|fail(?:ed)?|completed?)$/i;

/** A result in words. */
export const VERDICT = /^(?:not )?(?:pass|fail|merit|distinction|credit|(?:un)?satisfactory|excellent|good|fair|poor)/i;

/** These come before a number in dates, terms, rooms and pieces of work, which can have the shape of a code. */
const NO_SUBJECT = whole(
  'JAN|FEB|MAR|APR|MAY|JUNE?|JULY?|AUG|SEPT?|OCT|NOV|DEC|MARCH|APRIL',
  'FALL|FA|SP|SPR|SU|SUM|AUT|WIN|WS|SS|SEM|TERM|AY|FY|YEAR|YR|LEVEL|LVL|BATCH|SET|CLASS|WEEK|DAY',
  'TEST|QUIZ|EXAM|HW|LAB|CA|CAT|TASK|ITEM|TOTAL|MARKS?|SCORE|MAX|OF|OVER|FOR|IN|NO|ID|ROOM|BOX|PMB|GROUP|SHEET|BOOK',
);

/** Such as `CSC401` or `MATH1010A`; or `18CS51`, which starts with the year of its syllabus. */
export function hasUsualShape(code: string): boolean {
  const subject = (/^([A-Z]{2,5})\d{3,4}[A-Z]?$/.exec(code) ?? /^[A-Z]?\d\d([A-Z]{2,4})\d{2,4}$/.exec(code))?.[1];
  return subject !== undefined && !NO_SUBJECT.test(subject);
}

/** The codes of the usual shape in a title or a file's name. A word and then a year is none. */
export function codesIn(text: string): string[] {
  const found = text
    .toUpperCase()
    .match(/(?<![A-Z\d])[A-Z]{2,5}(?:[ _-]{1,2}(?!(?:19|20)\d\d))?\d{3,4}[A-Z]?(?![A-Z\d])/g);
  return (found ?? []).map((code) => code.replace(/[ _-]/g, '')).filter(hasUsualShape);
}
