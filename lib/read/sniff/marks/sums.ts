// Decides which scores should be the plain sum of which parts, so that each row's can be checked.
import type { Layout } from '../../layout/layout.ts';
import { couldBeParts, partsOf } from '../measure/arithmetic.ts';
import type { Sample, SampleColumn } from '../measure/sample.ts';
import { weightedPartsOf } from '../measure/weighted-total.ts';
import { markLabel, namesAdjusted } from '../words/mark-words.ts';

/** An agreed or a weighted mark, or one under a header such as `+5`, does not claim to be a sum. */
function isPlainTotal({ header, heading }: SampleColumn): boolean {
  const label = markLabel(heading.label);
  return (label ? label.rank >= 0 : /100/.test(header)) && !namesAdjusted(header) && !/weight/i.test(header);
}

export function findSums(sample: Sample): Layout['sums'] {
  const all = sample.taken('part').filter((column) => column.holdsNumbers);
  return (all.length > 1 ? sample.taken('score', 'score and grade') : []).flatMap((total) => {
    const own = all.filter(({ decision }) => decision?.course === total.decision?.course);
    // Where too many totals are wrong for the values to show the sum, the headers do.
    const areNamed =
      isPlainTotal(total) &&
      own.every(({ highest }) => highest < total.highest) &&
      own.length > 1 &&
      own.every(({ heading }) => markLabel(heading.label)?.holds === 'part') &&
      couldBeParts(own);
    const parts = partsOf(total, own) ?? (areNamed && !weightedPartsOf(total, own) ? own : undefined);
    return parts ? [{ total: total.index, parts: parts.map(({ index }) => index) }] : [];
  });
}
