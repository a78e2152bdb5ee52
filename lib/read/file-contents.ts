import { Notices } from '../problem/notices.ts';
import type { TableSetting } from '../problem/question.ts';
import type { UnusedRows } from './audit/unused-rows.ts';
import type { Catalogue } from './catalogue.ts';
import type { ReadOptions } from './options.ts';
import type { GridContents, Section } from './section.ts';

/** Tables whose cells are kept for the picture: so many with a question or a rejected row, and so many without. */
export const TABLES_SHOWN = 30;

/** What the files of one job share. */
export class Job {
  readonly options: ReadOptions;
  readonly catalogue: Catalogue;
  /** The entries of the `tables` setting that have found their table. */
  readonly applied = new Set<TableSetting>();
  readonly #shown = { troubled: 0, plain: 0 };

  constructor(options: ReadOptions, catalogue: Catalogue) {
    this.options = options;
    this.catalogue = catalogue;
  }

  mayShow({ questions, table, unused }: Section): boolean {
    const isTroubled = questions.length + table.rejected.length + unused.doubts().length > 0;
    return this.#shown[isTroubled ? 'troubled' : 'plain']++ < TABLES_SHOWN;
  }
}

/** What one file yields. It joins the job only if the whole file can be read. */
export class FileContents {
  readonly name: string;
  readonly grids: { contents: GridContents; unusedRows: UnusedRows }[] = [];
  readonly warnings = new Notices();
  readonly job: Job;
  /** How many more rows and entries the job may hold. */
  room: number;

  constructor(name: string, job: Job, room: number) {
    this.name = name;
    this.job = job;
    this.room = room;
  }

  get sections(): Section[] {
    return this.grids.flatMap(({ contents }) => contents.sections);
  }
}
