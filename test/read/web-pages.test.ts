import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { kindsOf, outcomeOf } from '../support/reading.ts';

const read = (bytes) => outcomeOf({ name: 'export.xls', bytes: Buffer.from(bytes) });
const HEAD = '<tr><th>Reg No<th>GEO201';
const [FIRST, SECOND] = ['<tr><td>K/104<td>47', '<tr><td>K/117<td>8'];
const MARKS = ['K/104 GEO201 47', 'K/117 GEO201 8'];
const withCell = (cell, style = '') => `<table>${HEAD}${FIRST}<tr><td>K/117<td>${cell}</table><style>${style}</style>`;

test.each([
  ['a header with no row', `<table><thead><th>Reg No<th>GEO201</thead>${FIRST}${SECOND}</table>`],
  ['tags left open in cells', `<table>${HEAD}<tr><td><b>K/104<td><font>47<tr><td><p>K/117<td><span>8</table>`],
  ['a table that the end of the page closes', `<html><table>${HEAD}${FIRST}${SECOND}</body></html>`],
  ['a form round each row', `<table>${HEAD}</tr><form>${FIRST}</form><form>${SECOND}</form></table>`],
  ['a head written last', `<table><tbody>${FIRST}${SECOND}<thead>${HEAD}</table>`],
  ['a span that its group ends', `<table><thead><th rowspan=9>Reg No<th>GEO201<tbody>${FIRST}${SECOND}</table>`],
  ['all hidden until a script runs', `<body style="display:none"><table>${HEAD}${FIRST}${SECOND}</table>`],
])('a page is read as a browser draws it: %s', async (_, page) => {
  expect(await read(page)).toMatchObject({ exit: 0, marks: MARKS });
});

test.each([
  ['hidden-text', withCell('<span style="DISPLAY: none">8</span>8')],
  ['hidden-text', withCell('8<i hidden>0</i>')],
  ['hidden-text', withCell('<b style="visibility:hidden">1</b>8')],
  ['hidden-text', withCell('<span class="a key">08</span>8', '/* } */ p, td .key { color: red; display: none }')],
  ['hidden-text', withCell('<i class=k style="display:inline">1</i>8', '.k{display:none!important}')],
  ['hidden-text', withCell('8<tr style="display:none"><td>K/121<td>99')],
  ['hidden-text', `<table>${HEAD}${FIRST}<tr><td>K/117<td hidden>31<td>8</table>`],
  ['hidden-text', `${withCell('8')}<div hidden><table>${HEAD}<tr><td>K/104<td>12</table></div>`],
  ['footnotes', withCell('8<sup>1</sup>')],
  ['footnotes', withCell('<sup><a href="#n">2</a></sup> 8')],
  ['footnotes', withCell('8<span style="vertical-align:super">a</span>')],
  ['footnotes', withCell('<del>3</del>8')],
])('what is no part of a mark is left out, with the warning %s: %s', async (kind, page) => {
  const { marks, warnings } = await read(page);
  expect(marks).toEqual(MARKS);
  expect(kindsOf(warnings)).toContain(kind);
});

test.each([
  withCell('<i class=k>8</i>', '@media print { .k { display: none } }'),
  withCell('<i class=k id=m>8</i>', '#m { display: inline } .k { display: none }'),
  withCell('<i class=k>8</i>', 'ul .k, .k:hover { display: none }'),
])('a rule that does not apply hides nothing: %s', async (page) => {
  const { marks, warnings } = await read(page);
  expect(marks).toEqual(MARKS);
  expect(kindsOf(warnings)).not.toContain('hidden-text');
});

test("a grade's raised sign stays", async () => {
  expect((await read(withCell('8').replace('47', 'B<sup>+</sup>').replace('8', 'C'))).marks).toEqual([
    'K/104 GEO201 B+',
    'K/117 GEO201 C',
  ]);
});

test.each([
  ['<meta charset=iso-8859-1>', 'windows-1252', 'Œna O’Šea'],
  ['<meta http-equiv=Content-Type content="text/html; charset = US-ASCII">', 'windows-1252', 'Œna Brøm'],
  ['<!-- <meta charset=koi8-r> --><script charset=utf-8></script><meta charset=latin5>', 'windows-1254', 'Işıl O’Tan'],
  ['<meta charset=x-cp1251>', 'windows-1251', 'Ильза Бром'],
  ['<meta charset=iso-8859-1>', 'utf-8', 'Éva Brøm'],
])('%s is read as %s', async (meta, encoding, name) => {
  const page = `${meta}<table><tr><td>Reg No<td>Name<td>GEO201<tr><td>K/104<td>${name}<td>47</table>`;
  expect((await read(iconv.encode(page, encoding))).cohorts[0].students[0].name).toBe(name);
});

test('a long page loses no row between its chunks', async () => {
  const ids = Array.from({ length: 20_000 }, (_, index) => 10_000 + index);
  const rows = ids.map((id) => `<tr><td>K/${id}</td><td>${id % 97}</td></tr>\n`).join('');
  const { marks } = await read(`<table><tr><td><table>${HEAD}${rows}</table></table>`);
  expect(marks).toEqual(ids.map((id) => `K/${id} GEO201 ${id % 97}`));
});
