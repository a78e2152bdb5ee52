// What a table says that its scores are out of. They are held against it once they are all read.
import { isOneOf, type LayoutColumn, MARK_USES } from '../../layout/layout.ts';
import { maximumIn, namesMaximum } from '../../values.ts';
import { type Claims, claim, named } from '../claims/claim.ts';
import type { Sample, SampleColumn } from '../measure/sample.ts';
import { courseInHeader } from '../words/course-codes.ts';
import { ROUND_MAXIMUM } from './set-aside-facts.ts';

/** Of a score's columns of maxima, the greatest is the whole mark's, and the others are its parts'. */
export function* takeMaxima(sample: Sample, isCatalogue: boolean): Claims {
  const ground = named('maximum-header', 'Its header says that it is the most that can be scored.');
  const scores = sample.taken('score').filter((score) => score.holdsNumbers);
  for (const score of isCatalogue ? [undefined] : scores) {
    const course = score?.decision?.course;
    const isMaximum = (column: SampleColumn): boolean => {
      const { decision, heading } = column;
      const isTotal = /total/i.test(heading.label) && (isCatalogue || decision?.rule === ROUND_MAXIMUM.rule);
      const isFree = decision ? decision.use === 'ignored' && decision.by !== 'settings' : isCatalogue;
      const isOwn = course === undefined || courseInHeader(column.header, sample.catalogue)?.code === course;
      const over = column.numbers.filter((most, row) => (score?.numbers[row] ?? 0) > most).length;
      return (
        (namesMaximum(heading.label) || isTotal) && isFree && isOwn && column.holdsNumbers && over * 10 <= column.filled
      );
    };
    const [greatest] = sample.columns.filter(isMaximum).sort((a, b) => b.highest - a.highest);
    if (greatest && !sample.taken('maximum').some(({ decision }) => decision?.course === course))
      yield claim(greatest, 'maximum', ground, course);
  }
}

export function statedMaximum(
  { decision, heading }: SampleColumn,
  ofTable: number | undefined,
): Pick<LayoutColumn, 'outOf'> {
  const isPart = decision?.use === 'part';
  if (!isPart && !isOneOf(decision?.use, MARK_USES)) return {};
  const inHeader = heading.texts.map((text) => maximumIn(text, isPart)).findLast(Boolean) ?? heading.maximum;
  const outOf = isPart ? inHeader : (inHeader ?? ofTable);
  return outOf === undefined ? {} : { outOf };
}
