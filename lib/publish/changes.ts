// Compares two editions of a cohort's book.
import { type Book, type Changes, type LeafRow, pagesOf } from '../problem/book.ts';
import { type CohortName, nameOf } from '../problem/cohort.ts';
import { sortNaturally } from '../problem/order.ts';

function rowsOf(book: Book | undefined): Map<string, LeafRow & { page: string }> {
  return new Map(
    book?.leaves.flatMap(({ rows, pages }) => rows.map((row) => [row.id, { ...row, page: pages[0]?.label }])),
  );
}

function differences(
  before: [string, string][] = [],
  after: [string, string][] = [],
): [string, string | null, string | null][] {
  const [was, now] = [new Map(before), new Map(after)];
  return [...new Set([...now.keys(), ...was.keys()])]
    .filter((key) => was.get(key) !== now.get(key))
    .map((key) => [key, was.get(key) ?? null, now.get(key) ?? null]);
}

/** A mark that changed is listed as it was given, and one that only has another grade as it is printed. */
function markChanges(before: LeafRow | undefined, after: LeafRow | undefined): ReturnType<typeof differences> {
  const given = differences(before?.marks, after?.marks);
  if (!before?.graded || !after?.graded) return given;
  const [was, now] = [before, after].map(({ marks = [], graded = [] }) => [...marks, ...graded]);
  return [...given, ...differences(was, now).filter(([course]) => !given.some(([other]) => other === course))];
}

/** For when it is not known which pages the officer holds: every page goes in, and every other number comes out. */
export function withEveryPage(changes: Changes, { withdrawn }: Book): Changes {
  return { ...changes, reprint: changes.pages.map(({ label }) => label), withdrawn };
}

/** There is no `before` for a cohort that is new, and no `after` for one that has gone. */
export function changesBetween(cohort: CohortName, before: Book | undefined, after: Book | undefined): Changes {
  const [old, pages] = [before ? pagesOf(before) : [], after ? pagesOf(after) : []];
  const [codes, labels] = [
    new Map(old.map(({ label, code }) => [label, code])),
    new Set(pages.map(({ label }) => label)),
  ];
  const changes: Changes = {
    ...nameOf(cohort),
    reprint: pages.filter(({ label, code }) => codes.get(label) !== code).map(({ label }) => label),
    withdrawn: old.map(({ label }) => label).filter((label) => !labels.has(label)),
    compared: before?.leaves.every(({ digest }) => digest !== undefined) ?? true,
    changes: [],
    figures: [],
    moved: [],
    pages,
  };
  const [earlier, later] = [rowsOf(before), rowsOf(after)];
  for (const student of sortNaturally(new Set([...earlier.keys(), ...later.keys()]))) {
    const [one, other] = [earlier.get(student), later.get(student)];
    // An old page whose label is not known has not moved.
    if (one?.page !== other?.page && !(one && other && !one.page))
      changes.moved.push({ student, from: one?.page ?? null, to: other?.page ?? null });
    if (one && !one.marks) continue;
    for (const [course, was, now] of markChanges(one, other)) changes.changes.push({ student, course, was, now });
    for (const [figure, was, now] of one && other ? differences(one.figures, other.figures) : [])
      if ((was ?? '') !== (now ?? '')) changes.figures.push({ student, figure, was: was ?? '', now: now ?? '' });
  }
  return changes;
}
