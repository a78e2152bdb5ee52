// What lies among a job's files and is none of them.
import { filesOf, PICTURE_TITLE, REPORT_TITLE, RESULT_FILE, SUMMARY, SWAPPING } from '../../problem/result-files.ts';
import { bytesOf, type Source } from '../source.ts';

/** Folder markers, and the files that desktops and office programs leave beside real ones. */
export function isClutter(path: string): boolean {
  return /(^|\/)(|\.DS_Store|\._[^/]*|~\$[^/]*|\.~lock\.[^/]*|Thumbs\.db|desktop\.ini|\.keep|[^/]*_\$folder\$)$/i.test(
    path,
  );
}

/** Inside a folder or a ZIP, also hidden files and folders, shortcuts and temporary files: nobody chose those. */
export function isPassedOver(path: string): boolean {
  return (
    isClutter(path) ||
    /(^|\/)(\.[^./]|(__MACOSX|\$RECYCLE\.BIN)(\/|$)|(Icon\r|ehthumbs\.db)$)|\.(lnk|url|webloc|tmp)$/i.test(path)
  );
}

const OUR_PAGE = new RegExp(`<title>(${PICTURE_TITLE}<|${REPORT_TITLE}:)`);
const OUR_SUMMARY = /^\{\s*"schemaVersion": \d+,\s*"status": "\w+",\s*"job":/;

async function startOf(source: Source): Promise<string> {
  return (await bytesOf(source, 1000).catch(() => '')).toString().slice(0, 1000);
}

/** Which paths beside a summary are the result's. Others, such as a lecturer's file in `sheets/`, are input. */
async function namedBy(list: Source): Promise<(path: string) => boolean> {
  try {
    const named = new Set(filesOf(JSON.parse((await bytesOf(list)).toString())));
    return (path) => named.has(path);
  } catch {
    return (path) => RESULT_FILE.test(path);
  }
}

/** Leaves out our own earlier results, which would give every mark a second time, and perhaps an old one. */
export async function withoutResults(files: Source[]): Promise<Source[]> {
  const results: { folder: string; has: (path: string) => boolean }[] = [];
  const ours = new Set<Source>();
  for (const file of files) {
    const folder = file.name.slice(0, file.name.lastIndexOf('/') + 1);
    const base = file.name.slice(folder.length);
    if (base === SWAPPING || (base === SUMMARY && OUR_SUMMARY.test(await startOf(file)))) {
      results.push({ folder, has: await namedBy(file) });
      ours.add(file);
    } else if (/\.html$/i.test(base) && OUR_PAGE.test(await startOf(file))) ours.add(file);
  }
  const isResult = ({ name }: Source): boolean =>
    results.some(({ folder, has }) => name.startsWith(folder) && has(name.slice(folder.length)));
  return files.filter((file) => !ours.has(file) && !isResult(file));
}
