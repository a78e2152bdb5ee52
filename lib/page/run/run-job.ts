// The three stages, in a worker, over a store in memory.
import { wrap } from 'comlink';
import { withDigests } from '../../pipeline/editions/keeping.ts';
import { inTurn, type Numbering } from '../../pipeline/editions/plan.ts';
import { workKey } from '../../pipeline/keys.ts';
import { isMadeFrom, runLocalJob } from '../../pipeline/local-job.ts';
import { Pool } from '../../pipeline/pool.ts';
import { requireJson } from '../../pipeline/ports.ts';
import { putSummary } from '../../pipeline/publish-results.ts';
import { settingsSchema } from '../../pipeline/settings.ts';
import type { CohortResult, CohortWork } from '../../pipeline/work.ts';
import type { Changes } from '../../problem/book.ts';
import { pageOfEach } from '../../problem/grouping.ts';
import { filesOf, LAST_EDITION, SUMMARY } from '../../problem/result-files.ts';
import type { Summary } from '../../publish/summary.ts';
import type { JobInput } from '../folder/folder.ts';
import { openFolder } from '../folder/open-folder.ts';
import { openEdition } from './find-earlier.ts';
import { MemoryStore } from './memory-store.ts';
import { type Edition, type Place, type Progress, type Result, typeOf } from './result.ts';
import type { api as taskApi } from './task-worker.ts';

export interface Order extends JobInput {
  follows?: Edition;
  /** It keeps that edition's pages. */
  revises: boolean;
}

/**
 * Each port leads to a worker that performs tasks. The page stops them all if one is lost. There is no result where the
 * edition to revise was made from just these files and decisions.
 */
export async function runJob(
  order: Order,
  ports: MessagePort[],
  onProgress: (now: Progress) => void,
): Promise<Result | undefined> {
  const { follows, revises } = order;
  const opened = await openFolder(order);
  const previous = follows && (await openEdition(follows.files, follows.folder));
  if (previous && revises && (await isMadeFrom(opened, previous.summary))) return undefined;
  const store = new MemoryStore();
  const runner = new Pool(ports.length, () => {
    const { ready, perform } = wrap<typeof taskApi>(ports.pop() as MessagePort);
    return { started: ready(), perform: (request) => perform(request), stop: () => {} };
  });
  const { summary, results } = await runLocalJob({
    ...opened,
    // Her settings took over the edition's when it was found, so one that is missing now she has taken out.
    stated: Object.keys(settingsSchema.shape),
    previous,
    revises,
    numbering,
    store,
    runner,
    onProgress: (done, total) => onProgress({ stage: done < total ? 'grouping' : 'finishing', done, total }),
    onFailure(_, error) {
      // A result with a cohort missing must not take a good one's place.
      if (follows) throw error;
    },
  });
  return { ...(await filesIn(store, results, summary)), ...(await detailsIn(store, results, summary)) };
}

/** The same files again are the same edition. */
function numbering(job: string): Numbering {
  return async (turn) => (turn.last?.summary.job === job ? { edition: turn.last.edition } : inTurn(turn));
}

async function filesIn(store: MemoryStore, results: string, made: Summary): Promise<Pick<Result, 'summary' | 'files'>> {
  const read = (file: string): Uint8Array<ArrayBuffer> => store.bytesOf(results + file);
  const carried = (await store.list(results + LAST_EDITION)).map((key) => key.slice(results.length));
  const summary = withDigests({ read }, made, carried);
  await putSummary(store, results, summary);
  const blobOf = (file: string): Blob => new Blob([read(file)], { type: typeOf(file) });
  return { summary, files: new Map([...filesOf(summary), SUMMARY].map((file) => [file, blobOf(file)])) };
}

async function detailsIn(
  store: MemoryStore,
  results: string,
  { job, cohorts, revision }: Summary,
): Promise<Pick<Result, 'changes' | 'places' | 'cohorts'>> {
  const places: Place[][] = [];
  const stored = new Map<string, Blob>();
  for (const [index, { id, status }] of cohorts.entries()) {
    if (status !== 'solved') continue;
    const work = await requireJson<CohortWork>(store, workKey.cohort(job, index));
    places.push(placesIn(work, await requireJson(store, workKey.result(job, index))));
    stored.set(id, new Blob([store.bytesOf(workKey.cohort(job, index))]));
  }
  const changes = revision && (await requireJson<{ cohorts: Changes[] }>(store, `${results}changes.json`));
  return { changes: changes?.cohorts ?? [], places: places.flat(), cohorts: stored };
}

function placesIn({ cohort }: CohortWork, { solution, pages, labels }: Required<CohortResult>): Place[] {
  const pageOf = pageOfEach(pages.map((students, at) => ({ students, label: labels.pages[at] })));
  const names = new Map(cohort.students.map(({ id, name }) => [id, name]));
  return solution.groups.flatMap(({ students }, at) =>
    students.map((id) => {
      const { label = '', position = 1 } = pageOf.get(id) ?? {};
      return { id, name: names.get(id) ?? '', cohort: cohort.id, group: labels.groups[at], page: label, position };
    }),
  );
}
