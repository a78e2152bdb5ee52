// One sitting of one course by one student, from the cell that it was read in to the page.
import type { CellSource, Registration } from './cohort.ts';

export interface Attempt {
  /** 1 for a first sitting. Two attempts with one number are two accounts of it, which disagree. */
  sitting: number;
  /** Both as given, so that `ABS` and `66.50` survive. */
  score?: string;
  grade?: string;
  /** The most that could be scored, where the export says, and that is not 100. */
  outOf?: number;
  /** Its grade stood in a column of nothing but passes and fails, so a P there is no grade of its own. */
  gradeIsResult?: boolean;
  source?: CellSource;
}

export const USUAL_MAXIMUM = 100;
/** Stands for a sitting that has no mark, beside one that has. */
export const NO_MARK = '–';
const BETWEEN = ' / ';

/** A score's number. `52%` has one, and so has `38/50` where the attempt is out of 50. */
export function numberIn({ score = '', outOf = USUAL_MAXIMUM }: Pick<Attempt, 'score' | 'outOf'>): number | undefined {
  const [, sign, digits, over] = /^([-\u2212])?(\d+\.?\d*|\.\d+)(?: ?%| ?\/ ?0*(\d+))?$/.exec(score) ?? [];
  const isNumber = digits !== undefined && (over === undefined || Number(over) === outOf);
  return isNumber ? Number(digits) * (sign ? -1 : 1) : undefined;
}

/** The sittings' scores or grades as one text, such as `38 / 45`, or `– / 45` for a resit alone. */
export function joinSittings(attempts: Attempt[], textOf: (attempt: Attempt) => string | undefined): string {
  const texts = attempts.map(textOf);
  if (!texts.some(Boolean)) return '';
  const areRivals = new Set(attempts.map(({ sitting }) => sitting)).size < attempts.length;
  const given = texts.filter(Boolean);
  const unsat = isMarked(attempts[0]) ? [] : [NO_MARK];
  const shown = areRivals ? [...unsat, ...(new Set(given).size === 1 ? given.slice(0, 1) : given)] : texts;
  return shown.map((text) => text || NO_MARK).join(BETWEEN);
}

/** The texts that the library gives for some attempts. */
export function textsOf(attempts: Attempt[]): Pick<Registration, 'score' | 'grade'> {
  const [score, grade] = (['score', 'grade'] as const).map((part) => joinSittings(attempts, (one) => one[part]));
  return { ...(score && { score }), ...(grade && { grade }) };
}

/** The reverse of `joinSittings`, for the texts that a program or an earlier release gives. */
export function splitSittings(text: string): string[] {
  return text.split(BETWEEN).map((one) => (/^\p{Pd}$/u.test(one) ? '' : one));
}

/**
 * A registration's attempts in the order sat, of which there is always one. Most registrations have a single plain
 * one, and do not store it, so that a large job fits in memory.
 */
export function attemptsOf({ attempts, score = '', grade = '', source }: Registration): Attempt[] {
  if (attempts) return attempts;
  const [scores, grades] = [score, grade].map(splitSittings);
  return Array.from({ length: Math.max(scores.length, grades.length) }, (_, at) => ({
    sitting: at + 1,
    ...(scores[at] && { score: scores[at] }),
    ...(grades[at] && { grade: grades[at] }),
    ...(source && { source }),
  }));
}

/** A program may change a registration's `score` or `grade`, and then those are what it means. */
export function followTexts(registration: Registration): Registration {
  if (!registration.attempts) return registration;
  const { attempts, ...rest } = registration;
  const { score = '', grade = '' } = textsOf(attempts);
  if (score === (rest.score ?? '') && grade === (rest.grade ?? '')) return registration;
  const changed = attemptsOf(rest).map((attempt, at) => {
    const { outOf, gradeIsResult } = attempts[at] ?? attempts[attempts.length - 1];
    return { ...attempt, outOf, gradeIsResult };
  });
  return { ...rest, attempts: changed };
}

export function isMarked({ score, grade }: Attempt): boolean {
  return Boolean(score || grade);
}
