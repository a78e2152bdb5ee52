import { expect, test } from 'vitest';
import { columnOf } from '../../lib/problem/address.ts';
import { jumble } from '../support/jumble.ts';
import { fileOf, outcomeOf, rowsOf } from '../support/reading.ts';

const outcomes = [];
for (let seed = 0; seed < 2000; seed++) outcomes.push(await outcomeOf(fileOf(jumble(seed))));

test('however senseless a table, a score stands in the cell that it names, and each row is counted once', () => {
  for (const [seed, { cohorts = [], rows }] of outcomes.entries()) {
    const grid = rowsOf(jumble(seed));
    for (const { score, source } of cohorts.flatMap(({ students }) => students).flatMap((one) => one.registrations))
      if (/^\d+$/.test(score))
        expect(String(grid[source.line - 1][columnOf(source.cell)]), `seed ${seed}`).toContain(score);
    if (rows) expect(rows.used + rows.duplicate + rows.skipped + rows.rejected, `seed ${seed}`).toBe(grid.length);
  }
});
