import { describe, expect, test } from 'vitest';
import { CHROMIUM, expectAccessible } from '../support/page.ts';
import { click, goTo, marks, openJob, savedSettings } from './small-job.ts';

const field = (page, name) => page.getByLabel(name, { exact: true });
const onSample = (page, text) => page.getByRole('region', { name: 'Sample page' }).getByText(text).first().waitFor();
const unfold = (page, title) => page.locator('summary', { hasText: title }).click();

function errorAt(input) {
  return input.evaluate(
    (own) => own.ariaInvalid && document.getElementById(own.getAttribute('aria-describedby').split(' ')[0]).textContent,
  );
}

describe.runIf(CHROMIUM)('Set up', { timeout: 120_000 }, () => {
  test('the forms become her settings and show on the sample page, and what no form shows is kept', async () => {
    const late = { 'LAW/24/002 LAW201': 'ILL', 'LAW/24/003 LAW202': '37*' };
    const page = await openJob({ 'marks.csv': marks({ late }) }, { seed: 7, aco: { ants: 3 } }, 'Set up');
    await field(page, 'Institution').pressSequentially('<b>Hill</b> College ');
    await click(page, 'Add a heading');
    await page.keyboard.type('Faculty of Law');
    await click(page, 'Remove line to sign 1');
    await click(page, 'Move line to sign 2 up');
    await onSample(page, 'Dean Date Head of Department Date');
    await onSample(page, '<b>Hill</b> College');

    await field(page, 'Grading scale').selectOption({ label: 'Nigerian universities (NUC), 4 points' });
    await onSample(page, 'LAW/24/001 Ada Obi 42 F 55 C');
    await field(page, 'Grading scale').selectOption({ label: 'My own scale' });
    await field(page, 'Lowest score, row 4').fill('41');
    await onSample(page, 'LAW/24/001 Ada Obi 42 D 55 C');
    await field(page, 'Probation below a GPA of').fill('1,25');
    await unfold(page, 'Not known: ILL');
    await field(page, 'What ILL does').selectOption({ label: 'Is left out, and still owed' });
    for (const title of ['Signs after', 'Repeated', 'Rounding', 'Classes', 'brought', 'What fits', 'Order of'])
      await unfold(page, title);
    await field(page, '* changes nothing, so 37* is 37').check();
    await field(page, 'Only the best attempt counts').check();
    await field(page, 'A GPA is rounded').selectOption({ label: 'Always down' });
    await click(page, 'Remove class 4');
    await field(page, 'Fewest groups').check();
    await expectAccessible(page);

    const band = (grade, from, points) => ({ grade, from, points });
    expect(await savedSettings(page)).toEqual({
      seed: 7,
      aco: { ants: 3 },
      objective: 'groups',
      institution: '<b>Hill</b> College',
      headings: ['Faculty of Law'],
      signatures: ['Dean', 'Head of Department'],
      grading: {
        scale: [band('A', 70, 4), band('B', 60, 3), band('C', 50, 2), band('D', 41, 1), band('F', 0, 0)],
        classes: [
          { name: 'First', from: 3.5 },
          { name: 'Second Upper', from: 3 },
          { name: 'Second Lower', from: 2 },
        ],
        probationBelow: 1.25,
        codes: { ILL: 'owed' },
        footnotes: ['*'],
        repeats: 'best',
        rounding: 'down',
      },
    });
  });

  test('a wrong value is refused at its field, and neither it nor a part of it is taken', async () => {
    const scale = [
      { grade: 'P', from: 50, points: 1 },
      { grade: 'F', from: 0, points: 0 },
    ];
    const settings = { objective: 'pages', rowsPerPage: 20, grading: { scale } };
    const page = await openJob({ 'marks.csv': marks() }, settings, 'Set up');
    await unfold(page, 'What fits');
    const rows = field(page, 'Students on a page');
    await rows.selectText();
    await rows.pressSequentially('350');
    expect(await errorAt(rows)).toBe('350 rows cannot fit an A4 page at 7 pt; 40 can.');
    await field(page, 'Pass mark').fill('forty');
    expect(await errorAt(field(page, 'Pass mark'))).toBe('This must be a number.');
    await field(page, 'Lowest score, row 2').fill('50');
    await page.getByText('The scale has an overlap: P and F both have the score 50.').waitFor();
    await field(page, 'Points, row 1').fill('101');
    expect(await errorAt(field(page, 'Points, row 1'))).toBe('This must be a number from 0 to 100.');
    await expectAccessible(page);

    await click(page, 'Next: Print');
    expect(await page.locator('input:focus').inputValue()).toBe('101');
    expect(await savedSettings(page)).toEqual(settings);
    await goTo(page, 'Print');
    await page.getByText('What was marked in red under Set up was not taken.').waitFor();
  });

  test('the fields follow an undo, and synthetic students stand in where none of hers can be read', async () => {
    const page = await openJob({ 'notes.txt': 'Ask the dean.' }, { institution: 'Hill College' }, 'Set up');
    await onSample(page, 'Synthetic student 1');
    await field(page, 'Institution').fill('Vale College');
    await field(page, 'Line to sign 3').fill('Provost');
    await click(page, 'Undo');
    await click(page, 'Undo');
    expect(await field(page, 'Institution').inputValue()).toBe('Hill College');
    expect(await field(page, 'Line to sign 3').inputValue()).toBe('Dean');
  });
});
