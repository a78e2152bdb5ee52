// These say that a reading has changed, not that either is right. Judge each line that differs, and run `vitest -u`.
import { expect, test } from 'vitest';
import { dress } from '../../bench/dress/dress.ts';
import { frozen } from '../support/frozen.ts';
import { jumble } from '../support/jumble.ts';
import { fileOf, outcomeOf } from '../support/reading.ts';

test.each([
  ['dressed', 100, (seed) => dress(seed).files],
  ['jumbled', 200, (seed) => fileOf(jumble(seed))],
])('no reading of a %s file changes unnoticed', async (kind, count, filesOf) => {
  const readings = [];
  for (let seed = 0; seed < count; seed++) readings.push(frozen(`seed ${seed}`, await outcomeOf(filesOf(seed))));
  await expect(readings.join('')).toMatchFileSnapshot(`__snapshots__/${kind}.txt`);
});
