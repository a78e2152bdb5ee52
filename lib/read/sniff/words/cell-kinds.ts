// What a cell looks like, by itself.
import { isRoundedNumber, isSession, isSpreadsheetError, saysNotRegistered, splitMark } from '../../values.ts';

/** NaN unless the text is a number, with a decimal point or comma, and perhaps a `%` or a footnote's star. */
export function numberIn(text: string): number {
  return /^-?(\d+([.,]\d+)?|\.\d+) ?[%*#@]?$/.test(text) ? Number.parseFloat(text.replace(',', '.')) : Number.NaN;
}

export function isGrade(text: string): boolean {
  return /^([A-F][+-]{0,2}|[OPSU]\+?|A[AB]|B[BC]|C[CD]|D[DE]|FF|[A-F]\d|HD|DN|CR|EX|pass|fail|merit|distinction|credit)$/i.test(
    text,
  );
}

const EXCUSE =
  /^(abs?|aa|absent|inc|i|w|wd|wh|withheld|withdrawn|sick|ill|excused|exempt(ed)?|def|deferred|mp|mal|malpractice|pending|ar|ip|ns|ne|dna|dns|nm|x+|\*+|\?+)\.?$/i;

/** What stands among marks where there is none. It is evidence of nothing. */
export function isNoMark(text: string): boolean {
  return (EXCUSE.test(text) && !/^(AB|AA)$/.test(text)) || saysNotRegistered(text) || isSpreadsheetError(text);
}

/** What a formula gives for blank cells. */
export function isNothing(text: string): boolean {
  return /^0([.,]0+)? ?%?$/.test(text) || isSpreadsheetError(text);
}

export function isMarkLike(text: string): boolean {
  return Math.abs(numberIn(text)) < 1000 || isGrade(text) || isNoMark(text) || splitMark(text) !== undefined;
}

export function isDate(text: string): boolean {
  return /^(\d{4}-\d\d-\d\d|\d\d?[/.-](\d\d?|\p{L}{3})[/.-](\d\d|(19|20)\d\d)|\d\d?:\d\d(:\d\d)?)($|[ T])/u.test(text);
}

/** Something that could name one student or course: it has digits, and is no quantity, date or phrase. */
export function isKey(text: string): boolean {
  if (text.length < 3 || text.length > 40 || !/\d/.test(text)) return false;
  if (/^\d+$/.test(text)) return text.length > 3 || text.startsWith('0');
  if (isRoundedNumber(text)) return true;
  if (!Number.isNaN(numberIn(text)) || splitMark(text) || isDate(text) || isSession(text)) return false;
  if (/^\d{1,3} ?[-–] ?\d{1,3}%?$|^[1-9]00 ?l\p{L}*$|[:%(),;@]/iu.test(text)) return false;
  return /^[\p{L}\d]\S*$/u.test(text) || /^\S{1,8}( \S*\d\S*){1,2}$/.test(text.replace(/ ?\/ ?/g, '/'));
}

/** Runs of letters and of digits, each as one sign: `UG/19/007` and `PG/2020/12` share one. */
export function outlineOf(text: string): string {
  return text
    .replace(/\p{L}+/gu, 'A')
    .replace(/\d+/g, '9')
    .replaceAll(' ', '');
}

export function isWords(text: string): boolean {
  return /^\p{L}[\p{L}\p{M} .,'’()&/-]*$/u.test(text) && text.length > 1;
}

/** A whole cell that labels a row of figures. */
const STATISTIC = new RegExp(
  `^(${[
    '((grand|sub|class|course|module|cohort|group|overall|stage|year|semester|term|weighted)[ -]?)?(totals?|sum|aggregate|average|avg|mean|median|mode|variance|range|highest|lowest|(max|min)(imum)?|count)\\.?( (scores?|marks?|obtainable))?',
    '(std?\\.?|standard) ?dev(iation|\\.)?|s\\.?d\\.?',
    '(%|percent(age)?|no\\.?|number|total) ?(of \\D+|(pass|fail|regist|absent|present|sat|examined|student|candidate|no\\b|number|appear|unit|credit|cus?\\b)\\D*)',
    'moyennes?( \\D{1,20})?|promedio|durchschnitt',
    '(pass|fail(ure)?) ?(rate|%|percent(age)?|marks?)|pass(ed|es)?|fail(ed|s|ures)?|absent(ees)?|present|appeared|registered',
    'lecturers?|examiners?|summary|analysis|points possible|out of|full marks|max\\.? ?/ ?min\\.?( marks)?|[fp]\\.m\\.?|weight(ing)?',
  ].join('|')}) ?(\\(%\\))?[:=]?$`,
  'i',
);

export function isStatistic(text: string): boolean {
  return text.length < 60 && STATISTIC.test(text);
}
