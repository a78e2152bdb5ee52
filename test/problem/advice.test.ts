// The officer never meets JSON, a flag, a command or a key of the settings.
import { globSync, readFileSync } from 'node:fs';
import { expect, test, vi } from 'vitest';
import { parseAst } from 'vitest/node';
import { settingChanges } from '../../lib/pipeline/editions/carried-settings.ts';
import { gradingSchema } from '../../lib/pipeline/grading-schema.ts';
import { parseSettings, settingsSchema } from '../../lib/pipeline/settings.ts';
import { parseSettingsFile } from '../../lib/pipeline/settings-file.ts';
import { tableSchema } from '../../lib/pipeline/table-schema.ts';
import { describeNotice } from '../../lib/problem/notices.ts';
import { describeQuestion } from '../../lib/problem/question.ts';
import { nameOfSetting } from '../../lib/problem/setting-names.ts';
import { renderPicture } from '../../lib/publish/picture/picture.ts';
import { fileOf, outcomeOf } from '../support/reading.ts';

vi.mock('#advice', () => import('../../lib/problem/advice/for-page.ts'));

const KEYS = [settingsSchema, tableSchema, gradingSchema].flatMap(({ shape }) => Object.keys(shape)).join('|');
const OURS = new RegExp(
  [
    '(^|[\\s(])--[a-z]',
    '\\bbroadsheet [a-z]+',
    `"(${KEYS.replace('$', '\\$')})"`,
    '[{[]"',
    '\\bJSON\\b',
    ' settings\\.json',
    '\\b[Tt]he (draft )?settings?\\b',
  ].join('|'),
);

/** The command's advice; the faults of settings, which forms and `unsoundSettings` put otherwise; and writers of JSON. */
const NOT_FOR_HER =
  /(for-command|-schema|pipeline\/settings|settings-shape|settings-file|json-fault|grade\/scale|grouping-file|gpa-files|publish-changes|\.d)\.ts$|theme\.ts$|style\.ts$|xlsx\//;

/** Each string of a program that has several words, with `…` for what a template fills in. */
function sentencesIn(node) {
  if (node === null || typeof node !== 'object') return [];
  const isJson = ({ callee }) => callee?.object?.name === 'JSON';
  const text =
    node.type === 'TemplateLiteral'
      ? node.quasis.map(({ value }, at) => value.cooked + (isJson(node.expressions[at] ?? {}) ? '{"' : '…')).join('')
      : node.type === 'Literal' && node.value;
  const isSentence = typeof text === 'string' && /^--|\S \S/.test(text);
  return [...(isSentence ? [text] : []), ...Object.values(node).flatMap(sentencesIn)];
}

const oursIn = (file) =>
  sentencesIn(parseAst(readFileSync(file, 'utf8'), { lang: file.split('.').pop() }))
    .filter((text) => OURS.test(text))
    .map((text) => `${file}: ${text}`);

test('no sentence of the code that the page holds is in our words', () => {
  const files = globSync('lib/{problem,read,solve,grade,publish,pipeline}/**/*.ts').map((file) =>
    file.replaceAll('\\', '/'),
  );
  expect(files.filter((file) => !NOT_FOR_HER.test(file)).flatMap(oursIn)).toEqual([]);
  expect(oursIn('lib/problem/advice/for-command.ts').length).toBeGreaterThan(30);
});

test('a reading with questions, faults and unused decisions says what to do in the page', async () => {
  const files = [
    fileOf('Reg No|Score\nK/104|47', 'a.csv'),
    fileOf('Reg No|Level|GEO301|Phone\nK/104|300|47|0803\n|300|52|0805\nK/117|Last|61|0807', 'b.csv'),
  ];
  const { errors, warnings, questions, account } = await outcomeOf(files, {
    tables: [{ file: 'gone.csv', skip: true }],
  });
  const said = [...[...errors, ...warnings].map(describeNotice), ...questions.map(describeQuestion)];
  const picture = renderPicture(account.picture()).split('<main>')[1].replace(/<.*?>/g, ' ').replaceAll('&quot;', '"');
  expect([...said, picture].filter((text) => OURS.test(text))).toEqual([]);
  for (const words of ['Or answer it in Reading.', 'what you said of gone.csv', 'Reading shows each in its table'])
    expect(said.join('\n')).toContain(words);
});

test.each(['{"maxNew": 0}', '{maxNew: 9'])('saved decisions that are unsound are named as that: %s', (text) => {
  expect(() => parseSettingsFile('settings.json', Buffer.from(text))).toThrow(/^The decisions saved in settings.json/);
});

test('each setting that can change between editions has a name of hers', () => {
  const changed = parseSettings({
    ...{ columns: 'dynamic', maxNew: 9, maxOld: 8, maxColumns: 20, objective: 'pages', rowsPerPage: 30, level: 2 },
    ...{ institution: 'U', headings: ['F'], signatures: ['D'], semesters: ['Rain'], details: ['Sex'], programme: 'P' },
    ...{ headers: { score: 'Nilai' }, encoding: 'cp866' },
  });
  const keys = [
    ...settingChanges(parseSettings({}), changed).map(({ setting }) => setting),
    ...Object.keys(gradingSchema.shape).map((key) => `grading.${key}`),
  ];
  expect(keys.filter((key) => nameOfSetting(key) === key)).toEqual([]);
});
