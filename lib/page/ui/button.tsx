import type { ComponentChildren, VNode } from 'preact';
import './controls.css';

interface Props {
  children: ComponentChildren;
  onClick?: () => void;
  /** A screen has one `primary` button, for what to do next. */
  look?: 'primary' | 'plain';
  small?: boolean;
  /** It stays in the order of the keyboard, so that the focus is not lost when it becomes so. */
  disabled?: boolean;
  submits?: boolean;
  /** Another decision's button takes its place, so a double click or a held key must not press that too. */
  once?: boolean;
  /** Its name, where its text alone would not tell it from others. */
  label?: string;
  title?: string;
}

export function Button({ children, onClick, look, small, disabled, submits, once, label, title }: Props): VNode {
  return (
    <button
      type={submits && !disabled ? 'submit' : 'button'}
      class={['button', look, small && 'small'].filter(Boolean).join(' ')}
      aria-disabled={disabled || undefined}
      aria-label={label}
      title={title}
      onClick={({ detail }) => disabled || (once && detail > 1) || onClick?.()}
      onKeyDown={(event) => once && event.repeat && event.key === 'Enter' && event.preventDefault()}
    >
      {children}
    </button>
  );
}
