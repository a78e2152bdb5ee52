import { SingleBar } from 'cli-progress';
import { type CourseChecks, countChecks, describeChecks } from '../problem/checks.ts';
import { describeNotice, type Notice, plural, triage } from '../problem/notices.ts';

/** Users' text could hold escape sequences, which must not reach a terminal. */
function harmless(text: string): string {
  return text.replace(/(?!\n)\p{Cc}/gu, '\ufffd');
}

/** Results go to stdout. */
export function say(text: string): void {
  process.stdout.write(`${harmless(text)}\n`);
}

/** Progress, warnings and errors go to stderr. */
export function warn(text: string): void {
  process.stderr.write(`${harmless(text)}\n`);
}

/** Errors come last, where they are seen. A routine warning shows only `routineExamples` of its examples. */
export function warnOfNotices(
  { warnings, errors }: { warnings: Notice[]; errors: Notice[] },
  routineExamples = Infinity,
): void {
  const { weighty, routine } = triage(warnings);
  for (const notice of weighty) warn(`warning: ${describeNotice(notice)}`);
  for (const notice of routine)
    warn(`warning: (routine) ${describeNotice({ ...notice, examples: notice.examples.slice(0, routineExamples) })}`);
  for (const notice of errors) warn(`error: ${describeNotice(notice)}`);
}

/** The first `textColumns` are aligned left, and the others right. */
export function formatTable(rows: (string | number)[][], textColumns = 1): string {
  const cells = rows.map((row) => row.map((cell) => (typeof cell === 'number' ? cell.toLocaleString('en') : cell)));
  const widths = cells[0].map((_, column) => cells.reduce((most, row) => Math.max(most, row[column].length), 0));
  const pad = (cell: string, column: number): string =>
    column < textColumns ? cell.padEnd(widths[column]) : cell.padStart(widths[column]);
  return cells.map((row) => row.map(pad).join('  ').trimEnd()).join('\n');
}

/** A bar of cohorts done. It shows only on a terminal, and leaves nothing behind. */
export class ProgressBar {
  readonly #bar = new SingleBar({
    format: '{bar} {value} of {total} cohorts, {duration_formatted}',
    clearOnComplete: true,
    linewrap: true,
  });

  show(done: number, total: number): void {
    if (this.#bar.isActive) this.#bar.update(done);
    else this.#bar.start(total, done);
  }

  stop(): void {
    this.#bar.stop();
  }
}

const COURSES_LISTED = 15;

/** `rest` says where the whole list is. */
export function warnOfChecks(courses: CourseChecks[], rest: string): void {
  if (courses.length === 0) return;
  warn(`To check, by course (${rest} has all ${countChecks(courses).toLocaleString('en')}):`);
  for (const course of courses.slice(0, COURSES_LISTED)) warn(`  ${describeChecks(course)}`);
  if (courses.length > COURSES_LISTED) warn(`  and ${plural(courses.length - COURSES_LISTED, 'more course')}`);
}
