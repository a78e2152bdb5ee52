// Starting points from institutions' published rules, which an officer must check against her own.
import type { Band, DegreeClass, PRESET_NAMES } from './options.ts';

const byScore = (bands: Record<string, [from: number, points: number]>): Band[] =>
  Object.entries(bands).map(([grade, [from, points]]) => ({ grade, from, points }));
const byGrade = (bands: Record<string, number>): Band[] =>
  Object.entries(bands).map(([grade, points]) => ({ grade, points }));
const classes = (lowest: Record<string, number>): DegreeClass[] =>
  Object.entries(lowest).map(([name, from]) => ({ name, from }));

export const PRESETS: Record<(typeof PRESET_NAMES)[number], { bands: Band[]; classes?: DegreeClass[] }> = {
  'nuc-5': {
    bands: byScore({ A: [70, 5], B: [60, 4], C: [50, 3], D: [45, 2], E: [40, 1], F: [0, 0] }),
    classes: classes({ First: 4.5, 'Second Upper': 3.5, 'Second Lower': 2.4, Third: 1.5, Pass: 1 }),
  },
  'nuc-4': {
    bands: byScore({ A: [70, 4], B: [60, 3], C: [50, 2], D: [45, 1], F: [0, 0] }),
    classes: classes({ First: 3.5, 'Second Upper': 3, 'Second Lower': 2, Third: 1 }),
  },
  'nbte-4': {
    bands: byScore({
      A: [75, 4],
      AB: [70, 3.5],
      B: [65, 3.25],
      BC: [60, 3],
      C: [55, 2.75],
      CD: [50, 2.5],
      D: [45, 2.25],
      E: [40, 2],
      F: [0, 0],
    }),
    classes: classes({ Distinction: 3.5, 'Upper Credit': 3, 'Lower Credit': 2.5, Pass: 2 }),
  },
  'ugc-10': { bands: byGrade({ O: 10, 'A+': 9, A: 8, 'B+': 7, B: 6, C: 5, P: 4, F: 0, Ab: 0 }) },
  'us-4': {
    bands: byGrade({
      'A+': 4,
      A: 4,
      'A-': 3.7,
      'B+': 3.3,
      B: 3,
      'B-': 2.7,
      'C+': 2.3,
      C: 2,
      'C-': 1.7,
      'D+': 1.3,
      D: 1,
      'D-': 0.7,
      F: 0,
    }),
  },
};
