import { sha256 } from '#platform';
import type { CohortName } from '../../problem/cohort.ts';
import { groupBy } from './entry.ts';

function slug(text: string): string {
  return text
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .toLowerCase()
    .replace(/[^a-z0-9]+/g, '-')
    .slice(0, 60)
    .replace(/^-|-$/g, '');
}

/**
 * Gives each cohort an id of lower-case letters, digits and hyphens, such as `csc-4`. Cohorts that
 * would share one each get a hash of their full name after `--`, which no plain id contains.
 */
export function assignIds(cohorts: CohortName[]): void {
  const plainId = ({ programme, level, session = '', semester = '' }: CohortName): string =>
    [slug(programme) || 'cohort', String(level), slug(session), slug(semester)].filter(Boolean).join('-');
  for (const [id, sharing] of groupBy(cohorts, plainId)) {
    for (const cohort of sharing) {
      const name = JSON.stringify([cohort.programme, cohort.level, cohort.session, cohort.semester]);
      cohort.id = sharing.length === 1 ? id : `${id}--${sha256().update(name).digest().toString('hex').slice(0, 12)}`;
    }
  }
}
