// One cell's text to one value. Nothing here knows of rows or columns.

/** NFC, with `="001"` unwrapped, full-width letters narrowed, invisible ones dropped and white space made one space. */
export function cleanText(raw: string): string {
  if (/^[!-<>-~]+( [!-~]+)*$/.test(raw)) return raw;
  const text = raw
    .normalize('NFC')
    .replace(/[\u00ad\u200b\u200e\u200f\u202a-\u202e\u2060\ufeff]/g, '')
    .replace(/[\uff01-\uff5e]/g, (wide) => String.fromCharCode(wide.charCodeAt(0) - 0xfee0))
    .replace(/\s+/g, ' ')
    .trim();
  return /^="(.*)"$/.exec(text)?.[1].trim() ?? text;
}

/** For text that is only printed, where a damaged character is no reason to lose a mark. */
export function cleanLabel(raw: string): string {
  return cleanText(raw).replace(/\p{Cc}/gu, '');
}

export function cleanId(raw: string): string {
  return cleanText(raw).replace(/^'(?=\d)/, '');
}

/** `csc 401`, `CSC-401` and `CSC401 (RT)`, a retake, are one code. Gaps between two numbers or two words stay. */
export function cleanCourseCode(raw: string): string {
  return cleanText(raw)
    .toUpperCase()
    .replace(/(?<=\d{3}\p{L}?) ?\((RT?|RETAKE|REPEAT|RPT|C\/?O)\)$/u, '')
    .replace(/(?<=\p{L})[ _.\p{Pd}]+(?=\d)|(?<=\d)[ _\p{Pd}]+(?=\p{L})/gu, '');
}

/** A slash between spaces parts two sittings, so `40 / 100` loses them. A database writes `NULL` for a blank. */
export function cleanMark(raw: string): string {
  const text = cleanText(raw)
    .replace(/^(null|nan|\\N)$/i, '')
    .replace(/^(-?\d+),(\d+%?)$/, '$1.$2');
  return withoutNoise(text.endsWith(' / 100') ? text.replace(/^([\d.]+) \/ /, '$1/') : text);
}

/** A per-student value may be a list such as `101,102` or an amount such as `1,250`, so only a short decimal is one. */
export function cleanDetail(raw: string): string {
  return withoutNoise(cleanText(raw).replace(/^(-?\d{1,2}),(\d{1,2}%?|\d{4,})$/, '$1.$2'));
}

/** `69.49999999999999` is how binary arithmetic writes 69.5. A spreadsheet shows no such digits. */
function withoutNoise(text: string): string {
  return /^-?\d+\.\d*(0{7}|9{7})\d{1,3}$/.test(text) && text.length > 14
    ? String(Number(Number(text).toPrecision(12)))
    : text;
}

const GRADE = '[A-FOPS][+-]{0,2}|A[AB]|B[BC]|C[CD]|D[DE]|FF|[A-F]\\d';
const SCORE_FIRST = new RegExp(`^(\\d{1,3}(?:[.,]\\d+)?) ?[(/:-]? ?(${GRADE})\\)?(?: \\d\\d?(?:\\.\\d\\d?)?)?$`, 'i');
const GRADE_FIRST = new RegExp(`^(${GRADE})(?: ?[(/:] ?| - | )(\\d{1,3}(?:[.,]\\d+)?)\\)?$`, 'i');

/** The score and the grade in `55C`, `55 (C)`, `C/55` or, with its points, `55 C 3`. */
export function splitMark(text: string): [string, string] | undefined {
  const [, score, grade] = SCORE_FIRST.exec(text) ?? [];
  if (score) return [score, grade];
  const match = GRADE_FIRST.exec(text);
  return match ? [match[2], match[1]] : undefined;
}

/** What a table with a column for each course holds where a student did not take one. */
export function saysNotRegistered(text: string): boolean {
  return /^(\p{Pd}+|_+|n[./]? ?[ra]\.?|not (registered|reg\.?|taken|offered|applicable|enroll?ed)|unregistered|nil|null|nan|none)$/iu.test(
    text,
  );
}

/** What a spreadsheet makes of a long number, such as `2.01924E+11`. The last digits are gone. */
export function isRoundedNumber(text: string): boolean {
  return /^\d([.,]\d+E\+?|E\+)\d+$/i.test(text);
}

export function isSpreadsheetError(text: string): boolean {
  return /^#(N\/A|REF!|VALUE!|DIV\/0!|NAME\?|NUM!|NULL!|SPILL!|CALC!|UNCALCULATED!|#+)$/.test(text);
}

const LEVEL_WORDS = [
  'foundation|prelim|preliminary|zero',
  'i|one|first|freshm[ae]n|fresher|fresh|frosh|fr|fy',
  'ii|two|second|sophomore|soph|so',
  'iii|three|third|junior|jnr|jr',
  'iv|four|fourth|senior|snr|sr',
  'v|five|fifth',
  'vi|six|sixth',
  'vii|seven|seventh',
].map((words) => new RegExp(`^(${words})$`));
const HIGHEST_LEVEL = 13;

/** A year of study from `4`, `4th`, `400L`, `Year IV`, `ND2`, `JR` and the like. HND follows two years of ND. */
export function parseLevel(text: string): number | undefined {
  const plain = text
    .toLowerCase()
    .replace(/[.,]0+$/, '')
    .replace(/(?<=[a-z])[\s._-]+|[\s._-]+(?=[a-z])/g, '')
    .replace(/^(y\d)s\d$/, '$1');
  const [, prefix, core = ''] =
    /^(year|yr|y|level|lvl|l|part|stage|hnd|ond|nd|nce)?(.+?)(?:level|lvl|l|year|yr)?$/.exec(plain) ?? [];
  const digits = /^(\d{1,3})(?:st|nd|rd|th)?$/.exec(core)?.[1];
  const number = digits ? Number(digits) : LEVEL_WORDS.findIndex((words) => words.test(core));
  const level = (number % 100 === 0 ? number / 100 : number) + (prefix === 'hnd' ? 2 : 0);
  return number >= 0 && level <= HIGHEST_LEVEL ? level : undefined;
}

/** The year that a code like `CSC401` or `MATH1010` begins its number with. `ITU07304` begins with something else. */
export function yearInCode(code: string): number | undefined {
  const digit = /^(?:\p{L}+[ -])?\p{L}{2,}(?!0\d{4})(\d)\d{2,4}(?:\p{L}{1,2}|\.\d)?$/u.exec(code)?.[1];
  return digit === undefined ? undefined : Number(digit);
}

const SESSION = /^(?:AY ?)?((?:19|20)\d\d)(?: ?[/\\_\p{Pd}] ?(\d\d)?(\d\d?))?(?: session)?$/iu;

export function isSession(text: string): boolean {
  return SESSION.test(text);
}

/** Equal for two spellings of one session, such as `2025/26` and `2025-2026`. */
export function sessionKey(text: string): string {
  const match = SESSION.exec(text);
  return match ? `${match[1]}/${match[3] ?? ''}` : text.toUpperCase();
}

/** Equal for two spellings of one semester, such as `1`, `First` and `1st Semester`. */
export function semesterKey(text: string): string {
  const bare = text.replace(/semester|sem\b|term/i, '').trim();
  return bare.length < 3 || !/^\d+$/.test(bare) ? String(parseLevel(bare) ?? bare.toUpperCase()) : bare;
}

/** What a column of attempts says of a resit, where it has no numbers. `R` may be regular, but not beside `N` for normal. */
export function isLaterSitting(text: string, others: string[] = []): boolean {
  return /re-?(sit|take|exam)|supp|make|second|repeat|^(s|sup)$/i.test(text) || (text === 'R' && others.includes('N'));
}

/** A header such as `Cancel Date`, under which any date says that the student left the course. */
export function namesLeaving(header: string): boolean {
  return /cancel|drop|withdr/i.test(header);
}

/** The id and the name in a cell that has both, in either order. */
export function splitIdAndName(text: string): { student: string; name: string } | undefined {
  const [, before = '', student, after = ''] =
    /^(\D*[ (])?([^\s()]*\d[^\s(),]*)([ ),]\D*)?$/.exec(text.slice(0, 200)) ?? [];
  const [first, second] = [before, after].map((part) => part.replace(/^\P{L}+|[^\p{L}\p{M}.]+$/gu, ''));
  const name = first || second;
  return student?.length > 3 && !(first && second) && name.includes(' ') ? { student, name } : undefined;
}

const RESIT = /\b(re-?sits?|re-?takes?|supplementar(y|ies)|supps?|make-?up|re-?exam\w*)\b/i;

export function mentionsResit(text: string): boolean {
  return text !== '' && RESIT.test(text.replaceAll('_', ' '));
}

/** The semester that `First (Resit)` repeats. */
export function withoutResit(text: string): string {
  return text
    .replaceAll('_', ' ')
    .replace(RESIT, '')
    .replace(/\bexam\w*|[()-]/gi, ' ')
    .trim();
}

/** A header such as `Max Marks` or `Out of`, and not the most students or the most in one part. */
export function namesMaximum(header: string): boolean {
  const isOfOther = /\b(ca|test|exam|internal|external|students?|size|enrol\w*|credits?|units?)\b/i.test(header);
  return !isOfOther && /max|full ?marks?|out ?of|possible|obtainable|denominator/i.test(header);
}

const NUMBER_AT_END = /^(.*?)[ :=-]*([([/]?)[ :=]*(\d{1,4}) ?(?:%|marks?|pts)? ?[)\]]?$/i;

/** The maximum in `Total (50)`, `Score/50` or `Mark out of 50`. After a course's name, `(20)` may be its credits. */
export function maximumIn(header: string, isPart = false): number | undefined {
  const [, words = '', sign, digits] = NUMBER_AT_END.exec(header.slice(-200)) ?? [];
  const number = Number(digits);
  if (/\b(out of|sur|max(imum)?\.?( marks?| score)?|full marks?)$/i.test(words)) return number || undefined;
  const isOfMark = isPart || /\b(total|tot|scores?|marks?|not[ae]|resit|final|exam)\.?$/i.test(words);
  const isSetApart = sign !== '' && !/(19|20)\d\d$/.test(words);
  const isMaximum = isOfMark
    ? sign !== '' || (number % 5 === 0 && (number <= 100 || !isPart))
    : isSetApart && (number % 25 === 0 || (/\D$/.test(words) && sign === '/'));
  return isMaximum && number >= 5 && number <= 1000 ? number : undefined;
}

/** `3.0` is 3. */
export function withoutIdleZeros(text: string): string {
  return /^\d+\.\d*0$/.test(text) ? String(Number(text)) : text;
}

/** Anything but a letter or a digit parts two words. */
export function wordsIn(text: string): string[] {
  return cleanText(text).match(/[\p{L}\p{M}\d]+/gu) ?? [];
}

/** Some words of a text, such as `3` or `1-2`, or `-1` for the last. */
export function pickWords(text: string, which: string): string {
  const words = wordsIn(text);
  const [, first, last = first] = /^(-?\d+)(?:-(\d+))?$/.exec(which) ?? [];
  return (Number(first) < 0 ? words.slice(Number(first)) : words.slice(Number(first) - 1, Number(last))).join(' ');
}
