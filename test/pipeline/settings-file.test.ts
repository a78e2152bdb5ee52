import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { parseSettingsFile } from '../../lib/pipeline/settings-file.ts';

test.each([
  ['windows-1252', { institution: 'Université d’Œx' }],
  ['windows-1251', { institution: 'Университет', encoding: 'windows-1251' }],
  ['utf-16le', { institution: 'Université' }],
  ['utf-8', { institution: 'The “New” Université \ufffd' }],
])('settings that are saved in %s keep their letters', (encoding, settings) => {
  expect(parseSettingsFile('s.json', iconv.encode(JSON.stringify(settings), encoding))).toEqual(settings);
});

test.each([
  ['“institution”: “Arden”', 'line 3 has curly quotes'],
  ['"institution": "Arden”', 'line 3 has curly quotes'],
  ['"institution”: "Arden"', 'line 3 has curly quotes'],
  ['"courses": "C:\\Marks\\courses.csv"', 'line 3 has a single backslash'],
  ['"courses": "new\\"', 'line 3 has a single backslash'],
  ['"seed": 2,', 'line 3 has a comma before the closing }'],
  ['"seed": 2\n"level": 3', 'line 3 lacks a comma'],
  ["'seed': 2", 'line 3 has text that is not in straight double quotes'],
  ['// Ask the dean', 'line 3 has a comment'],
])('the slip in %s is named, with its line', (line, message) => {
  const text = `{\r\n"runs": 1,\r\n${line}\r\n}`;
  expect(() => parseSettingsFile('s.json', Buffer.from(text))).toThrow(`s.json is not valid JSON: ${message}`);
});
