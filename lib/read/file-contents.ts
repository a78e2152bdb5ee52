import { Notices } from '../problem/notices.ts';
import type { TableSetting } from '../problem/question.ts';
import { layoutKey } from './account/layout-key.ts';
import type { UnusedRows } from './audit/unused-rows.ts';
import type { Catalogue } from './catalogue.ts';
import type { Grid } from './formats/grid.ts';
import { type ReadGrids, readGrids } from './formats/read-grids.ts';
import { FileSettings } from './layout/table-settings.ts';
import type { ReadOptions } from './options.ts';
import type { GridContents, Section } from './section.ts';
import type { Source } from './source.ts';

/** Tables whose cells are kept for the picture: so many with a question or a rejected row, without, and of a new layout. */
const TABLES_SHOWN = 30;

/** What the files of one job share. */
export class Job {
  readonly catalogue: Catalogue;
  readonly readGrids: ReadGrids;
  /** The entries of the `tables` setting that have found their table. */
  readonly applied = new Set<TableSetting>();
  readonly #options: ReadOptions;
  readonly #settings: FileSettings;
  readonly #shown = { troubled: 0, plain: 0 };
  /** The grid in which each of the first layouts was met. A file may be read twice. */
  readonly #firstOfLayout = new Map<string, string>();

  constructor(sources: Source[], options: ReadOptions, catalogue: Catalogue, read = readGrids) {
    this.readGrids = read;
    this.#options = options;
    this.#settings = new FileSettings(sources.map(({ name }) => name));
    this.catalogue = catalogue;
  }

  /** With only those entries of the `tables` setting that may be for this file. */
  optionsFor({ name, options = this.#options }: Source): ReadOptions {
    return { ...options, tables: this.#settings.select(options.tables ?? [], name) };
  }

  mayShow({ questions, table, unused }: Section): boolean {
    const isTroubled = questions.length + table.rejected.length + unused.doubts().length > 0;
    const [key, place] = [layoutKey(table), `${table.grid.label}\n${table.layout.firstLine}`];
    if (!this.#firstOfLayout.has(key) && this.#firstOfLayout.size < TABLES_SHOWN) this.#firstOfLayout.set(key, place);
    return this.#firstOfLayout.get(key) === place || this.#shown[isTroubled ? 'troubled' : 'plain']++ < TABLES_SHOWN;
  }
}

/** Among a file's own settings, the one that leaves all of it out. */
export function skipOfWholeFile({ tables }: ReadOptions): TableSetting | undefined {
  return tables?.find(({ skip, file, ...rest }) => skip && file && Object.keys(rest).length === 0);
}

/** Likewise the one that leaves out all of a worksheet, or of its file. */
export function skipOfWholeGrid({ tables }: ReadOptions, grid: Grid): TableSetting | undefined {
  const isNamed = (worksheet?: string): boolean =>
    worksheet === undefined || worksheet.trim().toLowerCase() === grid.worksheet?.trim().toLowerCase();
  return tables?.find(
    ({ skip, file, worksheet, ...rest }) => skip && isNamed(worksheet) && Object.keys(rest).length === 0,
  );
}

/** What one file yields. It joins the job only if the whole file can be read. */
export class FileContents {
  readonly source: Source;
  readonly name: string;
  readonly options: ReadOptions;
  readonly grids: { contents: GridContents; unusedRows: UnusedRows }[] = [];
  readonly warnings = new Notices();
  readonly job: Job;
  /** How many more rows and entries the job may hold. */
  room: number;

  constructor(source: Source, job: Job, room: number) {
    this.source = source;
    this.name = source.name;
    this.options = job.optionsFor(source);
    this.job = job;
    this.room = room;
  }

  get sections(): Section[] {
    return this.grids.flatMap(({ contents }) => contents.sections);
  }
}
