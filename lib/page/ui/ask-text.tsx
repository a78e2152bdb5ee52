import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { Button } from './button.tsx';
import { TextField } from './fields.tsx';

interface Props {
  label: string;
  /** On the button. */
  action: string;
  placeholder?: string;
  offers?: string[];
  /** It takes the text, or else returns a sentence that says why not. */
  onGiven(text: string): unknown;
}

/** A text that counts only once she has finished it. */
export function AskText({ label, action, placeholder, offers, onGiven }: Props): VNode {
  const [text, setText] = useState('');
  const [error, setError] = useState<string>();
  const onSubmit = (event: Event): void => {
    event.preventDefault();
    const refusal = text === '' ? 'Type it here first.' : onGiven(text);
    setError(typeof refusal === 'string' ? refusal : undefined);
    if (typeof refusal !== 'string') setText('');
  };
  return (
    <form class="row ask-text" onSubmit={onSubmit}>
      <TextField
        label={label}
        width={16}
        placeholder={placeholder}
        offers={offers}
        value={text}
        error={error}
        onChange={setText}
      />
      <Button submits>{action}</Button>
    </form>
  );
}
