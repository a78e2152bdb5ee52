// Turns the claims to one column into its decision.
import { type Decision, LIST_USES, STRENGTHS, type Use } from '../../layout/layout.ts';
import type { Claim } from './claim.ts';

/** A claim to one of these does not dispute the use that it narrows. */
const NARROWER: Partial<Record<Use, readonly Use[]>> = {
  course: ['course and title', ...LIST_USES],
  score: ['score and grade', 'grade and points', 'resit'],
  'score and grade': ['grade and points'],
  grade: ['final grade', 'resit grade', 'score'],
  resit: ['resit grade'],
};

const narrows = (use: Use, wider: Use): boolean => NARROWER[wider]?.includes(use) ?? false;
const rankOf = ({ strength }: Claim): number => STRENGTHS.indexOf(strength);

/** A question comes first, then the last word of the settings, then any use before none, then the stronger claim. */
function beats(later: Claim, earlier: Claim): boolean {
  if (later.use === 'unsure' || earlier.use === 'unsure') return later.use === 'unsure';
  if (later.strength === 'told' || earlier.strength === 'told') return later.strength === 'told';
  if ((later.use === 'ignored') !== (earlier.use === 'ignored')) return earlier.use === 'ignored';
  return narrows(later.use, earlier.use) || rankOf(later) < rankOf(earlier);
}

/** The `reason` for an ignored column is its sentence cut to a phrase: `It holds dates.` gives `dates`. */
function phraseOf(sentence: string): string {
  return sentence.replace(/^It (holds |is )?|\.$/g, '').replace(/^[A-Z](?=[a-z])/, (first) => first.toLowerCase());
}

/** `proposed` is what the header says by itself. It can only be the rival, since the rules have weighed it. */
export function resolve(claims: Claim[], proposed?: Claim): Decision {
  const { index, ...best } = claims.reduce((earlier, later) => (beats(later, earlier) ? later : earlier));
  const [rival] = [...claims, ...(proposed ? [proposed] : [])]
    .filter(({ use }) => use !== best.use && !narrows(best.use, use) && best.strength !== 'told')
    .sort((a, b) => rankOf(a) - rankOf(b));
  return {
    ...best,
    ...(best.use === 'ignored' && { reason: phraseOf(best.because) }),
    ...(rival && { rival: { use: rival.use, because: rival.because } }),
  };
}
