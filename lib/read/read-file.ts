import type { Entry } from './cohorts/entry.ts';
import { placeStudents } from './cohorts/levels.ts';
import { screen } from './cohorts/screen.ts';
import { applyTableFacts } from './cohorts/table-facts.ts';
import { codesByTitle } from './cohorts/titled-courses.ts';
import { shareYears } from './cohorts/years.ts';
import { reshaped } from './describe/reshape.ts';
import type { Table } from './extract/table.ts';
import type { FileContents } from './file-contents.ts';
import { GridReader } from './grid-reader.ts';
import { reshapingOf } from './layout/table-settings.ts';
import { baseName } from './sniff/tables/one-course.ts';

/** The programme of an export that names none: the file's name, less its folder and extension. */
export function programmeOf(name: string): string {
  return baseName(name) || 'export';
}

/** Finds and extracts a file's tables. */
export function readFile(file: FileContents): Promise<void> {
  const { source, options, warnings, job } = file;
  return job.readGrids(source, options.encoding, warnings, (grid) =>
    reshaped(grid, reshapingOf(options.tables ?? [], grid, job.applied), (own) => new GridReader(own, file)),
  );
}

/** Each table's readable registrations, placed as far as the file itself tells. */
export function tablesOf(file: FileContents): { table: Table; entries: Entry[] }[] {
  const { warnings, job, options } = file;
  const sections = file.sections.filter(({ table }) => table.size > 0);
  applyTableFacts(sections, options, warnings);
  const titled = codesByTitle(sections.map(({ table }) => table));
  return sections.map(({ table }) => {
    const entries = placeStudents(table, screen(table, job.catalogue, titled, warnings), warnings);
    shareYears(entries);
    return { table, entries };
  });
}
