// `JSON.parse` gives a position at best, which is no help to someone who typed the file in Notepad or Word.

/** A text in quotes, which ends with its line at the latest; a sign of JSON's; or a bare word. */
const TOKEN = /"(?:[^"\\\r\n]|\\.)*["\\]?|[{}[\]:,]|[^ \t\r\n"{}[\]:,]+/g;
const BARE_VALUE = /^(true|false|null|-?(0|[1-9]\d*)(\.\d+)?([eE][+-]?\d+)?)$/;
const ESCAPE = /\\(["\\/bfnrt]|u[\da-fA-F]{4})/g;
const CURLY = /[“”„‟«»‘’]/;
const CURLY_FAULT = 'has curly quotes, as Word types them. Use straight ones (").';
const BACKSLASH_FAULT = 'has a single backslash. Write it twice (\\\\), or write a path with /.';

/** The first line with a usual slip, and how to mend it. */
export function describeJsonFault(text: string): string | undefined {
  let [previous, previousAt] = ['', 0];
  for (const { 0: token, index } of text.matchAll(TOKEN)) {
    const own = faultIn(token);
    const fault = own ?? faultBetween(previous, token);
    if (fault) {
      const line = text.slice(0, own ? index : previousAt).split('\n').length;
      // A curly quote that closes a text leaves the fault further along the line.
      return `line ${line} ${previous.startsWith('"') && CURLY.test(previous) && own ? CURLY_FAULT : fault}`;
    }
    [previous, previousAt] = [token, index];
  }
  return undefined;
}

function faultIn(token: string): string | undefined {
  if (token.startsWith('"')) {
    const plain = token.replace(ESCAPE, '');
    if (plain.includes('\\')) return BACKSLASH_FAULT;
    if (plain.length > 1 && plain.endsWith('"')) return undefined;
    if (token.includes('\\"')) return BACKSLASH_FAULT;
    return CURLY.test(token) ? CURLY_FAULT : 'opens a quote (") and does not close it.';
  }
  if (/^[{}[\]:,]$/.test(token) || BARE_VALUE.test(token)) return undefined;
  if (CURLY.test(token)) return CURLY_FAULT;
  if (/^(\/[/*]|#)/.test(token)) return 'has a comment. Delete it.';
  if (/^\s/.test(token)) return 'has a special space, as a web page or Word gives. Type its spaces again.';
  return 'has text that is not in straight double quotes ("). Put it in them.';
}

function faultBetween(previous: string, token: string): string | undefined {
  if (previous === ',' && /^[}\]]$/.test(token)) return `has a comma before the closing ${token}. Delete it.`;
  const lacksSign = /[^{[:,]$/.test(previous) && !/^[}\]:,]$/.test(token);
  return lacksSign ? 'lacks a comma or a colon. Add it.' : undefined;
}
