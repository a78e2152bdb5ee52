import { runAcoTabu, runPages } from './aco-tabu.ts';
import { prove } from './bound/prove.ts';
import { runPublished } from './published/run-published.ts';

/** The work that can be handed to a thread. Inputs and outputs are plain data. */
export const solverTasks = { runAcoTabu, runPages, runPublished, prove };

type TaskTable = Record<string, (input: never) => unknown>;

/** Performs tasks, up to `threads` of them at once, in the order asked. */
export interface Runner<Tasks extends TaskTable = typeof solverTasks> {
  readonly threads: number;
  /** Resolves once every thread has started, so that starting them is not charged to a time limit. */
  ready(): Promise<void>;
  run<Name extends keyof Tasks>(
    name: Name,
    input: Parameters<Tasks[Name]>[0],
  ): Promise<Awaited<ReturnType<Tasks[Name]>>>;
}
