// Bundles the script of report.html into a module that holds it as text, for the source and for dist/ alike.
import { writeFileSync } from 'node:fs';
import { buildSync } from 'esbuild';

const { outputFiles } = buildSync({
  entryPoints: ['lib/publish/report/browser/main.ts'],
  bundle: true,
  minify: true,
  target: 'es2022',
  write: false,
});
const module = `export const SCRIPT = ${JSON.stringify(outputFiles[0].text)};\n`;
for (const root of ['lib', 'dist']) writeFileSync(`${root}/publish/report/script.js`, module);
