// Moves about a grid by the keys that Excel has. Line 0 is the columns' heads, and column -1 the rows' numbers.
import type { Selection } from '../state/pointing.ts';

export interface Cursor {
  line: number;
  column: number;
}

export interface Bounds {
  lines: number;
  columns: number;
  /** How many lines are in view. */
  page: number;
}

/** Undefined for a key that is none of the grid's. */
export function moved({ line, column }: Cursor, event: KeyboardEvent, bounds: Bounds): Cursor | undefined {
  const isFar = event.ctrlKey || event.metaKey;
  const step = isFar ? Infinity : 1;
  const moves: Record<string, Partial<Cursor>> = {
    ArrowUp: { line: line - step },
    ArrowDown: { line: line + step },
    ArrowLeft: { column: column - step },
    ArrowRight: { column: column + step },
    PageUp: { line: line - bounds.page },
    PageDown: { line: line + bounds.page },
    Home: { column: 0, ...(isFar && { line: 0 }) },
    End: { column: Infinity, ...(isFar && { line: Infinity }) },
    ' ': isFar ? { line: 0 } : event.shiftKey ? { column: -1 } : {},
  };
  if (!Object.hasOwn(moves, event.key)) return undefined;
  const next = { line, column, ...moves[event.key] };
  const within = (value: number, least: number, most: number): number => Math.max(least, Math.min(most, value));
  const own = { line: within(next.line, 0, bounds.lines), column: within(next.column, -1, bounds.columns - 1) };
  return own.line === 0 && own.column < 0 ? { line, column } : own;
}

/** With `extends`, a range of columns or of rows is stretched to the cursor. */
export function selectionAt({ line, column }: Cursor, before: Selection | undefined, extend: boolean): Selection {
  if (line > 0 && column >= 0) return { of: 'cell', line, column };
  const [of, to] = line === 0 ? (['columns', column] as const) : (['rows', line] as const);
  return { of, from: extend && before?.of === of ? before.from : to, to };
}

export function cursorOf(selection: Selection | undefined): Cursor | undefined {
  if (selection?.of === 'cell') return selection;
  if (selection?.of === 'columns') return { line: 0, column: selection.to };
  return selection?.of === 'rows' ? { line: selection.to, column: -1 } : undefined;
}

export function isSelected(selection: Selection | undefined, { line, column }: Cursor): boolean {
  if (!selection || selection.of === 'table') return false;
  if (selection.of === 'cell') return selection.line === line && selection.column === column;
  const own = selection.of === 'columns' ? column : line;
  return Math.min(selection.from, selection.to) <= own && own <= Math.max(selection.from, selection.to);
}
