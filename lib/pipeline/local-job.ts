import pMap from 'p-map';
import type { Summary } from '../publish/summary.ts';
import { aggregate } from './aggregate.ts';
import { carriedFrom } from './editions/carried-settings.ts';
import type { Numbering } from './editions/plan.ts';
import type { Previous } from './editions/previous.ts';
import { hashOf, jobId } from './job-id.ts';
import { resultsPrefix } from './keys.ts';
import type { Message } from './messages.ts';
import type { OpenJob } from './open-job.ts';
import type { Queue, Store } from './ports.ts';
import { jobSettings, type Settings, type SettingsInput } from './settings.ts';
import { solve } from './solve.ts';
import { split } from './split.ts';
import type { TaskRunner } from './tasks.ts';

export interface LocalJob extends OpenJob {
  /** The result that it revises, or else replaces. */
  previous?: Previous;
  revises: boolean;
  /** For the job with this id. */
  numbering(job: string): Numbering;
  store: Store;
  runner: TaskRunner;
  onProgress(done: number, cohorts: number): void;
  /** A cohort failed. The job goes on without it, unless this throws. */
  onFailure(cohortId: string, error: unknown): void;
}

/** Runs the three stages in this process, with lists for queues. `results` is the prefix in the store. */
export async function runLocalJob(local: LocalJob): Promise<{ summary: Summary; results: string }> {
  const { store, runner, previous, revises } = local;
  const settings = jobSettings(local.settings);
  const input = await inputId(local);
  const job =
    previous && revises ? revisionId(input, previous.summary.job, carriedFrom(previous.settings, local)) : input;
  const results = resultsPrefix('local', job);
  const toSolve: Message[] = [];
  const toAggregate: Message[] = [];
  const queueOn = (list: Message[]): Queue => ({
    async send(messages) {
      for (const message of messages) list.push(message);
    },
  });
  const ports = { store, runner, solveQueue: queueOn(toSolve), aggregateQueue: queueOn(toAggregate) };

  const shelf = { editions: previous ? [previous] : [], revises, isNamed: revises };
  const numbering = local.numbering(job);
  const { cohorts } = await split({ ...local, job, results, settings, attempt: '0', shelf, numbering }, ports);
  local.onProgress(0, cohorts.length);
  // No cohort may still be writing when the caller clears up after a fault.
  const faults: unknown[] = [];
  const solveOne = async (message: Message): Promise<void> => {
    if (faults.length > 0) return;
    try {
      await solve(message, ports).catch((error) => {
        local.onFailure(cohorts[message.cohort].id, error);
        toAggregate.push(message);
      });
    } catch (error) {
      faults.push(error);
    }
    local.onProgress(toAggregate.length, cohorts.length);
  };
  await pMap(toSolve, solveOne, { concurrency: cohortsAtOnce(settings, runner) });
  if (faults.length > 0) throw faults[0];
  const summary = (await aggregate(toAggregate, { store, announce: async () => {} })) as Summary;
  if (!summary.signable && summary.follows) await previous?.copyTo(store, results);
  return { summary, results };
}

/** Whether a result was made from just these files and settings, with no setting carried over. */
export async function isMadeFrom(opened: OpenJob, { job, revision }: Summary): Promise<boolean> {
  const input = await inputId(opened);
  return job === (revision ? revisionId(input, revision.revises.job, {}) : input);
}

function inputId({ sources, courses, settings }: OpenJob): Promise<string> {
  return jobId('local', sources, courses, jobSettings(settings));
}

function revisionId(input: string, revised: string, carried: SettingsInput): string {
  return hashOf([input, revised, carried]);
}

/** A time limit is wall time, so under one a cohort has all the threads to itself. */
export function cohortsAtOnce({ timeLimit }: Settings, { threads }: TaskRunner): number {
  return timeLimit === undefined ? threads + Math.floor(threads / 2) : 1;
}
