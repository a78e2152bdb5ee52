// What stands between her files and sheets that are fit to sign. All the data is synthetic.
import { extractText } from 'unpdf';
import { describe, expect, test } from 'vitest';
import { CHROMIUM, expectAccessible } from '../support/page.ts';
import { bring, click, downloaded, goTo, marks, openJob, openZip, savedSettings } from './small-job.ts';

const grading = { scale: 'nuc-5' };
const see = (page, text) => page.getByText(text).first().waitFor();
const field = (page, name) => page.getByLabel(name, { exact: true });
const NAMES = ['Ife Danjo', 'Tam Weru', 'Bo Kasimu', 'Lia Sento', 'Ona Pirel'];
const sheet = (...scores) =>
  ['Matric No,Name,Total', ...scores.map((score, at) => `GEO/24/00${at + 1},${NAMES[at]},${score}`)].join('\n');
const SHEETS = { 'GEO101.csv': sheet(51, 62, 48, 70, 66), 'GEO102.csv': sheet(44, 57, 68, 59, 73) };

describe.runIf(CHROMIUM)('Before signing', { timeout: 120_000 }, () => {
  test("a resit with no grade gets the scale's, and she is told that both attempts count", async () => {
    const files = {
      'GEO101.csv': 'Matric No,Name,Total,Grade\nGEO/24/001,Ife Danjo,31,F\nGEO/24/002,Tam Weru,72,A',
      'GEO101 resit.csv': 'Matric No,Total\nGEO/24/001,64',
    };
    const page = await openJob(
      files,
      { grading: { ...grading, classes: [{ name: 'Star', from: 6 }] }, units: { GEO101: 3 } },
      'Print',
    );
    await see(page, 'both attempts will count in the GPA');
    await see(page, 'The class Star needs 6 points, and your scale stops at 5');
    await click(page, 'Make a draft');
    await click(page, 'Print the draft');
    const { text } = await extractText(new Uint8Array((await downloaded(page, 'Download the PDF')).bytes), {
      mergePages: true,
    });
    expect(text).toMatch(/31 \/ 64\s+F \/ B/);
  });

  test('Print leads her to the units, and she gives them and the heading in Set up', async () => {
    const page = await openJob(SHEETS, { grading }, 'Print');
    await see(page, 'There are no units for 2 courses');
    await see(page, '5 results will be incomplete');
    await see(page, 'stands for the programme');
    await click(page, 'Type the units');
    await expect
      .poll(() => field(page, 'The usual units').evaluate((own) => own === document.activeElement))
      .toBe(true);
    await expectAccessible(page);
    await page.keyboard.type('3');
    await page.keyboard.press('Enter');
    await field(page, 'Units of GEO102').fill('1.5');
    await see(page, 'Your files give no programme');
    await field(page, 'Programme').fill('Geology');
    await field(page, 'Session').fill('2030/2031');
    await field(page, 'Semester').fill('First');
    await page.getByRole('listitem').getByText('Geology, level 1, 2030/2031, First semester').waitFor();
    expect((await savedSettings(page)).units).toEqual({ GEO101: 3, GEO102: 1.5 });
    await click(page, 'Next: Print');
    await click(page, 'Make a draft');
    await click(page, 'Look at the pages');
    await see(page, 'GEO/24/001 Ife Danjo 51 C 44 E 4.5');
  });

  test('among 2,000 courses, those with no units come first, and any can be found', async () => {
    const rows = Array.from({ length: 2000 }, (_, at) => {
      const units = at === 1990 ? '' : 2;
      return `LAW/24/${100 + (at % 200)},Law,200,L${'ABCDEFGHJKMNPQRSTVWX'[Math.floor(at / 100)]}W${200 + (at % 100)},${units},${40 + (at % 47)}`;
    });
    const text = ['Matric No,Programme,Level,Course Code,Units,Score', ...rows].join('\n');
    const page = await openJob({ 'marks.csv': text }, { grading }, 'Set up');
    const first = page.getByRole('table', { name: 'Courses and their units' }).getByRole('row').first();
    expect(await first.textContent()).toMatch(/^LXW290 None/);
    await field(page, 'Find a course').fill('lww 233');
    await field(page, 'Units of LWW233').fill('4');
    expect((await savedSettings(page)).units).toEqual({ LWW233: 4 });
  });

  test('everything is ready only if no result will be incomplete', async () => {
    await see(await openJob({ 'marks.csv': marks() }, { grading }, 'Print'), 'Everything is ready');
    const page = await openJob({ 'marks.csv': marks({ late: { 'LAW/24/002 LAW201': '' } }) }, { grading }, 'Print');
    await see(page, '1 result will be incomplete');
    await see(page, 'You can make the sheets, but look first');
  });

  test('she chooses between two files, and Print says what is in doubt or left out, before and after', async () => {
    const files = { ...SHEETS, 'GEO101 corrected.csv': sheet(55, 62, 48, 70) };
    const page = await openJob(files, { grading, units: { GEO101: 3, GEO102: 2 } }, 'Print');
    await see(page, 'Marks disagree: 1');
    await see(page, '1 result will be incomplete');
    await expectAccessible(page);
    await click(page, 'Make a draft');
    await see(page, '1 result is incomplete');
    await click(page, 'See in Chase');
    await see(page, 'lacks the marks of 1 student, which would be lost: GEO/24/005.');
    await expectAccessible(page);
    await click(page, 'Use only this one: GEO101 corrected.csv');
    await goTo(page, 'Print');
    await see(page, 'Not on the sheet: 1');
    await click(page, 'Make a draft');
    await see(page, 'This is a draft');
    const said = await page.getByRole('region', { name: 'Look at these first' }).textContent();
    expect(said).toMatch(/Not on the sheet: 1.*You left these out.*GEO101\.csv/);
    expect(said).not.toContain('disagree');
  });

  test('a saved revision can be searched and printed, and is not made again', async () => {
    const first = await openJob({ 'marks.csv': marks() }, { grading, rowsPerPage: 4 }, 'Print');
    await click(first, 'Make the final sheets');
    await see(first, 'Edition 1:');
    await downloaded(first, 'Save');
    await click(first, 'Make them another way');
    await click(first, 'Make the final sheets');
    await see(first, 'Nothing has changed since edition 1');
    await goTo(first, 'Files');
    await bring(first, 'marks.csv', marks({ late: { 'LAW/24/006 LAW201': 38 } }));
    await first
      .getByRole('dialog')
      .getByRole('button', { name: /^Replace/ })
      .click();
    await see(first, '1 file replaced');
    await goTo(first, 'Print');
    await click(first, 'Make the final sheets');
    await see(first, 'Edition 2 revises edition 1');

    const page = await openZip((await downloaded(first, 'Save')).bytes, 'Print');
    await see(page, 'Nothing has changed since edition 2');
    await click(page, 'Look at edition 2, or print it');
    await see(page, 'This is edition 2, as it was saved.');
    await expectAccessible(page);
    await click(page, 'Print the changed pages');
    const { name, bytes } = await downloaded(page, 'Download the PDF');
    expect([name, (await extractText(new Uint8Array(bytes))).totalPages]).toEqual([
      'faculty - edition 2 - changed pages.pdf',
      3,
    ]);
    await click(page, 'Close');
    await page.getByLabel('Find a student').fill('emeka');
    await page.keyboard.press('Enter');
    await page.getByRole('img', { name: 'Law, level 2, page 2 of 2' }).waitFor();
    await click(page, 'Results');
    await page.getByRole('img', { name: 'Summary of Law, level 2' }).waitFor();

    // A draft that is saved over it leaves it within reach.
    await click(page, 'Back to making sheets');
    await click(page, 'Make a draft');
    await see(page, 'This is a draft');
    const last = await openZip((await downloaded(page, 'Save')).bytes, 'Print');
    await click(last, 'Make the final sheets');
    await see(last, 'This is edition 2, as it was saved.');
  });
});
