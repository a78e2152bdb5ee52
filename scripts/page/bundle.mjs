import { build } from 'esbuild';

/** One classic script for a browser, with its styles and the files that went into it. */
export async function bundle(entry) {
  const { outputFiles, metafile } = await build({
    entryPoints: [entry],
    outdir: 'unwritten',
    write: false,
    metafile: true,
    bundle: true,
    minify: true,
    format: 'iife',
    platform: 'browser',
    target: ['chrome120', 'firefox128'],
    // The page holds each licence whole.
    legalComments: 'none',
    inject: ['lib/platform/browser/buffer.ts'],
    // HiGHS and PDFKit name these, and use them only on Node.
    external: ['node:module'],
    define: { 'import.meta.url': '"file:///"' },
    // Zod would otherwise try `eval`, which the policy forbids.
    banner: { js: 'globalThis.__zod_globalConfig={jitless:true};' },
    logLevel: 'warning',
  });
  const textOf = (extension) => outputFiles.find(({ path }) => path.endsWith(extension))?.text ?? '';
  const inputs = Object.values(metafile.outputs).flatMap((output) => Object.keys(output.inputs));
  // In a script element, `<!--` can hide the end tag. It occurs only in strings and patterns.
  return { js: textOf('.js').replaceAll('<!--', '\\x3C!--'), css: textOf('.css'), inputs };
}

/** Node 20 cannot import TypeScript by itself. */
export async function importSource(path) {
  const { outputFiles } = await build({ entryPoints: [path], write: false, bundle: true, format: 'esm' });
  return import(`data:text/javascript;base64,${Buffer.from(outputFiles[0].contents).toString('base64')}`);
}
