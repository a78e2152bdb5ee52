import { ADVICE } from '#advice';
import type { Notices } from '../../problem/notices.ts';
import type { Source } from '../source.ts';
import { readCsv } from './csv.ts';
import type { OpenGrid } from './grid.ts';
import { Spread } from './spread.ts';
import { survey } from './survey.ts';

export type ReadGrids = typeof readGrids;

/** Hands over the rows of a file of any type that we read. */
export async function readGrids(
  source: Source,
  encoding: string | undefined,
  warnings: Notices,
  openGrid: OpenGrid,
): Promise<void> {
  const found = await survey(source, encoding);
  const form = found.type === 'HTML' || found.type === 'XML' ? 'markup' : 'binary';
  const watched = new Spread(source.name, 'bytes' in found ? found.bytes.length : found.size, form).watch(openGrid);
  if ('bytes' in found) {
    return found.type === 'XLSX'
      ? (await import('./xlsx.ts')).readXlsx(source.name, found.bytes, watched)
      : (await import('./other-workbooks.ts')).readOtherWorkbook(source.name, found.bytes, found.type, watched);
  }
  if (found.guessed) {
    const message = `A file is not valid UTF-8, and was read as ${found.encoding}. If names or grades look wrong, ${ADVICE.setEncoding}.`;
    warnings.add('encoding', message, source.name);
  }
  if (found.type === 'HTML') return (await import('./html.ts')).readHtml(source, found.encoding, warnings, watched);
  return readCsv(source, found, openGrid);
}
