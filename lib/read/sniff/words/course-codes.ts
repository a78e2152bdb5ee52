// Finds course codes in headers and titles.
import type { Catalogue } from '../../catalogue.ts';
import { cleanCourseCode } from '../../values.ts';
import { markLabel } from './mark-words.ts';

export interface FoundCode {
  code: string;
  /** The text around the code, less any units. */
  rest: string;
  units?: string;
}

const START = '(?<![\\p{L}\\d])';
const GLUED = new RegExp(
  `${START}(?:\\d{0,4}\\p{L}{1,8}\\d[\\p{L}\\d]*(?:\\.\\d(?!\\d))?|\\d{2}\\p{L}{3,6}(?![\\p{L}\\d]))`,
  'gu',
);
const SPACED = new RegExp(
  `${START}(?:\\d\\d)?\\p{L}{1,8}(?:[ _.-]| - )\\d{2,}\\p{L}{0,2}\\d?(?:\\.\\d)?(?![\\p{L}\\d])`,
  'gu',
);
/** With a number after them, these are never a course. */
const NEVER_A_SUBJECT = new RegExp(
  `^(${[
    'YEAR|YR|LEVEL|LVL|TERM|SESSION|SEMESTER|SEM|WEEK|PAGE|COLUMN|FIELD|UNNAMED|SHEET|TABLE|BOOK|BATCH|SET|CLASS|GROUP|ROOM|HALL',
    'OF|FOR|IN|ON|TO|AND|THE|FROM|OVER|NO|BOX|PMB|TEL|FORM|AY|FY|VER|COPY|FINAL|RESULTS?|RETURN|SCORES|MARKS|EXPORT|LIST|DATA',
    'JAN|FEB|APR|MAY|JUNE?|JULY?|AUG|SEPT?|OCT|NOV|DEC|MARCH|APRIL|AUGUST|JANUARY|FEBRUARY|OCTOBER|NOVEMBER|DECEMBER|FALL|SPRING|SUMMER|WINTER',
  ].join('|')})\\d`,
);
/** These share their letters with a month or a word, as Marine Science's `MAR501` does, and are told by their number. */
const MAY_BE_A_SUBJECT =
  /^(JAN|FEB|APR|MAY|JUN|JUL|AUG|SEP|OCT|NOV|DEC|FOR|THE|SEM|SET|TEL|DATA|VER|AND|IN|ON)(?!19\d\d|20\d\d)[1-9](?!00)\d{2,3}\p{L}?$/u;
const UNITS =
  /[([] ?(\d{1,2}(?:\.\d)?) ?(?:units?|credits?|cu|cr|u|[cer])? ?[)\]]|\b(\d{1,2}(?:\.\d)?) ?(?:units?|credits?|cu)\b|^[ _:/-]*(\d(?:\.\d)?)u?\b/i;

/** `Exam 70`, `Total 100` and `Test 12` only look like codes. `MARK201` and `CA101` are codes. */
function isLabelWithNumber(code: string): boolean {
  const [, letters = '', digits = ''] = /^(\p{L}+)(\d+)$/u.exec(code) ?? [];
  const label = markLabel(letters);
  if (!label || letters.length === 1) return letters === 'Q';
  return digits.length < 3 || (Number(digits) % 50 === 0 && (letters.length > 2 || digits === '100'));
}

function isCode(code: string): boolean {
  const isWord = NEVER_A_SUBJECT.test(code) && !MAY_BE_A_SUBJECT.test(code);
  return (
    /\d\.?\d/.test(code) &&
    !isWord &&
    !isLabelWithNumber(code) &&
    !/^\d+(ST|ND|RD|TH|MARKS?|UNITS?|LEVEL|LVL)/.test(code)
  );
}

/** The `A 30` of `C.A 30`, or anything before a `%`. */
function isWeight(text: string, from: number, to: number): boolean {
  return (
    (/^ ?%/.test(text.slice(to)) && /\D(\d\d|100)$/.test(text.slice(from, to))) ||
    (/\p{L}\.$/u.test(text.slice(0, from)) && /^\p{L}\W?\d\d$/u.test(text.slice(from, to)))
  );
}

function codesIn(text: string): { code: string; from: number; to: number }[] {
  const found = [GLUED, SPACED].flatMap((pattern) =>
    Array.from(text.slice(0, 300).matchAll(pattern), ({ 0: match, index }) => {
      // `CSC401Total` has its label glued on.
      const suffix = /(?<=\d)\p{L}{2,}$/u.exec(match)?.[0] ?? '';
      const bare = markLabel(suffix) ? match.slice(0, -suffix.length) : match;
      return { code: cleanCourseCode(bare), from: index, to: index + bare.length };
    }).filter(({ code, from, to }) => isCode(code) && !isWeight(text, from, to)),
  );
  return found.filter((one, index) => !found.slice(0, index).some(({ from, to }) => one.from < to && from < one.to));
}

