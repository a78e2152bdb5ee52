import pMap from 'p-map';
import { gradeCohorts } from '../grade/grade-cohorts.ts';
import { digestChecks } from '../problem/checks.ts';
import { countRegistrations, nameOf } from '../problem/cohort.ts';
import { CHECKS, PICTURE } from '../problem/result-files.ts';
import { checksCsv } from '../publish/csv-files.ts';
import { checkFitsA4 } from '../publish/pdf/page.ts';
import { renderPicture } from '../publish/picture/picture.ts';
import { readExports } from '../read/read-exports.ts';
import { workKey } from './keys.ts';
import type { Message } from './messages.ts';
import type { OpenJob } from './open-job.ts';
import type { Queue, Store } from './ports.ts';
import { CONCURRENCY, type CohortWork, findSolved, type Job, type Manifest } from './work.ts';

export interface SplitRequest extends Job, OpenJob {
  attempt: string;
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
  const grades = settings.grading && gradeCohorts(cohorts, settings.grading);
  const hasPicture = settings.formats.includes('html');
  const common = { schemaVersion: 1, job, results, settings } as const;
  const manifest: Manifest = {
    ...common,
    exports,
    rows,
    warnings,
    errors,
    checks: digestChecks(checks),
    files: [...(checks.length > 0 ? [CHECKS] : []), ...(hasPicture ? [PICTURE] : [])],
    cohorts: cohorts.map((cohort) => ({
      ...nameOf(cohort),
      students: cohort.students.length,
      registrations: countRegistrations(cohort),
    })),
  };

  await pMap(
    cohorts,
    (cohort, index) =>
      store.put(
        workKey.cohort(job, index),
        JSON.stringify({ ...common, cohort, grades: grades?.[index] } satisfies CohortWork),
      ),
    {
      concurrency: CONCURRENCY,
    },
  );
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
  const unsolved = (await findSolved(store, manifest)).flatMap((solved, cohort) => (solved ? [] : [cohort]));
  // Largest first, so that the job does not end waiting on one long cohort.
  unsolved.sort((a, b) => manifest.cohorts[b].registrations - manifest.cohorts[a].registrations);
  if (unsolved.length > 0) await solveQueue.send(unsolved.map((cohort) => message('solve', cohort)));
  else await aggregateQueue.send([message('done', 0)]);
  return manifest;
}
