// What a header proposes for one of a course's columns.
import { fieldHinted, fieldNamed, headerKey, remembering, whole, wordsOf } from './header-words.ts';
import { namesNoMark } from './no-mark-words.ts';
import { BRIGHTSPACE_MARK, MOODLE_ACTIVITY, SITS_MARK } from './systems.ts';

export interface MarkLabel {
  holds: 'score' | 'grade' | 'resit' | 'resit grade' | 'part' | 'units' | 'maximum' | 'points' | 'note';
  /** Among scores, or among grades, the lower is the better name. */
  rank: number;
}

/** The rank of a header that only sounds like a score's or a grade's. */
export const UNUSUAL = 3;

const PART = whole(
  'cas?|cat|cw|cia|cie|cce|ia|ica|see|ese|mse|ete|mte|ue|ex|exm|tests?|exams?|examination|coursework|assignments?|assign|ass|asst|' +
    'quiz|quizzes|practicals?|prac|pract|pr|lab|internals?|externals?|int|ext|midterm|midsem|endsem|mid|theory|th|tw|viva|oral|written|' +
    'project|homework|hw|presentation|sessional|continuous|assessment|tutorial|participation|q|question|grace|bonus|examen|tentamen|cc|finals|prelims?|eos|essay|mcq|osce|uts|uas|unid|vize|component',
);
const SCORE = whole(
  'scores?|marks?|total|tot|ttl|tt|rating|sc|scr|mk|mks|fm|final|overall|aggregate|obtained|obt|scored|secured',
);
const GRADE = whole('grades?|grd|gr|gd|lg|grad|garde|letter|equivalent|calificacion');
const FILLER = whole(
  'of|out|the|and|in|end|sem|semester|term|course|module|subject|sub|class|work|first|second|max|i+|[a-d]|percent(age)?|examiner',
);
const AGREED = whole('agreed|agr|ratified|confirmed|approved|published');
const SHADE = whole(
  'actual|act|raw|grand|net|weighted|moderated|adjusted|scaled|rounded|original|provisional|student|std|gross|new|old|revised|current|unposted|calculated',
);
const RESIT =
  /\b(re ?(sit|take|exam|assess)|make ?up|referral|rattrapage|hertentamen|herkansing|extraordinari[ao]|second ?(attempt|sit(ting)?))|^supp|after supp?\b|after suppl|^sup( (marks?|scores?|exam|grade))?$|^repeat ?(score|mark|grade)?$/;
const MAXIMUM =
  /^(max|min|full|pass(ing)?)(imum)?(marks?|scores?|total|points)?$|^(total|marks?|scores?|points)(max(imum)?|possible|obtainable)|^(outof|weight(ing|age))$|obtainable|denominator$/;
const FOREIGN_SCORE =
  /^(not[ae](sur)?[12]0|not[ae]finale?|nota|moy(enne)?(finale)?20|moy(finale)?|resultado|eindcijfer|bewertung)$/;
const POINTS = /^(gp|wgp|qp|cp|tgp|cgp|gpt|pts?|cxg|((grade|quality|credit|weighted|total)+)?points?)$/;

export const markLabel = remembering((header): MarkLabel | undefined => {
  const words = wordsOf(header);
  const letters = words.join('');
  const named = fieldNamed(header);
  const label = (holds: MarkLabel['holds'], rank = UNUSUAL): MarkLabel => ({ holds, rank });
  const madeOf = (...kinds: RegExp[]): boolean =>
    words.some((word) => kinds[0].test(word)) &&
    words.every((word) => FILLER.test(word) || kinds.some((kind) => kind.test(word)));

  if (/^supp\p{L}*[^pley]$|^supply/u.test(words[0] ?? '') && !/^suppl?(ementary)?$/.test(words[0])) return undefined;
  if (RESIT.test(words.join(' ')) || /^2nd ?(att|sit)/i.test(header))
    return label(words.some((word) => GRADE.test(word)) ? 'resit grade' : 'resit');
  if (/^(1st|first) ?(att(empt)?|sit(ting)?)\.?$/i.test(header)) return label('score');

  if (MOODLE_ACTIVITY.test(header)) return label('part');

  const [, stage, what] = SITS_MARK.exec(header.toUpperCase()) ?? [];
  if (stage) return label(what === 'M' ? 'score' : 'grade', stage === 'AGR' ? -1 : UNUSUAL);

  if (BRIGHTSPACE_MARK.test(header)) return label(/final grade/i.test(header) ? 'score' : 'part');
  // `Total (CA + Exam)` is the whole, and `Score (CA)` and `Final (60%)` are parts.
  if (named?.field === 'score' && /[+&]| and /.test(header)) return label('score', named.rank);
  if (/^finals?\W+([1-8]\d)\W*$/i.test(header)) return label('part');
  if (madeOf(PART, SCORE, SHADE) || /^(end(of)?(sem|semester|term)|finalterm(grade)?|(year|dp)mark)$/.test(letters))
    return label('part');
  if (named?.field === 'score' || named?.field === 'grade') return label(named.field, named.rank);
  if (MAXIMUM.test(letters)) return label('maximum');
  if (POINTS.test(letters)) return label('points');
  if (
    named?.field === 'units' ||
    /^(u|c|cr|crd|ch|cl|credit(s|value|hrs?|searned|sobtained)?|sks|coeff?(icient)?s?)$/.test(letters)
  )
    return label('units', named?.rank);
  const rank = words.some((word) => AGREED.test(word)) ? -1 : UNUSUAL;
  if (madeOf(GRADE, SCORE, AGREED, SHADE)) return label('grade', rank);
  if (madeOf(SCORE, AGREED, SHADE) || FOREIGN_SCORE.test(headerKey(header))) return label('score', rank);
  return /^(remarks?|rmks?|status|comments?|incompletefinalgrade)$/.test(headerKey(header)) ? label('note') : undefined;
});

/** A part that may be all that a course has, or a course of its own. */
export function mayBeWhole(header: string): boolean {
  return /^(final)?(exams?|examination|practical|coursework|project)(scores?|marks?)?(100)?$/.test(headerKey(header));
}

/** `Midterm Grade`, which is the course's only where there is no other mark. */
export function namesPart(header: string): boolean {
  return wordsOf(header).some((word) => PART.test(word));
}

/** The words by which a title says that its marks are one test's. */
export function partMentionedIn(text: string): string | undefined {
  return /\b(assignment|quiz|test|mid-?(term|sem\w*)|(internal|continuous) assessment|homework|(ia|ca|cat|cie) ?\d?)\b/i.exec(
    text.replaceAll('_', ' '),
  )?.[0];
}

/** A mark that someone has changed, so that its parts no longer add up to it. */
export function namesAdjusted(header: string): boolean {
  return /moderat|adjust|scaled|revised/i.test(header);
}

export function labelHolds(header: string, ...holds: MarkLabel['holds'][]): boolean {
  return holds.includes(markLabel(header)?.holds as MarkLabel['holds']);
}

export function isUnknown(header: string): boolean {
  return !fieldHinted(header) && !markLabel(header) && !namesNoMark(header);
}

export const GERMAN_GRADE = /^((end)?note|bewertung)$/i;
