import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { chromium } from 'playwright-core';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { CHROMIUM } from '../support/browsers.ts';
import { workspace } from '../support/cli.ts';
import { syntheticExport } from '../support/cohorts.ts';

const HOSTILE = '</script><img src=x onerror=document.title=1><script>document.title=1</script>';

const space = workspace({
  'a.csv': `${syntheticExport()}${HOSTILE},100,X9,${HOSTILE},LAW101,,,50,,,\nPHY,100,X8,${HOSTILE},,,,50,,,\n`,
});
await space.broadsheet('run a.csv --runs 1');

test("the report holds users' markup only as text, and refers to nothing outside", () => {
  const html = space.text('results/report.html');
  expect(html).not.toContain('<img');
  expect(html.match(/<script/g)).toHaveLength(2);
  expect(html).not.toMatch(/https?:/);
});

describe.runIf(CHROMIUM)('in Chromium', () => {
  let browser = null;
  let page = null;
  const errors = [];
  beforeAll(async () => {
    browser = await chromium.launch({ executablePath: CHROMIUM });
    page = await (await browser.newContext({ offline: true })).newPage();
    page.on('pageerror', (error) => errors.push(error));
    await page.goto(pathToFileURL(join(space.cwd, 'results/report.html')).href);
  });
  afterAll(() => browser?.close());

  test("search finds a student's sheet and page, and runs no markup", async () => {
    const [cohort, , , , , group, number, id] = space
      .text('results/grouping.csv')
      .split('\n')
      .findLast((line) => line.startsWith('csc-4'))
      .split(',');
    await page.getByLabel('Id or name').fill(id.toLowerCase());
    const link = page.locator('#found a');
    expect([await link.textContent(), await link.getAttribute('href')]).toEqual([
      `CSC, level 4: group ${group}, page ${number}`,
      `sheets/${cohort}.pdf#page=${number}`,
    ]);
    await page.getByLabel('Id or name').fill('x9');
    expect(await page.locator('#found').textContent()).toContain(HOSTILE);
    expect([await page.title(), errors]).toEqual(['Broadsheet report: a.csv', []]);
  });

  test('the table sorts by keyboard, both ways', async () => {
    const students = () => page.locator('#cohorts tbody td:nth-child(2)').allTextContents();
    await page.getByRole('button', { name: 'Students' }).press('Enter');
    expect(await students()).toEqual(['1', '3', '40']);
    await page.keyboard.press('Space');
    expect(await students()).toEqual(['40', '3', '1']);
  });

  test('the picture follows the chosen cohort', async () => {
    const picture = () => page.evaluate(() => document.querySelector('canvas').toDataURL());
    const before = await picture();
    await page.locator('#chosen').press('End');
    expect(await page.locator('#picture-caption').textContent()).toContain('PHY, level 1. Students: 3.');
    expect(await picture()).not.toBe(before);
  });

  test('rejected rows are shown', async () => {
    expect(await page.getByRole('region', { name: 'Rejected rows' }).textContent()).toContain('The row has no course');
  });
});

test('the CSV files and the outcome say what the summary does', () => {
  const { totals } = space.json('results/summary.json');
  expect(space.text('results/grouping.csv').trim().split('\n')).toHaveLength(totals.students + 1);
  expect(space.text('results/rejected.csv')).toMatch(/^file,line,reason,row\na.csv,\d+,"The row has no course/);
  expect(space.text('results/report.html')).toContain(
    `${totals.groups} groups on ${totals.pages} pages; no grouping has fewer groups. Some marks`,
  );
});
