import { KEPT, RESULT_FILE } from '../../problem/result-files.ts';

/** What `results/unfinished-swap.json` holds while the page replaces a result in her folder. */
export interface Unfinished {
  /** Of both results. They are no marks, though no summary names them now. */
  files: string[];
  /** A whole copy of the result that is being replaced. Null if there was none; the command writes no such key. */
  copy?: { folder: string; files: string[] } | null;
}

/** Undefined for a file that is missing, half written or no longer to be had. */
export async function jsonIn(blob: Blob | undefined): Promise<unknown> {
  try {
    return blob && JSON.parse(await blob.text());
  } catch {
    return undefined;
  }
}

/** One from disk is not trusted to name only our own files. */
export function copyIn({ copy }: Unfinished): Unfinished['copy'] {
  if (!copy || !new RegExp(`^${KEPT}[\\w-]+$`).test(copy.folder)) return null;
  return { folder: copy.folder, files: copy.files.filter((file) => RESULT_FILE.test(file)) };
}
