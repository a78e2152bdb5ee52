import { type NoticeKind, weightOf } from './notice-kinds.ts';

/** A warning or an error. Every occurrence of one kind is gathered into one notice. */
export interface Notice {
  kind: NoticeKind;
  message: string;
  count: number;
  examples: string[];
}

const EXAMPLES_KEPT = 5;
/** For the kinds whose examples are a list to go through. */
const LISTED_KEPT = 1000;
const LISTED = new Set<NoticeKind>(['ignored-columns']);

/** Gathers notices by kind and message, so that a user never gets one line per row. */
export class Notices {
  readonly #byMessage = new Map<string, Notice>();

  add(kind: NoticeKind, message: string, example?: string, count = 1): void {
    this.merge([{ kind, message, count, examples: example === undefined ? [] : [example] }]);
  }

  merge(notices: Notice[]): void {
    for (const { kind, message, count, examples } of notices) {
      const notice = this.#byMessage.get(message) ?? { kind, message, count: 0, examples: [] };
      this.#byMessage.set(message, notice);
      notice.count += count;
      for (const example of examples) {
        if (
          notice.examples.length < (LISTED.has(kind) ? LISTED_KEPT : EXAMPLES_KEPT) &&
          !notice.examples.includes(example)
        )
          notice.examples.push(example);
      }
    }
  }

  list(): Notice[] {
    return [...this.#byMessage.values()];
  }
}

export function describeNotice({ message, count, examples }: Notice): string {
  if (examples.length === 0) return message;
  const total = count > examples.length ? `${count} in all, such as ` : '';
  return `${message} (${total}${examples.join('; ')})`;
}

/** `1 group`, `2 groups`, `7,896 students`. */
export function plural(count: number, noun: string): string {
  return `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;
}

/** The warnings to read before signing, the gravest first, and the rest. */
export function triage(warnings: Notice[]): { weighty: Notice[]; routine: Notice[] } {
  const isGrave = (notice: Notice): number => Number(weightOf(notice) === 'grave');
  return {
    weighty: warnings.filter((notice) => weightOf(notice) !== 'routine').sort((a, b) => isGrave(b) - isGrave(a)),
    routine: warnings.filter((notice) => weightOf(notice) === 'routine'),
  };
}
