// The least XLSX that holds some cells. It shares no code with the product's reader or writer.
import { strToU8, zipSync } from 'fflate';

/** Text, a number, or `{ xml }` for all that follows the cell's reference. */
export type WorkbookCell = string | number | { xml: string };

interface Extras {
  /** XML to follow the cells: one text for all worksheets, or one for each. */
  after?: string | Record<string, string>;
  /** Number formats, for the styles from 1 on. */
  formats?: string[];
}

const escapeXml = (text: string): string => text.replace(/[<&"]/g, (sign) => `&#${sign.charCodeAt(0)};`);

export function reference(column: number, row: number): string {
  const letter = (index: number): string => String.fromCharCode(65 + index);
  return `${column < 26 ? '' : letter(Math.floor(column / 26) - 1)}${letter(column % 26)}${row + 1}`;
}

export function workbook(sheets: Record<string, WorkbookCell[][]>, { after = '', formats = [] }: Extras = {}): Buffer {
  const strings: string[] = [];
  const cellXml = (cell: WorkbookCell): string => {
    if (typeof cell === 'number') return `><v>${cell}</v>`;
    if (typeof cell === 'object') return cell.xml;
    return ` t="s"><v>${strings.push(`<si><t>${escapeXml(cell)}</t></si>`) - 1}</v>`;
  };
  const rowXml = (cells: WorkbookCell[], row: number): string =>
    `<row r="${row + 1}">${cells.map((cell, column) => (cell === '' ? '' : `<c r="${reference(column, row)}"${cellXml(cell)}</c>`)).join('')}</row>`;
  const names = Object.keys(sheets);
  const relation = (id: string, type: string, target: string): string =>
    `<Relationship Id="${id}" Type="x/${type}" Target="${target}"/>`;
  const files = {
    ...Object.fromEntries(
      names.map((name, index) => [
        `xl/s${index}.xml`,
        `<worksheet><sheetData>${sheets[name].map(rowXml).join('')}</sheetData>${typeof after === 'string' ? after : after[name]}</worksheet>`,
      ]),
    ),
    'xl/workbook.xml': `<workbook><sheets>${names.map((name, index) => `<sheet name="${escapeXml(name)}" r:id="r${index}"/>`).join('')}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${names.map((_, index) => relation(`r${index}`, 'worksheet', `s${index}.xml`)).join('')}${relation('a', 'sharedStrings', '/xl/strings.xml')}${relation('b', 'styles', 'styles.xml')}</Relationships>`,
    'xl/strings.xml': `<sst>${strings.join('')}</sst>`,
    'xl/styles.xml': `<styleSheet><numFmts>${formats.map((code, index) => `<numFmt numFmtId="${164 + index}" formatCode="${code}"/>`).join('')}</numFmts><cellXfs><xf numFmtId="0"/>${formats.map((_, index) => `<xf numFmtId="${164 + index}"/>`).join('')}</cellXfs></styleSheet>`,
  };
  const parts = Object.fromEntries(Object.entries(files).map(([path, xml]) => [path, strToU8(xml)]));
  return Buffer.from(zipSync(parts, { mtime: new Date(2000, 0, 1) }));
}
