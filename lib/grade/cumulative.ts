// Adds a semester to what came before it: units and points brought forward, and the job's earlier semesters.
import { describeSemester } from '../problem/cohort.ts';
import { THIS_SEMESTER } from '../problem/grades.ts';
import type { Semester } from '../problem/histories.ts';
import { parseAmount } from './exact.ts';
import type { GivenValues } from './given.ts';
import type { Totals } from './ledger.ts';

export interface Cumulative {
  /** Undefined if this semester's are, or else with the `fault`. */
  totals: Totals | undefined;
  covers: string;
  fault?: string;
}

export interface Step {
  semester: Semester;
  totals: Totals | undefined;
  given: GivenValues;
}

function nameOf({ cohort: { session, semester, level } }: Semester): string {
  return [session ?? `level ${level}`, semester && describeSemester(semester)].filter(Boolean).join(' ');
}

export function accumulate(steps: Step[]): Cumulative[] {
  let running: Cumulative = { totals: { units: 0n, points: 0n }, covers: THIS_SEMESTER };
  let [start, brought, isBrought] = [0, '', false];
  return steps.map(({ semester, totals, given }, at) => {
    const texts = [given['previous units']?.text, given['previous points']?.text];
    const isBlank = texts.every((text) => !text);
    // A roster gives every semester the same figures, which are those from before the first.
    if (isBlank ? at === 0 && texts.some((text) => text === '') : texts.join() !== brought) {
      const [units, points] = texts.map((text) => parseAmount(text ?? ''));
      const isKnown = units !== undefined && points !== undefined;
      const fault = isKnown ? undefined : 'previous units or points are missing';
      running = { totals: isKnown ? { units, points } : undefined, covers: '', fault };
      [start, brought, isBrought] = [at, texts.join(), true];
    }
    const before = running.totals;
    const span = at > start ? `${at - start + 1} semesters, from ${nameOf(steps[start].semester)}` : 'this semester';
    const now: Cumulative = {
      totals: before && totals && { units: before.units + totals.units, points: before.points + totals.points },
      covers: isBrought ? `the figures brought forward and ${span}` : at > 0 ? span : THIS_SEMESTER,
      fault: running.fault,
    };
    running = { ...now, fault: now.fault ?? (totals ? undefined : `${nameOf(semester)} is incomplete`) };
    return now;
  });
}
