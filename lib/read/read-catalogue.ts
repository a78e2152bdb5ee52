import { InputError } from '../problem/input-error.ts';
import type { Notices } from '../problem/notices.ts';
import { Catalogue } from './catalogue.ts';
import { readGrids } from './formats/read-grids.ts';
import type { Field, ReadOptions } from './options.ts';
import { fieldHinted, fieldNamed, headerKey } from './sniff/words/header-words.ts';
import { markLabel } from './sniff/words/mark-words.ts';
import type { Source } from './source.ts';
import { cleanCourseCode, cleanLabel, cleanMark, namesMaximum, parseLevel } from './values.ts';

type Columns = Partial<Record<Field | 'maximum', number>>;

/** Reads a file that the user has named as the catalogue: course, year, title and units. Any fault refuses it whole. */
export async function readCatalogue(source: Source, { encoding }: ReadOptions, warnings: Notices): Promise<Catalogue> {
  const catalogue = new Catalogue();
  await readGrids(source, encoding, warnings, ({ label }) => {
    let columns: Columns | undefined;
    return {
      row({ cells: raw, line }) {
        const cells = raw.map(cleanLabel);
        const header = columnsIn(cells);
        if (header) columns = header;
        else if (!columns && parseLevel(cells[1] ?? '') !== undefined)
          columns = { course: 0, year: 1, title: 2, units: 3 };
        if (columns && !header) addCourse(catalogue, cells, columns, `The catalogue ${label}, line ${line},`);
      },
      end() {},
    };
  });
  if (catalogue.size > 0) return catalogue;
  throw new InputError(`The catalogue ${source.name} lists no courses. It needs the columns Course and Year.`);
}

/** Undefined unless the row is a header. */
function columnsIn(cells: string[]): Columns | undefined {
  const ranked = [...cells.keys()].sort(
    (a, b) => (fieldNamed(cells[a])?.rank ?? 9) - (fieldNamed(cells[b])?.rank ?? 9),
  );
  const fieldOf = (text: string): Field | undefined =>
    markLabel(text)?.holds === 'units' ? 'units' : /\d/.test(text) ? undefined : fieldHinted(text);
  const [course, second] = ranked.filter((column) => fieldOf(cells[column]) === 'course');
  const find = (field: Field): number | undefined => ranked.find((column) => fieldOf(cells[column]) === field);
  const subject = find('subject');
  const number = subject === undefined ? -1 : cells.findIndex((text) => /^(number|num|nbr)$/.test(headerKey(text)));
  const columns = {
    course: course ?? (number < 0 ? subject : number),
    subject,
    year: find('year') ?? find('level'),
    title: find('title') ?? find('name') ?? second,
    units: find('units'),
    maximum: ranked.find((column) => namesMaximum(cells[column])),
  };
  const found = new Set(Object.values(columns).filter((column) => column !== undefined));
  return columns.course !== undefined &&
    found.size > 1 &&
    cells.some(fieldNamed) &&
    !cells.some((text) => /^\d/.test(text))
    ? columns
    : undefined;
}

function addCourse(catalogue: Catalogue, cells: string[], columns: Columns, place: string): void {
  const text = (field: keyof Columns): string => cells[columns[field] ?? cells.length] ?? '';
  const hasPrefix = /^\d/.test(text('course')) && columns.subject !== columns.course;
  const code = cleanCourseCode(hasPrefix ? `${text('subject')} ${text('course')}` : text('course'));
  if (code === '') return;
  const year = parseLevel(text('year'));
  const known = catalogue.get(code);
  if (year === undefined && text('year') !== '') {
    throw new InputError(`${place} gives ${code} the year "${text('year')}". Write a year of study, such as 4 or 400.`);
  }
  if (year !== undefined && known?.year !== undefined && known.year !== year) {
    throw new InputError(
      `${place} gives ${code} year ${year}, but an earlier line gives year ${known.year}. Keep one.`,
    );
  }
  catalogue.add(code, {
    year,
    title: text('title'),
    units: cleanMark(text('units')),
    outOf: Number(text('maximum')) || undefined,
  });
}
