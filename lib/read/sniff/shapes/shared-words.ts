// Tells a course's name from its columns' labels, where one header holds both and the labels are unfamiliar.
import { couldBeParts, partsOf } from '../measure/arithmetic.ts';
import type { SampleColumn } from '../measure/sample.ts';
import { markLabel } from '../words/mark-words.ts';

const wordsIn = (header: string): string[] => header.split(/[\s_]+/);

/** The words that all the headers start with, and what is left of each: `spared` words, if they are the same. */
export function splitShared(headers: string[], spared = 0): { shared: string; rests: string[] } {
  const [first, ...others] = headers.map(wordsIn);
  const differs = first.findIndex((word, at) => others.some((words) => words[at] !== word));
  const count = differs < 0 ? Math.max(1, first.length - spared) : differs;
  return {
    shared: first.slice(0, count).join(' '),
    rests: [first, ...others].map((words) => words.slice(count).join(' ')),
  };
}

/** Neighbours such as `Logic Test, Logic Paper, Optics Test, Optics Paper`, where the values show one mark in each run. */
export function labelledRuns(columns: SampleColumn[]): Map<SampleColumn, { name: string; label: string }> {
  const runs: SampleColumn[][] = [];
  for (const column of columns.filter(({ heading }) => heading.texts.length === 1)) {
    const run = runs.at(-1) ?? [];
    const [own, first] = [wordsIn(column.header), wordsIn(run[0]?.header ?? '')];
    const startsAgain = own.at(-1) === first.at(-1) && own[1] !== first[1];
    if (own[0] === first[0] && !startsAgain) run.push(column);
    else runs.push([column]);
  }
  const split = runs
    .filter((run) => run.length > 1 && (holdsOneMark(run) || isOneHeader(run)))
    .map((run) => ({
      run,
      ...splitShared(
        run.map(({ header }) => header),
        isOneHeader(run) ? 1 : 0,
      ),
    }));
  const areLabels = (rests: string[]): boolean =>
    rests.every((rest) => !/^([IVX]*|\d+|\p{L})$/u.test(rest)) &&
    split.filter((other) => other.rests.join() === rests.join()).length > 1;
  return new Map(
    split
      .filter(({ rests }) => areLabels(rests))
      .flatMap(({ run, shared, rests }) => run.map((column, at) => [column, { name: shared, label: rests[at] }])),
  );
}

/** One header twice over, whose last word is then an unfamiliar label. */
function isOneHeader([first, ...others]: SampleColumn[]): boolean {
  return (
    others.every(({ header }) => header === first.header) && !wordsIn(first.header).some((word) => markLabel(word))
  );
}

function holdsOneMark(run: SampleColumn[]): boolean {
  const numeric = run.filter((column) => column.holdsNumbers);
  return numeric.length > 0 && (numeric.some((column) => partsOf(column, numeric)) || couldBeParts(numeric));
}
