// A band such as `Elective (GEO31X)` over a column of codes is no course: each row says which was taken.
import type { Catalogue } from '../../catalogue.ts';
import { cleanCourseCode } from '../../values.ts';
import { courseInHeader, startsWithCode } from '../words/course-codes.ts';
import type { Heading } from './headings.ts';
import type { Line } from './lines.ts';

export function withoutElectiveCodes(headings: Heading[], body: Line[], catalogue: Catalogue): Heading[] {
  const renamed = new Map<string, string>();
  for (const [column, { texts }] of headings.entries()) {
    const found = texts.length > 1 ? courseInHeader(texts[0], catalogue) : undefined;
    const values = found ? body.flatMap(({ cells }) => cells[column] || []) : [];
    const others = values.filter((value) => startsWithCode(value) && cleanCourseCode(value) !== found?.code);
    if (others.length * 2 > values.length) renamed.set(texts[0], found?.rest || 'Elective');
  }
  return headings.map((heading) => {
    const band = renamed.get(heading.texts[0]);
    if (band === undefined) return heading;
    const texts = [band, ...heading.texts.slice(1)];
    return { ...heading, texts, label: texts[texts.length - 1], header: texts.join(' ') };
  });
}
