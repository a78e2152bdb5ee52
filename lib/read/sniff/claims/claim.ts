// A rule looks at a table and makes claims. It decides nothing, and changes nothing.
import type { Doubt } from '../../layout/ask.ts';
import type { Decision, Strength, Use } from '../../layout/layout.ts';

/** What a claim rests on. No two have the same `rule`, so that a search finds the one that `inspect` names. */
export type Ground = Required<Pick<Decision, 'rule' | 'because' | 'strength' | 'by'>>;
export type Claim = Ground & Pick<Decision, 'use' | 'course'> & { index: number };
export type Wording = Omit<Doubt, 'cells'>;
/** What a rule gives: claims, and questions about columns. */
export type Claims = Iterable<Claim | (Wording & { about: Column[] })>;
type Column = { index: number };

function grounds(strength: Strength, by: Decision['by']): (rule: string, because: string) => Ground {
  return (rule, because) => ({ rule, because, strength, by });
}

export const told = grounds('told', 'settings');
export const proven = grounds('proven', 'values');
export const named = grounds('named', 'header');
export const guessed = grounds('guessed', 'values');

export function claim({ index }: Column, use: Use, ground: Ground, course?: string): Claim {
  return { index, use, ...(course !== undefined && { course }), ...ground };
}

export function claimEach(columns: Column[], use: Use, ground: Ground, course?: string): Claim[] {
  return columns.map((column) => claim(column, use, ground, course));
}

/** A question about some columns, which stay unread until it is answered. */
export function doubt(rule: string, about: Column[], wording: Wording, course?: string): Claims {
  return [...claimEach(about, 'unsure', guessed(rule, wording.what), course), { about, ...wording }];
}
