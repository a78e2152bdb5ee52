// The officer's page, in Chromium, from a file and offline.

import { readFileSync, statSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { zipSync } from 'fflate';
import { type Browser, chromium, type Page } from 'playwright-core';
import { groupBy } from '../lib/read/cohorts/entry.ts';
import { CHROMIUM } from '../test/support/browsers.ts';
import { department } from '../test/support/department.ts';
import { type Bench, writeScratch } from './data.ts';
import { markSheet, type Sitting, saveAs, sittingsIn } from './lecturers.ts';
import { measureRun } from './measure.ts';
import { university } from './synthetic.ts';
import { type Cell, median, printTable } from './table.ts';

const PAGE = resolve('dist/broadsheet.html');
const ROUNDS = [1, 2, 3];

/** Each gives rows of what was measured, its figure and its target. */
const MEASURES: ((browser: Browser, bench: Bench) => Promise<Cell[][]>)[] = [opening, reading, answering, printing];

export async function page(bench: Bench): Promise<void> {
  if (!CHROMIUM) return console.log('\nThe page was not measured: Chromium is not on the PATH.');
  const browser = await chromium.launch({ executablePath: CHROMIUM });
  const rows: Cell[][] = [];
  try {
    for (const measure of MEASURES) rows.push(...(await measure(browser, bench)));
  } finally {
    await browser.close();
  }
  printTable(`The page, in Chromium ${browser.version()}`, ['What', 'Measured', 'Target'], rows);
}

/** In a tab that has nothing cached. */
async function inFreshTab<T>(browser: Browser, work: (tab: Page) => Promise<T>): Promise<T> {
  const context = await browser.newContext({ offline: true, viewport: { width: 1366, height: 768 } });
  try {
    const tab = await context.newPage();
    tab.setDefaultTimeout(600_000);
    await tab.goto(pathToFileURL(PAGE).href);
    return await work(tab);
  } finally {
    await context.close();
  }
}

async function opening(browser: Browser): Promise<Cell[][]> {
  // Nothing is painted until the script has drawn the first screen.
  const untilPainted = (): Promise<number> =>
    new Promise((done) => {
      const observer = new PerformanceObserver((list) => {
        for (const { startTime } of list.getEntriesByName('first-contentful-paint')) done(startTime);
      });
      observer.observe({ type: 'paint', buffered: true });
    });
  const times: number[] = [];
  for (const _ of ROUNDS) times.push(await inFreshTab(browser, (tab) => tab.evaluate(untilPainted)));
  return [
    ['The file', `${(statSync(PAGE).size / 1e6).toFixed(1)} MB`, '12 MB'],
    ['Until it is ready', `${(median(times) / 1000).toFixed(2)} s`, '1 s'],
  ];
}

/** From her choice of the ZIP, at once after the page has opened, until the files are listed with what they hold. */
async function reading(browser: Browser, bench: Bench): Promise<Cell[][]> {
  const zip = join(bench.scratch, 'department.zip');
  writeFileSync(zip, zipSync(department()));
  const read = async (tab: Page): Promise<number> => {
    const started = performance.now();
    await tab.locator('input[type=file]').first().setInputFiles(zip);
    await tab.waitForFunction(() => document.querySelector('table.files'));
    return performance.now() - started;
  };
  const times: number[] = [];
  for (const _ of ROUNDS) times.push(await inFreshTab(browser, read));
  return [['Reading the example department', `${(median(times) / 1000).toFixed(2)} s`, '2 s']];
}

/** Each lecturer's workbook has parts and no total, so each has a question, and one click answers them all. */
async function answering(browser: Browser, bench: Bench): Promise<Cell[][]> {
  const rows: Cell[][] = [];
  for (const count of [20, 2000]) {
    const zip = join(bench.scratch, `${count} lecturers.zip`);
    writeFileSync(zip, zipSync(sheetsWithNoTotal(count)));
    const all: number[][] = [];
    for (const _ of ROUNDS) all.push(await inFreshTab(browser, (tab) => timesToAnswer(tab, zip)));
    const [answer, whole, column] = [0, 1, 2].map((at) => `${Math.round(median(all.map((own) => own[at])))} ms`);
    const job = `in ${count.toLocaleString('en')} files`;
    rows.push(
      [`An answer shows in its table, ${job}`, answer, '300 ms'],
      [`A column's new use shows, ${job}`, column, '300 ms'],
      [`Until all the files have been read again, ${job}`, whole, ''],
    );
  }
  return rows;
}

function sheetsWithNoTotal(count: number): Record<string, Buffer> {
  const lines = [...university(count * 10)].join('').split('\n').slice(1, -1);
  const courses = [...groupBy(sittingsIn(lines), ({ course }) => course).values()];
  const sat = courses.map((own) => own.filter(({ score }) => /^\d+$/.test(score))).filter((own) => own.length > 2);
  if (sat.length < count) throw new Error(`The synthetic university has only ${sat.length} courses.`);
  const sheetOf = (own: Sitting[]): Buffer => saveAs('xlsx', { Marks: markSheet(own).map((row) => row.slice(0, 5)) });
  return Object.fromEntries(sat.slice(0, count).map((own) => [`${own[0].course}.xlsx`, sheetOf(own)]));
}

async function timesToAnswer(tab: Page, zip: string): Promise<number[]> {
  await tab.locator('input[type=file]').first().setInputFiles(zip);
  await tab.getByRole('button', { name: 'Next: Reading' }).click();
  await tab.getByRole('button', { name: 'Check the first' }).click();
  await tab.getByRole('button', { name: 'Add them up' }).waitFor();
  const answer = await tab.evaluate(timeClick, 'Add them up');
  await tab.getByRole('columnheader', { name: 'C Name' }).click();
  await tab.getByRole('button', { name: 'Not needed' }).waitFor();
  return [...answer, (await tab.evaluate(timeClick, 'Not needed'))[0]];
}

/** Runs in the page. Milliseconds until the frame after the table's outcome has changed, and until the job is read. */
async function timeClick(name: string): Promise<number[]> {
  const outcome = (): string | null | undefined => document.querySelector('.yield')?.textContent;
  const frame = (): Promise<unknown> => new Promise(requestAnimationFrame);
  const [before, started] = [outcome(), performance.now()];
  [...document.querySelectorAll('button')].find(({ textContent }) => textContent === name)?.click();
  while (outcome() === before) await frame();
  await frame();
  const shown = performance.now() - started;
  while (document.querySelector('[aria-busy="true"]')) await frame();
  return [shown, performance.now() - started];
}

/** Both read the job, group it and write every format. They take turns, so that a busy moment favours neither. */
async function printing(browser: Browser, bench: Bench): Promise<Cell[][]> {
  const marks = readFileSync(await writeScratch(bench, 'university.csv', university(10_000)));
  const settings = Buffer.from(JSON.stringify({ objective: 'pages', draft: true }));
  const zip = join(bench.scratch, 'university.zip');
  writeFileSync(zip, zipSync({ 'university.csv': marks, 'settings.json': settings }));
  const print = async (tab: Page): Promise<number> => {
    await tab.locator('input[type=file]').first().setInputFiles(zip);
    await tab.getByText('10,000 students').first().waitFor();
    await tab.getByRole('navigation').getByRole('button', { name: 'Print' }).click();
    const started = performance.now();
    await tab.getByRole('button', { name: 'Make a draft' }).click();
    await tab.getByText('Print the draft').waitFor();
    return (performance.now() - started) / 1000;
  };
  const [inPage, byCommand]: number[][] = [[], []];
  for (const _ of ROUNDS) {
    inPage.push(await inFreshTab(browser, print));
    byCommand.push(measureRun(bench, zip).seconds);
  }
  const [own, other] = [median(inPage), median(byCommand)];
  return [
    ['10,000 synthetic students, in the page', `${own.toFixed(1)} s`, ''],
    ['The same with `run`', `${other.toFixed(1)} s`, ''],
    ['The page against `run`', `${(own / other).toFixed(2)} times`, '1.5 times'],
  ];
}
