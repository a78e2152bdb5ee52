// What one registration's marks come to. Nothing here makes a 0 of what it does not know.
import type { Registration } from '../problem/cohort.ts';
import type { Band, Treatment } from './options.ts';
import type { Scale } from './scale.ts';

export type Attempt =
  /** `given` is the export's own grade, where that is another. */
  | { is: 'graded'; passed: boolean; points: number; grade?: string; score?: number; given?: string }
  | { is: 'owed' | 'credit' }
  /** `why` is followed by "in" and the course. */
  | { is: 'unknown'; why: string };

const unknown = (why: string): Attempt => ({ is: 'unknown', why });

/** In the order sat. There is always one. `isScored` is whether the course's other scores are numbers. */
export function attemptsIn(
  { score = '', grade = '', unread, disputed }: Registration,
  scale: Scale,
  isScored: () => boolean,
): Attempt[] {
  if (unread) return [unknown('a mark not read')];
  if (disputed) return [unknown('two marks that disagree')];
  const [scores, grades] = [score, grade].map((text) => text.split(' / ').map((one) => one.replace(/^\p{Pd}$/u, '')));
  const absence = scores.find((text) => /^A[AB]?$/i.test(text) && !scale.treatmentOf(text));
  if (absence && isScored()) return [unknown(`an "${absence}" that may mean absent`)];
  const sittings = Array.from({ length: Math.max(scores.length, grades.length) }, (_, at) => [
    scores[at] ?? '',
    grades[at] ?? '',
  ]);
  const sat = sittings.filter((texts) => texts.join('') !== '');
  return sat.length > 0 ? sat.map(([one, other]) => attemptOf(one, other, scale)) : [unknown('no mark')];
}

function numberIn(text: string): number | undefined {
  return /^[-\u2212]?(\d+\.?\d*|\.\d+) ?%?$/.test(text) ? Number.parseFloat(text.replace('\u2212', '-')) : undefined;
}

/** `52/100` is 52. A star may mean a fail, a grace mark or a capped one, so only the settings can say that it means nothing. */
function bare(text: string, { fullMarks, options }: Scale): string {
  const sign = [...(options.footnotes ?? []), `/${fullMarks}`].find((one) => text.endsWith(one));
  return sign ? text.slice(0, -sign.length).trim() : text;
}

/** An export may have its letters under "Score", or its numbers under "Grade". */
function attemptOf(first: string, second: string, scale: Scale): Attempt {
  if (first === '') return attemptOf(second, '', scale);
  const score = numberIn(bare(first, scale));
  const byScore = scale.passMark !== undefined;
  if (score === undefined || (!byScore && scale.bandOfGrade(first))) return ofLetters(first, scale);
  if (!byScore) return second === '' ? unknown('a score and no grade') : ofLetters(second, scale);
  const band = score <= scale.fullMarks ? scale.bandOfScore(score) : undefined;
  if (!band) return unknown(`the impossible score ${first}`);
  const passed = score >= (scale.passMark ?? 0);
  const code = scale.treatmentOf(second);
  // A 0 beside SICK stands for no score.
  if (code === 'owed' || code === 'incomplete')
    return score === 0 ? ofCode(second, code) : unknown(`both ${first} and ${second}`);
  const agrees = second === '' || isSameGrade(second, band, passed, scale) || (code === 'fail' && score === 0);
  return { is: 'graded', passed, points: band.points, grade: band.grade, score, ...(!agrees && { given: second }) };
}

/** A column of grades may hold grade points, or only who passed. */
function isSameGrade(text: string, band: Band, passed: boolean, scale: Scale): boolean {
  const given = scale.bandOfGrade(text);
  return given
    ? given === band
    : numberIn(text) === band.points || (passed ? /^p(ass(ed)?)?$/i : /^fail(ed)?$/i).test(text);
}

function ofLetters(text: string, scale: Scale): Attempt {
  const [code, band] = [scale.treatmentOf(text), scale.bandOfGrade(text)];
  if (code) return ofCode(text, code);
  if (!band) return unknown(`the unknown mark "${text}"`);
  const passed = scale.isPass(band);
  if (passed === undefined) return unknown(`a ${band.grade} that may pass or fail`);
  return { is: 'graded', passed, points: band.points, grade: band.grade };
}

function ofCode(text: string, treatment: Treatment): Attempt {
  if (treatment === 'fail') return { is: 'graded', passed: false, points: 0 };
  return treatment === 'incomplete' ? unknown(`"${text}"`) : { is: treatment };
}

export function isPassed(attempt: Attempt): boolean {
  return attempt.is === 'credit' || (attempt.is === 'graded' && attempt.passed);
}
