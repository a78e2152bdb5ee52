import { expect, test } from 'vitest';
import { NumberList } from '../../lib/read/extract/column.ts';

test.each([
  [[255, 256, 65_535, 65_536, 6_000_000, 0]],
  [[1, 70_000]],
  [Array.from({ length: 1000 }, (_, index) => index * 99)],
])('a list keeps every number as it grows and widens', (numbers) => {
  const list = new NumberList();
  for (const number of numbers) list.push(number);
  expect(numbers.map((_, index) => list.get(index))).toEqual(numbers);
});
