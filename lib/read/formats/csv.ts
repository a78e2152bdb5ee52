import iconv from 'iconv-lite';
import Papa from 'papaparse';
import { InputError } from '../../problem/input-error.ts';
import { fieldTooLong, LIMITS } from '../limits.ts';
import type { Source } from '../source.ts';
import { textOf } from './encodings.ts';
import type { OpenGrid } from './grid.ts';
import { type Dialect, findDialect, SEPARATOR_NAMES } from './separator.ts';
import type { TextSurvey } from './survey.ts';

const LONGEST_ROW = 1 << 20;

/** Streams delimited text, row by row. */
export async function readCsv(source: Source, { head, encoding }: TextSurvey, openGrid: OpenGrid): Promise<void> {
  const dialect = findDialect(iconv.decode(head, encoding));
  const format = `text, ${encoding}, ${SEPARATOR_NAMES[dialect.separator] ?? dialect.separator}-separated`;
  const sink = openGrid({ file: source.name, label: source.name, format, delimited: true });
  // Only this class parses a chunk and says where its last whole row ends. It is not public, so the version is exact.
  const parser = new Papa.Parser({ delimiter: dialect.separator, newline: '\n' });
  let line = 1;
  const place = (): string => `${source.name}, line ${line},`;

  /** Passes on the rows that have ended, or at the end of the file all of them, and returns the rest. */
  const takeRows = (text: string, atEnd: boolean): string => {
    const { data, errors, meta } = parser.parse(text, 0, !atEnd) as Papa.ParseResult<string[]>;
    // Without a quote, no cell can hold a line end.
    const quoted = text.includes('"');
    for (const [row, cells] of data.entries()) {
      if (row === errors[0]?.row || (quoted && holdsRows(cells, dialect))) throw strayQuote(place());
      if (cells.some(({ length }) => length > LIMITS.fieldLength)) throw fieldTooLong(place());
      sink.row({ line, cells, unfinished: atEnd });
      line += 1 + (quoted ? lineEndsIn(cells) : 0);
    }
    return text.slice(meta.cursor);
  };

  let rest = '';
  for await (const text of withPlainLineEnds(source, encoding)) {
    rest = takeRows(rest + text, false);
    if (rest.length > LONGEST_ROW) throw rest.includes('\n') ? strayQuote(place()) : fieldTooLong(place());
  }
  takeRows(rest, true);
  sink.end();
}

/** The parser knows one kind of line end, and a file may mix all three. */
async function* withPlainLineEnds(source: Source, encoding: string): AsyncIterable<string> {
  let afterReturn = false;
  for await (const text of textOf(source, encoding)) {
    if (text === '') continue;
    yield text.slice(afterReturn && text.startsWith('\n') ? 1 : 0).replace(/\r\n?/g, '\n');
    afterReturn = text.endsWith('\r');
  }
}

function strayQuote(place: string): InputError {
  return new InputError(
    `${place} opens a quote (") that is not properly closed, so its rows cannot be told apart. Remove that quote.`,
  );
}

function lineEndsIn(cells: string[]): number {
  return cells.reduce((count, cell) => count + (cell.includes('\n') ? cell.split('\n').length - 1 : 0), 0);
}

/** Two stray quotes can close each other. The cell between them then has the separators of whole rows. */
function holdsRows(cells: string[], { separator, width }: Dialect): boolean {
  return cells.some((cell) => {
    if (width < 2 || !cell.includes('\n')) return false;
    const separators = cell.split(separator).length - 1;
    return separators >= lineEndsIn([cell]) * (width - 1) && (cells.length !== width || separators % (width - 1) === 0);
  });
}
