// What the marks that are no plain scores do: codes such as ABS, and signs such as the star of 37*.
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { TREATMENTS, type Treatment } from '../../grade/options.ts';
import { Scale } from '../../grade/scale.ts';
import { overview } from '../state/reading.ts';
import { Button } from '../ui/button.tsx';
import { CheckboxField, SelectField, TextField } from '../ui/fields.tsx';
import { Fold } from '../ui/fold.tsx';
import { changeGrading } from './in-use.ts';

const DOES: Record<Treatment, string> = {
  fail: 'Fails, with no points',
  owed: 'Is left out, and still owed',
  credit: 'Passes, outside the GPA',
  audit: 'Is neither counted nor owed',
  incomplete: 'Leaves the result incomplete',
};
const SCORE_WITH_SIGN = /^[\d.]+\s*([^\d\s.]{1,3})$/;
const MOST_OFFERED = 30;
const ONCE = { isTyping: false };

/** A grade of the scale is offered only where it stands among scores, since there an A may mean absent. */
function wordsInMarks(scale: Scale): string[] {
  const courses = overview.value?.understood?.courses ?? [];
  return [...new Set(courses.flatMap(({ words, range }) => words.filter((word) => range || !scale.bandOfGrade(word))))];
}

export function CodesForm({ scale }: { scale: Scale }): VNode {
  const { codes = {}, footnotes = [] } = scale.options;
  const [added, setAdded] = useState<string[]>([]);
  const words = wordsInMarks(scale);
  const ownAlone = (code: string): Scale => new Scale({ ...scale.options, codes: { [code]: 'fail' } });
  const found = words.filter((word) => !/^[\d.]/.test(word)).slice(0, MOST_OFFERED);
  // Her `abs` and the marks' `ABS` are one code, and get one row.
  const spelt = (word: string): string => Object.keys(codes).find((code) => ownAlone(code).isOwnCode(word)) ?? word;
  const listed = [...new Set([...found, ...added, ...Object.keys(codes)].map(spelt))];
  const unsaid = found.filter((word) => !scale.treatmentOf(word) && !scale.bandOfGrade(word));
  const signs = [...new Set([...words.flatMap((word) => SCORE_WITH_SIGN.exec(word)?.[1] ?? []), ...footnotes])];
  const usual = new Scale({ ...scale.options, codes: {} });

  const effectOf = (code: string): string => {
    const treatment = scale.treatmentOf(code);
    return treatment ? lowered(DOES[treatment]) : 'nothing said';
  };

  function treat(code: string, treatment: Treatment | undefined): string | undefined {
    const entries = Object.entries({ ...codes, [code]: treatment }).filter(([, does]) => does);
    const next = entries.length > 0 ? (Object.fromEntries(entries) as typeof codes) : undefined;
    setAdded([...added, code]);
    return changeGrading(`Change what ${code} does`, { codes: next }, ONCE)?.message;
  }

  function ignore(sign: string, isIgnored: boolean): string | undefined {
    const next = [...footnotes.filter((other) => other !== sign), ...(isIgnored ? [sign] : [])];
    return changeGrading(`Change what ${sign} does`, { footnotes: next.length > 0 ? next : undefined }, ONCE)?.message;
  }

  return (
    <>
      <Fold
        title="Codes such as ABS"
        gist={
          unsaid.length > 0
            ? `Not known: ${unsaid.join(', ')}`
            : listed.map((code) => `${code}: ${effectOf(code)}`).join('; ') || 'None in your marks'
        }
        needsHer={unsaid.length > 0}
      >
        <p class="field-hint">
          A code is printed as it stands. One that is neither known nor a grade leaves the student’s result incomplete.
        </p>
        {listed.map((code) => {
          const asUsual = usual.treatmentOf(code);
          return (
            <SelectField
              key={code}
              label={`What ${code} does`}
              choices={[
                { value: undefined, label: asUsual ? `As usual: ${lowered(DOES[asUsual])}` : 'Nothing said' },
                ...TREATMENTS.map((value) => ({ value, label: DOES[value] })),
              ]}
              value={Object.hasOwn(codes, code) ? codes[code] : undefined}
              onChange={(treatment) => treat(code, treatment)}
            />
          );
        })}
        <Adder noun="code" onAdd={(code) => treat(spelt(code), scale.treatmentOf(code) ?? 'incomplete')} />
      </Fold>
      <Fold title="Signs after a score" gist={signs.join(' ') || 'None in your marks'}>
        <p class="field-hint">
          The star of 37* may mean a grace mark or a capped one, so the result is incomplete unless you say that it
          changes nothing.
        </p>
        {signs.map((sign) => (
          <CheckboxField
            key={sign}
            label={`${sign} changes nothing, so 37${sign} is 37`}
            value={footnotes.includes(sign)}
            onChange={(isIgnored) => ignore(sign, isIgnored)}
          />
        ))}
        <Adder noun="sign" onAdd={(sign) => ignore(sign, true)} />
      </Fold>
    </>
  );
}

function lowered(phrase: string): string {
  return phrase[0].toLowerCase() + phrase.slice(1);
}

function Adder({ noun, onAdd }: { noun: string; onAdd: (text: string) => string | undefined }): VNode {
  const [{ text, error }, setState] = useState<{ text: string; error?: string }>({ text: '' });
  function add(event: Event): void {
    event.preventDefault();
    const refusal = text === '' ? undefined : onAdd(text);
    setState({ text: refusal ? text : '', error: refusal });
  }
  return (
    <form class="adder" onSubmit={add}>
      <TextField
        label={`Another ${noun}`}
        width={14}
        value={text}
        error={error}
        onChange={(typed) => setState({ text: typed })}
      />
      <Button submits>Add the {noun}</Button>
    </form>
  );
}
