// What each attempt comes to on the scale. Nothing here makes a 0 of what it does not know.
import { type Attempt, attemptsOf, isMarked, numberIn } from '../problem/attempt.ts';
import type { Registration } from '../problem/cohort.ts';
import type { Customs } from './customs.ts';
import type { Band, Treatment } from './options.ts';
import type { Scale } from './scale.ts';

export type Outcome =
  /** `score` is out of the scale's full marks. `given` is the export's own grade, where that is another. */
  | { is: 'graded'; passed: boolean; points: number; grade?: string; score?: number; given?: string }
  | { is: 'owed' | 'credit' | 'audit' }
  /** `why` is followed by "in" and the course. */
  | { is: 'unknown'; why: string };

const unknown = (why: string): Outcome => ({ is: 'unknown', why });

const SAYS_PASS = /^(p|pass(ed)?)$/i;
const SAYS_FAIL = /^(f|fail(ed)?)$/i;
/** A withdrawal, an incomplete, a withheld result, or a credit or a fail by another name. Beside one, the score is not the result. */
const SETS_SCORE_ASIDE =
  /^(w[dhfp]?|with(drawn|held)|i(nc(omplete)?|p)?|def(erred)?|m(p|al(practice)?)|[su]|n[cp]|[ct]r)$/i;

/** In the order sat. There is always one. */
export function outcomesOf(registration: Registration, scale: Scale, customs: Customs): Outcome[] {
  const { course, unread, disputed, audited } = registration;
  if (audited) return [{ is: 'audit' }];
  if (unread) return [unknown('a mark not read')];
  if (disputed) return [unknown('two marks that disagree')];
  const sat = attemptsOf(registration).filter(isMarked);
  const absence = sat.find(({ score = '' }) => /^A[AB]?$/i.test(score) && !scale.treatmentOf(score));
  if (absence && customs.isScored(course)) return [unknown(`an "${absence.score}" that may mean absent`)];
  return sat.length > 0 ? sat.map((attempt) => outcomeOf(attempt, scale, customs)) : [unknown('no mark')];
}

/** A star may mean a fail, a grace mark or a capped one, so only the settings can say that it means nothing. */
function bare(text: string, { fullMarks, options }: Scale): string {
  const sign = [...(options.footnotes ?? []), `/${fullMarks}`].find((one) => text.endsWith(one));
  return sign ? text.slice(0, -sign.length).trim() : text;
}

function outcomeOf(attempt: Attempt, scale: Scale, customs: Customs): Outcome {
  // An export may have its letters under "Score", or its numbers under "Grade".
  const [first, second = ''] = [attempt.score, attempt.grade].filter(Boolean) as string[];
  const number = numberIn({ score: bare(first, scale), outOf: attempt.outOf });
  const byScore = scale.passMark !== undefined;
  if (number === undefined || (!byScore && scale.bandOfGrade(first))) return ofLetters(first, scale);
  if (!byScore) return second === '' ? unknown('a score and no grade') : ofLetters(second, scale);
  const score = scale.inFullMarks(number, first.endsWith('%') ? undefined : attempt.outOf);
  if (score === undefined) return unknown(`a score out of ${attempt.outOf}, which the scale is not,`);
  const band = score <= scale.fullMarks ? scale.bandOfScore(score) : undefined;
  if (!band) return unknown(`the impossible score ${first}`);
  const passed = score >= (scale.passMark ?? 0);
  const graded = { is: 'graded', passed, points: band.points, grade: band.grade, score } as const;
  if (second === '') return graded;

  const both = unknown(`both ${first} and ${second}`);
  const code = scale.treatmentOf(second);
  const onlySaysPass =
    SAYS_PASS.test(second) && !scale.isOwnCode(second) && (attempt.gradeIsResult || !customs.hasLetters);
  if (code && !onlySaysPass) return besideCode(graded, second, code) ?? both;
  const saysPass = passOrFail(second, scale);
  if (saysPass === !passed || (saysPass === undefined && SETS_SCORE_ASIDE.test(second))) return both;
  return isSameGrade(second, band, scale) ? graded : { ...graded, given: second };
}

/** The code is what the page prints, so it is what counts. Undefined where the score contradicts it. */
function besideCode(graded: Extract<Outcome, { is: 'graded' }>, text: string, code: Treatment): Outcome | undefined {
  // A 0 beside SICK stands for no score.
  if (code === 'owed' || code === 'incomplete') return graded.score === 0 ? ofCode(text, code) : undefined;
  if (code === 'credit') return graded.passed || graded.score === 0 ? ofCode(text, code) : undefined;
  if (code === 'audit' || graded.points > 0 || graded.passed) return ofCode(text, code);
  return graded.score === 0 ? graded : { ...graded, given: text };
}

function passOrFail(text: string, scale: Scale): boolean | undefined {
  const band = scale.bandOfGrade(text);
  if (band) return scale.isPass(band);
  return SAYS_PASS.test(text) || (SAYS_FAIL.test(text) ? false : undefined);
}

/** A column of grades may hold grade points, or only who passed. */
function isSameGrade(text: string, band: Band, scale: Scale): boolean {
  const given = scale.bandOfGrade(text);
  return given ? given === band : numberIn({ score: text }) === band.points || /^(p|pass|fail)(ed)?$/i.test(text);
}

function ofLetters(text: string, scale: Scale): Outcome {
  const [code, band] = [scale.treatmentOf(text), scale.bandOfGrade(text)];
  if (code) return ofCode(text, code);
  if (!band) return unknown(`the unknown mark "${text}"`);
  const passed = scale.isPass(band);
  if (passed === undefined) return unknown(`a ${band.grade} that may pass or fail`);
  return { is: 'graded', passed, points: band.points, grade: band.grade };
}

function ofCode(text: string, treatment: Treatment): Outcome {
  if (treatment === 'fail') return { is: 'graded', passed: false, points: 0 };
  return treatment === 'incomplete' ? unknown(`"${text}"`) : { is: treatment };
}

export function isPassed(outcome: Outcome): boolean {
  return outcome.is === 'credit' || (outcome.is === 'graded' && outcome.passed);
}