/** Reads `CSC401`, `CSC 401 (3)`, `Algorithms CSC401`, `20BM1104 Grade`, or any code or title in the catalogue. */
export function courseInHeader(header: string, catalogue: Catalogue): FoundCode | undefined {
  const listed = catalogue.codeFor(header);
  if (listed) return { code: listed, rest: '' };
  const found = /\d/.test(header) ? codesIn(header) : [];
  const best =
    found.find(({ code }) => catalogue.has(code)) ?? found.find(({ code }) => /\d{3}/.test(code)) ?? found[0];
  if (!best) return undefined;
  let { code, from } = best;
  // An institution's prefix, as in `UIL-CSC 401`, is part of the code.
  const prefix = /^(\p{Lu}{2,5}-|\p{Lu}{2,3} )$/u.exec(header.slice(0, from))?.[0];
  if (prefix && /^\p{L}{2}/u.test(code) && !markLabel(prefix) && !catalogue.has(code))
    [code, from] = [cleanCourseCode(header.slice(0, best.to)), 0];
  const after = header.slice(best.to).replace(/^[*†#+]+/, '');
  const [units, ...numbers] = UNITS.exec(after) ?? [''];
  const rest = `${header.slice(0, from)} ${after.replace(units, '')}`.replace(/^[\s_:/([–-]+|[\s_:/()[\]–-]+$/g, '');
  return { code, rest, units: numbers.find(Boolean) };
}

/** The shape that most institutions' codes have, and few ids. */
export function isUsualCode(text: string): boolean {
  return /^(\d\d)?\p{L}{2,5}[ _.-]?\d{3,4}\p{L}{0,2}$/u.test(text);
}

/** A usual code or one like `18CS51`, alone or before its title. */
export function startsWithCode(text: string): boolean {
  const code = text.replace(/ ?[-–:] ?\p{L}{3}.*$/u, '');
  return isUsualCode(code) || /^\d\d\p{L}{2,4}\d\d$/u.test(code);
}

/** `EDU 2010 - Sociology` is a course, and `BSC 2019 Physics` and `CSC 2019 Intake` are classes. */
function startsTitle(written: string, after: string): boolean {
  return (
    /^(?![BM](SC|BA|CA|ED|COM|ENG)|[BM][AE] |LL[BM]|H?ND|PGD)\p{Lu}{2,4}[ -]\d+$/u.test(written) &&
    /^ ?[-–:]? ?\p{L}{3}/u.test(after) &&
    !/\b(results?|marks?|scores?|batch|set|class|cohort|session|intake|entry|exam\w*|sem\w*|list|students)\b/i.test(
      after,
    )
  );
}

/** `2024-25`, `2024/2025` or `2024-05-12`. Moodle's `PS2010-2425` is a code and its session. */
function goesOnAsDate(code: string, after: string): boolean {
  const next = /^[/-](\d+)/.exec(after)?.[1] ?? '';
  return next.length === 2 || Number(next) === Number(code.slice(-4)) + 1;
}

/** The codes in a title or in a file's name, where much else has letters and digits too. */
export function coursesInTitle(title: string, catalogue: Catalogue): string[] {
  const listed = catalogue.codeFor(title);
  if (listed) return [listed];
  const isPlausible = ({ code, from, to }: { code: string; from: number; to: number }): boolean => {
    if (catalogue.has(code)) return true;
    const [written, after] = [title.slice(from, to), title.slice(to)];
    const isLevel = /[1-9]00L$/.test(code) || (/[1-9]00$/.test(code) && /^[ _-]?(l\b|lvl|level)/i.test(after));
    const isYear = /\D(19[89]|20[1-4])\d$/.test(code) && (!/^\p{Lu}+\d+$/u.test(written) || goesOnAsDate(code, after));
    const isInId = title[from - 1] === '/' && /^\/\d/.test(after);
    const hasShape =
      isUsualCode(code.replace(/(?<=\d{3}\p{L})\d$/u, '')) ||
      (/^\w?\d\d\p{L}{1,5}\d{2,4}\p{L}?$|^\p{L}{1,4}\d{5,7}\p{L}?$/u.test(code) && !/[ _.]/.test(written));
    const isTitled = /^\p{Lu}{3,4} \d{5}$/u.test(written) && /^ ?[-–:] ?\p{L}{3}/u.test(after);
    const isClass = /\p{sc=Han}/u.test(code);
    return (
      (hasShape || isTitled) &&
      !isClass &&
      !isLevel &&
      (!isYear || (from === 0 && startsTitle(written, after))) &&
      !isInId &&
      !/^\d\dT\d{4}/.test(code)
    );
  };
  const found = /\d/.test(title) ? codesIn(title).filter(isPlausible) : [];
  return [...new Set(found.map(({ code }) => code))];
}
