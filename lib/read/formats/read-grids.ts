import type { Notices } from '../../problem/notices.ts';
import type { Source } from '../source.ts';
import { readCsv } from './csv.ts';
import type { OpenGrid } from './grid.ts';
import { survey } from './survey.ts';

/** Hands over the rows of a file of any type that we read. */
export async function readGrids(
  source: Source,
  encoding: string | undefined,
  warnings: Notices,
  openGrid: OpenGrid,
): Promise<void> {
  const found = await survey(source, encoding);
  if (found.type === 'xlsx') {
    const { readXlsx } = await import('./xlsx.ts');
    return readXlsx(source.name, found.bytes, openGrid);
  }
  if (found.guessed) {
    const message = `A file is not valid UTF-8, and was read as ${found.encoding}. If names look wrong, set "encoding".`;
    warnings.add('encoding', message, source.name);
  }
  return readCsv(source, found, openGrid);
}
