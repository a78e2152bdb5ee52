// Compares a reading with the truth, and answers its questions as an officer who knows the truth would.

import { openJob } from '../../lib/pipeline/open-job.ts';
import type { Certainty } from '../../lib/problem/certainty.ts';
import type { Question, TableSetting } from '../../lib/problem/question.ts';
import { PLACEHOLDER } from '../../lib/read/layout/ask.ts';
import { readExports } from '../../lib/read/read-exports.ts';
import { type Account, Refusal } from '../../lib/read/reading.ts';
import { sourceFromBytes } from '../../lib/read/source.ts';
import type { Dressed } from './dress.ts';

/** `answered` is right once its questions are, and a `dead end` is flagged with no answer that gives the truth. */
export type Outcome = 'right' | 'answered' | 'dead end' | 'silent loss' | 'false mark';

export interface Attempt {
  falseMarks: string[];
  lost: string[];
  questions: Question[];
  /** What it said was wrong. */
  flags: string[];
  account: Account;
  /** A job that is refused has none. */
  certainty?: Certainty;
}

const MOST_ANSWERS = 100;

export async function attempt({ files, marks, cohorts }: Dressed, tables: TableSetting[]): Promise<Attempt> {
  const sources = files.map(({ name, bytes }) => sourceFromBytes(name, bytes));
  const lost = new Set(marks.keys());
  try {
    const inputs = cohorts ? [{ name: 'department', open: () => [], members: sources }] : sources;
    const { reading, account } = await readExports(await openJob({ inputs, given: { tables } }));
    const falseMarks: string[] = [];
    for (const { id, registrations } of reading.cohorts.flatMap(({ students }) => students)) {
      for (const { course, unread, ...mark } of registrations) {
        // A lone letter under a course's code is printed as it stands, whichever it is called.
        const isLetter = mark.grade === undefined && /^[A-F]$/.test(mark.score ?? '');
        const { score = '', grade = '' } = isLetter ? { grade: mark.score } : mark;
        const key = `${id}|${course}`;
        const truth = marks.get(key);
        const isPartOf = (text: string, at: number): boolean =>
          text === '' || text === truth?.[at] || (truth?.[at].startsWith(`${text} / `) ?? false);
        if (truth ? ![score, grade].every(isPartOf) : !unread) falseMarks.push(`${key}|${score}|${grade}`);
        else if (score === truth?.[0] && grade === truth[1]) lost.delete(key);
      }
    }
    // A mark on the wrong cohort's sheet is misplaced too.
    if (cohorts && reading.cohorts.length !== cohorts && reading.errors.length === 0)
      falseMarks.push(`in ${reading.cohorts.map(({ id }) => id)}`);
    const flags = reading.errors.map(({ message, examples }) => [message, ...examples].join(' '));
    return { falseMarks, lost: [...lost], questions: reading.questions, flags, account, certainty: reading.certainty };
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    const { questions, message, account } = error;
    return { falseMarks: [], lost: [...lost], questions, flags: [message], account };
  }
}

export function isRight({ falseMarks, lost, flags }: Attempt): boolean {
  return falseMarks.length + lost.length + flags.length === 0;
}

export async function judge(dressed: Dressed): Promise<{ outcome: Outcome; first: Attempt }> {
  const first = await attempt(dressed, []);
  if (first.falseMarks.length > 0) return { outcome: 'false mark', first };
  if (first.flags.length === 0) return { outcome: first.lost.length > 0 ? 'silent loss' : 'right', first };
  return { outcome: (await answer(dressed, first)) ? 'answered' : 'dead end', first };
}

/** Whether some run of answers, each to the first question then open, gives the truth. Likely answers go first. */
async function answer(dressed: Dressed, first: Attempt): Promise<boolean> {
  const open = [{ tables: [] as TableSetting[], result: first }];
  for (let round = 0; round < MOST_ANSWERS; round++) {
    const { tables, result } = open.pop() ?? {};
    if (!tables || !result) return false;
    if (isRight(result)) return true;
    const written = (result.questions[0]?.choices ?? []).map(({ setting }) => JSON.stringify(setting));
    const filledIn = written.flatMap((text) =>
      text.includes(PLACEHOLDER.course) ? dressed.codes.map((code) => text.replaceAll(PLACEHOLDER.course, code)) : text,
    );
    const tried: typeof open = [];
    for (const text of filledIn) {
      const more = [...tables, JSON.parse(text)];
      const next = await attempt(dressed, more);
      const isDeadEnd = next.lost.length > 0 && next.questions.length === 0;
      if (next.falseMarks.length === 0 && !isDeadEnd) tried.push({ tables: more, result: next });
    }
    open.push(...tried.sort((a, b) => a.result.lost.length - b.result.lost.length).reverse());
  }
  return false;
}
