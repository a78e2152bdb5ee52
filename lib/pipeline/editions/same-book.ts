// Whether a job's cohorts are those of an edition. A file's name cannot tell: two officers both have a `marks.zip`.
import type { LeafRow } from '../../problem/book.ts';
import type { Cohort, CohortName } from '../../problem/cohort.ts';
import { areRelated, isRollNumber, nameKey } from '../../problem/identity.ts';
import { HEADINGS, SheetMaker } from '../../publish/sheet.ts';
import { assignIds } from '../../read/cohorts/cohort-id.ts';
import type { Previous } from './previous.ts';

/** Fewer marks than this may all have been changed. */
const MARKS_THAT_TELL = 4;

type Values = Pick<LeafRow, 'marks' | 'figures'>;

/** The students whom a cohort and a book both have, by id. */
class Overlap {
  readonly #pairs: [was: Values, now: Values][];
  readonly #smallerClass: number;
  readonly #areNumbered: boolean;

  constructor(rows: LeafRow[], cohort: Cohort) {
    const maker = new SheetMaker(cohort, undefined);
    this.#pairs = rows.flatMap((row): [Values, Values][] => {
      const now = maker.valuesOf(row.id);
      return now ? [[row, now]] : [];
    });
    this.#smallerClass = Math.min(rows.length, cohort.students.length);
    this.#areNumbered = rows.every(({ id }) => isRollNumber(id)) || rows.some(({ id }) => /^\D*0*1$/.test(id));
  }

  /** Enough where the officer has named the edition: nothing speaks against it. */
  get isPossible(): boolean {
    return this.#pairs.some(([was, now]) => !this.#areNumbered || areRelated(nameIn(was), nameIn(now)));
  }

  /** Most are the same people on the same courses. Where ids only count from 1, names or marks must bear that out. */
  get isPlain(): boolean {
    const same = this.#pairs.filter(([was, now]) => areRelated(nameIn(was), nameIn(now)) && shareCourse(was, now));
    if (same.length === 0 || same.length * 2 < this.#smallerClass) return false;
    const named = same.filter(([was, now]) => nameIn(was) !== '' && nameKey(nameIn(was)) === nameKey(nameIn(now)));
    return !this.#areNumbered || named.length * 2 > same.length || marksAgree(same);
  }
}

function nameIn({ figures = [] }: Values): string {
  return figures.find(([heading]) => heading === HEADINGS.name)?.[1] ?? '';
}

/** Version 1 kept no marks, so there the id must do. */
function shareCourse({ marks: was }: Values, { marks: now = [] }: Values): boolean {
  return was?.some(([course]) => now.some(([other]) => other === course)) ?? true;
}

/** A third is far more than two classes share by chance. A mark that is new or gone speaks for neither side. */
function marksAgree(pairs: [Values, Values][]): boolean {
  let [compared, agreeing] = [0, 0];
  for (const [{ marks: was = [] }, { marks: now = [] }] of pairs) {
    const later = new Map(now);
    for (const [course, mark] of was) {
      if (!mark || !later.get(course)) continue;
      compared++;
      if (later.get(course) === mark) agreeing++;
    }
  }
  return compared < MARKS_THAT_TELL || agreeing * 3 >= compared;
}

async function rowsOf(previous: Previous, cohort: CohortName): Promise<LeafRow[]> {
  return (await previous.bookOf(cohort))?.leaves.flatMap(({ rows }) => rows) ?? [];
}

/** The edition's cohorts whose ids have gone, each with a cohort of a new id that plainly has its students. */
async function* successions(previous: Previous, cohorts: Cohort[]): AsyncGenerator<[old: CohortName, now: Cohort]> {
  const [before, now] = [previous.cohorts, cohorts].map((all) => new Set(all.map(({ id }) => id)));
  const newcomers = cohorts
    .filter(({ id }) => !before.has(id))
    .map((cohort) => ({ cohort, ids: new Set(cohort.students.map(({ id }) => id)) }));
  for (const old of previous.cohorts.filter(({ id }) => !now.has(id))) {
    const ofTerm = newcomers.filter(({ cohort }) => cohort.session === old.session && cohort.semester === old.semester);
    const rows = ofTerm.length > 0 ? await rowsOf(previous, old) : [];
    for (const { cohort, ids } of ofTerm)
      if (rows.some(({ id }) => ids.has(id)) && new Overlap(rows, cohort).isPlain) yield [old, cohort];
  }
}

/** One cohort that is plainly the same makes it the same book, even if its programme or its level has changed. */
export async function isSameBook(previous: Previous, cohorts: Cohort[], isNamed: boolean): Promise<boolean> {
  for (const cohort of cohorts) {
    const rows = await rowsOf(previous, cohort);
    if (rows.length === 0) continue;
    const overlap = new Overlap(rows, cohort);
    if (isNamed ? overlap.isPossible : overlap.isPlain) return true;
  }
  return !(await successions(previous, cohorts).next()).done;
}

/**
 * A programme that is only a file's name changes when the file comes back as `export (1).csv`. This gives each of the
 * `borrowed` names that of the edition's programme with the same students, if no cohort has that name any longer.
 */
export async function formerProgrammes(
  previous: Previous,
  cohorts: Cohort[],
  borrowed: Set<string>,
): Promise<Map<string, string>> {
  const [before, now] = [previous.cohorts, cohorts].map((all) => new Set(all.map(({ programme }) => programme)));
  const former = new Map<string, string>();
  const isLoose = (programme: string): boolean => borrowed.has(programme) && !before.has(programme);
  if (![...now].some(isLoose)) return former;
  for await (const [old, { programme }] of successions(previous, cohorts)) {
    if (!isLoose(programme) || former.has(programme) || now.has(old.programme)) continue;
    former.set(programme, old.programme);
    now.add(old.programme);
  }
  return former;
}

export function renamed(cohorts: Cohort[], programmes: Map<string, string>): Cohort[] {
  if (programmes.size === 0) return cohorts;
  const copies = cohorts.map((cohort) => ({
    ...cohort,
    programme: programmes.get(cohort.programme) ?? cohort.programme,
  }));
  assignIds(copies);
  return copies;
}
