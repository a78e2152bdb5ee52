// Writes a layout as an entry with `like`, which serves any file that has its header.
import { lettersOf } from '../../problem/address.ts';
import type { HeaderRow, TableSetting } from '../../problem/question.ts';
import type { Row } from '../formats/grid.ts';
import { ANY_COLUMNS, IN_CODE, IN_HEADING } from '../layout/description.ts';
import { columnsFor, describeUse, isCourseInColumn, type Layout, type LayoutColumn } from '../layout/layout.ts';
import { cleanCourseCode } from '../values.ts';
import { codeIn, courseIn, textAt } from './texts.ts';

/** The columns of a table's courses, where each course has the same ones. */
interface Repeats {
  from: number;
  to: number;
  pattern: string;
  areCoded: boolean;
}

/** From the widest in reach to the narrowest. None is sure to read as the layout does until it is tried. */
export function entriesFor(layout: Layout, header: Row[]): TableSetting[] {
  const main = header.findLast((row) => textAt(row, layout.key) !== '');
  if (!main || !['registrations', 'students', 'courses'].includes(layout.kind)) return [];
  const width = Math.max(...layout.columns.map(({ index }) => index)) + 1;
  const texts = Array.from({ length: width }, (_, column) => textAt(main, column));
  const kinds = header.map((row) => kindOf(row, layout));
  const [above, below] = [kinds.slice(0, header.indexOf(main)), kinds.slice(header.indexOf(main) + 1)];
  const naming = header.filter((row, at) => row === main || kinds[at] === 'codes' || kinds[at] === 'labels');
  const labelled = naming.filter((row) => row !== main);
  const shared = {
    ...(above.length > 0 && { above }),
    ...(below.length > 0 && { below }),
    ...shapeOf(layout),
    confirmed: true,
  };
  const write = (repeats?: Repeats): TableSetting => {
    const isRun = repeats?.areCoded && texts[repeats.to + 1] !== '';
    const placeOf = (index: number): string =>
      lettersOf(isRun && index > repeats.from ? Math.max(repeats.from, index - (repeats.to - repeats.from)) : index);
    const columns: Record<string, string> = {};
    for (const column of layout.columns) {
      const { index } = column;
      if (repeats && index === repeats.from)
        columns[isRun ? placeOf(index) : `${placeOf(index)}-${placeOf(repeats.to)}`] = repeats.pattern;
      if ((repeats && repeats.from <= index && index <= repeats.to) || isLeftToAudit(column)) continue;
      const label = labelled.map((row) => textAt(row, index)).findLast((text) => text !== '' && !codeIn(text));
      columns[placeOf(index) + (label ? `: ${label}` : '')] = describeUse(column);
    }
    const like = isRun ? texts.toSpliced(repeats.from, repeats.to - repeats.from + 1, ANY_COLUMNS) : texts;
    return { like, columns, ...shared };
  };
  const repeats = repeatsIn(layout, naming);
  return repeats ? [write(repeats), write()] : [write()];
}

/** A column that was blank, or plainly held no marks, may hold some in the next file. */
export function isLeftToAudit({ use, reason }: LayoutColumn): boolean {
  return use === 'unsure' || (use === 'ignored' && reason === undefined);
}

export function kindOf(row: Row, { columns, courses }: Layout): HeaderRow {
  const has = (test: (text: string, column: LayoutColumn, course: string) => boolean): boolean =>
    columns.some(
      (column) => textAt(row, column.index) !== '' && test(textAt(row, column.index), column, column.course ?? ''),
    );
  if (has((text, _, course) => courseIn(text, undefined) === course || cleanCourseCode(text) === course))
    return 'codes';
  if (has((text, _, course) => text === courses[course]?.title)) return 'titles';
  if (has((text, _, course) => /[\d.]+/.exec(text)?.[0] === (courses[course]?.units ?? ''))) return 'units';
  if (has((text, { outOf }) => Number(text) === outOf)) return 'maxima';
  return has((text) => /\p{L}/u.test(text)) ? 'labels' : 'ignored';
}

export function shapeOf(layout: Layout): TableSetting {
  const { kind, fillDown, underCodes, rowLabels, given, gradesBelow, pointsBelow, nameInId, addParts } = layout;
  const isClassList =
    given.course !== undefined && !columnsFor(layout, 'score', 'grade', 'score and grade', 'part').length;
  const flags = Object.entries({ gradesBelow, pointsBelow, nameInId, addParts }).filter(([, isSet]) => isSet);
  return {
    ...(kind === 'courses' && { kind: 'catalogue' }),
    ...(isClassList && { kind: 'class list' }),
    ...(fillDown.length > 0 && { fillDown: fillDown.map(lettersOf) }),
    ...(underCodes.length > 0 && { underCodes: underCodes.filter((holds) => holds !== 'unsure') }),
    ...(Object.keys(rowLabels).length > 0 && { rowLabels }),
    ...Object.fromEntries(flags),
  };
}

function repeatsIn({ columns }: Layout, naming: Row[]): Repeats | undefined {
  const textsOver = (index: number): string[] => naming.map((row) => textAt(row, index)).filter(Boolean);
  const courses = [
    ...new Set(columns.flatMap(({ course }) => (course === undefined || isCourseInColumn(course) ? [] : course))),
  ];
  const starts = courses.map((course) =>
    columns.findIndex(({ index }) =>
      textsOver(index).some((text) => [courseIn(text, undefined), cleanCourseCode(text)].includes(course)),
    ),
  );
  if (courses.length === 0 || starts.includes(-1)) return undefined;
  const period =
    courses.length > 1 ? starts[1] - starts[0] : columns.findLastIndex(({ course }) => course) - starts[0] + 1;
  if (period < 1 || starts.some((start, at) => start !== starts[0] + at * period)) return undefined;
  const own = columns.slice(starts[0], starts[0] + period);
  const areCoded = textsOver(own[0].index).some((text) => courseIn(text, undefined) === courses[0]);
  const items = own.map(({ index, use, course }) => {
    const last = textsOver(index).at(-1) ?? '';
    const label = period > 1 && !last.includes(',') ? labelIn(last, courses[0]) : '';
    return (label && `${label}: `) + describeUse({ use, course: course && (areCoded ? IN_CODE : IN_HEADING) });
  });
  const from = own[0].index;
  return { from, to: from + courses.length * period - 1, pattern: items.join(', '), areCoded };
}

/** What says which of a course's columns this is: all of a text with no course, or else its last word. */
function labelIn(text: string, course: string): string {
  if (cleanCourseCode(text) === course) return '';
  return codeIn(text) === undefined ? text : (/ (\p{L}+)$/u.exec(text)?.[1] ?? '');
}
