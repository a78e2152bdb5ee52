import { unzipSync, zipSync } from 'fflate';
import writeXlsxFile from 'write-excel-file/node';
import type { Cohort } from '../../problem/cohort.ts';
import { sortNaturally } from '../../problem/order.ts';
import type { PublishOptions } from '../options.ts';
import { cohortHeading, HEADINGS } from '../sheet.ts';
import { headingCell, textCell, valueCell } from './cells.ts';
import { type GroupSheet, groupWorksheet, type Worksheet } from './group-worksheet.ts';
import { printSetup } from './print-setup.ts';
import { fitHeight, widthFor } from './sizes.ts';

/** A worksheet per group, then an index of the students. */
export async function drawXlsx(
  cohort: Cohort,
  sheets: GroupSheet[],
  pageOf: Map<string, { label: string }>,
  options: PublishOptions,
  stamp: string,
): Promise<Uint8Array> {
  const worksheets = [
    ...sheets.map((sheet) => groupWorksheet(sheet, cohortHeading(cohort), stamp, options)),
    indexWorksheet(sheets, pageOf),
  ];
  const features = [printSetup<never>(worksheets, options.signatures)];
  const zipped = await writeXlsxFile(worksheets, {
    fontFamily: 'Arial',
    fontSize: 9,
    features: features as never,
  }).toBuffer();
  // Packed again with a fixed date, so that the same input gives the same bytes.
  return zipSync(unzipSync(zipped), { mtime: new Date(2000, 0, 1) });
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
    sheet: 'Index',
    data: [
      [HEADINGS.id, HEADINGS.name, 'Group', HEADINGS.serial, 'Page'].map((heading) => headingCell(heading)),
      ...entries.map(({ id, name, group, serial }) => [
        ...[id, name].map((text) => textCell(text, { wrap: true })),
        ...[group, serial, pageOf.get(id)?.label].map((number) => valueCell(String(number))),
      ]),
    ].map((row) => fitHeight(row, widths)),
    columns: widths.map((width) => ({ width })),
    stickyRowsCount: 1,
    stickyColumnsCount: 0,
    breaks: [],
  };
}
