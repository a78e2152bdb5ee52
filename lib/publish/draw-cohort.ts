import { type Cohort, describeCohort } from '../problem/cohort.ts';
import type { CohortGrades } from '../problem/grades.ts';
import { type Group, pageOfEach } from '../problem/grouping.ts';
import { type Notice, Notices } from '../problem/notices.ts';
import type { PublishOptions } from './options.ts';
import { layOutSheets } from './sheet.ts';

export interface Drawing {
  pdf?: Uint8Array;
  xlsx?: Uint8Array;
  /** With grading, the PDF to put in front of the sheets. */
  summary?: Uint8Array;
  /** For each page of the PDF, the students whose row begins on it. */
  pages: string[][];
  warnings: Notice[];
}

export interface DrawTask {
  cohort: Cohort;
  groups: Group[];
  options: PublishOptions;
  grades?: CohortGrades;
}

/** Draws a cohort's sheets in the formats asked for. The libraries load only when they are needed. */
export async function drawCohort({ cohort, groups, options, grades }: DrawTask): Promise<Drawing> {
  const { formats, rowsPerPage } = options;
  const sheets = layOutSheets(cohort, groups, grades);
  const warnings = new Notices();
  const drawing: Omit<Drawing, 'warnings'> = {
    pages: sheets.flatMap(({ rows }) =>
      Array.from({ length: Math.ceil(rows.length / rowsPerPage) }, (_, page) =>
        rows.slice(page * rowsPerPage, (page + 1) * rowsPerPage).map(({ id }) => id),
      ),
    ),
  };

  if (formats.includes('pdf')) {
    const { drawPdf } = await import('./pdf/draw-pdf.ts');
    const { bytes, pages, unprintable } = await drawPdf(cohort, sheets, options);
    for (const text of unprintable) {
      warnings.add(
        'missing-letters',
        'The PDF font lacks some letters, which print as boxes. The XLSX has them.',
        text,
      );
    }
    if (pages.length > drawing.pages.length) {
      const message = 'Some groups have too many columns or too long values for one page, and run on to further pages.';
      warnings.add('extra-pages', message, describeCohort(cohort));
    }
    Object.assign(drawing, { pdf: bytes, pages });
    if (grades) drawing.summary = await (await import('./pdf/draw-summary.ts')).drawSummary(cohort, grades, options);
  }
  if (formats.includes('xlsx')) {
    const { drawXlsx } = await import('./xlsx/draw-xlsx.ts');
    drawing.xlsx = await drawXlsx(cohort, sheets, pageOfEach(drawing.pages), options);
  }
  return { ...drawing, warnings: warnings.list() };
}
