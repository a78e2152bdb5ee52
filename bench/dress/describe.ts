// Describes a dressed file from what the generator did, without looking at what the reader makes of it.
import { lettersOf } from '../../lib/problem/address.ts';
import type { TableSetting } from '../../lib/problem/question.ts';
import type { Worksheet } from './clutter.ts';
import type { SavedFile } from './save.ts';
import type { Form } from './wardrobe.ts';

export function describe({ name, indent }: SavedFile, sheets: Record<string, Worksheet>, form: Form): TableSetting[] {
  const tables = Object.entries(sheets).flatMap(([worksheet, { laid = [] }]) =>
    laid.map(
      ({ block, header, lines }): TableSetting => ({
        ...(name.endsWith('.xlsx') && { worksheet }),
        header: block.header[0].some(Boolean) ? header : 0,
        rows: lines.join(', '),
        columns: { '*': 'ignored', ...Object.fromEntries(block.uses.map((use, at) => [lettersOf(indent + at), use])) },
        ...(block.course !== undefined && { course: block.course }),
        ...(form === 'no total' && { addParts: true }),
        confirmed: true,
      }),
    ),
  );
  return [...tables, { skip: true }];
}
