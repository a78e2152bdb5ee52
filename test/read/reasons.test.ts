import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { dress } from '../../bench/dress/dress.ts';
import { claim, guessed, named, proven, told } from '../../lib/read/sniff/claims/claim.ts';
import { resolve } from '../../lib/read/sniff/claims/resolve.ts';
import { jumble } from '../support/jumble.ts';
import { eachInClass, ONE } from '../support/kinds.ts';
import { fileOf, outcomeOf } from '../support/reading.ts';

const READ = join(import.meta.dirname, '../../lib/read');
const source = readdirSync(READ, { recursive: true, encoding: 'utf8' })
  .filter((path) => path.endsWith('.ts'))
  .map((path) => readFileSync(join(READ, path), 'utf8'))
  .join('\n');
const timesWritten = (rule) => source.split(`'${rule}'`).length - 1;
const columnsOf = async (files) => (await outcomeOf(files)).account.tables().flatMap(({ columns }) => columns);

test("every rule's name is written once, so that a search finds it", () => {
  const rules = [...source.matchAll(/\b(?:told|proven|named|guessed|doubt)\(\s*'(\w+-[\w-]+)',/g)].map(
    ([, rule]) => rule,
  );
  expect(rules.length).toBeGreaterThan(70);
  expect(rules.filter((rule) => timesWritten(rule) !== 1)).toEqual([]);
});

test('every column has a sentence, and a rule that is in the source', async () => {
  const rules = new Set();
  for (let seed = 0; seed < 150; seed++) {
    for (const { because, rule } of await columnsOf(seed % 3 ? fileOf(jumble(seed)) : dress(seed).files)) {
      expect(because, `seed ${seed}`).toMatch(/^\S.*\.$/);
      rules.add(rule);
    }
  }
  expect([...rules].filter((rule) => timesWritten(rule) !== 1)).toEqual([]);
});

test('a total says which columns add up to it', async () => {
  expect((await columnsOf(fileOf(`ACC201\n${ONE}`)))[4]).toMatchObject({
    takenFor: 'score',
    rule: 'score-is-sum',
    because: 'It is the sum of "CA" and "Exam".',
  });
});

describe('the resolver', () => {
  const to = (use, strength) => claim({ index: 0 }, use, strength(use, `It is ${use}.`));

  test('keeps what a header proposes as the rival, however weak the claim that stands', () => {
    expect(resolve([to('part', guessed)], to('score', named))).toMatchObject({ use: 'part', rival: { use: 'score' } });
  });

  test.each([
    ['the stronger claim', [to('part', guessed), to('score', proven), to('units', named)], 'score', 'units'],
    ['the earlier of two that are as strong', [to('name', named), to('title', named)], 'name', 'title'],
    ['any use before none', [to('ignored', proven), to('level', guessed)], 'level', 'ignored'],
    ['a narrower use, with no rival', [to('grade', named), to('final grade', guessed)], 'final grade', undefined],
    ["the settings' last word", [to('score', told), to('ignored', told), to('part', proven)], 'ignored', undefined],
    ['a question before all', [to('score', proven), to('unsure', guessed), to('part', told)], 'unsure', 'part'],
  ])('takes %s', (_, claims, use, rival) => {
    const decision = resolve(claims);
    expect([decision.use, decision.because, decision.rival?.use]).toEqual([use, `It is ${use}.`, rival]);
  });
});

describe('the audit', () => {
  const askedAbout = async (header, cell) => {
    const rows = eachInClass((one) => [one.id, one.test + 50, one.exam + 60, cell(one)].join('|'));
    const { questions } = await outcomeOf(fileOf(`Reg No|GEO301|GEO303|${header}\n${rows}`));
    return questions.flatMap(({ cells }) => cells);
  };
  const large = ({ test }) => 190 - 4 * test;

  test('asks about a column that was ignored on a guess', async () => {
    expect(await askedAbout('Mapping', large)).toEqual(['D2']);
  });

  test('leaves one that its header or its arithmetic explains', async () => {
    expect(await askedAbout('Height', large)).toEqual([]);
    expect(await askedAbout('Mapping', ({ test, exam }) => test + exam + 110)).toEqual([]);
  });
});
