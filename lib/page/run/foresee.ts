// What Print can tell her before anything is made.
import { gradeCohorts } from '../../grade/grade-cohorts.ts';
import { isMadeFrom } from '../../pipeline/local-job.ts';
import type { JobInput } from '../folder/folder.ts';
import { openFolder } from '../folder/open-folder.ts';
import { readAsFar } from '../reader/overview-of.ts';
import { openEdition } from './find-earlier.ts';
import type { Edition } from './result.ts';

export interface Outlook {
  /** How many results the scale will leave incomplete. */
  incomplete: number;
  /** The edition was made from just these files and decisions. */
  isUnchanged: boolean;
}

export async function foresee(input: JobInput, edition: Edition | undefined): Promise<Outlook> {
  const job = await openFolder(input);
  const { grading, semesters } = job.settings;
  const cohorts = grading && (await readAsFar(job)).reading?.cohorts;
  const results = cohorts ? gradeCohorts(cohorts, grading, semesters).grades.flatMap(({ students }) => students) : [];
  const previous = edition && (await openEdition(edition.files, edition.folder));
  return {
    incomplete: results.filter(({ standing }) => standing === 'incomplete').length,
    isUnchanged: previous !== undefined && (await isMadeFrom(job, previous.summary)),
  };
}
