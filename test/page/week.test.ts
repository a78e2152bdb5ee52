// An officer's whole week in the built page, with the example department. All data is synthetic.
import { readFileSync } from 'node:fs';
import { unzipSync, zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { workspace } from '../support/cli.ts';
import { department } from '../support/department.ts';
import { CHROMIUM, expectAccessible, openPage } from '../support/page.ts';
import { readPdf } from '../support/pdf.ts';
import { Pointer } from '../support/pointing.ts';
import { bring, downloaded } from './small-job.ts';

/** As the lecturers sent it: nothing is answered, and there is no scale. */
function undecided() {
  const { 'settings.json': _, ...files } = department();
  return zipSync(files);
}

const textOf = async (pdf) => (await readPdf(pdf)).map(({ text }) => text);

/** The saved folder is run by the command, which must give what the page made. Gives the page's summary. */
async function expectAsCommand(zip, flags = '') {
  const space = workspace(unzipSync(zip));
  const { code } = await space.broadsheet(`run department --out again ${flags}`);
  expect(code).toBe(0);
  const summary = space.json('department/results/summary.json');
  const pdfs = [...summary.files, ...summary.cohorts.flatMap(({ files }) => files)].filter((file) => /pdf$/.test(file));
  expect(pdfs.length).toBeGreaterThanOrEqual(6);
  for (const file of ['grouping.json', 'gpa.json'])
    expect(space.text(`department/results/${file}`)).toBe(space.text(`again/${file}`));
  for (const file of pdfs)
    expect(await textOf(space.bytes(`department/results/${file}`))).toEqual(await textOf(space.bytes(`again/${file}`)));
  return summary;
}

describe.runIf(CHROMIUM)('the example department', () => {
  test('is answered, confirmed, graded, printed, saved and revised by clicks, just as the command has it', async () => {
    const page = await openPage();
    const she = new Pointer(page);
    await bring(page, 'department.zip', undecided());
    await page.getByText('37 files, with 86 students in 44 courses').waitFor();
    await expectAccessible(page);

    await she.press('Print');
    expect(await page.getByRole('button', { name: 'Make the final sheets' }).isDisabled()).toBe(true);
    await she.press('Go to Reading');
    await expectAccessible(page);
    await she.press('Check the first');
    const outcome = page.getByRole('region', { name: 'What this table gives' });
    expect(await outcome.innerText()).toMatch(/GEO\/23\/0001\s+\?/);
    await expectAccessible(page);
    await she.press('Add them up');
    expect(await outcome.innerText()).toMatch(/GEO\/23\/0001\s+71/);
    await she.press('Next to check');
    for (let layout = 0; layout < 4; layout++) await she.press(/^Yes, confirm/);
    await page.getByText('Every table is certain or confirmed.').waitFor();

    await she.press('Set up');
    await she.type('Institution', 'Example University');
    await she.choose('Grading scale', 'Nigerian universities (NUC), 5 points');
    await she.press('Next: Print');
    await she.press('Make the final sheets');
    await page.getByText('Edition 1: 86 students').waitFor();
    await she.press('Print everything');
    const book = await textOf((await downloaded(page, 'Download the PDF')).bytes);
    for (const id of ['GEO/24/0004', 'GEO/23/0030', 'PLN/24/0016']) expect(book.join(' ')).toContain(id);
    await she.press('Close');
    const first = (await downloaded(page, 'Save')).bytes;
    expect(await expectAsCommand(first)).toMatchObject({
      edition: 1,
      certainty: 'certain',
      settings: { objective: 'pages', institution: 'Example University', grading: { scale: 'nuc-5' } },
    });

    const later = await openPage();
    const sheAgain = new Pointer(later);
    await bring(later, 'department.zip', first);
    await later.getByText('37 files').waitFor();
    await bring(later, 'GEO314.csv', readFileSync('examples/late/GEO314.csv'));
    await later.getByText('38 files').waitFor();
    for (const name of ['Next: Reading', 'Check the first', 'Add them up', 'Print', 'Make the final sheets'])
      await sheAgain.press(name);
    await later.getByText('Edition 2 revises edition 1').waitFor();
    await sheAgain.press('Print the changed pages');
    const changes = await textOf((await downloaded(later, 'Download the PDF')).bytes);
    expect(changes[0]).toContain('GEO314');
    expect(changes.join(' ')).not.toContain('PLN/24/0016');
    await sheAgain.press('Close');
    const second = (await downloaded(later, 'Save')).bytes;
    expect((await expectAsCommand(second, '--previous department/results/kept/edition-1')).edition).toBe(2);
  });

  test('is done by keyboard alone', async () => {
    const page = await openPage();
    const { keyboard } = page;
    const settled = () => new Pointer(page).settled();
    const tabTo = async (target) => {
      await target.waitFor();
      for (let presses = 0; !(await target.evaluate((own) => own === document.activeElement)); presses++) {
        expect(presses).toBeLessThan(60);
        await keyboard.press('Tab');
      }
    };
    const press = async (name) => {
      await tabTo(page.getByRole('button', { name, exact: true }).last());
      await keyboard.press('Enter');
      await settled();
    };
    await press('Try the example');
    await press('Next: Reading');
    await press('Check the first');

    // She passes over the offered answers, and says in the grid that columns B and C are parts.
    await tabTo(page.getByRole('grid'));
    for (const key of ['ArrowRight', 'ArrowRight', 'Shift+ArrowRight', 'Enter']) await keyboard.press(key);
    await page.getByRole('complementary', { name: 'Columns B to C' }).waitFor();
    await press('Part (CA, exam)');
    await press('About this table');
    await tabTo(page.getByRole('checkbox', { name: 'add up the parts' }));
    await keyboard.press('Space');
    await page.getByRole('cell', { name: '71', exact: true }).waitFor();
    await settled();
    await press('Next to check');
    for (let layout = 0; layout < 4; layout++) await press(/^Yes, confirm/);

    await press('Next: Chase');
    await press('Next: Set up');
    await tabTo(page.getByRole('textbox', { name: 'Date' }));
    await keyboard.type('5 May');
    await press('Next: Print');
    await press('Make the final sheets');
    await press('Print everything');
    const [pdf] = await Promise.all([page.waitForEvent('download'), press('Download the PDF')]);
    expect((await textOf(readFileSync(await pdf.path()))).at(-1)).toContain('5 May');
    await keyboard.press('Escape');
    const [zip] = await Promise.all([page.waitForEvent('download'), press('Save')]);
    expect(zip.suggestedFilename()).toBe('Example department.zip');
  });
});
