// Of the libraries, SheetJS cannot style a cell, and write-excel-file is quadratic in worksheets and mangles some
// text. So the few parts that we need (ECMA-376, part 1) are written here.

import { Zip, ZipPassThrough } from 'fflate';
import { deflate } from '#platform';
import type { Worksheet } from './cells.ts';
import { Styles } from './styles.ts';
import { type Shared, worksheetXml } from './worksheet-xml.ts';
import { escapeText, SPREADSHEET } from './xml.ts';

const SCHEMAS = 'http://schemas.openxmlformats.org';
const RELATIONS = `${SCHEMAS}/officeDocument/2006/relationships`;
const TYPES = 'application/vnd.openxmlformats-officedocument.spreadsheetml';

/** A part of the archive, packed by the platform, which on Node is native. */
class Part extends ZipPassThrough {
  override compression = 8;
  /** Fixed, so that the same input gives the same bytes. */
  override mtime = new Date(2000, 0, 1);

  protected override process(chunk: Uint8Array, final: boolean): void {
    this.ondata(null, deflate(chunk), final);
  }
}

/** Takes one worksheet at a time, and keeps only its packed bytes. Their names must need no escaping. */
export function writeWorkbook(worksheets: Iterable<Worksheet>, signatures: string[]): Uint8Array {
  const chunks: Uint8Array[] = [];
  const zip = new Zip((error, chunk) => {
    if (error) throw error;
    chunks.push(chunk);
  });
  const add = (path: string, xml: string): void => {
    const part = new Part(path);
    zip.add(part);
    part.push(Buffer.from(`<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n${xml}`), true);
  };
  const shared: Shared = { styles: new Styles(), strings: new Map(), signatures };
  const [sheets, titles]: string[][] = [[], []];
  const parts: { kind: string; path: string }[] = [];
  const addToBook = (kind: string, path: string, xml: string): void => {
    parts.push({ kind, path });
    add(`xl/${path}`, xml);
  };

  for (const worksheet of worksheets) {
    const [{ name, frozenRows }, at] = [worksheet, sheets.length];
    addToBook('worksheet', `worksheets/sheet${at + 1}.xml`, worksheetXml(worksheet, shared));
    sheets.push(`<sheet name="${name}" sheetId="${at + 1}" r:id="rId${at + 1}"/>`);
    titles.push(
      `<definedName name="_xlnm.Print_Titles" localSheetId="${at}">'${name}'!$1:$${frozenRows}</definedName>`,
    );
  }
  const strings = Array.from(
    shared.strings.keys(),
    (text) => `<si><t xml:space="preserve">${escapeText(text)}</t></si>`,
  );
  addToBook('sharedStrings', 'sharedStrings.xml', `<sst ${SPREADSHEET}>${strings.join('')}</sst>`);
  addToBook('styles', 'styles.xml', shared.styles.toXml());
  add(
    'xl/workbook.xml',
    `<workbook ${SPREADSHEET} xmlns:r="${RELATIONS}"><bookViews><workbookView/></bookViews><sheets>${sheets.join('')}</sheets><definedNames>${titles.join('')}</definedNames></workbook>`,
  );
  add('xl/_rels/workbook.xml.rels', relationsXml(parts));
  add('_rels/.rels', relationsXml([{ kind: 'officeDocument', path: 'xl/workbook.xml' }]));
  add('[Content_Types].xml', typesXml([{ kind: 'sheet.main', path: 'workbook.xml' }, ...parts]));
  zip.end();
  return Buffer.concat(chunks);
}

function relationsXml(parts: { kind: string; path: string }[]): string {
  const relations = parts.map(
    ({ kind, path }, at) => `<Relationship Id="rId${at + 1}" Type="${RELATIONS}/${kind}" Target="${path}"/>`,
  );
  return `<Relationships xmlns="${SCHEMAS}/package/2006/relationships">${relations.join('')}</Relationships>`;
}

function typesXml(parts: { kind: string; path: string }[]): string {
  return `<Types xmlns="${SCHEMAS}/package/2006/content-types">${[
    '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>',
    '<Default Extension="xml" ContentType="application/xml"/>',
    ...parts.map(({ kind, path }) => `<Override PartName="/xl/${path}" ContentType="${TYPES}.${kind}+xml"/>`),
  ].join('')}</Types>`;
}
