// biome-ignore-all lint/a11y/useSemanticElements: a table cannot be drawn a window at a time.
// biome-ignore-all lint/a11y/useFocusableInteractive: the grid keeps the focus, and names its active cell.
import type { VNode } from 'preact';
import { useEffect, useId, useLayoutEffect, useRef, useState } from 'preact/hooks';
import { cellName, lettersOf } from '../../problem/address.ts';
import { isBlank } from '../../read/formats/grid.ts';
import { between } from '../pointing/draft.ts';
import { nameGrid } from '../reading/overview.ts';
import { type Looked, rowsOf } from '../state/looking.ts';
import type { Selection } from '../state/pointing.ts';
import { type Cursor, cursorOf, isSelected, moved, selectionAt } from './cursor.ts';
import type { Markings } from './markings.ts';
import { SIZES, useWindow } from './use-window.ts';
import './grid.css';

interface Props {
  looked: Looked;
  markings: Markings;
  selection: Selection | undefined;
  onSelect(selection: Selection): void;
  /** She has pressed Enter on what is selected. */
  onEnter?(): void;
  /** The line to have at the top. It is scrolled to whenever it changes. */
  top: { line: number };
}

/** A text as long as this may not fit its cell. */
const CUT_FROM = 12;
const CELL_PADDING = 12;

/** Her own cells, as her spreadsheet has them, coloured by what each is taken for. */
export function Grid({ looked, markings, selection, onSelect, onEnter, top }: Props): VNode {
  const [element, id] = [useRef<HTMLDivElement>(null), useId()];
  const { shape } = looked;
  const view = useWindow(element, shape);
  const cells = useCells(looked, view.lines);
  const cursor = cursorOf(selection);
  useLayoutEffect(() => view.showFrom(top.line), [top, view.height > 0]);
  useLayoutEffect(() => cursor && view.reveal(cursor), [cursor?.line, cursor?.column, view.height > 0]);

  const onKeyDown = (event: KeyboardEvent): void => {
    const start = { line: 0, column: 0 };
    const next = moved(cursor ?? start, event, { lines: shape.lines, columns: shape.widths.length, page: view.page });
    if (!next && event.key !== 'Enter') return;
    event.preventDefault();
    if (!cursor) onSelect(selectionAt(start, undefined, false));
    else if (next) onSelect(selectionAt(next, selection, event.shiftKey && event.key !== ' '));
    else onEnter?.();
  };
  const propsAt = (at: Cursor, classes: unknown[]): object => ({
    id: `${id}-${at.line}-${at.column}`,
    class: [...classes, at.line === cursor?.line && at.column === cursor.column && 'current'].filter(Boolean).join(' '),
    'aria-colindex': at.column + 2,
    'aria-selected': isSelected(selection, at),
    style: at.column < 0 ? undefined : { left: `${SIZES.margin + view.edges[at.column]}px`, width: widthOf(at.column) },
    onMouseDown: (event: MouseEvent) => event.button === 0 && onSelect(selectionAt(at, selection, event.shiftKey)),
    onMouseEnter(event: MouseEvent) {
      const next = selectionAt(at, selection, true);
      if (event.buttons === 1 && next.of !== 'cell' && next.of === selection?.of) onSelect(next);
    },
  });
  const widthOf = (column: number): string => `${view.edges[column + 1] - view.edges[column]}px`;
  const columns = between(...view.columns);

  const head = (column: number): VNode => {
    const { label = 'Choose…', heading, course, tone = 'unused' } = markings.columns.get(column) ?? {};
    return (
      <div key={column} role="columnheader" {...propsAt({ line: 0, column }, [tone])}>
        <span class="letters">
          {lettersOf(column)}
          {view.lines[0] > markings.headerLine && heading && ` · ${heading}`}
        </span>{' '}
        <span class="use" title={[label, course].filter(Boolean).join(' in ')}>
          {label.split(/, | \(/)[0]} {course && <b>{course}</b>}
        </span>
      </div>
    );
  };
  const row = (line: number): VNode => {
    const texts = cells.get(line) ?? [];
    const { kind, label, columns: uses } = markings.row({ line, cells: texts });
    const cell = (column: number): VNode => {
      const text = texts[column] ?? '';
      const next = kind === 'read' ? column + 1 : texts.findIndex((other, at) => at > column && other !== '');
      // A title runs on over the blank cells beside it, as in a spreadsheet.
      const room = next < 0 ? '60rem' : `${view.edges[next] - view.edges[column] - CELL_PADDING}px`;
      const classes = [uses?.get(column)?.tone, markings.asked.has(cellName(column, line)) && 'asked'];
      return (
        <div
          key={column}
          role="gridcell"
          title={text.length > CUT_FROM ? text : undefined}
          {...propsAt({ line, column }, classes)}
        >
          {text !== '' && next !== column + 1 ? <span style={{ maxWidth: room }}>{text}</span> : text}
        </div>
      );
    };
    return (
      <div key={line} role="row" aria-rowindex={line + 1} class={kind}>
        <div role="rowheader" {...propsAt({ line, column: -1 }, [])}>
          <span class="line">{line}</span> <span>{!texts.every(isBlank) && label}</span>
        </div>
        {columns.map(cell)}
      </div>
    );
  };
  const isDrawn = (at: Cursor): boolean =>
    (at.line === 0 || (view.lines[0] <= at.line && at.line <= view.lines[1])) &&
    (at.column < 0 || columns.includes(at.column));
  return (
    <div
      ref={element}
      class="grid"
      role="grid"
      tabIndex={0}
      aria-label={nameGrid(looked.grid)}
      aria-description="Arrow keys move, and Shift selects more. The top row selects columns and the left edge rows. Enter opens the choices."
      aria-multiselectable="true"
      aria-readonly="true"
      aria-rowcount={shape.lines + 1}
      aria-colcount={shape.widths.length + 1}
      aria-activedescendant={cursor && isDrawn(cursor) ? `${id}-${cursor.line}-${cursor.column}` : undefined}
      onKeyDown={onKeyDown}
    >
      <div role="none" style={{ height: `${view.height}px`, width: `${SIZES.margin + (view.edges.at(-1) ?? 0)}px` }}>
        <div role="rowgroup" class="in-view">
          <div role="row" aria-rowindex={1} class="heads">
            <div role="columnheader" aria-colindex={1} class="corner">
              Row
            </div>
            {columns.map(head)}
          </div>
          {between(...view.lines).map(row)}
        </div>
      </div>
    </div>
  );
}

function useCells(looked: Looked, [from, to]: [number, number]): Map<number, string[]> {
  const [fetched, setFetched] = useState({ key: '', rows: looked.rows });
  useEffect(() => {
    let isWanted = true;
    const margin = to - from;
    void rowsOf(looked, Math.max(1, from - margin), to + margin).then(
      (rows) => isWanted && setFetched({ key: looked.cellsKey, rows }),
    );
    return () => {
      isWanted = false;
    };
  }, [looked, from, to]);
  const rows = [...looked.rows, ...(fetched.key === looked.cellsKey ? fetched.rows : [])];
  return new Map(rows.map(({ line, cells }) => [line, cells]));
}
