// What lies among a job's files and is none of them.
import { PICTURE_TITLE, REPORT_TITLE, RESULT_FILE, SUMMARY } from '../../problem/result-files.ts';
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

/** Leaves out our own earlier results, which would give every mark a second time, and perhaps an old one. */
export async function withoutResults(files: Source[]): Promise<Source[]> {
  const folders: string[] = [];
  const pages = new Set<Source>();
  for (const file of files) {
    if (`/${file.name}`.endsWith(`/${SUMMARY}`) && OUR_SUMMARY.test(await startOf(file)))
      folders.push(file.name.slice(0, -SUMMARY.length));
    else if (/\.html$/i.test(file.name) && OUR_PAGE.test(await startOf(file))) pages.add(file);
  }
  const isResult = ({ name }: Source): boolean =>
    folders.some((folder) => name.startsWith(folder) && RESULT_FILE.test(name.slice(folder.length)));
  return files.filter((file) => !pages.has(file) && !isResult(file));
}
