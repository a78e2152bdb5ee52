// The officer's page, in Chromium, from a file and offline.
import { readFileSync, statSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { zipSync } from 'fflate';
import { type Browser, chromium, type Page } from 'playwright-core';
import { CHROMIUM } from '../test/support/browsers.ts';
import { type Bench, writeScratch } from './data.ts';
import { measureRun } from './measure.ts';
import { university } from './synthetic.ts';
import { type Cell, median, printTable } from './table.ts';

const PAGE = resolve('dist/broadsheet.html');
const ROUNDS = [1, 2, 3];

/** Each gives rows of what was measured, its figure and its target. */
const MEASURES: ((browser: Browser, bench: Bench) => Promise<Cell[][]>)[] = [opening, printing];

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
