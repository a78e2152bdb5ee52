// No test can answer the browser's question about a folder, so this stands in for its handle, over a real folder.
import { existsSync, mkdirSync, readdirSync, readFileSync, rmdirSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';

/** The page's `showDirectoryPicker` then gives `root`. `disk.before(call, path)` may throw, to fail a call. */
export async function giveFolder(page, root) {
  const disk = { before: (_call, _path) => {} };
  const kindOf = (path) => (statSync(path).isDirectory() ? 'directory' : 'file');
  const calls = {
    open(path, kind, create) {
      if (create && !existsSync(path)) kind === 'file' ? writeFileSync(path, '') : mkdirSync(path);
      statSync(path);
    },
    list: (path) => readdirSync(path).map((name) => [name, kindOf(join(path, name))]),
    read: (path) => readFileSync(path, 'base64'),
    write: (path, text) => writeFileSync(path, text, 'base64'),
    remove: (path) => (kindOf(path) === 'file' ? rmSync(path) : rmdirSync(path)),
  };
  await page.exposeFunction('onDisk', (call, path, ...rest) => {
    try {
      disk.before(call, path.slice(1));
      return { value: calls[call](join(root, path), ...rest) };
    } catch ({ code }) {
      return { fault: code === 'ENOENT' ? 'NotFoundError' : 'InvalidModificationError' };
    }
  });
  await page.evaluate(handleInPage, basename(root));
  return disk;
}

function handleInPage(rootName) {
  const ask = async (...args) => {
    const { value, fault } = await onDisk(...args);
    if (fault) throw new DOMException('The disk refused.', fault);
    return value;
  };
  const opener =
    (path, kind) =>
    async (name, { create = false } = {}) => {
      await ask('open', `${path}/${name}`, kind, create);
      return handleOf(`${path}/${name}`, kind);
    };
  const handleOf = (path, kind) => ({
    kind,
    name: path.split('/').at(-1) || rootName,
    getDirectoryHandle: opener(path, 'directory'),
    getFileHandle: opener(path, 'file'),
    removeEntry: (name) => ask('remove', `${path}/${name}`),
    async *values() {
      for (const [name, own] of await ask('list', path)) yield handleOf(`${path}/${name}`, own);
    },
    getFile: async () => new File([Uint8Array.fromBase64(await ask('read', path))], path.split('/').at(-1)),
    async createWritable() {
      const chunks = [];
      const close = async () => ask('write', path, new Uint8Array(await new Blob(chunks).arrayBuffer()).toBase64());
      return new WritableStream({ write: (chunk) => void chunks.push(chunk), close });
    },
  });
  globalThis.showDirectoryPicker = async () => handleOf('', 'directory');
}
