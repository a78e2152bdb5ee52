// The page's bundler puts this in place of Node's global `Buffer`.
import { Buffer } from 'buffer/';

const decoder = new TextDecoder('utf-8', { ignoreBOM: true });
const { toString: slowly } = Buffer.prototype;

// The package decodes UTF-8 many times more slowly than the browser, and replaces a broken letter unlike Node.
Buffer.prototype.toString = function (this: Buffer, encoding = 'utf8', start = 0, end = this.length): string {
  if (!/^utf-?8$/i.test(encoding)) return slowly.call(this, encoding, start, end);
  return decoder.decode(Uint8Array.prototype.subarray.call(this, start, end));
};

export { Buffer };
