import { type Book, firstEdition } from '../problem/book.ts';
import { type Cohort, describeCohort } from '../problem/cohort.ts';
import type { CohortGrades } from '../problem/grades.ts';
import { type Group, type PageOfStudents, pageOfEach } from '../problem/grouping.ts';
import { type Notice, Notices } from '../problem/notices.ts';
import { type Binding, bind, stampOf } from './bind.ts';
import type { PublishOptions } from './options.ts';
import { proofread } from './proofread.ts';
import { SheetMaker, titleOf } from './sheet.ts';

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
  /** Who is on which page. Without it, this is a first edition. */
  book?: Book;
  replaced?: Binding['replaced'];
}

const CONTRADICTION =
  'Rows contradict themselves, so their sheets say INCOMPLETE. Do not sign them. Check those marks and the scale.';

function proofreadAll(cohort: Cohort, groups: Group[], grades: CohortGrades): string[] {
  const maker = new SheetMaker(cohort, grades);
  return groups.flatMap((group) => {
    const rows = group.students.map((id) => ({ id, serial: 0 }));
    return proofread(maker.sheet('', maker.coursesOf(group), rows), grades.scale);
  });
}

/** Draws a cohort's sheets in the formats asked for. The libraries load only when they are needed. */
export async function drawCohort(task: DrawTask): Promise<Drawing & { book: Book }> {
  const { groups, options, grades, book: plan = firstEdition(groups, options.rowsPerPage) } = task;
  const warnings = new Notices();
  const contradictions = grades ? proofreadAll(task.cohort, groups, grades) : [];
  for (const fault of contradictions)
    warnings.add('contradiction', CONTRADICTION, `${describeCohort(task.cohort)}: ${fault}`);
  const cohort = contradictions.length > 0 ? { ...task.cohort, incomplete: true } : task.cohort;
  const binding = { cohort, groups, options, maker: new SheetMaker(cohort, grades), replaced: task.replaced };
  const files: Pick<Drawing, 'pdf' | 'xlsx' | 'summary'> = {};
  const pdf = options.formats.includes('pdf')
    ? await (await import('./pdf/draw-pdf.ts')).drawPdf(plan, binding)
    : undefined;
  const { book, pages: bound } = pdf ?? bind(plan, binding, ({ rows }) => [{ students: rows.map(({ id }) => id) }]);
  const pages = bound.map(({ label, part }): PageOfStudents => ({ label, students: part.students }));
  const stamp = stampOf({ edition: book.edition, date: options.date }, options);

  if (pdf) {
    for (const text of pdf.unprintable)
      warnings.add(
        'missing-letters',
        'The PDF font lacks some letters, which print as boxes. The XLSX has them.',
        text,
      );
    if (pages.length > book.leaves.length) {
      const message = 'Some groups have too many columns or too long values for one page, and run on to further pages.';
      warnings.add('extra-pages', message, describeCohort(cohort));
    }
    files.pdf = pdf.bytes;
    if (grades)
      files.summary = await (await import('./pdf/draw-summary.ts')).drawSummary(cohort, grades, options, stamp);
  }
  if (options.formats.includes('xlsx')) {
    const leavesOf = new Map(book.groups.map((label): [string, Book['leaves']] => [label, []]));
    for (const leaf of book.leaves) leavesOf.get(leaf.group)?.push(leaf);
    const sheets = Array.from(leavesOf, ([label, leaves], index) => ({
      label,
      sheet: binding.maker.sheet(
        titleOf(label, book, groups[index]),
        binding.maker.coursesOf(groups[index]),
        leaves.flatMap(({ rows }) => rows),
      ),
      pageSizes: leaves.map(({ rows }) => rows.length),
    }));
    files.xlsx = (await import('./xlsx/draw-xlsx.ts')).drawXlsx(cohort, sheets, pageOfEach(pages), options, stamp);
  }
  return { ...files, pages: pages.map(({ students }) => students), warnings: warnings.list(), book };
}
