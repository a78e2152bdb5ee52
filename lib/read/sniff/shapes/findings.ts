import type { TableSetting } from '../../../problem/question.ts';
import type { Grid } from '../../formats/grid.ts';
import type { Layout } from '../../layout/layout.ts';
import type { Letterhead } from '../tables/letterhead.ts';

export interface Surroundings {
  grid: Grid;
  letterhead: Letterhead;
  setting: TableSetting;
  isBelowMarks: boolean;
}

export type Findings = Pick<Layout, 'kind' | 'given' | 'courses'>;

export const found = (kind: Layout['kind']): Findings => ({ kind, given: {}, courses: {} });
