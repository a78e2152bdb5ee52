import { readdirSync } from 'node:fs';
import { basename } from 'node:path';
import { pathToFileURL } from 'node:url';
import { unzipSync } from 'fflate';
import puppeteer from 'puppeteer-core';
import { expect, onTestFinished, test, vi } from 'vitest';
import { FIREFOX } from '../support/browsers.ts';
import { workspace } from '../support/cli.ts';
import { PAGE } from '../support/page.ts';
import { readPdf } from '../support/pdf.ts';

test.runIf(FIREFOX)('in Firefox, the example is pointed at, printed and saved as the command has it', async () => {
  const space = workspace();
  const browser = await puppeteer.launch({
    browser: 'firefox',
    executablePath: FIREFOX,
    defaultViewport: { width: 1366, height: 768 },
    timeout: 120_000,
    // With no names to look up, the browser itself stays off the network too.
    extraPrefsFirefox: {
      'network.dns.disabled': true,
      'browser.download.folderList': 2,
      'browser.download.dir': space.cwd,
    },
  });
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  page.setDefaultTimeout(120_000);
  const faults = [];
  page.on('pageerror', (error) => faults.push(error.message));
  await page.goto(pathToFileURL(PAGE).href);
  await page.evaluate(() => {
    globalThis.breaches = [];
    addEventListener('securitypolicyviolation', (event) => breaches.push(event.violatedDirective));
  });
  const button = (text, within = '') => page.waitForSelector(`xpath/${within}//button[contains(., "${text}")]`);
  const click = async (text, within) => (await button(text, within)).click();

  await click('Try the example');
  await page.waitForSelector('table.files');
  await click('Next: Reading');
  await click('Check the first');
  await (await page.waitForSelector('[role=columnheader][aria-colindex="4"]')).click();
  await click('Score', '//aside');
  await page.waitForSelector('xpath///*[@class="yield"]//td[.="48"]');
  // Buttons move when the reading ends, and Puppeteer clicks where one was.
  await page.waitForFunction(() => !document.querySelector('[aria-busy=true]'));
  await click('Print', '//nav');
  await button('Go to Reading');
  await click('Make a draft');
  await button('Print the draft');
  await click('Geography');
  await page.waitForSelector('canvas[role=img]');
  await click('Save', '//header');
  // Firefox makes an empty file, and then renames the whole one over it.
  const isWhole = (name) => name.endsWith('.zip') && space.bytes(name).length > 0;
  const zip = await vi.waitUntil(() => readdirSync(space.cwd).find(isWhole), { timeout: 120_000 });
  expect([...faults, ...(await page.evaluate(() => breaches))]).toEqual([]);

  const saved = unzipSync(space.bytes(zip));
  const inPage = (file) => Buffer.from(saved[`${basename(zip, '.zip')}/results/${file}`]);
  await space.broadsheet('run *.zip');
  for (const file of ['grouping.json', 'gpa.json']) expect(inPage(file).toString()).toBe(space.text(`results/${file}`));
  const textOf = async (pdf) => (await readPdf(pdf)).map(({ text }) => text);
  expect(await textOf(inPage('sheets/geography-3.pdf'))).toEqual(
    await textOf(space.bytes('results/sheets/geography-3.pdf')),
  );
});
