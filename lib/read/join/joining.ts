import type { Notices } from '../../problem/notices.ts';
import type { Spellings } from '../cohorts/spellings.ts';
import type { Roster } from './roster.ts';

export interface Joining {
  roster: Roster;
  spell: Spellings['add'];
  warnings: Notices;
}
