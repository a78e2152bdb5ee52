// Puts the checks in the order in which to chase them, and into words for a lecturer.
import { CHECK_NAMES, type Check } from '../../problem/checks.ts';
import { plural } from '../../problem/notices.ts';
import { groupBy } from '../../read/cohorts/entry.ts';

export type Kind = Check['kind'];

export interface CourseList {
  course: string;
  /** The gravest first. */
  checks: Check[];
}

/** In the order in which they matter. */
export const KINDS = Object.keys(CHECK_NAMES) as Kind[];

/** Short enough for a column. */
export const KIND_NAMES: Record<Kind, string> = {
  disagree: 'Marks disagree',
  'unknown-id': 'Unknown id',
  'near-ids': 'Two ids, one name',
  'changed-course': 'Code reused',
  'low-scores': 'Low scores',
  'wrong-total': 'Wrong total',
  'no-sheet': 'No mark sheet',
  'no-mark': 'No mark',
  'left-out': 'Not on the sheet',
  'no-registration': 'Not registered',
  'passed-resit': 'Resit after a pass',
  'not-retaken': 'Carry-over not taken',
};

/** `bad` where a printed mark may be wrong or another's, and `warn` where one is missing. */
export function toneOf(kind: Kind): 'bad' | 'warn' | '' {
  const rank = KINDS.indexOf(kind);
  if (rank <= KINDS.indexOf('wrong-total')) return 'bad';
  return rank <= KINDS.indexOf('left-out') ? 'warn' : '';
}

/** The course with the gravest check comes first. `checks` are in order of course, and then of kind. */
export function byCourse(checks: Check[]): CourseList[] {
  const rankOf = ({ checks: [first] }: CourseList): number => KINDS.indexOf(first.kind);
  const courses = Array.from(
    groupBy(checks, ({ course }) => course),
    ([course, own]) => ({ course, checks: own }),
  );
  return courses.sort((a, b) => rankOf(a) - rankOf(b));
}

/** The checks of one kind, if one is given, whose course, id or name has all these words. */
export function matching(checks: Check[], kind: Kind | undefined, search: string): Check[] {
  const fold = (text: string): string => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();
  const words = fold(search).split(/\s+/).filter(Boolean);
  const isSought = ({ course, student = '', name = '' }: Check): boolean => {
    const text = fold(`${course} ${student} ${name}`);
    return words.every((word) => text.includes(word));
  };
  return checks.filter((check) => (!kind || check.kind === kind) && (words.length === 0 || isSought(check)));
}

/** A check's own words are those of `checks.csv`, which is the same from the page and from the command. */
export function inHerWords(text: string): string {
  return text.replaceAll(' is on no roster', ' is on no class list');
}

/** Plain text for an e-mail. It does not rely on columns, which a mail program's type would break. */
export function letterOf({ course, checks }: CourseList, title: string | undefined): string {
  const line = ({ student, name, detail, place }: Check): string => {
    const who = student && `${student}${name ? ` (${name})` : ''}: `;
    return `- ${who ?? ''}${detail}${place && !detail.includes(place) ? ` See ${place}.` : ''}`;
  };
  const parts = Array.from(
    groupBy(checks, ({ kind }) => kind),
    ([kind, own]) =>
      [`${CHECK_NAMES[kind].replace(/^./, (first) => first.toUpperCase())}:`, ...own.map(line)].join('\n'),
  );
  const heading = `${[course, title].filter(Boolean).join(' ')}: ${plural(checks.length, 'thing')} to check`;
  return inHerWords(`${[heading, ...parts].join('\n\n')}\n`);
}
