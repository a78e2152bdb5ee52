import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { CHROMIUM, expectAccessible, openPage, PAGE } from '../support/page.ts';

test('the page is one file, with a policy that allows no request and the licences of what it holds', () => {
  const html = readFileSync(PAGE, 'utf8');
  const policy = /"Content-Security-Policy" content="(.*?)"/.exec(html)[1];
  expect(policy).toMatch(/^default-src 'none'; script-src ('sha256-[^']+' )+'wasm-unsafe-eval';/);
  expect(policy).not.toMatch(/connect-src|http|\*|'self'/);
  for (const name of ['preact', 'pdfkit', 'highs', '@expo-google-fonts/noto-sans'])
    expect(html).toMatch(new RegExp(`^${name} \\d`, 'm'));
  expect(html).toContain('SIL OPEN FONT LICENSE');
});

describe.runIf(CHROMIUM)('in Chromium', () => {
  test('it opens from a disk, offline', async () => {
    const page = await openPage();
    await page.getByRole('heading', { level: 1 }).waitFor();
    expect(await page.title()).toBe('Broadsheet');
    await expectAccessible(page);
  });
});
