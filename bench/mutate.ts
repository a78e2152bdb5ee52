// `node bench/mutate.ts [--seed 1] [--count 200] [--part 1/2]`: changes one line of lib/read or lib/publish at a
// time, in a copy of the project, and lists the changes that no test notices.
import { spawnSync } from 'node:child_process';
import { cpSync, globSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { Random } from '../lib/solve/random.ts';

const CHANGES: [RegExp, string][] = [
  [/ === /g, ' !== '],
  [/ !== /g, ' === '],
  [/ && /g, ' || '],
  [/ \|\| /g, ' && '],
  [/ > /g, ' <= '],
  [/ < /g, ' >= '],
  [/ >= /g, ' < '],
  [/ <= /g, ' > '],
  [/ \+ /g, ' - '],
  [/ - /g, ' + '],
  [/ \* /g, ' / '],
  [/(?<=[ (])!(?=[\w(/])/g, ''],
  [/\btrue\b/g, 'false'],
  [/\bfalse\b/g, 'true'],
  [/\.some\(/g, '.every('],
  [/\.every\(/g, '.some('],
  [/Math\.max\b/g, 'Math.min'],
  [/Math\.min\b/g, 'Math.max'],
  [/\bif \(/g, 'if (false && '],
];
const SECONDS_ALLOWED = 90;

interface Mutant {
  file: string;
  line: number;
  text: string;
}

function mutantsOf(file: string): Mutant[] {
  return readFileSync(file, 'utf8')
    .split('\n')
    .flatMap((text, line) => {
      if (/^\s*(\/\/|\/?\*|import )/.test(text)) return [];
      // Prose in quotes is not code.
      const code = text.replace(/'[^']*'|(?<=RegExp\()`.*`/g, (quoted) => '_'.repeat(quoted.length));
      return CHANGES.flatMap(([pattern, change]) =>
        Array.from(code.matchAll(pattern), ({ index, 0: found }) => ({
          file,
          line,
          text: text.slice(0, index) + change + text.slice(index + found.length),
        })),
      );
    });
}

const { values } = parseArgs({
  options: {
    seed: { type: 'string', default: '1' },
    count: { type: 'string', default: '200' },
    part: { type: 'string', default: '1/1' },
  },
});
const all = globSync('lib/{read,publish}/**/*.ts').sort().flatMap(mutantsOf);
const random = new Random(Number(values.seed));
const [part, parts] = values.part.split('/').map(Number);
const sample = Array.from({ length: Number(values.count) }, () => all.splice(random.below(all.length), 1)[0]).filter(
  (_, index) => index % parts === part - 1,
);

const copy = mkdtempSync(join(tmpdir(), 'broadsheet-mutant-'));
cpSync('.', copy, { recursive: true, filter: (path) => !/^(node_modules|\.git|cdk\.out)$/.test(path) });
symlinkSync(resolve('node_modules'), join(copy, 'node_modules'));
// A change may loop or allocate for ever. `timeout` ends the test workers too, which Node's own option would not.
const succeeds = (...args: string[]): boolean =>
  spawnSync('timeout', ['--signal=KILL', String(SECONDS_ALLOWED), process.execPath, ...args], {
    cwd: copy,
    stdio: 'ignore',
    env: { ...process.env, NODE_OPTIONS: '--max-old-space-size=1500' },
  }).status === 0;
const passes = (...filters: string[]): boolean =>
  succeeds('node_modules/vitest/vitest.mjs', 'run', '--bail=1', '--maxWorkers=1', ...filters);
const survives = (file: string): boolean => {
  const quick = ['--no-isolate', 'test/read', '--exclude=**/{dressed,properties,limits,jumbled}.*'];
  if (
    file.startsWith('lib/read') &&
    !(passes(...quick) && passes('jumbled') && passes('dressed', 'properties', 'read/limits'))
  )
    return false;
  // Types are not checked: only a test may catch a change.
  succeeds('node_modules/typescript/bin/tsc', '-p', 'tsconfig.build.json', '--noCheck');
  return passes(file.startsWith('lib/read') ? 'picture' : 'test/publish');
};

try {
  if (!survives('lib/read') || !survives('lib/publish')) throw new Error('The tests fail with nothing changed.');
  let caught = 0;
  for (const { file, line, text } of sample) {
    const original = readFileSync(join(copy, file), 'utf8');
    writeFileSync(join(copy, file), original.split('\n').with(line, text).join('\n'));
    if (survives(file)) console.log(`${file}:${line + 1}: ${text.trim()}`);
    else caught++;
    writeFileSync(join(copy, file), original);
  }
  console.log(`${caught} of ${sample.length} caught.`);
} finally {
  rmSync(copy, { recursive: true, force: true });
}
