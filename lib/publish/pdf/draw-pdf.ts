import type { Book } from '../../problem/book.ts';
import { type Binding, type BoundPage, bind, stampOf } from '../bind.ts';
import { cohortHeading, legendOf } from '../sheet.ts';
import { drawTable } from './draw-table.ts';
import { cohortLine, Frame } from './frame.ts';
import { type Page, paginate } from './paginate.ts';
import { Pen } from './pen.ts';

export interface Pdf {
  bytes: Uint8Array;
  book: Book;
  pages: BoundPage<Page>[];
  /** Texts with a letter that the font lacks. */
  unprintable: string[];
}

export async function drawPdf(plan: Book, binding: Binding): Promise<Pdf> {
  const pen = new Pen(cohortHeading(binding.cohort));
  const bound = drawPages(pen, plan, binding, () => true);
  return { ...bound, bytes: await pen.finish(), unprintable: [...pen.unprintable] };
}

/** Each leaf is fitted by itself, so that nothing on another can change how it looks. */
export function drawPages(
  pen: Pen,
  plan: Book,
  binding: Binding,
  isWanted: (label: string) => boolean,
): Pick<Pdf, 'book' | 'pages'> {
  const { cohort, options } = binding;
  const line = cohortLine(pen, cohort);
  const frames = new Map<string | undefined, Frame>();
  const frameFor = (key: string | undefined): Frame =>
    frames.get(key) ?? (frames.set(key, new Frame(pen, line, options, key)).get(key) as Frame);
  const { book, pages } = bind(plan, binding, (sheet) => paginate(pen, sheet, frameFor(sheet.key).height));
  for (const page of pages.filter(({ label }) => isWanted(label))) {
    const { sheet, part, label } = page;
    const frame = frameFor(sheet.key);
    const place = `${sheet.title} · Page ${label} of ${book.totals.pages}`;
    const stamp = stampOf(page, options, book.edition);
    frame.addPage({ place, legend: legendOf(sheet), incomplete: sheet.incomplete, stamp });
    for (const block of part.blocks) drawTable(pen, block, frame.top);
    frame.drawSignatures();
  }
  return { book, pages };
}
