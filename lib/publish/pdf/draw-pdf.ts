import type { Cohort } from '../../problem/cohort.ts';
import type { PublishOptions } from '../options.ts';
import { cohortHeading, INCOMPLETE, legendOf, type Sheet } from '../sheet.ts';
import { drawTable } from './draw-table.ts';
import { BODY_WIDTH, PAGE } from './page.ts';
import { paginate } from './paginate.ts';
import { BOLD, Pen, PLAIN, type Style } from './pen.ts';

export interface Pdf {
  bytes: Uint8Array;
  /** For each page, the students whose row begins on it. */
  pages: string[][];
  /** Texts with a letter that the font lacks. */
  unprintable: string[];
}

const TITLE: Style = { weight: 'bold', size: 11 };
const SUBTITLE: Style = { weight: 'regular', size: 9 };
const SIGNATURE_GAP = 24;
const WIDEST_SIGNATURE = 250;

export async function drawPdf(cohort: Cohort, sheets: Sheet[], options: PublishOptions): Promise<Pdf> {
  const heading = cohortHeading(cohort);
  const pen = new Pen(heading);
  const pages = sheets.flatMap((sheet) => paginate(pen, sheet, options.rowsPerPage));
  const [left, right] = [PAGE.margin, PAGE.width - PAGE.margin];
  const writeLine = (start: string, startStyle: Style, end: string, endStyle: Style, baseline: number): void => {
    const endWidth = pen.width(end, endStyle);
    pen.write(pen.shorten(start, BODY_WIDTH - endWidth - 16, 1, startStyle)[0], left, baseline, startStyle);
    pen.write(end, right - endWidth, baseline, endStyle);
  };
  // The level, session and semester must survive a programme that is too long for the line.
  const fitted = cohortHeading({ ...cohort, programme: pen.shorten(cohort.programme, 360, 1, SUBTITLE)[0] });

  for (const [index, { sheet, blocks }] of pages.entries()) {
    pen.document.addPage({ size: [PAGE.width, PAGE.height], margin: 0 });
    const place = `${sheet.title} · Page ${index + 1} of ${pages.length}`;
    const placeWidth = pen.width(place, SUBTITLE);
    const warningWidth = sheet.incomplete ? pen.width(INCOMPLETE, BOLD) + 16 : 0;
    const [institution] = pen.shorten(
      options.institution ?? 'Results broadsheet',
      BODY_WIDTH - placeWidth - warningWidth - 16,
      1,
      TITLE,
    );
    writeLine(institution, TITLE, place, SUBTITLE, PAGE.margin + 10);
    if (sheet.incomplete) pen.write(INCOMPLETE, right - placeWidth - warningWidth, PAGE.margin + 10, BOLD);
    writeLine(fitted, SUBTITLE, legendOf(sheet), PLAIN, PAGE.margin + 25);
    for (const block of blocks) drawTable(pen, block);
    drawSignatures(pen, options.signatures);
  }
  return { bytes: await pen.finish(), pages: pages.map(({ students }) => students), unprintable: [...pen.unprintable] };
}

function drawSignatures(pen: Pen, signatures: string[]): void {
  const width = Math.min(WIDEST_SIGNATURE, (BODY_WIDTH + SIGNATURE_GAP) / signatures.length - SIGNATURE_GAP);
  const y = PAGE.height - PAGE.margin - 10;
  for (const [index, signatory] of signatures.entries()) {
    const x = PAGE.margin + index * (width + SIGNATURE_GAP);
    pen.document
      .moveTo(x, y)
      .lineTo(x + width, y)
      .lineWidth(0.5)
      .stroke('black');
    pen.write(pen.shorten(signatory, width - 28, 1)[0], x, y + 8);
    pen.write('Date', x + width - pen.width('Date'), y + 8);
  }
}
