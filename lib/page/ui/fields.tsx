// Labelled fields, each with its hint and its error beside it.
import type { ComponentChildren, VNode } from 'preact';
import { useId, useState } from 'preact/hooks';
import { useDraft } from './fields-draft.ts';
import './fields.css';

interface Labelled {
  label: string;
  /** The label is only read out, as in a table whose header shows it. */
  unseenLabel?: boolean;
  hint?: ComponentChildren;
  error?: string;
}

/** It takes the value, or else returns a sentence that says why not, which is shown at the field. */
type Change<T> = (value: T) => unknown;

interface Editing<T> extends Labelled {
  value: T;
  onChange: Change<T>;
}

interface Typing<T> extends Editing<T> {
  placeholder?: string;
  /** Its width, in characters. Without one, a text field fills its line. */
  width?: number;
}

export interface Choice<T> {
  value: T;
  label: string;
  hint?: ComponentChildren;
}

/** `onChange` gets the text without the spaces round it. */
export function TextField({ offers, ...props }: Typing<string> & { offers?: string[] }): VNode {
  return <TypedField {...props} offers={offers} read={(text) => ({ value: text })} />;
}

/** An empty field is `undefined`. A comma is taken for a decimal point. */
export function NumberField(props: Typing<number | undefined>): VNode {
  return <TypedField width={7} {...props} isNumber read={readNumber} />;
}

export function SelectField<T>(props: Editing<T> & { choices: Choice<T>[] }): VNode {
  const { value, choices } = props;
  const [refusal, choose] = useChoice(props);
  return (
    <Field {...props} error={refusal ?? props.error}>
      {(described) => (
        <select
          {...described}
          value={choices.findIndex((choice) => choice.value === value)}
          onChange={(event) => choose(choices[event.currentTarget.selectedIndex].value)}
        >
          {choices.map(({ label }, at) => (
            <option key={at} value={at}>
              {label}
            </option>
          ))}
        </select>
      )}
    </Field>
  );
}

export function CheckboxField(props: Editing<boolean>): VNode {
  const id = useId();
  const [refusal, choose] = useChoice(props);
  const notes = { id, hint: props.hint, error: refusal ?? props.error };
  return (
    <div class="field tick">
      <input
        type="checkbox"
        {...describedBy(notes)}
        checked={props.value}
        onChange={(event) => choose(event.currentTarget.checked)}
      />
      <label for={id} class={props.unseenLabel ? 'unseen' : undefined}>
        {props.label}
      </label>
      <Notes {...notes} />
    </div>
  );
}

export function RadioField<T>(props: Editing<T> & { choices: Choice<T>[] }): VNode {
  const id = useId();
  const [refusal, choose] = useChoice(props);
  const notes = { id, hint: props.hint, error: refusal ?? props.error };
  return (
    <div class="field" role="radiogroup" aria-labelledby={`${id}-label`} {...describedBy(notes)}>
      <span id={`${id}-label`} class={props.unseenLabel ? 'unseen' : 'field-label'}>
        {props.label}
      </span>
      {props.choices.map(({ value, label, hint }, at) => (
        <div key={at} class="tick">
          <input
            type="radio"
            name={id}
            {...describedBy({ id: `${id}-${at}`, hint })}
            checked={value === props.value}
            onChange={() => choose(value)}
          />
          <label for={`${id}-${at}`}>{label}</label>
          <Notes id={`${id}-${at}`} hint={hint} />
        </div>
      ))}
      <Notes {...notes} />
    </div>
  );
}

type Reading<T> = { value: T } | { refusal: string };

function readNumber(text: string): Reading<number | undefined> {
  if (text === '') return { value: undefined };
  const isNumber = /^-?(\d+[.,]?\d*|[.,]\d+)$/.test(text);
  return isNumber ? { value: Number(text.replace(',', '.')) } : { refusal: 'This must be a number.' };
}

function TypedField<T extends string | number | undefined>(
  props: Typing<T> & { read: (text: string) => Reading<T>; isNumber?: boolean; offers?: string[] },
): VNode {
  const { value, onChange, read, width, offers } = props;
  const { draft: typed, setDraft, atStart } = useDraft<T, { text: string; refusal?: string }>(value);

  function type(text: string): void {
    const reading = read(text.trim());
    const refusal = 'refusal' in reading ? reading.refusal : sentenceFrom(onChange(reading.value));
    if (refusal && value !== atStart.current) onChange(atStart.current);
    setDraft({ text, refusal });
  }

  return (
    <Field {...props} error={typed?.refusal ?? props.error}>
      {(described) => (
        <>
          <input
            type="text"
            {...described}
            inputMode={props.isNumber ? 'decimal' : undefined}
            autocomplete="off"
            list={offers && `${described.id}-offers`}
            placeholder={props.placeholder}
            style={{ width: width ? `calc(${width}ch + 1.2rem)` : '100%' }}
            value={typed?.text ?? String(value ?? '')}
            onFocus={() => (atStart.current = value)}
            onInput={(event) => type(event.currentTarget.value)}
          />
          {offers && (
            <datalist id={`${described.id}-offers`}>
              {offers.map((offer) => (
                <option key={offer} value={offer} />
              ))}
            </datalist>
          )}
        </>
      )}
    </Field>
  );
}

/** A refused choice springs back, and the reason stays until the value changes. */
function useChoice<T>({ value, onChange }: Editing<T>): [string | undefined, (chosen: T) => void] {
  const [last, setLast] = useState<{ over: T; refusal?: string }>();
  const choose = (chosen: T): void => setLast({ over: value, refusal: sentenceFrom(onChange(chosen)) });
  return [last?.over === value ? last?.refusal : undefined, choose];
}

function sentenceFrom(answer: unknown): string | undefined {
  return typeof answer === 'string' ? answer : undefined;
}

type Noted = Pick<Labelled, 'hint' | 'error'> & { id: string };

interface Described {
  id: string;
  'aria-invalid': true | undefined;
  'aria-describedby': string | undefined;
}

function describedBy({ id, hint, error }: Noted): Described {
  const notes = [error && `${id}-error`, hint && `${id}-hint`].filter(Boolean);
  return { id, 'aria-invalid': error ? true : undefined, 'aria-describedby': notes.join(' ') || undefined };
}

function Field(props: Labelled & { children: (described: Described) => VNode }): VNode {
  const notes = { id: useId(), hint: props.hint, error: props.error };
  return (
    <div class="field">
      <label for={notes.id} class={props.unseenLabel ? 'unseen' : 'field-label'}>
        {props.label}
      </label>
      {props.children(describedBy(notes))}
      <Notes {...notes} />
    </div>
  );
}

function Notes({ id, hint, error }: Noted): VNode {
  return (
    <>
      {error && (
        <div id={`${id}-error`} class="field-error" role="alert">
          {error}
        </div>
      )}
      {hint && (
        <div id={`${id}-hint`} class="field-hint">
          {hint}
        </div>
      )}
    </>
  );
}
