import { useEffect, useRef, useState } from 'preact/hooks';

export interface Latest<T> {
  /** Of the last work to end, so that there is something to show meanwhile. */
  value?: T;
  error?: Error;
  isBusy: boolean;
}

/** Does `work` again when `inputs` change. One piece runs at a time, and those overtaken while waiting are skipped. */
export function useLatest<T>(work: () => Promise<T> | undefined, inputs: unknown[]): Latest<T> {
  const [ended, setEnded] = useState<{ value?: T; error?: Error; inputs?: unknown[] }>({});
  const queue = useRef<Promise<void>>(Promise.resolve());
  useEffect(() => {
    let isOvertaken = false;
    queue.current = queue.current.then(async () => {
      if (isOvertaken) return;
      try {
        setEnded({ value: await work(), inputs });
      } catch (error) {
        setEnded({ error: error as Error, inputs });
      }
    });
    return () => {
      isOvertaken = true;
    };
  }, inputs);
  return { ...ended, isBusy: inputs.some((input, at) => input !== ended.inputs?.[at]) };
}
