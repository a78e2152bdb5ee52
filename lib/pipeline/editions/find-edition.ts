// Reads a job, and finds the edition that it follows. Each needs the other: the edition's settings shape the reading,
// and the students read show whose edition it is.
import { ADVICE } from '#advice';
import { type Cohort, type CohortName, describeCohort } from '../../problem/cohort.ts';
import { InputError } from '../../problem/input-error.ts';
import { Notices } from '../../problem/notices.ts';
import { describeRule } from '../../problem/rule.ts';
import { checkFitsA4 } from '../../publish/pdf/page.ts';
import { folderOf, poolOf } from '../../read/join/folders.ts';
import { readExports } from '../../read/read-exports.ts';
import { programmeOf } from '../../read/read-file.ts';
import type { OpenJob } from '../open-job.ts';
import { carriedFrom, readAlike, revising } from './carried-settings.ts';
import type { Previous } from './previous.ts';
import { formerProgrammes, isSameBook, renamed } from './same-book.ts';

/** The editions that a job may follow. */
export interface Shelf {
  /** The last edition of each book, the newest first. */
  editions: Previous[];
  /** The job keeps the edition's pages, instead of laying out new ones. */
  revises: boolean;
  /** The officer named the one edition, so a job that cannot revise it is refused. */
  isNamed: boolean;
}

type Read = Awaited<ReturnType<typeof readExports>>;

export interface Found extends Read, Pick<OpenJob, 'settings'> {
  cohorts: Cohort[];
  catalogue?: string;
  previous?: Previous;
  revises: boolean;
  warnings: Notices;
}

export async function findEdition(job: OpenJob, { editions, revises, isNamed }: Shelf): Promise<Found> {
  const jobAfter = (edition?: Previous): OpenJob => (edition && revises ? revising(edition.settings, job) : job);
  const read = (opened: OpenJob): Promise<Read> => {
    checkFitsA4(opened.settings);
    return readExports(opened);
  };
  const tried = jobAfter(isNamed ? editions[0] : undefined);
  const first = await read(tried);
  const { previous, programmes, cause } = await choose(editions, first.reading.cohorts, job, isNamed);
  const opened = jobAfter(previous);
  const { settings } = opened;
  const obstacle = revises ? (previous ? ruleObstacle(previous, opened) : cause) : undefined;
  if (obstacle && isNamed) throw new InputError(obstacle);

  checkFitsA4(settings);
  const { reading, account } = readAlike(tried.settings, settings) ? first : await read(opened);
  const warnings = new Notices();
  if (obstacle)
    warnings.add(
      'not-revised',
      `${obstacle} ${previous ? 'This edition replaces it whole.' : 'This is a first edition.'}`,
    );
  for (const key of previous && revises ? Object.keys(carriedFrom(previous.settings, job)) : [])
    warnings.add(
      'settings-carried',
      'Settings that were not given are those of the result that is revised.',
      ADVICE.settingAsExample(key),
    );
  // A fresh run takes its programme from the file's present name.
  const kept = revises ? programmes : new Map<string, string>();
  for (const [now, was] of kept)
    warnings.add(
      'programme-kept',
      'A programme that is named after its file keeps its earlier name.',
      `${now} is ${was}`,
    );
  const cohorts = renamed(reading.cohorts, kept);
  return {
    reading,
    account,
    settings,
    cohorts,
    catalogue: job.courses?.name,
    previous,
    revises: revises && !obstacle,
    warnings,
  };
}

async function choose(
  editions: Previous[],
  cohorts: Cohort[],
  job: OpenJob,
  isNamed: boolean,
): Promise<{ previous?: Previous; programmes: Map<string, string>; cause?: string }> {
  const borrowed = new Set(
    job.sources.flatMap((source) => [programmeOf(source.name), poolOf(source), folderOf(source)]),
  );
  borrowed.delete(job.settings.programme ?? '');
  let cause: string | undefined;
  for (const previous of editions) {
    try {
      const programmes = await formerProgrammes(previous, cohorts, borrowed);
      if (await isSameBook(previous, renamed(cohorts, programmes), isNamed)) {
        if (!isNamed) await previous.checkBooks();
        return { previous, programmes };
      }
      cause ??= `${previous.name} is a result of other cohorts (${some(previous.cohorts)}), with ${isNamed ? 'no student' : 'too little'} in common with these (${some(cohorts)}), so it cannot be revised.`;
    } catch (error) {
      // A book that is damaged must not hold up those of others.
      if (!(error instanceof InputError)) throw error;
      cause = error.message;
    }
  }
  return { programmes: new Map(), cause };
}

function some(cohorts: CohortName[]): string {
  return cohorts.slice(0, 3).map(describeCohort).join('; ') || 'no cohort';
}

function ruleObstacle({ name, settings: earlier }: Previous, { settings }: OpenJob): string | undefined {
  if (describeRule(earlier) === describeRule(settings)) return undefined;
  return `${name} was made for sheets of ${describeRule(earlier)}, and this job's column rule is ${describeRule(settings)}. Only a result of the same rule can be revised.`;
}
