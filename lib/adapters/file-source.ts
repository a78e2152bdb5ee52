import { accessSync, constants, createReadStream, readdirSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { InputError } from '../problem/input-error.ts';
import { isPassedOver } from '../read/gather/clutter.ts';
import { LIMITS, overLimit } from '../read/limits.ts';
import { faultySource, type Source, sourceFromBytes } from '../read/source.ts';

/** Opening a stream takes longer than reading a file of this size. */
const READ_AT_ONCE = 1 << 16;
const CAUSES: Record<string, string> = {
  ENOENT: 'does not exist',
  ENOTDIR: 'has a file in its path, where a folder should be',
  EEXIST: 'is a file, not a folder',
  EISDIR: 'is a folder, not a file',
  EACCES: 'is not open to this user',
  EPERM: 'is not open to this user, or is open in another program',
  EBUSY: 'is open in another program',
  EROFS: 'is on a read-only disk',
  ENOSPC: 'is on a full disk',
  EDQUOT: 'is over the disk quota',
  EFBIG: 'is larger than this user may write',
  EIO: 'is on a disk that failed',
  ENAMETOOLONG: 'is too long a name',
  // Node has no code for the faults of OneDrive's placeholders, nor for some of a network's.
  UNKNOWN: 'cannot be opened. If it is only in the cloud, as OneDrive keeps some files, download it first',
  ETIMEDOUT: 'is on a network or cloud drive that does not answer',
  ELOOP: 'is a link that leads back to itself',
};

/** A fault of the file system that the user can mend becomes an `InputError`; any other stays as it is. */
export function explainFileError(error: unknown, path: string): unknown {
  const cause = CAUSES[(error as NodeJS.ErrnoException).code ?? ''];
  return cause ? new InputError(`${path} ${cause}.`) : error;
}

export function readWholeFile(path: string): Buffer {
  try {
    return readFileSync(path);
  } catch (error) {
    throw explainFileError(error, path);
  }
}

/** A file, or a folder with all that it holds. */
export function fileSource(path: string): Source {
  try {
    const stats = statSync(path);
    if (stats.isDirectory()) return { name: path, open: () => [], members: filesUnder(path) };
    // A pipe can be read only once.
    return stats.isFile() ? plainFile(path, path, stats.size) : sourceFromBytes(path, readFileSync(path));
  } catch (error) {
    throw explainFileError(error, path);
  }
}

function plainFile(name: string, path: string, size: number): Source {
  accessSync(path, constants.R_OK);
  return {
    name,
    size,
    // Windows tells of a lock, or of a file that is only in the cloud, no sooner than the file is read.
    async *open() {
      try {
        yield* size > READ_AT_ONCE ? createReadStream(path) : [readFileSync(path)];
      } catch (error) {
        throw explainFileError(error, name);
      }
    },
  };
}

/** Links are followed, and a folder that two paths lead to is taken once. */
function filesUnder(root: string): Source[] {
  const files: Source[] = [];
  const seen = new Set([realpathSync(root)]);
  const walk = (folder: string): void => {
    for (const entry of readdirSync(join(root, folder)).sort()) {
      const [name, path] = [folder + entry, join(root, folder, entry)];
      if (files.length > LIMITS.files) throw overLimit(root, LIMITS.files, 'files', 'Give a folder within it.');
      if (isPassedOver(name)) continue;
      try {
        const [stats, real] = [statSync(path), realpathSync(path)];
        if (seen.has(real) && stats.isDirectory()) continue;
        seen.add(real);
        if (stats.isDirectory()) walk(`${name}/`);
        else if (stats.isFile()) files.push(plainFile(name.normalize('NFC'), path, stats.size));
      } catch (error) {
        const explained = explainFileError(error, name);
        if (explained === error) throw error;
        files.push(faultySource(name, explained as Error));
      }
    }
  };
  walk('');
  return files;
}
