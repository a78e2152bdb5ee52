import { expect, test } from 'vitest';
import { startCloud } from '../support/cloud.ts';

const settings = { formats: ['json'], grading: { scale: 'nuc-5' } };
const EXPORT = `programme,level,semester,student,course,units,score
Law,2,1,ID-771,LAW201,3,30
Law,2,2,ID-771,LAW202,2,60
Law,2,2,ID-772,LAW202,2,71
`;

test('a student in two semesters is counted once', async () => {
  const cloud = await startCloud({ settings });
  await cloud.submit('law.csv', EXPORT);
  expect(await cloud.summary('law.csv')).toMatchObject({ status: 'complete', totals: { cohorts: 2, students: 2 } });
});

test('a result with a row that contradicts itself is partial, and no edition', async () => {
  const cloud = await startCloud({ settings });
  cloud.intercept = ({ command, input }, proceed) =>
    command === 'PutObject' && input.Key.includes('/cohorts/')
      ? proceed({ ...input, Body: String(input.Body).replace('"Carry over: LAW201"', '"Pass"') })
      : proceed();
  await cloud.submit('law.csv', EXPORT);
  expect(await cloud.summary('law.csv')).toMatchObject({
    status: 'partial',
    signable: false,
    errors: [{ kind: 'contradiction', examples: [expect.stringContaining('ID-771 has 30 F in LAW201')] }],
  });
});
