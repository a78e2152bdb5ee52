// Makes dist/broadsheet.html, which holds all that the officer's page needs. Plain JavaScript, for Node 20.
import { createHash } from 'node:crypto';
import { mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, sep } from 'node:path';
import { gzipSync } from 'node:zlib';
import { zipSync } from 'fflate';
import { bundle, importSource } from './page/bundle.mjs';
import { licencesOf } from './page/licences.mjs';

/** The scripts of workers. Each is bundled by itself, and stays packed until `lib/page/workers/embedded.ts` is asked for it by this name. */
const SCRIPTS = { workers: 'lib/page/workers/main.ts', painter: 'lib/page/pdf/painter.ts' };

const { THEME } = await importSource('lib/publish/view/theme.ts');
const { FONT_FILES } = await importSource('lib/publish/pdf/font-files.ts');
const packaged = ['highs/runtime', ...Object.values(FONT_FILES)].map((name) => ({
  name,
  path: createRequire(import.meta.url).resolve(name),
}));

const page = await bundle('lib/page/main.tsx');
const scripts = await Promise.all(
  Object.entries(SCRIPTS).map(async ([name, entry]) => ({ name, ...(await bundle(entry)) })),
);
const inputs = [...[page, ...scripts].flatMap((script) => script.inputs), ...packaged.map(({ path }) => path)];

const POLICY = [
  "default-src 'none'",
  `script-src 'sha256-${createHash('sha256').update(page.js).digest('base64')}' 'wasm-unsafe-eval'`,
  "style-src 'unsafe-inline'",
  'worker-src blob:',
  'img-src blob: data:',
  'font-src blob: data:',
  // A browser shows a PDF as an object in a frame.
  'frame-src blob:',
  'object-src blob:',
  "form-action 'none'",
  "base-uri 'none'",
];

function zipOf(parent, folder) {
  const names = readdirSync(join(parent, folder), { recursive: true })
    .map((name) => `${folder}/${name.replaceAll(sep, '/')}`)
    .filter((name) => statSync(join(parent, name)).isFile());
  const files = Object.fromEntries(names.sort().map((name) => [name, readFileSync(join(parent, name))]));
  return zipSync(files, { mtime: new Date(2000, 0, 1) });
}

/** The browser does nothing with a script of this type. */
function inert(attribute, name, content) {
  return `<script type="application/gzip" ${attribute}="${name}">${gzipSync(content).toString('base64')}</script>`;
}

const html = `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${POLICY.join('; ')}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Broadsheet</title>
<link rel="icon" href="data:,">
<style>${THEME}${page.css}</style>
${scripts.map(({ name, js }) => inert('data-embedded', name, js)).join('\n')}
${inert('data-embedded', 'example', zipOf('examples', 'department'))}
${packaged.map(({ name, path }) => inert('data-packaged', name, readFileSync(path))).join('\n')}
<script type="text/plain" id="licences">
${licencesOf(inputs).replace(/<(?=\/?script|!--)/gi, '< ')}
</script>
</head>
<body>
<noscript><p class="note bad">Broadsheet needs JavaScript. Save this file, and open it in Edge, Chrome or Firefox.</p></noscript>
<script>${page.js}</script>
</body>
</html>
`;
mkdirSync('dist', { recursive: true });
writeFileSync('dist/broadsheet.html', html);
