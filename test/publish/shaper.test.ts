import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { drawSheets } from '../../lib/index.ts';
import { openFont } from '../../lib/publish/pdf/fonts.ts';
import { shaperOf } from '../../lib/publish/pdf/shaper.ts';
import { cohortOf, solveHere } from '../support/cohorts.ts';
import { readPdf } from '../support/pdf.ts';

const outline = ({ glyphs, positions, advanceWidth }) => [
  glyphs.map(({ id }) => id),
  positions.map((position) => ({ ...position })),
  advanceWidth,
];

test.each(['regular', 'bold'])('a word put together from pairs is what fontkit makes of it, in %s', async (weight) => {
  const unit = fc.constantFrom(...'AVTWYLPFKfffiléïíÅØÿßrovyj.,-/()\'"147 ');
  const word = fc.oneof(fc.string({ minLength: 1 }), fc.string({ unit, minLength: 1 }));
  await fc.assert(
    fc.property(word, (text) => {
      expect(outline(shaperOf(weight).shape(text))).toEqual(outline(openFont(weight).layout(text)));
    }),
    { seed: 1, numRuns: 1500 },
  );
});

async function draw(...names) {
  const cohort = cohortOf(Object.fromEntries(names.map((_, at) => [`s${at}`, 'N1'])));
  for (const [at, name] of names.entries()) cohort.students[at].name = name;
  return (await drawSheets(cohort, (await solveHere(cohort, { runs: 1 })).groups, { formats: ['pdf'] })).pdf;
}

test('one document leaves no trace in the next', async () => {
  const first = await draw('Afia');
  await draw('Aﬁa', 'Ọ̀ṣun');
  expect(await draw('Afia')).toEqual(first);
});

test('a letter under a tone mark keeps its dot when it is copied', async () => {
  const [{ pieces }] = await readPdf(await draw('Bọ̀la'));
  expect(pieces.map(({ text }) => text.normalize()).join('')).toMatch(/Bọ/);
});
