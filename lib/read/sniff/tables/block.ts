import type { Catalogue } from '../../catalogue.ts';
import type { Grid } from '../../formats/grid.ts';
import type { GridSettings } from '../../layout/table-settings.ts';
import type { ReadOptions } from '../../options.ts';
import type { Header } from './header-rows.ts';
import type { Letterhead } from './letterhead.ts';
import type { Line } from './lines.ts';

export interface SniffContext {
  grid: Grid;
  options: ReadOptions;
  catalogue: Catalogue;
  settings: GridSettings;
}

export interface Block {
  header: Header;
  /** The first rows that have something in the key column. */
  body: Line[];
  /** The rows among them that have not. */
  loose: Line[];
  key: number;
  /** It is not the first table of its grid to have registrations. */
  isBelowMarks: boolean;
  /** The letterhead of the table between two columns. */
  letterhead(between?: [number, number]): Letterhead;
}
