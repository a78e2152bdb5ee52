import type { CellObject, Row } from 'write-excel-file/node';
import type { PublishOptions } from '../options.ts';
import { DRAFT, HEADINGS, INCOMPLETE, legendOf, type Sheet } from '../sheet.ts';
import { FAILED, headingCell, SHADED, textCell, valueCell } from './cells.ts';
import { fitHeight, PAGE_WIDTH, turned, widthFor } from './sizes.ts';

export interface Worksheet {
  sheet: string;
  data: Row[];
  columns: { width: number }[];
  /** The rows that stay in view, and repeat on each printed page. */
  stickyRowsCount: number;
  stickyColumnsCount: number;
  /** The rows after which a printed page ends. */
  breaks: number[];
}

export interface GroupSheet {
  label: string;
  sheet: Sheet;
  /** The students on each of its pages. */
  pageSizes: number[];
}

/** A course with no marks yet is as wide as this one. */
const ROOM_TO_WRITE = '100';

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
  const spanning = (cell: CellObject, span: number): Row => [
    span > 1 ? { ...cell, columnSpan: span } : cell,
    ...Array(span - 1).fill(null),
  ];
  const blanks = (count: number): Row => Array.from({ length: count }, () => textCell(''));
  const line = (value: string, style: Partial<CellObject> = {}): Row => [
    { value, type: String, ...style } as CellObject,
  ];

  const bands = [...new Set(courses.map(({ band }) => band))].flatMap((band) =>
    spanning(headingCell(band, { wrap: true }), parts.filter((_, index) => courses[index].band === band).flat().length),
  );
  const top: Row[] = [
    line(options.institution ?? 'Results broadsheet', { fontWeight: 'bold', fontSize: 13 }),
    ...(options.headings ?? []).map((text) => line(text)),
    line(
      [heading, sheet.title, stamp, options.draft && DRAFT, sheet.incomplete && INCOMPLETE].filter(Boolean).join(' · '),
    ),
    [...blanks(leading.length), ...bands, ...blanks(detailHeadings.length)],
    [
      ...leading.map((text) => headingCell(text)),
      ...courses.flatMap(({ code }, index) =>
        spanning(turnCodes ? turned(headingCell(code)) : headingCell(code), parts[index].length),
      ),
      ...detailHeadings.map((text) => headingCell(text, { wrap: true })),
    ],
  ];
  if (courses.some(({ units }) => units)) {
    const units = courses.flatMap((course, index) => spanning(valueCell(course.units ?? ''), parts[index].length));
    top.push([...blanks(leading.length - 1), textCell('Units'), ...units, ...blanks(detailHeadings.length)]);
  }

  const body = rows.map(
    ({ serial, id, name: studentName, cells, details }): Row => [
      valueCell(String(serial)),
      textCell(id, { wrap: true }),
      ...(sheet.hasNames ? [textCell(studentName, { wrap: true })] : []),
      ...cells.flatMap((cell, index) =>
        parts[index].map((part) => (cell ? { ...valueCell(cell[part] ?? ''), ...(cell.isFail && FAILED) } : SHADED)),
      ),
      ...details.map(valueCell),
    ],
  );
  const breaks: number[] = [];
  for (const size of pageSizes.slice(0, -1)) breaks.push((breaks.at(-1) ?? top.length) + size);
  const key = courses.flatMap(({ code, title }) => (title ? [`${code}: ${title}`] : []));

  return {
    sheet: `Group ${label}`,
    data: [
      ...[...top, ...body].map((row) => fitHeight(row, widths)),
      line(legendOf(sheet)),
      ...(sheet.key?.split(/(?<=\.) (?=[A-Z*])/) ?? []).map((sentence) => line(sentence)),
      ...Array.from({ length: Math.ceil(key.length / 4) }, (_, row) =>
        line(key.slice(4 * row, 4 * row + 4).join('  ·  ')),
      ),
    ],
    columns: widths.map((width) => ({ width })),
    stickyRowsCount: top.length,
    stickyColumnsCount: leading.length,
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
