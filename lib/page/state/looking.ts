// The grid that she is looking at: its cells, and what is made of them.

import { batch, computed, effect, signal, untracked } from '@preact/signals';
import type { Row } from '../../read/formats/grid.ts';
import { FileSettings } from '../../read/layout/table-settings.ts';
import { holderOf, SETTINGS_FILE } from '../folder/folder.ts';
import type { Look } from '../reader/lens.ts';
import { type GridView, tableAt } from '../reading/grid-view.ts';
import { type GridName, isSameGrid, type TablePlace } from '../reading/overview.ts';
import { type Started, startWorker } from '../workers/start.ts';
import { folder, jobNumber, settings } from './job.ts';
import { isReading, knownCourses, overview, readingKey, versionOf, viewInJob } from './reading.ts';
import { step } from './steps.ts';

const LINES_IN_A_PAGE = 100;
const PAGES_KEPT = 40;

export interface Looked extends Look {
  grid: GridName;
  /** The reading's key when it was made. */
  key: string;
  /** The top of the grid and each table's header, from which a draft can be made at once. */
  rows: Row[];
}

export const grid = signal<GridName | undefined>(undefined);
/** Which of a grid's tables she is at. */
export const anchor = signal({ line: 1, column: 0 });
/** Goes up each time she opens a table, which is then scrolled to. */
export const opened = signal(0);
const last = signal<Looked | undefined>(undefined);
/** Of the present grid, though perhaps from before her last decision. */
export const looked = computed(() => (grid.value && last.value?.grid === grid.value ? last.value : undefined));
export const isLooking = computed(() => grid.value !== undefined && looked.value?.key !== readingKey.value);
export const lookingFailure = signal<string | undefined>(undefined);

export const table = computed(() => looked.value && tableAt(looked.value.view, anchor.value));

export function lookAt(place: GridName & Pick<TablePlace, 'start'>): void {
  batch(() => {
    if (!grid.value || !isSameGrid(grid.value, place)) grid.value = { file: place.file, worksheet: place.worksheet };
    anchor.value = place.start ?? { line: 1, column: 0 };
    opened.value++;
  });
}

export function openTable(place: GridName & Pick<TablePlace, 'start'>): void {
  lookAt(place);
  step.value = 'reading';
}

let lens: Started<'lens'> | undefined;
let pages = { key: '', rows: new Map<number, Promise<Row[]>>() };

function lensWorker(): Started<'lens'> {
  lens ??= startWorker('lens');
  return lens;
}

/** The rows from one line to another. Blank ones may be missing. */
export async function rowsOf({ cellsKey }: Pick<Look, 'cellsKey'>, from: number, to: number): Promise<Row[]> {
  if (pages.key !== cellsKey || pages.rows.size > PAGES_KEPT) pages = { key: cellsKey, rows: new Map() };
  const own = pages.rows;
  const wanted: Promise<Row[]>[] = [];
  for (let page = Math.floor(from / LINES_IN_A_PAGE); page * LINES_IN_A_PAGE <= to; page++) {
    const top = page * LINES_IN_A_PAGE;
    const fetch = async (): Promise<Row[]> => {
      const rows = await lensWorker()
        .api.rows(cellsKey, top, top + LINES_IN_A_PAGE - 1)
        .catch(() => undefined);
      if (!rows) own.delete(page);
      return rows ?? [];
    };
    if (!own.has(page)) own.set(page, fetch());
    wanted.push(own.get(page) as Promise<Row[]>);
  }
  return (await Promise.all(wanted)).flat().filter(({ line }) => from <= line && line <= to);
}

/** Reads the grid's file by itself, which is quick in a job of any size. */
async function firstLook(name: GridName): Promise<Look | undefined> {
  const { files = [], name: folderName = '' } = folder.value ?? {};
  const holder = holderOf(name.file, new Set(files.map((file) => file.name)));
  const own = files.find((file) => file.name === holder);
  if (!own) return undefined;
  // By itself, the file would also answer to what was said of another with its name.
  const names = [...files, ...(overview.value?.files ?? [])].map((file) => file.name);
  const nearby = files.filter((file) => file.name.toLowerCase().endsWith(`/${SETTINGS_FILE}`));
  return lensWorker().api.look({
    folder: { name: folderName, files: [own, ...nearby] },
    settings: { ...settings.value, tables: new FileSettings(names).select(settings.value.tables ?? [], name.file) },
    grid: name,
    version: versionOf(own.blob),
    courses: knownCourses.value,
  });
}

let turn = 0;

async function look(name: GridName, key: string, isJobRead: boolean): Promise<void> {
  const own = ++turn;
  try {
    const known = last.value?.grid === name && last.value.key === key ? last.value : undefined;
    const [alone, inJob] = await Promise.all([known ?? firstLook(name), isJobRead ? viewInJob(name) : undefined]);
    if (own !== turn) return;
    if (!alone) {
      grid.value = undefined;
      return;
    }
    const view = inJob ?? alone.view;
    // What she has before her is nearer the truth than a look that stops short of her table.
    const isShort = anchor.value.line > (view.readUntil ?? Infinity);
    if (isShort && (looked.value?.cellsKey ?? alone.cellsKey) === alone.cellsKey) return;
    const rows = await rowsToDraft(alone, view);
    if (own !== turn) return;
    batch(() => {
      last.value = { ...alone, view, rows, grid: name, key };
      lookingFailure.value = undefined;
    });
  } catch (error) {
    if (own !== turn) return;
    lens?.stop();
    lens = undefined;
    lookingFailure.value = (error as Error).message;
  }
}

async function rowsToDraft(cells: Look, { tables }: GridView): Promise<Row[]> {
  const headers = tables.flatMap(({ layout }) => layout.headerLines).filter((line) => line >= LINES_IN_A_PAGE);
  const lower = await Promise.all([...new Set(headers)].map((line) => rowsOf(cells, line, line)));
  return [...(await rowsOf(cells, 1, LINES_IN_A_PAGE - 1)), ...lower.flat()];
}

export function followGrid(): void {
  effect(() => {
    jobNumber.value;
    grid.value = undefined;
  });
  effect(() => {
    const [name, key, isJobRead] = [grid.value, readingKey.value, !isReading.value];
    // It is started as soon as the job has been read, so that her first grid opens at once.
    if (isJobRead && key !== '') lensWorker();
    if (name) untracked(() => void look(name, key, isJobRead));
  });
}
