import { readFileSync } from 'node:fs';
import type { TableSetting } from '../lib/problem/question.ts';
import { printTable } from './table.ts';

/** These only say which table an entry is for, as opening that table does. */
const SELECTORS = ['file', 'worksheet'];

/** One for each key of an entry, each key of its `columns`, and each value that stands for another. */
function decisionsIn({ columns = {}, values = {}, ...rest }: TableSetting): number {
  const others = Object.keys(rest).filter((key) => !SELECTORS.includes(key));
  return (
    others.length + Object.keys(columns).length + Object.values(values).flatMap((own = {}) => Object.keys(own)).length
  );
}

/** How much must be said of each job in `answers.json`. A real job's name starts with its repository's owner. */
export async function decisions(): Promise<void> {
  const answers: Record<string, { tables: TableSetting[] }> = JSON.parse(
    readFileSync(new URL('answers.json', import.meta.url), 'utf8'),
  );
  const rows = [true, false].map((isReal) => {
    const counts = Object.entries(answers)
      .filter(([name]) => name.includes('/') === isReal)
      .map(([, { tables }]) => tables.reduce((sum, entry) => sum + decisionsIn(entry), 0))
      .sort((a, b) => a - b);
    return [
      isReal ? 'Real' : 'Synthetic',
      counts.length,
      counts[counts.length >> 1],
      counts[counts.length - 1],
      counts.join(' '),
    ];
  });
  printTable('Decisions, in the jobs that need any', ['Jobs', 'Count', 'Median', 'Most', 'Each'], rows);
}
