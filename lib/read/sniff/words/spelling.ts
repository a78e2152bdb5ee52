// Mends a slip of the keys in a word that headers often have.

const WORDS = (
  'student matric number index roll name full course code module subject title programme department level units ' +
  'credits score total mark final grade letter point exam test coursework internal external remark gender phone mobile'
).split(' ');
/** Shorter slips are too often other words, or the letters of a course's code. */
const SHORTEST = 4;

/** Two letters swapped, one left out or one doubled. A changed letter is no slip: `Trade` is a subject. */
function slipsOf(word: string): string[] {
  return [...word.slice(1)].flatMap((letter, index) => {
    const [before, after] = [word.slice(0, index + 1), word.slice(index + 2)];
    const swapped = before + after.slice(0, 1) + letter + after.slice(1);
    return after === '' ? [word + letter] : [swapped, before + after, before + letter + letter + after];
  });
}

const MEANT = new Map(
  WORDS.flatMap((word) => slipsOf(word).flatMap((slip) => (slip.length < SHORTEST ? [] : [[slip, word] as const]))),
);

export function respell(word: string): string {
  return MEANT.get(word) ?? word;
}
