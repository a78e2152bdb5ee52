// Finds the courses that a revision would take out of the book. The usual cause is a file that is missing.
import { ADVICE } from '#advice';
import type { Book } from '../../problem/book.ts';
import { type Cohort, type CohortName, describeCohort } from '../../problem/cohort.ts';
import { type Notice, plural } from '../../problem/notices.ts';
import { sortNaturally } from '../../problem/order.ts';
import { SheetMaker } from '../../publish/sheet.ts';
import type { Previous } from './previous.ts';

/** A resit or a late script keeps a course alive when its sheet has gone, so losing most of it counts too. */
const FEWEST_OF_MOST = 3;
const NAMED_IN_MESSAGE = 20;

export interface Withdrawal {
  cohort: CohortName;
  course: string;
  /** How many students lose it. */
  students: number;
}

/** For each course, each student's mark, which is blank if there is none yet. */
type Entries = Map<string, Map<string, string>>;

function entriesOf(rows: { id: string; marks?: [string, string][] }[]): Entries {
  const entries: Entries = new Map();
  for (const { id, marks = [] } of rows)
    for (const [course, mark] of marks) entries.set(course, (entries.get(course) ?? new Map()).set(id, mark));
  return entries;
}

function entriesNow(cohort: Cohort): Entries {
  const maker = new SheetMaker(cohort, undefined);
  return entriesOf(cohort.students.map(({ id }) => ({ id, ...maker.valuesOf(id) })));
}

/** Version 1 kept only each page's headings. */
function entriesIn({ leaves }: Book): Entries {
  return entriesOf(
    leaves.flatMap(({ rows, courses = [] }) =>
      rows.map(({ id, marks }) => ({ id, marks: marks ?? courses.map(({ code }): [string, string] => [code, '']) })),
    ),
  );
}

/** `meant` holds the courses, and the ids of the cohorts, that the officer has said are to go. */
export async function findWithdrawals(previous: Previous, cohorts: Cohort[], meant: string[]): Promise<Withdrawal[]> {
  const keyOf = (text: string): string => text.replace(/\s/g, '').toUpperCase();
  const allowed = new Set(meant.map(keyOf));
  const known = new Set(previous.cohorts.map(({ id }) => id));
  const found: Withdrawal[] = [];
  for (const old of previous.cohorts.filter(({ id }) => !allowed.has(keyOf(id)))) {
    const book = (await previous.bookOf(old)) as Book;
    const own = cohorts.find(({ id }) => id === old.id);
    const now = own ? entriesNow(own) : undefined;
    const present = new Set(own?.students.map(({ id }) => id));
    // Where its students may have moved to.
    const others = cohorts.filter(
      (other) =>
        other !== own && (!known.has(other.id) || (other.session === old.session && other.semester === old.semester)),
    );
    for (const [course, was] of entriesIn(book)) {
      if (allowed.has(keyOf(course))) continue;
      const isMarked = [...was.values()].some(Boolean);
      const holders = (entries?: Map<string, string>): string[] =>
        [...(entries ?? [])].filter(([, mark]) => mark || !isMarked).map(([id]) => id);
      const [had, has] = [holders(was), new Set(holders(now?.get(course)))];
      const stripped = isMarked ? had.filter((id) => present.has(id) && !has.has(id)).length : 0;
      const losesMost = stripped >= FEWEST_OF_MOST && stripped * 2 > had.length;
      if (has.size > 0 && !losesMost) continue;

      const elsewhere = new Set(others.flatMap((other) => takersOf(course, other)));
      const students = had.filter((id) => !has.has(id) && !elsewhere.has(id)).length;
      // One student who drops a course that other cohorts still sit has withdrawn no course.
      if (students > (elsewhere.size > 0 ? 1 : 0)) found.push({ cohort: old, course, students });
    }
  }
  return found;
}

function takersOf(code: string, { courses, students }: Cohort): string[] {
  if (!courses.some((course) => course.code === code)) return [];
  return students
    .filter(({ registrations }) => registrations.some(({ course }) => course === code))
    .map(({ id }) => id);
}

export function coursesIn(withdrawals: Withdrawal[]): string[] {
  return sortNaturally(new Set(withdrawals.map(({ course }) => course)));
}

/** `isRevision` is false for a fresh run, which needs no leave to differ from the edition that it replaces. */
export function withdrawalNotice(withdrawals: Withdrawal[], edition: number, isRevision: boolean): Notice {
  const codes = coursesIn(withdrawals);
  const listed = codes.slice(0, NAMED_IN_MESSAGE);
  const names = listed.join(', ') + (codes.length > listed.length ? ` and ${codes.length - listed.length} more` : '');
  const consent = ` ${ADVICE.agreeToWithdraw(listed)}`;
  return {
    kind: 'course-withdrawn',
    message: `This would withdraw ${names}, which edition ${edition} has. If a file is missing, put it back.${isRevision ? consent : ''}`,
    count: withdrawals.length,
    examples: withdrawals.map(
      ({ cohort, course, students }) =>
        `${course} from ${plural(students, 'student')} of ${describeCohort(cohort)}${ADVICE.cohortId(cohort.id)}`,
    ),
  };
}
