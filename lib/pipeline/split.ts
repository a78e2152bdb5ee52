import pMap from 'p-map';
import { gradeCohorts } from '../grade/grade-cohorts.ts';
import { digestCertainty } from '../problem/certainty.ts';
import { digestChecks, sortChecks } from '../problem/checks.ts';
import { type Cohort, countRegistrations, nameOf } from '../problem/cohort.ts';
import { countPeople } from '../problem/histories.ts';
import { CHECKS, PICTURE } from '../problem/result-files.ts';
import { checksCsv } from '../publish/csv-files.ts';
import { renderPicture } from '../publish/picture/picture.ts';
import { LIMITS, overLimit } from '../read/limits.ts';
import { findEdition, type Shelf } from './editions/find-edition.ts';
import { inTurn, type Numbering, planEdition } from './editions/plan.ts';
import { workKey } from './keys.ts';
import type { Message } from './messages.ts';
import type { OpenJob } from './open-job.ts';
import type { Queue, Store } from './ports.ts';
import { CONCURRENCY, type CohortWork, findSolved, type Job, type Manifest } from './work.ts';

export interface SplitRequest extends Job, OpenJob {
  attempt: string;
  input?: string;
  shelf?: Shelf;
  numbering?: Numbering;
}

const EMPTY_SHELF: Shelf = { editions: [], revises: false, isNamed: false };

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
  const { job, results, attempt, exports, shelf = EMPTY_SHELF, numbering = inTurn } = request;
  const found = await findEdition(request, shelf);
  const { settings, cohorts, account } = found;
  const { rows, rejected } = found.reading;
  if (settings.grading && cohorts.reduce((sum, cohort) => sum + countRegistrations(cohort), 0) > LIMITS.gradedMarks)
    throw overLimit('A job with grading', LIMITS.gradedMarks, 'registrations', 'Split it by faculty or programme.');
  const { workFor, ...plan } = await planEdition(found, numbering);
  const graded = settings.grading && gradeCohorts(cohorts, settings.grading, settings.semesters);
  const checks = sortChecks([...found.reading.checks, ...(graded?.checks ?? [])]);
  const hasPicture = settings.formats.includes('html');
  const common = { schemaVersion: 1, job, results, settings } as const;
  const manifest: Manifest = {
    ...common,
    exports,
    rows,
    ...plan,
    attempt,
    hasBooks: true,
    input: request.input,
    checks: digestChecks(checks),
    files: [...(checks.length > 0 ? [CHECKS] : []), ...(hasPicture ? [PICTURE] : [])],
    reading: digestCertainty(found.reading.layouts, account.tables()),
    people: countPeople(cohorts),
    cohorts: cohorts.map((cohort) => ({
      ...nameOf(cohort),
      students: cohort.students.length,
      registrations: countRegistrations(cohort),
    })),
  };

  const storeCohort = async (cohort: Cohort, index: number): Promise<void> => {
    const work: CohortWork = { ...common, cohort, grades: graded?.grades[index], ...(await workFor(cohort)) };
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
