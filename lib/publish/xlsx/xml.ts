export const SPREADSHEET = 'xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"';

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;' };
/** What XML cannot hold or would change, and an underscore that Excel would read as the start of such an escape. */
const ESCAPED = /(?![\t\n\x7f-\x9f])\p{Cc}|[\p{Cs}\ufffe\uffff]|_(?=x[\dA-Fa-f]{4})/gu;

/** Text for an element, in the form that ECMA-376 calls ST_Xstring. */
export function escapeText(text: string): string {
  return text
    .replace(/[&<>]/g, (sign) => ENTITIES[sign])
    .replace(ESCAPED, (sign) => `_x${sign.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}_`);
}

/** An element with a `count` of its children. Excel refuses most such elements when they are empty. */
export function listOf(name: string, children: string[], attributes = ''): string {
  return children.length === 0 ? '' : `<${name} count="${children.length}"${attributes}>${children.join('')}</${name}>`;
}
