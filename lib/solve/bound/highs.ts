import type { Highs } from 'highs';
import { highsOptions } from '#platform';

let loading: Promise<Highs> | undefined;

/** HiGHS takes about 0.1 s to load, so each thread loads it once, and only when a bound needs it. */
export function loadHighs(): Promise<Highs> {
  loading ??= import('highs').then(async ({ default: load }) => load(await highsOptions()));
  return loading;
}
