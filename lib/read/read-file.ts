import type { Entry } from './cohorts/entry.ts';
import { placeStudents } from './cohorts/levels.ts';
import { screen } from './cohorts/screen.ts';
import { applyTableFacts } from './cohorts/table-facts.ts';
import { findYears } from './cohorts/years.ts';
import type { FileContents } from './file-contents.ts';
import { readGrids } from './formats/read-grids.ts';
import { GridReader } from './grid-reader.ts';
import { baseName } from './sniff/one-course.ts';
import type { Source } from './source.ts';

/** The programme of an export that names none: the file's name, less its folder and extension. */
export function programmeOf(name: string): string {
  return baseName(name) || 'export';
}

/** Finds and extracts a file's tables. */
export function readFile(source: Source, file: FileContents): Promise<void> {
  return readGrids(source, file.job.options.encoding, file.warnings, (grid) => new GridReader(grid, file));
}

/** Each table's readable registrations. */
export function entriesOf(file: FileContents): Entry[][] {
  const { warnings, job, name } = file;
  const sections = file.sections.filter(({ table }) => table.size > 0);
  applyTableFacts(sections, job.options, warnings);
  const programme = programmeOf(name).toUpperCase();
  return sections.map(({ table }) => {
    const placed = placeStudents(table, screen(table, job.catalogue, warnings), job.options, warnings);
    const entries = findYears(placed, job.catalogue, warnings);
    if (!table.columns.programme) {
      for (const entry of entries) entry.programme = programme;
      warnings.add('programme-inferred', "The export gives no programme, so the file's name was taken.", name);
    }
    return entries;
  });
}
