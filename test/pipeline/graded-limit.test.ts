import { expect, test, vi } from 'vitest';
import { EXPORT, startCloud } from '../support/cloud.ts';

vi.mock('../../lib/read/limits.ts', async (original) => {
  const limits = await original();
  return { ...limits, LIMITS: { ...limits.LIMITS, gradedMarks: 1 } };
});

test.each([
  [{ grading: { scale: 'nuc-5' } }, 'failed', [expect.stringMatching(/^A job with grading is over the limit of 1 /)]],
  [{}, 'complete', []],
])('the limit on graded marks holds only with grading: %j', async (settings, status, messages) => {
  const cloud = await startCloud({ settings });
  await cloud.submit('a.csv', EXPORT);
  const summary = await cloud.summary('a.csv');
  expect([summary.status, summary.errors.map(({ message }) => message)]).toEqual([status, messages]);
});
