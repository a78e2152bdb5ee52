import type { PublishOptions } from '../options.ts';
import { DRAFT, HEADINGS, INCOMPLETE, legendOf, type Sheet } from '../sheet.ts';
import { type Cell, LOOKS, type Look, textCell, valueCell, type Worksheet } from './cells.ts';
import { PAGE_WIDTH, widthFor } from './sizes.ts';

export interface GroupSheet {
  label: string;
  sheet: Sheet;
  /** The students on each of its pages. */
  pageSizes: number[];
}

/** A course with no marks yet is as wide as this one. */
const ROOM_TO_WRITE = '100';
const UNREGISTERED = textCell('', LOOKS.shaded);

/** A course has a column for its scores and one for its grades, or one alone where it has only either. */
export function groupWorksheet(
  { label, sheet, pageSizes }: GroupSheet,
  heading: string,
  stamp: string,
  options: PublishOptions,
): Worksheet {
  const { courses, rows, detailHeadings } = sheet;
  const leading = [HEADINGS.serial, HEADINGS.id, ...(sheet.hasNames ? [HEADINGS.name] : [])];
  const parts = courses.map((_, index) => {
    const present = (['score', 'grade'] as const).filter((part) => rows.some(({ cells }) => cells[index]?.[part]));
    return present.length > 0 ? present : ['score' as const];
  });
  const { widths, turnCodes } = columnWidths(sheet, parts);
  const blanks = (count: number): Cell[] => Array(count).fill(textCell(''));
  const line = (value: string, look: Look = LOOKS.line): Cell[] => [textCell(value, look)];

  const bands = [...new Set(courses.map(({ band }) => band))].map((band) => ({
    ...textCell(band, LOOKS.wrappedHeading),
    span: parts.filter((_, index) => courses[index].band === band).flat().length,
  }));
  const top: Cell[][] = [
    line(options.institution ?? 'Results broadsheet', LOOKS.title),
    ...(options.headings ?? []).map((text) => line(text)),
    line(
      [heading, sheet.title, stamp, options.draft && DRAFT, sheet.incomplete && INCOMPLETE].filter(Boolean).join(' · '),
    ),
    [...blanks(leading.length), ...bands, ...blanks(detailHeadings.length)],
    [
      ...leading.map((text) => textCell(text, LOOKS.heading)),
      ...courses.map(({ code }, index) => ({
        ...textCell(code, turnCodes ? LOOKS.turnedHeading : LOOKS.heading),
        span: parts[index].length,
      })),
      ...detailHeadings.map((text) => textCell(text, LOOKS.wrappedHeading)),
    ],
  ];
  if (courses.some(({ units }) => units)) {
    const units = courses.map((course, index) => ({ ...valueCell(course.units ?? ''), span: parts[index].length }));
    top.push([...blanks(leading.length - 1), textCell('Units'), ...units, ...blanks(detailHeadings.length)]);
  }

  const body = rows.map(({ serial, id, name, cells, details }) => {
    const row = [valueCell(String(serial)), textCell(id, LOOKS.wrapped)];
    if (sheet.hasNames) row.push(textCell(name, LOOKS.wrapped));
    for (const [index, cell] of cells.entries())
      for (const part of parts[index])
        row.push(cell ? valueCell(cell[part] ?? '', cell.isFail ? LOOKS.failed : LOOKS.value) : UNREGISTERED);
    return row.concat(details.map((text) => valueCell(text)));
  });
  const breaks: number[] = [];
  for (const size of pageSizes.slice(0, -1)) breaks.push((breaks.at(-1) ?? top.length) + size);
  const key = courses.flatMap(({ code, title }) => (title ? [`${code}: ${title}`] : []));

  return {
    name: `Group ${label}`,
    rows: [
      ...top,
      ...body,
      line(legendOf(sheet)),
      ...(sheet.key?.split(/(?<=\.) (?=[A-Z*])/) ?? []).map((sentence) => line(sentence)),
      ...Array.from({ length: Math.ceil(key.length / 4) }, (_, row) =>
        line(key.slice(4 * row, 4 * row + 4).join('  ·  ')),
      ),
    ],
    widths,
    frozenRows: top.length,
    frozenColumns: leading.length,
    breaks,
  };
}

/** Codes stand on end where lying flat would make the printed page shrink. */
function columnWidths(sheet: Sheet, parts: ('score' | 'grade')[][]): { widths: number[]; turnCodes: boolean } {
  const { courses, rows, detailHeadings } = sheet;
  const widthsWith = (flatCodes: boolean): number[] => [
    widthFor([HEADINGS.serial, ...rows.map(({ serial }) => String(serial))]),
    widthFor([HEADINGS.id, ...rows.map(({ id }) => id)]),
    ...(sheet.hasNames ? [widthFor([HEADINGS.name, ...rows.map(({ name }) => name)])] : []),
    ...courses.flatMap(({ code, units = '' }, index) =>
      parts[index].map((part) =>
        Math.max(
          widthFor(rows.map(({ cells }) => cells[index]?.[part] ?? '')),
          widthFor([flatCodes ? code : '', units, ROOM_TO_WRITE], Infinity) / parts[index].length,
        ),
      ),
    ),
    ...detailHeadings.map((text, index) => widthFor([text, ...rows.map(({ details }) => details[index])])),
  ];
  const flat = widthsWith(true);
  const turnCodes = flat.reduce((sum, width) => sum + width) > PAGE_WIDTH;
  return { widths: turnCodes ? widthsWith(false) : flat, turnCodes };
}
