import type { VNode } from 'preact';
import './controls.css';

interface Props<T> {
  label: string;
  choices: [value: T, name: string][];
  isPressed(value: T): boolean;
  onPress(value: T): void;
  /** `pairs` sets them two to a line, and `flow` as many as fit. Otherwise each has a line. */
  look?: 'pairs' | 'flow';
}

/** Buttons of which those that hold now are pressed. Unlike radio buttons, passing over one does not choose it. */
export function Toggles<T>({ label, choices, isPressed, onPress, look }: Props<T>): VNode {
  return (
    <fieldset class={`toggles ${look ?? ''}`}>
      <legend>{label}</legend>
      {choices.map(([value, name], at) => (
        <button key={at} type="button" class="toggle" aria-pressed={isPressed(value)} onClick={() => onPress(value)}>
          {name}
        </button>
      ))}
    </fieldset>
  );
}
