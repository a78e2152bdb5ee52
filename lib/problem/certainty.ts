// How sure it is that a job was read rightly, and what there is to confirm.
import { plural } from './notices.ts';
import type { TableSetting } from './question.ts';

/** The least certain first. */
export const CERTAINTIES = ['guessed', 'certain', 'confirmed'] as const;
export type Certainty = (typeof CERTAINTIES)[number];

export interface Verdict {
  certainty: Certainty;
  /** Why it is guessed, as sentences. They may quote a cell. */
  doubts: string[];
}

/** The tables that share a header and the same uses. They are confirmed together. */
export interface LayoutReport extends Verdict {
  /** Such as `Matric No, CA, Exam, Total`. */
  name: string;
  /** It cannot be confirmed until that is answered. */
  hasQuestion: boolean;
  /** How many tables have it, and the first few of their files and worksheets. */
  tables: number;
  files: string[];
  /** Added to the `tables` setting, these confirm it. Only the first 50 layouts that can be confirmed have any. */
  confirmation: TableSetting[];
}

/** What a result keeps of how its job was read. Versions 1 and 2 kept none of it. */
export interface CertaintyDigest {
  certainty: Certainty;
  /** How many layouts are guessed. */
  toConfirm: number;
  /** The first of those. */
  layouts: Omit<LayoutReport, 'confirmation'>[];
  tables: { file: string; rows: string; certainty: Certainty }[];
}

const LAYOUTS_KEPT = 50;

export function leastCertain(all: { certainty: Certainty }[]): Certainty {
  return CERTAINTIES.find((one) => all.some(({ certainty }) => certainty === one)) ?? 'guessed';
}

export function guessedAmong<T extends { certainty: Certainty }>(all: T[]): T[] {
  return all.filter(({ certainty }) => certainty === 'guessed');
}

export function digestCertainty(layouts: LayoutReport[], tables: CertaintyDigest['tables']): CertaintyDigest {
  const guessed = guessedAmong(layouts);
  return {
    certainty: leastCertain(layouts),
    toConfirm: guessed.length,
    layouts: guessed.slice(0, LAYOUTS_KEPT).map(({ confirmation, ...layout }) => layout),
    tables: tables.map(({ file, rows, certainty }) => ({ file, rows, certainty })),
  };
}

/** It holds a count only, so it may go anywhere. */
export function describeCertainty({ certainty, toConfirm }: Partial<CertaintyDigest>): string | undefined {
  if (certainty === undefined || toConfirm === undefined) return undefined;
  if (toConfirm > 0)
    return `${plural(toConfirm, 'layout')} to confirm: how ${toConfirm === 1 ? 'it was' : 'they were'} read is a guess.`;
  return `No layouts to confirm: every table is ${certainty === 'certain' ? 'certain or confirmed' : 'confirmed'}.`;
}

/** `a.csv, b.csv and 3 more tables`. */
export function describeFiles({ files, tables }: Pick<LayoutReport, 'files' | 'tables'>, most: number): string {
  const named = files.slice(0, most);
  const rest = tables > named.length ? `; and ${plural(tables - named.length, 'more table')}` : '';
  return named.join('; ') + rest;
}
