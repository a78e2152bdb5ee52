// The Files and Reading screens, in the built page. All data is synthetic.
import { join } from 'node:path';
import { zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { workspace } from '../support/cli.ts';
import { CHROMIUM, expectAccessible, openPage } from '../support/page.ts';
import { Pointer } from '../support/pointing.ts';
import { bring, click, marks, openJob, savedSettings } from './small-job.ts';

const outcomeIn = async (page) => (await page.locator('.yield').innerText()).replace(/\s+/g, ' ');

async function pointingAt(files, settings = {}) {
  const page = await openJob(files, settings, 'Reading');
  const she = new Pointer(page);
  await she.press('Check the first');
  return { page, she };
}

describe.runIf(CHROMIUM)('Reading', () => {
  test('she describes a table that nothing could guess, sees each click at once, and undoes one', async () => {
    const { page, she } = await pointingAt({
      'liste.csv': [
        'Sommer,,,',
        'Wer,<img src=x>,Alt,Neu',
        'ana,Ana Bo,gut,61',
        'cy,Cy Dee,schlecht,38',
        'edo,Edo Fa,gut,77',
      ].join('\n'),
    });
    await she.rows(2);
    await she.press('The header');
    await expectAccessible(page);
    await she.say('A', "Student's id");
    await she.say('B', 'Name');
    await she.say('C-D', 'Score');
    await expectAccessible(page);
    expect(await outcomeIn(page)).toContain('ana Ana Bo gut 61');
    expect(await page.getByRole('gridcell', { name: '<img src=x>' }).count()).toBe(1);

    await she.cell('C3');
    await expectAccessible(page);
    await she.type('Read every score “gut” as', '70');
    expect(await outcomeIn(page)).toContain('ana Ana Bo 70 61');
    await she.rows(4);
    await she.press('To be left out');
    expect(await outcomeIn(page)).not.toContain('Cy Dee');
    await she.press('Undo');
    expect(await outcomeIn(page)).toContain('Cy Dee');
    await she.press('About this table');
    for (const fold of ['What kind of table', 'Unusual rows', 'Turn it']) await she.unfold(fold);
    await expectAccessible(page);
    expect((await savedSettings(page)).tables).toEqual([
      { like: ['Wer', '<img src=x>', 'Alt', 'Neu'], columns: { A: 'student', B: 'name', 'C-D': 'score in heading' } },
      { file: 'liste.csv', values: { score: { gut: '70' } } },
    ]);
  });

  test('one answer serves the tables that ask the same, and only the cells in view are drawn', async () => {
    const sheet = (count) =>
      [
        'Matric No,CA,Exam',
        ...Array.from({ length: count }, (_, at) => `K/${1000 + at},${10 + (at % 17)},${20 + (at % 41)}`),
      ].join('\n');
    const { page, she } = await pointingAt({ 'GEO201.csv': sheet(8000), 'GEO203.csv': sheet(5) });
    expect(await page.getByRole('row').count()).toBeLessThan(40);
    await she.cell('A8001');
    await page.getByRole('gridcell', { name: 'K/8999' }).waitFor();
    await she.press('Add them up');
    expect((await savedSettings(page)).tables.map(({ file, addParts }) => [file, addParts])).toEqual([
      ['GEO201.csv', true],
      ['GEO203.csv', true],
    ]);
  });
});

test.runIf(CHROMIUM)('a double click confirms one layout, and not the next unseen', async () => {
  const { page, she } = await pointingAt({
    'GEO201.csv': 'Matric No,Score\nK/101,41\nK/102,52',
    'GEO203.csv': 'Reg No,Mark\nK/101,33\nK/102,47',
  });
  await page.getByRole('button', { name: 'Yes, confirm' }).click();
  await she.settled();
  await page.getByRole('button', { name: 'Yes, confirm' }).dispatchEvent('click', { detail: 2 });
  expect((await savedSettings(page)).tables).toHaveLength(1);
});

describe.runIf(CHROMIUM)('Files', () => {
  test('the same folder again keeps a file that she added, and names one that it has lost', async () => {
    const files = { 'marks.csv': marks(), 'a.txt': 'None.', 'b.txt': 'None.' };
    const page = await openJob(files, {}, 'Files');
    const she = new Pointer(page);
    await she.settled();
    await bring(page, 'LAW205.csv', 'Matric No,Score\nLAW/24/001,77');
    await page.getByText('4 files, with 8 students in 5 courses').waitFor();
    await bring(page, 'faculty.zip', zipSync({ 'marks.csv': Buffer.from(marks()), 'a.txt': Buffer.from('None.') }));
    await she.press('Update this job');
    await page.getByText('3 files, with 8 students in 5 courses').waitFor();
    expect(await page.getByRole('alert').innerText()).toMatch(/no longer in the folder.*b\.txt/);
  });

  test('a folder that is dragged from the disk is taken whole', async () => {
    const { cwd } = workspace({ 'Law/in/marks.csv': marks(), 'Law/~$marks.csv': 'a lock' });
    const page = await openPage();
    const browser = await page.context().newCDPSession(page);
    const data = { items: [], files: [join(cwd, 'Law')], dragOperationsMask: 1 };
    for (const type of ['dragEnter', 'dragOver', 'drop'])
      await browser.send('Input.dispatchDragEvent', { type, x: 300, y: 300, data });
    await page.getByText('1 file, with 8 students').waitFor();
    expect(await page.getByRole('heading', { level: 1 }).innerText()).toBe('Law');
    expect(await page.getByRole('rowheader').allInnerTexts()).toEqual(['in/marks.csv']);
  });

  test('where the picker of folders is forbidden, the plain chooser takes its place', async () => {
    const { cwd } = workspace({ 'Law/marks.csv': marks() });
    const forbid = () => {
      globalThis.showDirectoryPicker = () => Promise.reject(new DOMException('No.', 'SecurityError'));
    };
    const page = await openPage({ before: forbid });
    await click(page, 'Choose a folder');
    await page.getByText('Press the button again').waitFor();
    const [chooser] = await Promise.all([page.waitForEvent('filechooser'), click(page, 'Choose a folder')]);
    await chooser.setFiles(join(cwd, 'Law'));
    await page.getByText('1 file, with 8 students').waitFor();
    expect(await page.getByRole('heading', { level: 1 }).innerText()).toBe('Law');
  });

  test('a bad file is named and the rest goes on, until she leaves it out', async () => {
    const page = await openJob({ 'marks.csv': marks(), 'broken.xlsx': 'PK\x03\x04 cut short' }, {}, 'Files');
    const she = new Pointer(page);
    await page.getByText('2 files, with 8 students in 4 courses').waitFor();
    expect(await page.getByRole('row', { name: /^broken\.xlsx/ }).innerText()).toContain('Cannot be read');
    await she.press('Leave out broken.xlsx');
    expect((await savedSettings(page)).tables).toEqual([{ file: 'broken.xlsx', skip: true }]);
  });

  test('a file with a known name replaces the old one only when she says so', async () => {
    const page = await openJob({ 'in/marks.csv': marks(), 'note.txt': 'None.' }, {}, 'Files');
    const she = new Pointer(page);
    await she.settled();
    await bring(page, 'marks.csv', marks({ without: 'MUS202' }));
    await page.getByRole('dialog').waitFor();
    await expectAccessible(page);
    await she.press('Replace the old');
    await page.getByText('2 files, with 8 students in 3 courses').waitFor();
    await she.press('Undo');
    await page.getByText('2 files, with 8 students in 4 courses').waitFor();
    await she.press('Remove note.txt');
    await page.getByText('1 file, with').waitFor();
    await she.press('New job');
    await she.press('Cancel');
    await page.getByText('1 file, with').waitFor();
  });

  test('a job that is too large is refused before any of it is read, with what to do instead', async () => {
    const page = await openPage();
    await page.evaluate(() => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([new Uint8Array(50e6 + 1)], 'everyone.csv'));
      document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true }));
    });
    expect(await page.getByRole('alert').innerText()).toMatch(/at most 50 MB of spreadsheets\. Do one faculty/);
    expect(await page.getByRole('navigation').count()).toBe(0);
  });
});
