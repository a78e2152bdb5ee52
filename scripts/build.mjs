// Compiles lib/ into dist/, and makes the page. Plain JavaScript, because an install may run it on Node 20.
import { execFileSync } from 'node:child_process';
import { chmodSync, rmSync, writeFileSync } from 'node:fs';

rmSync('dist', { recursive: true, force: true });
execFileSync(process.execPath, ['node_modules/typescript/bin/tsc', '-p', 'tsconfig.build.json'], { stdio: 'inherit' });
chmodSync('dist/cli/main.js', 0o755);
// The nearest package.json says what these are, and the project's own names the source.
const imports = { '#advice': './problem/advice/for-command.js', '#platform': './platform/node.js' };
writeFileSync('dist/package.json', JSON.stringify({ type: 'module', imports }));
await import('./build-report-script.mjs');
await import('./build-page.mjs');
