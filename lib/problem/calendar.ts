// The one order of a job's semesters. Where the names do not settle it, it says so and does not guess.
import { academicYear, monthInSession, readTerm, type Term, type TermName, termKey } from './term.ts';

/** Negative where the first is earlier, and 0 where this evidence does not tell. */
type Evidence = number;

/** More numbered semesters than this are more than one year's. */
const MOST_IN_A_YEAR = 3;

interface Entry extends Term {
  level: number | undefined;
  keys: Record<'whole' | 'session' | 'semester', string>;
}

export class Calendar {
  readonly #entries = new Map<TermName, Entry>();
  readonly #listed: Map<string, number>;
  /** Beside a spring or a fall, Winter 2030 starts that year. Beside a summer alone, it may as well end it. */
  readonly #winterStartsYear: boolean;
  /** By level, the numbers of the semesters that have no session. */
  readonly #undated = new Map<number | undefined, Set<number>>();

  /** `order` is the `semesters` setting: names of semesters, of sessions or of both, the earliest first. */
  constructor(terms: Iterable<TermName>, order: string[] = []) {
    this.#listed = new Map(order.map((name, at) => [termKey(name), at]));
    const entries = Array.from(terms, (term) => this.#entryOf(term));
    this.#winterStartsYear = entries.some(({ season }) => season?.name === 'spring' || season?.name === 'fall');
    for (const { year, level, season, numbers } of entries)
      if (year === undefined && !season && numbers.length > 0)
        this.#undated.set(level, (this.#undated.get(level) ?? new Set()).add(numbers[0]));
  }

  /** Negative where `a` came first, positive where `b` did, and 0 where nothing says. */
  compare(a: TermName, b: TermName): number {
    const [one, other] = [this.#entryOf(a), this.#entryOf(b)];
    const told = this.#told(one, other);
    if (told !== 0) return told;
    if (one.calendarYear !== undefined && other.calendarYear !== undefined)
      return one.calendarYear - other.calendarYear || this.#byMonth(one, other) || byLevel(one, other);
    if (one.year === undefined && other.year === undefined)
      return byLevel(one, other) || (one.keys.session === other.keys.session ? this.#withinYear(one, other) : 0);
    if (one.year === undefined || other.year === undefined) return byLevel(one, other);
    if (one.spansYears !== other.spansYears) return difference(academicYear(one), academicYear(other));
    return one.year - other.year || this.#withinYear(one, other) || byLevel(one, other);
  }

  /** Whether the two have one session and one semester, so that no setting could put them in order. */
  isSameTerm(a: TermName, b: TermName): boolean {
    return this.#entryOf(a).keys.whole === this.#entryOf(b).keys.whole;
  }

  /** Whether `later` is in a later year than `earlier`, and as far into it, so that a course has come round again. */
  isYearOn(earlier: TermName, later: TermName): boolean {
    const [one, other] = [this.#entryOf(earlier), this.#entryOf(later)];
    const years = one.year === undefined ? byLevel(other, one) : difference(academicYear(other), academicYear(one));
    const place = ({ season, numbers: [number = 0] }: Term): number =>
      season ? monthInSession(season) : number > MOST_IN_A_YEAR ? 2 - (number % 2) : number;
    return years > 1 || (years === 1 && place(other) >= place(one));
  }

  #entryOf(name: TermName): Entry {
    const known = this.#entries.get(name);
    if (known) return known;
    const { level, session = '', semester = '' } = name;
    const keys = { whole: termKey(`${session} ${semester}`), session: termKey(session), semester: termKey(semester) };
    const entry = { ...readTerm(name), level, keys };
    this.#entries.set(name, entry);
    return entry;
  }

  #told(one: Entry, other: Entry): Evidence {
    const by = (key: keyof Entry['keys']): Evidence =>
      difference(this.#listed.get(one.keys[key]), this.#listed.get(other.keys[key]));
    if (one.keys.session !== other.keys.session) return by('whole') || by('session');
    // With no session, First and Second come again at each level.
    const isOneYear = one.keys.session !== '' || one.year !== undefined || one.level === other.level;
    return isOneYear ? by('whole') || by('semester') : 0;
  }

  #byMonth(one: Entry, other: Entry): Evidence {
    if (one.season?.name === other.season?.name) return byNumbers(one, other);
    const isWinterInDoubt = ({ season, spansYears }: Entry): boolean =>
      season?.name === 'winter' && !spansYears && !this.#winterStartsYear;
    return isWinterInDoubt(one) || isWinterInDoubt(other) ? 0 : difference(one.season?.month, other.season?.month);
  }

  #withinYear(one: Entry, other: Entry): Evidence {
    if (one.keys.semester === '' || other.keys.semester === '') return 0;
    if (one.season && other.season)
      return monthInSession(one.season) - monthInSession(other.season) || byNumbers(one, other);
    if (one.closesYear !== other.closesYear) {
      const [summer, taught, sign] = one.closesYear ? [one, other, 1] : [other, one, -1];
      const opensSession = summer.spansYears && summer.calendarYear === summer.year;
      return this.#precedesSummer(taught) ? (opensSession ? -sign : sign) : 0;
    }
    return one.season || other.season ? 0 : byNumbers(one, other);
  }

  /** In a calendar year, the summer may come first, as in Australia, or between two semesters. */
  #precedesSummer({ year, spansYears, level, numbers, season }: Entry): boolean {
    if (year !== undefined) return spansYears && (numbers.length > 0 || season !== undefined);
    const all = [...(this.#undated.get(level) ?? [])];
    const isOneYear = all.length === 1 || (all.length <= MOST_IN_A_YEAR && Math.min(...all) % 2 === 1);
    return season !== undefined || (numbers.length > 0 && isOneYear);
  }
}

function difference(a: number | undefined, b: number | undefined): Evidence {
  return a === undefined || b === undefined ? 0 : a - b;
}

function byLevel(one: Entry, other: Entry): Evidence {
  return difference(one.level, other.level);
}

/** `Y2S1` cannot be set beside `3`. */
function byNumbers({ numbers: one }: Term, { numbers: other }: Term): Evidence {
  const at = one.length === other.length ? one.findIndex((number, place) => number !== other[place]) : -1;
  return at < 0 ? 0 : one[at] - other[at];
}
