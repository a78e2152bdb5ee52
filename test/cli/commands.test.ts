import { describe, expect, test } from 'vitest';
import { ALGORITHMS } from '../../lib/solve/options.ts';
import { workspace } from '../support/cli.ts';

const EXPORT = 'Dept,Level,Matric No,Name,Course,Score,Phone\nLaw,200,07,Ann,LAW201,58,1\nLaw,200,08,Bo,LAW202,,2\n';
const grouping = (...groups) =>
  JSON.stringify({ cohorts: [{ id: 'law-2', groups: groups.map((students) => ({ students })) }] });
const space = workspace({
  'a.csv': EXPORT,
  'bad.csv': `${EXPORT}Law,200,09,Cy,,1,3\n`,
  'one.json': grouping(['07', '08']),
  'short.json': grouping(['07']),
});

describe('inspect', () => {
  test('shows the columns of a table that has only a question', async () => {
    const own = workspace({ 'ACC201.csv': 'Matric No,CA,Exam\nK/104,21,26\nK/117,18,45\n' });
    const { code, stdout } = await own.broadsheet('inspect ACC201.csv');
    expect([code, stdout]).toEqual([2, expect.stringMatching(/Matric No +student .*\n.*CA +unsure/)]);
  });

  test('shows the columns, the cohorts, what was inferred and what was left out', async () => {
    const { code, stdout, stderr } = await space.broadsheet('inspect bad.csv');
    expect(code).toBe(3);
    for (const line of [
      /Matric No +student/,
      /Phone +ignored/,
      /law-2 +Law +2 +2 +2 +2/,
      /4 read = 2 used/,
      /line 4: The row has no course/,
    ])
      expect(stdout).toMatch(line);
    expect(stderr).toContain('first digit of its code');
  });

  test('--json lists each registration', async () => {
    const { registrations, rejected } = JSON.parse((await space.broadsheet('inspect a.csv --json')).stdout);
    expect(registrations[0]).toEqual({
      programme: 'Law',
      level: 2,
      student: '07',
      name: 'Ann',
      source: { file: 'a.csv', line: 2, cell: 'F2' },
      course: 'LAW201',
      year: 2,
      score: '58',
    });
    expect([registrations.length, rejected]).toEqual([2, []]);
  });
});

describe('verify', () => {
  test.each([
    ['a.csv one.json', 0, /law-2 +2 +1 +1.5850 +valid/],
    ['bad.csv one.json', 3, /is valid/],
    ['a.csv short.json', 2, /Student 08 is in no group/],
    ['a.csv one.json --max-new 1', 2, /has 2 new and 0 old courses/],
    ['a.csv a.csv', 2, /a.csv is not a grouping file/],
  ])('%s exits with %i', async (line, code, output) => {
    const result = await space.broadsheet(`verify ${line}`);
    expect([result.code, result.stdout + result.stderr]).toEqual([code, expect.stringMatching(output)]);
  });

  test('accepts what run wrote', async () => {
    await space.broadsheet('run a.csv --formats json');
    expect((await space.broadsheet('verify a.csv results/grouping.json')).code).toBe(0);
  });
});

test('compare gives the groups and fitness of each algorithm, as a table and as CSV', async () => {
  const table = await space.broadsheet('compare a.csv --max-new 1 --runs 2 --csv out.csv');
  const [header, ...rows] = space.text('out.csv').trim().split('\n');
  expect(header).toBe('cohort,algorithm,students,groups,min,max,mean,runs,repaired');
  expect(rows.map((row) => row.split(',').slice(1, 7).join())).toEqual(
    ALGORITHMS.map((algorithm) => `${algorithm},2,2,4.64,4.64,4.64`),
  );
  expect(table.stdout).toMatch(/law-2 +aco-tabu +2 +2 +4.64/);
  expect((await space.broadsheet('compare a.csv --max-new 1 --runs 2 --csv')).stdout).toBe(space.text('out.csv'));
});
