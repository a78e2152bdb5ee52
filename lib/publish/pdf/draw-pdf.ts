import type { Cohort } from '../../problem/cohort.ts';
import type { PublishOptions } from '../options.ts';
import { cohortHeading, legendOf, type Sheet } from '../sheet.ts';
import { drawTable } from './draw-table.ts';
import { Frame } from './frame.ts';
import { paginate } from './paginate.ts';
import { Pen } from './pen.ts';

export interface Pdf {
  bytes: Uint8Array;
  /** For each page, the students whose row begins on it. */
  pages: string[][];
  /** Texts with a letter that the font lacks. */
  unprintable: string[];
}

export async function drawPdf(cohort: Cohort, sheets: Sheet[], options: PublishOptions): Promise<Pdf> {
  const pen = new Pen(cohortHeading(cohort));
  const frame = new Frame(pen, cohort, options, sheets[0].key);
  const pages = sheets.flatMap((sheet) => paginate(pen, sheet, options.rowsPerPage, frame.height));
  for (const [index, { sheet, blocks }] of pages.entries()) {
    const place = `${sheet.title} · Page ${index + 1} of ${pages.length}`;
    frame.addPage({ place, legend: legendOf(sheet), incomplete: sheet.incomplete });
    for (const block of blocks) drawTable(pen, block, frame.top);
    frame.drawSignatures();
  }
  return { bytes: await pen.finish(), pages: pages.map(({ students }) => students), unprintable: [...pen.unprintable] };
}
