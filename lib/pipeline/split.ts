import pMap from 'p-map';
import { gradeCohorts } from '../grade/grade-cohorts.ts';
import { digestChecks } from '../problem/checks.ts';
import { type Cohort, countRegistrations, nameOf } from '../problem/cohort.ts';
import type { Notice } from '../problem/notices.ts';
import { CHECKS, PICTURE } from '../problem/result-files.ts';
import { changesBetween } from '../publish/changes.ts';
import { checksCsv } from '../publish/csv-files.ts';
import { checkFitsA4 } from '../publish/pdf/page.ts';
import { renderPicture } from '../publish/picture/picture.ts';
import { LIMITS, overLimit } from '../read/limits.ts';
import { readExports } from '../read/read-exports.ts';
import { workKey } from './keys.ts';
import type { Message } from './messages.ts';
import type { OpenJob } from './open-job.ts';
import type { Queue, Store } from './ports.ts';
import { NotRevisable, Previous, type PreviousResult } from './previous.ts';
import { CONCURRENCY, type CohortWork, findSolved, type Job, type Manifest } from './work.ts';

export interface SplitRequest extends Job, OpenJob {
  attempt: string;
  input?: string;
  previous?: PreviousResult;
  /** Where the previous result is not of this job, start again with a warning, instead of refusing. */
  mayStartAfresh?: boolean;
}

export interface SplitPorts {
  store: Store;
  solveQueue: Queue;
  aggregateQueue: Queue;
}

/** The first stage: stores each cohort, and asks for those not yet solved. Bad input is an `InputError`. */
export async function split(
  request: SplitRequest,
  { store, solveQueue, aggregateQueue }: SplitPorts,
): Promise<Manifest> {
  const { job, results, settings, attempt, exports } = request;
  checkFitsA4(settings);
  const { reading, account } = await readExports(request);
  const { cohorts, rows, rejected, warnings, errors, checks } = reading;
  if (settings.grading && cohorts.reduce((sum, cohort) => sum + countRegistrations(cohort), 0) > LIMITS.gradedMarks)
    throw overLimit('A job with grading', LIMITS.gradedMarks, 'registrations', 'Split it by faculty or programme.');
  const grades = settings.grading && gradeCohorts(cohorts, settings.grading);
  const previous = await openPrevious(request, cohorts, warnings);
  const edition = (previous?.edition ?? 0) + 1;
  const ids = new Set(cohorts.map(({ id }) => id));
  const gone = await pMap(
    previous?.cohorts.filter(({ id }) => !ids.has(id)) ?? [],
    async (cohort) => changesBetween(cohort, await previous?.bookOf(cohort), undefined),
    { concurrency: CONCURRENCY },
  );
  const hasPicture = settings.formats.includes('html');
  const common = { schemaVersion: 1, job, results, settings } as const;
  const manifest: Manifest = {
    ...common,
    exports,
    rows,
    warnings,
    errors,
    hasBooks: true,
    input: request.input,
    revision: previous && { edition, revises: { edition: previous.edition, job: previous.summary.job }, gone },
    checks: digestChecks(checks),
    files: [...(checks.length > 0 ? [CHECKS] : []), ...(hasPicture ? [PICTURE] : [])],
    cohorts: cohorts.map((cohort) => ({
      ...nameOf(cohort),
      students: cohort.students.length,
      registrations: countRegistrations(cohort),
    })),
  };

  const storeCohort = async (cohort: Cohort, index: number): Promise<void> => {
    const revision = previous && { edition, previous: await previous.bookOf(cohort) };
    const work: CohortWork = { ...common, cohort, grades: grades?.[index], revision };
    await store.put(workKey.cohort(job, index), JSON.stringify(work));
  };
  await pMap(cohorts, storeCohort, { concurrency: CONCURRENCY });
  if (rejected.length > 0) await store.put(workKey.rejected(job), JSON.stringify({ schemaVersion: 1, rejected }));
  if (checks.length > 0) await store.put(results + CHECKS, checksCsv(checks));
  if (hasPicture) await store.put(results + PICTURE, renderPicture(account.picture()));
  await store.put(workKey.manifest(job), JSON.stringify(manifest));

  const message = (type: Message['type'], cohort: number): Message => ({
    schemaVersion: 1,
    type,
    job,
    attempt,
    cohort,
  });
  const solved = await findSolved(store, manifest);
  const [done, unsolved] = [true, false].map((wanted) => solved.flatMap((is, cohort) => (is === wanted ? cohort : [])));
  // Largest first, so that the job does not end waiting on one long cohort.
  unsolved.sort((a, b) => manifest.cohorts[b].registrations - manifest.cohorts[a].registrations);
  await solveQueue.send(unsolved.map((cohort) => message('solve', cohort)));
  await aggregateQueue.send(done.map((cohort) => message('done', cohort)));
  return manifest;
}

async function openPrevious(
  request: SplitRequest,
  cohorts: Cohort[],
  warnings: Notice[],
): Promise<Previous | undefined> {
  const previous = request.previous && (await Previous.open(request.previous));
  try {
    await previous?.check(cohorts, request.settings);
    return previous;
  } catch (error) {
    if (!(error instanceof NotRevisable && request.mayStartAfresh)) throw error;
    warnings.unshift({
      kind: 'not-revised',
      message: `${error.message} This is a first edition.`,
      count: 1,
      examples: [],
    });
    return undefined;
  }
}
