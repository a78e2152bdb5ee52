import type { Cohort } from '../../problem/cohort.ts';
import { sortNaturally } from '../../problem/order.ts';
import type { PublishOptions } from '../options.ts';
import { cohortHeading, HEADINGS } from '../sheet.ts';
import { LOOKS, textCell, valueCell, type Worksheet } from './cells.ts';
import { type GroupSheet, groupWorksheet } from './group-worksheet.ts';
import { widthFor } from './sizes.ts';
import { writeWorkbook } from './write-workbook.ts';

/** A worksheet per group, then an index of the students. */
export function drawXlsx(
  cohort: Cohort,
  sheets: GroupSheet[],
  pageOf: Map<string, { label: string }>,
  options: PublishOptions,
  stamp: string,
): Uint8Array {
  function* worksheets(): Generator<Worksheet> {
    for (const sheet of sheets) yield groupWorksheet(sheet, cohortHeading(cohort), stamp, options);
    yield indexWorksheet(sheets, pageOf);
  }
  return writeWorkbook(worksheets(), options.signatures);
}

function indexWorksheet(sheets: GroupSheet[], pageOf: Map<string, { label: string }>): Worksheet {
  const entries = sortNaturally(
    sheets.flatMap(({ sheet, label }) => sheet.rows.map((row) => ({ ...row, group: label }))),
    ({ id }) => id,
  );
  const widths = [
    widthFor([HEADINGS.id, ...entries.map(({ id }) => id)]),
    widthFor([HEADINGS.name, ...entries.map(({ name }) => name)], 60),
    ...Array(3).fill(8),
  ];
  return {
    name: 'Index',
    rows: [
      [HEADINGS.id, HEADINGS.name, 'Group', HEADINGS.serial, 'Page'].map((heading) => textCell(heading, LOOKS.heading)),
      ...entries.map(({ id, name, group, serial }) => [
        ...[id, name].map((text) => textCell(text, LOOKS.wrapped)),
        ...[group, serial, pageOf.get(id)?.label].map((number) => valueCell(String(number))),
      ]),
    ],
    widths,
    frozenRows: 1,
    frozenColumns: 0,
    breaks: [],
  };
}
