import { copyFileSync, rmSync } from 'node:fs';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';
import { FONT_FILES } from '../lib/publish/pdf/font-files.ts';

export type FunctionName = 'splitter' | 'solver' | 'aggregator';

const FOR_PDFS = ['unicode-properties/data.trie', ...Object.values(FONT_FILES)];
/** What each function's libraries load from beside their code. The aggregator draws a revision's `changes.pdf`. */
const FILES = { splitter: [], solver: ['highs/runtime', ...FOR_PDFS], aggregator: FOR_PDFS };

const pathOf = (specifier: string): string => fileURLToPath(import.meta.resolve(specifier));

/** Builds a function into a folder that needs no node_modules. Its handler is `index.handler`. */
export function bundle(name: FunctionName, outdir: string): void {
  rmSync(outdir, { recursive: true, force: true });
  buildSync({
    absWorkingDir: pathOf('../'),
    entryPoints: { index: `functions/${name}.ts`, ...(name === 'solver' && { worker: 'lib/adapters/worker.ts' }) },
    outdir,
    bundle: true,
    // HiGHS, the PDF library and the XLSX reader stay in chunks that load only when needed.
    splitting: true,
    platform: 'node',
    target: 'node24',
    format: 'esm',
    mainFields: ['module', 'main'],
    outExtension: { '.js': '.mjs' },
    // Bundled CommonJS libraries still call require.
    banner: {
      js: "import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);",
    },
    logLevel: 'warning',
  });
  for (const file of FILES[name].map(pathOf)) copyFileSync(file, join(outdir, basename(file)));
}
