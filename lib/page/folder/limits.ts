// A tab has less memory than the command, and a job that outgrew it would take her decisions with it.

export const PAGE_LIMITS = {
  files: 5_000,
  /** Of the spreadsheets and text files, which are held as cells. */
  tableBytes: 50e6,
  bytes: 500e6,
  rows: 1_000_000,
} as const;

const IN_WORDS: Record<keyof typeof PAGE_LIMITS, string> = {
  files: `${PAGE_LIMITS.files.toLocaleString('en')} files`,
  tableBytes: `${PAGE_LIMITS.tableBytes / 1e6} MB of spreadsheets`,
  bytes: `${PAGE_LIMITS.bytes / 1e6} MB in all`,
  rows: `${PAGE_LIMITS.rows.toLocaleString('en')} rows`,
};

export const LIMITS_IN_WORDS = `${IN_WORDS.files}, ${IN_WORDS.tableBytes} and ${IN_WORDS.rows}`;

/** It is no `InputError`, which would cost only one file. This refuses the job. */
export class TooLarge extends Error {
  override name = 'TooLarge';

  constructor(limit: keyof typeof PAGE_LIMITS) {
    super(
      `This job is too large for a browser, which takes at most ${IN_WORDS[limit]}. Do one faculty or department at a time, or ask your IT staff to run the whole job with the installed Broadsheet, which takes the same folder.`,
    );
  }
}

const HOLDS_NO_CELLS = /\.(pdf|docx?|pptx?|png|jpe?g|gif|tiff?|json|zip|[ot]tf)$/i;

/** An earlier result counts only towards the whole, since it is not read as marks. */
export function checkSize(files: { name: string; size: number; isResult: boolean }[]): void {
  const bytesOf = (some: typeof files): number => some.reduce((sum, { size }) => sum + size, 0);
  const own = files.filter(({ isResult }) => !isResult);
  if (own.length > PAGE_LIMITS.files) throw new TooLarge('files');
  if (bytesOf(own.filter(({ name }) => !HOLDS_NO_CELLS.test(name))) > PAGE_LIMITS.tableBytes)
    throw new TooLarge('tableBytes');
  if (bytesOf(files) > PAGE_LIMITS.bytes) throw new TooLarge('bytes');
}
