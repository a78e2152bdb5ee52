import { type Cohort, countRegistrations } from '../problem/cohort.ts';
import type { Solution } from '../problem/solution.ts';
import { now } from '../solve/budget.ts';
import { solveCohort } from '../solve/solve-cohort.ts';
import { workKey } from './keys.ts';
import type { Message } from './messages.ts';
import { getJson, type Queue, requireJson, type Store } from './ports.ts';
import { parseSettings } from './settings.ts';
import type { TaskRunner } from './tasks.ts';
import { type CohortResult, type CohortWork, type StoredGrouping, sheetFiles } from './work.ts';

export interface SolvePorts {
  store: Store;
  aggregateQueue: Queue;
  runner: TaskRunner;
}

/**
 * The second stage: groups one cohort and draws its sheets, all by `deadline`. Two deliveries may find
 * different groupings, so the first one stored wins, and the sheets are always drawn from that.
 */
export async function solve(message: Message, ports: SolvePorts, deadline = Infinity): Promise<Solution> {
  const { store, aggregateQueue, runner } = ports;
  const { job, cohort: index } = message;
  const {
    cohort,
    grades,
    results,
    settings: stored,
  } = await requireJson<CohortWork>(store, workKey.cohort(job, index));
  // Parsed again, so that work queued by an earlier release gains the defaults of later settings.
  const settings = parseSettings(stored);
  const sheets = sheetFiles(settings, cohort);

  let result = await getJson<CohortResult>(store, workKey.result(job, index));
  if (!result || (await Promise.all(sheets.map(({ file }) => store.has(results + file)))).includes(false)) {
    let grouping = result ?? (await getJson<StoredGrouping>(store, workKey.grouping(job, index)));
    if (!grouping) {
      const solution = await solveCohort(cohort, settings, {
        runner,
        deadline: deadline - timeToPublish(cohort, deadline),
      });
      grouping = { schemaVersion: 1, solution };
      const first = await store.putIfAbsent(workKey.grouping(job, index), JSON.stringify(grouping));
      if (!first) grouping = await requireJson<StoredGrouping>(store, workKey.grouping(job, index));
    }

    const { solution } = grouping;
    const drawing = await runner.run('drawCohort', { cohort, groups: solution.groups, options: settings, grades });
    await Promise.all(sheets.map(({ format, file }) => store.put(results + file, drawing[format] as Uint8Array)));
    result = { schemaVersion: 1, solution, pages: drawing.pages, warnings: drawing.warnings };
    await store.put(workKey.result(job, index), JSON.stringify(result));
  }
  await aggregateQueue.send([{ ...message, type: 'done' }]);
  return result.solution;
}

/** Milliseconds kept back for drawing and storing: several times what they take, up to half of what is left. */
function timeToPublish(cohort: Cohort, deadline: number): number {
  return Math.min(15_000 + countRegistrations(cohort) * 1.5, Math.max(0, deadline - now()) / 2);
}
