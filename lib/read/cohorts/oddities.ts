import { ADVICE } from '#advice';
import { type Cohort, describeCohort } from '../../problem/cohort.ts';
import type { Notices } from '../../problem/notices.ts';

/** Warns of what is legal, but worth a look before the board meets. */
export function noteOddities(cohorts: Cohort[], warnings: Notices): void {
  noteSplitBySession(cohorts, warnings);
  const firstSeen = new Map<string, { id: string; cohort: Cohort }>();
  const programmes = new Map<string, string>();
  for (const cohort of cohorts) {
    const letters = cohort.programme.toUpperCase().replace(/[^\p{L}\p{N}]/gu, '');
    const alike = programmes.get(letters) ?? cohort.programme;
    programmes.set(letters, alike);
    if (alike !== cohort.programme) {
      warnings.add(
        'similar-programmes',
        'Programmes that differ only in punctuation were kept apart.',
        `"${alike}" and "${cohort.programme}"`,
      );
    }
    const later = cohort.courses.filter(({ year }) => year > cohort.level).map(({ code }) => code);
    if (later.length > 0) {
      const example = `${describeCohort(cohort)}: ${later.slice(0, 3).join(', ')}${later.length > 3 ? ', …' : ''}`;
      warnings.add('later-year', "Courses from a later year than the cohort's level count as old.", example);
    }
    const wordy = cohort.students.filter(({ id }) => !/\d/.test(id));
    for (const { id } of wordy.length < cohort.students.length / 2 ? wordy : [])
      warnings.add('odd-id', 'Ids with no digit, unlike the others, were kept. Check that each is a student.', id);
    const noted = cohort.students.filter(({ id }) => /\d.*(\(\D+\)|\*)$/.test(id));
    for (const { id } of noted.length < cohort.students.length ? noted : [])
      warnings.add(
        'noted-id',
        'Ids that end in a note were kept as written. If it is no part of the id, delete it.',
        id,
      );
    for (const { id } of cohort.students) {
      const key = `${cohort.session}\n${cohort.semester}\n${id.toUpperCase().replace(/^0+/, '')}`;
      const seen = firstSeen.get(key);
      if (!seen) {
        firstSeen.set(key, { id, cohort });
      } else if (seen.id.length !== id.length) {
        warnings.add(
          'leading-zeros',
          'Ids that differ only in leading zeros were kept as two students.',
          `${seen.id} and ${id}`,
        );
      } else {
        const example = `${id}: ${describeCohort(seen.cohort)} and ${describeCohort(cohort)}`;
        warnings.add('two-cohorts', 'A student id is in more than one cohort, and is printed in each.', example);
      }
    }
  }
}

/** A column headed Session may hold each student's year of admission. */
function noteSplitBySession(cohorts: Cohort[], warnings: Notices): void {
  const first = new Map<string, Cohort>();
  for (const cohort of cohorts) {
    const key = `${cohort.programme}\n${cohort.level}\n${cohort.semester}`;
    const other = first.get(key);
    if (!other) first.set(key, cohort);
    else
      warnings.add(
        'two-sessions',
        `One class is in several sessions, and each has its own sheets. If those are years of admission, ${ADVICE.takeNoColumn('session')}.`,
        `${describeCohort(other)} and ${describeCohort(cohort)}`,
      );
  }
}
