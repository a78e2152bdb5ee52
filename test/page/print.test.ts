import { extractText } from 'unpdf';
import { describe, expect, test } from 'vitest';
import { CHROMIUM, expectAccessible } from '../support/page.ts';
import { bring, click, downloaded, goTo, marks, openJob, openZip } from './small-job.ts';

const SETTINGS = { institution: 'Hill College', rowsPerPage: 4, grading: { scale: 'nuc-5' } };
const see = (page, text) => page.getByText(text).first().waitFor();
const pagesOf = async ({ bytes }) => (await extractText(new Uint8Array(bytes))).text;
const idsOn = (text) => [...new Set(text.match(/(LAW|MUS)\/24\/\d+/g))].map((id) => Number(id.slice(-3))).sort();

async function replaceMarks(page, text) {
  await goTo(page, 'Files');
  await bring(page, 'marks.csv', text);
  await page
    .getByRole('dialog')
    .getByRole('button', { name: /^Replace/ })
    .click();
  await see(page, '1 file replaced');
  await goTo(page, 'Print');
}

describe.runIf(CHROMIUM)('Print', { timeout: 120_000 }, () => {
  test('she makes the sheets, finds a student, prints in order, and is told when they are out of date', async () => {
    const page = await openJob({ 'marks.csv': marks() }, SETTINGS, 'Print');
    await see(page, 'A4 sheets for 8 students in 2 classes');
    await expectAccessible(page);
    await click(page, 'Make the final sheets');
    await see(page, 'The students are in 2 groups on 3 pages, and they cannot fit on fewer pages.');
    expect(await page.getByText('That saves').count()).toBe(0);
    await expectAccessible(page);

    await page.getByLabel('Find a student').fill('emeka');
    await page.keyboard.press('Enter');
    await page.getByRole('img', { name: 'Law, level 2, page 2 of 2' }).waitFor();
    expect(await page.locator('p[aria-current]').textContent()).toContain('LAW/24/005 Émeka Udo 66 B 79 A');
    await expectAccessible(page);
    await click(page, 'Previous page');
    await see(page, 'LAW/24/001 Ada Obi');
    await click(page, 'Results');
    await page.getByRole('region', { name: 'Courses, by last attempt' }).getByText('100%').first().waitFor();
    await expectAccessible(page);
    expect((await downloaded(page, 'Download its Excel file')).name).toBe('law-2.xlsx');

    await click(page, 'Print everything');
    const whole = await downloaded(page, 'Download the PDF');
    await expectAccessible(page);
    expect(whole.name).toMatch(/ - edition 1\.pdf$/);
    expect((await pagesOf(whole)).map(idsOn)).toEqual([
      [1, 2, 3, 4, 5, 6],
      [1, 2, 3, 4],
      [5, 6],
      [7, 8],
      [7, 8],
    ]);
    await click(page, 'Close');
    await see(page, 'Now save.');

    await goTo(page, 'Set up');
    await page.getByLabel('Institution').fill('Vale College');
    await click(page, 'Next: Print');
    await click(page, 'See the old sheets');
    await see(page, 'These sheets are out of date.');
    expect(await page.getByRole('button', { name: 'Print everything' }).count()).toBe(0);
  });

  test('a row that would be left out bars the final sheets, and a draft can be cancelled or made', async () => {
    const page = await openJob({ 'marks.csv': `${marks()}\nLAW/24/009,Ike Uba,Law,200,,3,50` }, SETTINGS, 'Print');
    await see(page, 'The final sheets cannot be made yet');
    expect(await page.getByRole('button', { name: 'Make the final sheets' }).isDisabled()).toBe(true);
    await expectAccessible(page);
    await click(page, 'Make a draft');
    await click(page, 'Cancel');
    await see(page, 'Cancelled.');
    await click(page, 'Make a draft');
    await expectAccessible(page);
    await see(page, 'This is a draft, and is not for signing.');
    await expectAccessible(page);
    await click(page, 'Go to Reading');
    await page.getByRole('heading', { level: 1, name: 'Reading' }).waitFor();
  });

  test('a late mark reprints its page alone, and a course is withdrawn only when she agrees', async () => {
    const first = await openJob({ 'marks.csv': marks() }, SETTINGS, 'Print');
    await click(first, 'Make the final sheets');
    await see(first, 'Edition 1: 8 students on 3 pages of marks, with the summaries of 2 classes.');
    const page = await openZip((await downloaded(first, 'Save')).bytes, 'Files');
    const late = { 'LAW/24/006 LAW201': 38 };
    await replaceMarks(page, marks({ late }));
    await see(page, 'This follows edition 1');
    await expectAccessible(page);
    await click(page, 'Make the final sheets');
    await see(page, 'Edition 2 revises edition 1: 1 page of marks to reprint, with the summary of 1 class.');
    await page.getByRole('row', { name: 'Law, level 2 LAW/24/006 Femi Oni LAW201 72 38' }).waitFor();
    await page.getByRole('row', { name: 'Any old page 2; the old summary' }).getByText('New summary').waitFor();
    await expectAccessible(page);
    await click(page, 'Print the changed pages');
    const changed = await pagesOf(await downloaded(page, 'Download the PDF'));
    await see(page, 'The PDF has 3 pages in all');
    expect(changed[0]).toContain('LAW/24/006 Femi Oni LAW201');
    expect(changed[0]).not.toMatch(/[0-9a-f]{24}|fresh run/);
    expect(changed.map(idsOn)).toEqual([[6], [5, 6], [1, 2, 3, 4, 5, 6]]);
    await click(page, 'Close');

    await replaceMarks(page, marks({ late, without: 'MUS202' }));
    await click(page, 'Make the final sheets');
    await see(page, 'These sheets are not for signing.');
    await expectAccessible(page);
    await click(page, 'Withdraw MUS202');
    await see(page, 'Edition 3 revises edition 2: 1 page of marks to reprint');

    await page.getByRole('button', { name: 'Before you sign' }).click();
    await click(page, 'Make them another way');
    await page.getByLabel('Lay out all pages afresh').check();
    await click(page, 'Make the final sheets');
    await see(page, 'These pages replace all those of edition 2.');
  });
});
