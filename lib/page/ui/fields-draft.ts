import { useLayoutEffect, useRef, useState } from 'preact/hooks';

interface Drafting<Value, Draft> {
  draft: Draft | undefined;
  /** Call it along with any change to the value that comes of the draft. */
  setDraft(draft: Draft): void;
  /**
   * The value to go back to when a draft is refused; set it when she enters the field. On her way to 150, which is
   * refused, she typed 15, which was taken and which she never meant.
   */
  atStart: { current: Value };
}

/** What she has typed over a value. It is dropped when something else changes the value, as an undo does. */
export function useDraft<Value, Draft>(value: Value): Drafting<Value, Draft> {
  const [draft, setDraft] = useState<Draft>();
  const isOwnChange = useRef(false);
  const atStart = useRef(value);
  useLayoutEffect(() => {
    if (isOwnChange.current) return;
    setDraft(undefined);
    atStart.current = value;
  }, [JSON.stringify(value)]);
  useLayoutEffect(() => {
    isOwnChange.current = false;
  });
  return {
    draft,
    atStart,
    setDraft(next) {
      isOwnChange.current = true;
      setDraft(next);
    },
  };
}
