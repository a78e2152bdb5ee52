// Drives the built page in Chromium. Put its tests in `describe.runIf(CHROMIUM)`.
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import axe from 'axe-core';
import { chromium } from 'playwright-core';
import { afterAll, expect, onTestFinished } from 'vitest';
import { CHROMIUM } from './browsers.ts';

export { CHROMIUM };

/** `npm test` builds it first, and `node scripts/build-page.mjs` builds it alone. */
export const PAGE = resolve('dist/broadsheet.html');

let launched = null;
afterAll(async () => (await launched)?.close());

/**
 * Call it within a test. It gives Playwright's page, offline, and closes it when the test ends. The test then fails if
 * the page has made a request, thrown an error or broken its policy. `before` runs in the page before its own script.
 */
export async function openPage({ before = undefined, file = PAGE } = {}) {
  launched ??= chromium.launch({ executablePath: CHROMIUM });
  const context = await (await launched).newContext({ offline: true, viewport: { width: 1366, height: 768 } });
  const url = pathToFileURL(file).href;
  const faults = [];
  context.on('request', (request) => {
    const isOwn = request.url() === url || /^(blob|data|chrome|chrome-extension):/.test(request.url());
    if (!isOwn) faults.push(`A request for ${request.url()}`);
  });
  context.on('weberror', (error) => faults.push(error.error().stack));
  // The browser reports here what breaks the policy, in a worker too.
  context.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
  await context.addInitScript(() =>
    addEventListener('securitypolicyviolation', (event) => console.error(`Against ${event.violatedDirective}`)),
  );
  if (before) await context.addInitScript(before);
  onTestFinished(async () => {
    await context.close();
    expect(faults).toEqual([]);
  });
  const page = await context.newPage();
  page.setDefaultTimeout(60_000);
  await page.goto(url);
  return page;
}

/** Fails if axe-core finds anything serious or critical on what the page shows now. */
export async function expectAccessible(page) {
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate(() => globalThis.axe.run({ preload: false, iframes: false }));
  const grave = violations.filter(({ impact }) => impact === 'serious' || impact === 'critical');
  expect(grave.flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html} ${node.failureSummary}`))).toEqual(
    [],
  );
}
