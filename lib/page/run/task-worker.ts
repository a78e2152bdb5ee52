// A worker of the pool, which solves and draws.
import type { Request } from '../../pipeline/pool.ts';
import { tasks } from '../../pipeline/tasks.ts';

export const api = {
  ready: (): void => {},
  perform: ({ name, input }: Request): unknown => tasks[name](input),
};
