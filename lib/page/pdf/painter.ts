// Paints the pages of PDFs with pdf.js, all of it inside one worker, so that the page stays quick and runs no more code.
import { expose, transfer } from 'comlink';
import { getDocument, type PDFDocumentProxy, type PDFPageProxy } from 'pdfjs-dist/legacy/build/pdf.mjs';
import 'pdfjs-dist/legacy/build/pdf.worker.mjs';

/** A line of a page's text. `top` and `height` are shares of the page's height. */
export interface Line {
  texts: string[];
  top: number;
  height: number;
}

export interface Painting {
  picture: ImageBitmap;
  lines: Line[];
  /** Which page it is, from 1, and how many the PDF has. */
  page: number;
  pages: number;
}

/** pdf.js makes its scratch canvases through this, and would otherwise ask the document for them. */
class CanvasFactory {
  create(width: number, height: number): object {
    const canvas = new OffscreenCanvas(width, height);
    return { canvas, context: canvas.getContext('2d') };
  }
  reset({ canvas }: { canvas: OffscreenCanvas }, width: number, height: number): void {
    Object.assign(canvas, { width, height });
  }
  destroy({ canvas }: { canvas: OffscreenCanvas }): void {
    Object.assign(canvas, { width: 0, height: 0 });
  }
}

let opened: { key: number; document: PDFDocumentProxy } | undefined;

async function open(key: number, pdf: Blob): Promise<PDFDocumentProxy> {
  if (opened?.key === key) return opened.document;
  await opened?.document.destroy();
  opened = undefined;
  const data = await pdf.arrayBuffer();
  const options = {
    CanvasFactory,
    disableFontFace: true,
    isEvalSupported: false,
    useWorkerFetch: false,
    useWasm: false,
  };
  opened = { key, document: await getDocument({ data, ...options, verbosity: 0 }).promise };
  return opened.document;
}

/** `key` tells one PDF from another, and `width` is in pixels. */
async function paint(key: number, pdf: Blob, wanted: number, width: number): Promise<Painting> {
  const document = await open(key, pdf);
  const page = await document.getPage(Math.min(wanted, document.numPages));
  const viewport = page.getViewport({ scale: width / page.getViewport({ scale: 1 }).width });
  const canvas = new OffscreenCanvas(Math.round(viewport.width), Math.round(viewport.height));
  // For a display, pdf.js would wait on the window's frames, and a worker has no window.
  await page.render({ canvas: canvas as unknown as HTMLCanvasElement, viewport, intent: 'print' }).promise;
  const [picture, lines] = [canvas.transferToImageBitmap(), await linesOf(page)];
  page.cleanup();
  return transfer({ picture, lines, page: page.pageNumber, pages: document.numPages }, [picture]);
}

async function linesOf(page: PDFPageProxy): Promise<Line[]> {
  const { height } = page.getViewport({ scale: 1 });
  const lines = new Map<number, Line>();
  for (const item of (await page.getTextContent()).items) {
    if (!('str' in item) || item.str.trim() === '') continue;
    const baseline = Math.round(height - item.transform[5]);
    const line = lines.get(baseline) ?? {
      texts: [],
      top: (baseline - item.height) / height,
      height: item.height / height,
    };
    lines.set(baseline, line);
    line.texts.push(item.str);
  }
  return [...lines.values()].sort((a, b) => a.top - b.top);
}

export type Paint = typeof paint;

let queue: Promise<unknown> = Promise.resolve();
// Only one PDF is open, so a page waits for the one before it.
expose((...args: Parameters<Paint>) => {
  const painting = queue.then(() => paint(...args));
  queue = painting.catch(() => undefined);
  return painting;
});
