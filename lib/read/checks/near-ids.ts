// With no roster to hold it against, a mistyped id makes a second student of one, with some of their marks.
import { distance } from 'fastest-levenshtein';
import { attemptsOf, isMarked } from '../../problem/attempt.ts';
import type { Check } from '../../problem/checks.ts';
import { checkOf } from '../../problem/cohort.ts';
import type { History } from '../../problem/histories.ts';
import { isRollNumber, nameKey } from '../../problem/identity.ts';
import { groupBy } from '../cohorts/entry.ts';
import type { MarkFinder } from './mark-finder.ts';

/** Two digits swapped are two steps. */
const FARTHEST = 2;
/** More students than this with one name have a placeholder for it. */
const MOST_NAMESAKES = 20;

const bare = (id: string): string =>
  id
    .toUpperCase()
    .replace(/[^\p{L}\d]/gu, '')
    .replace(/^0+/, '');

/** `isListed` is whether a roster or the registrations vouch for an id. */
export function findNearIds(histories: History[], isListed: (id: string) => boolean, finder: MarkFinder): Check[] {
  const named = histories.filter(({ semesters: [{ student }] }) => student.name && !isRollNumber(student.id));
  // A programme at a time, so that a large job's names are never all held at once.
  return [...groupBy(named, ({ semesters: [{ cohort }] }) => cohort.programme).values()].flatMap((programme) =>
    [...groupBy(programme, ({ semesters: [{ student }] }) => nameKey(student.name ?? '')).values()]
      .filter(({ length }) => length > 1 && length <= MOST_NAMESAKES)
      .flatMap((people) =>
        people.flatMap((one, at) => people.slice(at + 1).flatMap((other) => compare(one, other, isListed, finder))),
      ),
  );
}

function compare(one: History, other: History, isListed: (id: string) => boolean, finder: MarkFinder): Check[] {
  const ids = [one, other].map(({ semesters }) => semesters[0].student.id);
  if (distance(bare(ids[0]), bare(ids[1])) > FARTHEST || ids.every(isListed)) return [];
  const [ofOne, ofOther] = [one, other].map(sittingsOf);
  // Two who sat one paper at once are two, as twins with neighbouring numbers are.
  if ([...ofOne].filter((sitting) => ofOther.has(sitting)).length * 2 > Math.min(ofOne.size, ofOther.size)) return [];
  const [odd, usual] = ofOne.size < ofOther.size ? [one, other] : [other, one];
  const [{ student, cohort }, { id, name }] = [odd.semesters[0], usual.semesters[0].student];
  const detail = `${student.id} and ${id} have one name, and are printed as two students.`;
  const check = checkOf(student, 'near-ids', student.registrations[0].course, detail);
  return [finder.locate({ ...check, sameAs: { value: id, name } }, cohort)];
}

function sittingsOf({ semesters }: History): Set<string> {
  return new Set(
    semesters.flatMap(({ cohort: { session, semester }, student }) =>
      student.registrations.flatMap((registration) =>
        attemptsOf(registration)
          .filter((attempt, _, all) => all.length === 1 || isMarked(attempt))
          .map(({ sitting }) => [session, semester, registration.course, sitting].join('\n')),
      ),
    ),
  );
}
