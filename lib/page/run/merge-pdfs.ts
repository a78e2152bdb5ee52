import { PDFDocument } from '@cantoo/pdf-lib';
import type { Merged } from './result.ts';

export async function mergePdfs(parts: Blob[], title: string): Promise<Merged> {
  // The library pauses now and then for the sake of a page, which a worker need not do.
  const atOnce = { parseSpeed: Infinity, updateMetadata: false };
  const merged = await PDFDocument.create(atOnce);
  merged.setTitle(title, { showInWindowTitleBar: true });
  merged.setCreator('Broadsheet');
  for (const part of parts) {
    const source = await PDFDocument.load(await part.arrayBuffer(), atOnce);
    for (const page of await merged.copyPages(source, source.getPageIndices())) merged.addPage(page);
  }
  const bytes = await merged.save({ objectsPerTick: Infinity, useObjectStreams: false });
  const pdf = new Blob([bytes as Uint8Array<ArrayBuffer>], { type: 'application/pdf' });
  return { pdf, pages: merged.getPageCount() };
}
