import { posix } from '#platform';
import { InputError } from '../../problem/input-error.ts';
import { type OpenGrid, worksheetGrid } from './grid.ts';
import { WORD_DOCUMENT } from './survey.ts';
import { type Archive, openArchive } from './xlsx-archive.ts';
import { readSheet } from './xlsx-sheet.ts';
import { loadCellValues } from './xlsx-values.ts';
import { damagedWorkbook, isSet, unescapeText } from './xml.ts';

const USUAL_WORKBOOK = 'xl/workbook.xml';

/** Reads every worksheet, row by row, as text. */
export async function readXlsx(name: string, bytes: Buffer, openGrid: OpenGrid): Promise<void> {
  const archive = await openArchive(name, bytes);
  const main = (await relationsOf(archive, '')).get('officeDocument') ?? USUAL_WORKBOOK;
  const { sheets, from1904, recalculates } = await describeWorkbook(archive, main);
  if (sheets.length === 0) return readOtherPackage(name, bytes, archive, openGrid);
  const paths = await relationsOf(archive, main);
  const values = await loadCellValues(archive, paths.get('sharedStrings') ?? '', paths.get('styles') ?? '');
  const worksheets = sheets.flatMap(({ name: title = '', state = '', ...attributes }) => {
    const id = Object.entries(attributes).find(([attribute]) => attribute.endsWith(':id'))?.[1];
    const path = paths.get(id ?? '') ?? '';
    // A macro module of Excel 5 is listed as a sheet, and has no part.
    const isModule = !id || (state === 'veryHidden' && !archive.has(path));
    return isModule ? [] : [{ title: unescapeText(title), path, isHidden: /hidden/i.test(state) }];
  });
  if (worksheets.length === 0) damagedWorkbook(name);
  const titles = worksheets.map(({ title }) => title);

  for (const { title, path, isHidden } of worksheets) {
    const grid = worksheetGrid(name, 'XLSX', title, titles, isHidden);
    if (!archive.has(path))
      throw new InputError(`${grid.label}, is missing from the file, which is damaged. Save or export it again.`);
    const xml = await archive.bytes(path);
    readSheet({ archive, xml, values, label: grid.label, from1904, recalculates }, openGrid(grid));
  }
}

async function readOtherPackage(name: string, bytes: Buffer, archive: Archive, openGrid: OpenGrid): Promise<void> {
  const type = (await archive.bytes('mimetype')).toString('latin1', 0, 100);
  if (type.includes('spreadsheet') || archive.has('xl/workbook.bin')) {
    const { readPackedWorkbook } = await import('./other-workbooks.ts');
    return readPackedWorkbook(name, bytes, archive, openGrid);
  }
  if (type.includes('text') || archive.has('word/document.xml')) throw new InputError(`${name} is ${WORD_DOCUMENT}`);
  throw new InputError(
    `${name} is a ZIP archive or another document, not an XLSX workbook. If it is an archive, end its name in .zip; else save it as XLSX or CSV.`,
  );
}

/** The parts that a part refers to, by the relation's id and by its type. The package itself is the part ''. */
async function relationsOf(archive: Archive, part: string): Promise<Map<string, string>> {
  const folder = posix.dirname(`/${part}`);
  const paths = new Map<string, string>();
  archive.visit(await archive.bytes(posix.join(folder, '_rels', `${posix.basename(part)}.rels`).slice(1)), {
    open(element, { Id, Type = '', Target = '' }) {
      if (element !== 'Relationship') return;
      const path = posix.resolve(folder, Target.replaceAll('\\', '/')).slice(1);
      paths.set(Id, path).set(posix.basename(Type), path);
    },
  });
  return paths;
}

interface Workbook {
  sheets: Record<string, string>[];
  from1904: boolean;
  /** It asks for its formulas to be calculated on opening, so their stored results may be placeholders. */
  recalculates: boolean;
}

async function describeWorkbook(archive: Archive, path: string): Promise<Workbook> {
  const workbook: Workbook = { sheets: [], from1904: false, recalculates: false };
  archive.visit(path.endsWith('.bin') ? Buffer.alloc(0) : await archive.bytes(path), {
    open(element, attributes) {
      if (element === 'sheet') workbook.sheets.push(attributes);
      if (element === 'workbookPr') workbook.from1904 ||= isSet(attributes.date1904);
      if (element === 'calcPr') workbook.recalculates = isSet(attributes.fullCalcOnLoad);
    },
  });
  return workbook;
}
