// What the names of a session and a semester say of time. `calendar.ts` puts them in order.

/** When a cohort sat. */
export interface TermName {
  level?: number;
  session?: string;
  semester?: string;
}

export interface Term {
  /** The year in which its session starts, or the one year that it names. */
  year?: number;
  /** Its session runs over two calendar years, as 2030/2031 does. */
  spansYears: boolean;
  /** The calendar year of its `season`. */
  calendarYear?: number;
  season?: Season;
  /** Its place among numbered semesters, or within its season, as in Summer II. */
  numbers: number[];
  /** It follows the taught semesters of its year, as a summer school does. */
  closesYear: boolean;
}

interface Season {
  name: string;
  /** From 0 for January. */
  month: number;
}

/** The words for each place among the semesters, from the first. */
const NUMBER_WORDS = [
  'first one i a harmattan alpha odd michaelmas',
  'second two ii b rain omega even hilary lent',
  'third three iii c trinity easter',
  'fourth four iv',
  'fifth five v',
  'sixth six vi',
  'seventh seven vii',
  'eighth eight viii',
  'ninth nine ix',
  'tenth ten x',
];
const NUMBERS = new Map(NUMBER_WORDS.flatMap((words, at) => words.split(' ').map((word) => [word, at + 1] as const)));

const MONTHS = 'january february march april may june july august september october november december'.split(' ');
const SEASONS = new Map<string, Season>([
  ...MONTHS.flatMap((name, month) => [name, name.slice(0, 3)].map((word) => [word, { name, month }] as const)),
  ...(
    [
      ['winter wi', 0.5],
      ['spring sp', 2.5],
      ['summer su', 6.5],
      ['fall autumn monsoon fa', 9.5],
    ] as const
  ).flatMap(([words, month]) => words.split(' ').map((word) => [word, { name: words.split(' ')[0], month }] as const)),
]);
/** In a session over two years, what comes from this month on is in the first of them. */
const AUTUMN = 9;
const CLOSING = new Set(['summer', 'su', 'vacation', 'vac']);
const FILLER = new Set(['semester', 'sem', 'term', 'trimester', 'session', 'st', 'nd', 'rd', 'th', 'level']);
const TWO_YEARS = /(?<!\d)((?:19|20)\d\d) ?[/\\_\p{Pd}] ?(?:19|20)?(\d\d)(?!\d)/u;

function split(text: string): { start?: number; words: string[] } {
  const [span = '', first, second] = TWO_YEARS.exec(text) ?? [];
  const isSpan = (Number(first) + 1) % 100 === Number(second);
  const words = (isSpan ? text.replace(span, ' ') : text).toLowerCase().match(/\p{L}+|\d+/gu) ?? [];
  return { start: isSpan ? Number(first) : undefined, words: words.filter((word) => !FILLER.has(word)) };
}

const numberOf = (word: string): number | undefined => (/^\d/.test(word) ? Number(word) : NUMBERS.get(word));
const yearAmong = (words: string[]): string | undefined => words.find((word) => /^(19|20)\d\d$/.test(word));

/** Equal for two spellings of a name, such as `2030/31 First` and `2030-2031, semester 1`. */
export function termKey(text: string): string {
  const { start, words } = split(text);
  return [...(start ? [`${start}/`] : []), ...words.map((word) => numberOf(word) ?? word)].join(' ');
}

export function readTerm({ session = '', semester = '' }: TermName): Term {
  const [outer, own] = [split(session), split(semester)];
  const words = [...outer.words.filter((word) => SEASONS.has(word)), ...own.words];
  const season = words.map((word) => SEASONS.get(word)).find(Boolean);
  // As in `FA30` and `Nov 30`.
  const shortYear = season && own.words.find((word) => /^[1-9]\d$/.test(word));
  const written = yearAmong(own.words) ?? shortYear;
  const ownYear = written === undefined ? undefined : Number(written) + (written === shortYear ? 2000 : 0);
  const sessionNumber = yearAmong(outer.words) ?? outer.words.find((word) => /^\d/.test(word));
  const start = outer.start ?? own.start;
  const year = start ?? (sessionNumber === undefined ? ownYear : Number(sessionNumber));
  const isInSecondYear = start !== undefined && season !== undefined && season.month < AUTUMN;
  return {
    year,
    spansYears: start !== undefined,
    calendarYear: season && (ownYear ?? (year === undefined ? undefined : year + Number(isInSecondYear))),
    season,
    numbers: own.words.flatMap((word) => (word === written ? [] : (numberOf(word) ?? []))),
    closesYear: words.some((word) => CLOSING.has(word)),
  };
}

/** The year in which its academic year starts, for setting a dated term beside a session. */
export function academicYear({ year, spansYears, season, calendarYear }: Term): number | undefined {
  return spansYears || !season || calendarYear === undefined ? year : calendarYear - Number(season.month < AUTUMN);
}

/** From 0 for the start of autumn. */
export function monthInSession({ month }: Season): number {
  return (month + 12 - AUTUMN) % 12;
}

/** Whether a text is a term's name and nothing more, as `Summer II 2031` and `Harmattan` are. A bare number is not. */
export function isTermName(text: string): boolean {
  const { words } = split(text);
  const isTelling = (word: string): boolean =>
    word.length > 3 && (CLOSING.has(word) || /^(harmattan|rain|odd|even)$/.test(word) || isSeason(word));
  const isSeason = (word: string): boolean => SEASONS.has(word) && !MONTHS.includes(word);
  return (
    words.some(isTelling) &&
    words.every((word) => isTelling(word) || numberOf(word) !== undefined || /^(long|school)$/.test(word))
  );
}
