// What a described header says of its courses and of their maxima.
import { type CourseFacts, isCourseInColumn, isOneOf, type LayoutColumn, MARK_USES } from '../layout/layout.ts';
import { maximumIn } from '../values.ts';
import type { Header } from './header.ts';
import { codeIn } from './texts.ts';

const BRACKETED_UNITS = /^ ?[([] ?(\d{1,2}(?:\.\d)?) ?\p{L}{0,7}[)\]]/u;

function numberIn(text: string): string | undefined {
  return /\d+(\.\d+)?/.exec(text)?.[0];
}

/** Where the code heads each of a course's columns, the words that follow it in only some are their labels. */
function sharedHeading([first = '', ...others]: string[]): string {
  const words = first.split(' ');
  const differsAt = words.findIndex((word, at) => others.some((other) => other.split(' ')[at] !== word));
  return differsAt < 0 ? first : words.slice(0, differsAt).join(' ');
}

/** Units and titles come from their own rows, or from a heading such as `GEO201 (3)` or `GEO201 - Soils`. */
export function courseFactsIn(header: Header, columns: LayoutColumn[]): Record<string, CourseFacts> {
  const courses = new Map<string, CourseFacts>();
  for (const { course } of columns) {
    if (course === undefined || isCourseInColumn(course) || courses.has(course)) continue;
    const own = columns.filter((column) => column.course === course).map((column) => column.index);
    const inRow = (kind: 'units' | 'titles'): string => own.map((one) => header.text(one, kind)).find(Boolean) ?? '';
    const heading = sharedHeading(own.map((one) => header.texts(one).find(codeIn) ?? '').filter(Boolean));
    const [before = '', after = ''] = heading.split(codeIn(heading) ?? heading);
    const rest = `${before} ${after.replace(BRACKETED_UNITS, '')}`.replace(/^[\s_:/([–-]+|[\s_:/()[\]–-]+$/g, '');
    courses.set(course, {
      units: numberIn(inRow('units')) ?? BRACKETED_UNITS.exec(after)?.[1],
      title: inRow('titles') || (/\p{L}{3}/u.test(rest) ? rest : undefined),
    });
  }
  return Object.fromEntries(courses);
}

export function maximumOf(header: Header, { index, use }: LayoutColumn, ofTable?: number): number | undefined {
  const isPart = use === 'part';
  if (!isPart && !isOneOf(use, MARK_USES)) return undefined;
  const inHeader = header.texts(index).map((text) => maximumIn(text, isPart));
  return (
    inHeader.findLast(Boolean) ?? (Number(numberIn(header.text(index, 'maxima'))) || (isPart ? undefined : ofTable))
  );
}
