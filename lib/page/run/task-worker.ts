// A worker of the pool, which solves and draws.
export { tasks as api } from '../../pipeline/tasks.ts';
