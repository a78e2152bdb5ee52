import { pagesOf } from '../problem/book.ts';
import { type Cohort, countRegistrations } from '../problem/cohort.ts';
import type { Solution } from '../problem/solution.ts';
import { changesBetween, withEveryPage } from '../publish/changes.ts';
import type { drawCohort } from '../publish/draw-cohort.ts';
import { now } from '../solve/budget.ts';
import { group } from './group.ts';
import { workKey } from './keys.ts';
import type { Message } from './messages.ts';
import { getJson, type Queue, requireJson, type Store } from './ports.ts';
import { parseSettings } from './settings.ts';
import type { TaskRunner } from './tasks.ts';
import { bookFile, type CohortResult, type CohortWork, type StoredGrouping, sheetFiles } from './work.ts';

export interface SolvePorts {
  store: Store;
  aggregateQueue: Queue;
  runner: TaskRunner;
}

/**
 * The second stage: groups one cohort and draws its sheets, all by `deadline`. Two deliveries may find
 * different groupings, so the first one stored wins. It is published before the sheets, which are always drawn from
 * it, so they stay the same even after the work files have expired.
 */
export async function solve(message: Message, ports: SolvePorts, deadline = Infinity): Promise<Solution> {
  const { store, aggregateQueue, runner } = ports;
  const { job, cohort: index } = message;
  const stored = await requireJson<CohortWork>(store, workKey.cohort(job, index));
  // Parsed again, so that work queued by an earlier release gains the defaults of later settings.
  const work = { ...stored, settings: parseSettings(stored.settings) };
  const { cohort, grades, results, settings, revision, isPartial, replaced } = work;
  const sheets = sheetFiles(settings, cohort);
  const bookKey = results + bookFile(cohort);
  const firstStored = async (key: string, own: StoredGrouping): Promise<StoredGrouping> =>
    (await store.putIfAbsent(key, JSON.stringify(own))) ? own : requireJson<StoredGrouping>(store, key);
  const draw = ({ solution: { groups }, book }: StoredGrouping): ReturnType<typeof drawCohort> =>
    runner.run('drawCohort', { cohort, groups, options: { ...settings, isPartial }, grades, book, replaced });

  let result = await getJson<CohortResult>(store, workKey.result(job, index));
  const keys = [bookKey, ...sheets.map(({ file }) => results + file)];
  if (!result || (await Promise.all(keys.map((key) => store.has(key)))).includes(false)) {
    const grouping =
      (await getJson<StoredGrouping>(store, bookKey)) ??
      (await getJson<StoredGrouping>(store, workKey.grouping(job, index))) ??
      (revision ? undefined : result) ??
      (await firstStored(
        workKey.grouping(job, index),
        await group(work, { runner, deadline: deadline - timeToPublish(cohort, deadline) }),
      ));
    const drawn = await draw(grouping);
    const bound: StoredGrouping = { schemaVersion: 1, solution: grouping.solution, book: drawn.book };
    const published = await firstStored(bookKey, bound);
    const drawing = JSON.stringify(published) === JSON.stringify(bound) ? drawn : await draw(published);
    await Promise.all(sheets.map(({ format, file }) => store.put(results + file, drawing[format] as Uint8Array)));
    const { book, pages, warnings } = drawing;
    const labels = { pages: pagesOf(book).map(({ label }) => label), groups: book.groups };
    const differences = revision && changesBetween(cohort, revision.previous, book);
    const changes = differences && revision.reprintsAll ? withEveryPage(differences, book) : differences;
    result = { schemaVersion: 1, solution: published.solution, pages, labels, changes, warnings };
    await store.put(workKey.result(job, index), JSON.stringify(result));
  }
  await aggregateQueue.send([{ ...message, type: 'done' }]);
  return result.solution;
}

/** Milliseconds kept back for drawing and storing: several times what they take, up to half of what is left. */
function timeToPublish(cohort: Cohort, deadline: number): number {
  return Math.min(15_000 + countRegistrations(cohort) * 1.5, Math.max(0, deadline - now()) / 2);
}
