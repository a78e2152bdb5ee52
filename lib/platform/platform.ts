export interface Hash {
  update(data: string | Uint8Array): Hash;
  digest(): Buffer;
}

/** What `#platform` gives, on Node and in a browser. */
export interface Platform {
  sha256(): Hash;
  randomId(): string;
  isAscii(bytes: Uint8Array): boolean;
  isUtf8(bytes: Uint8Array): boolean;
  isDeepStrictEqual(a: unknown, b: unknown): boolean;
  /** For paths with `/`, such as those in a ZIP. */
  posix: {
    basename(path: string): string;
    dirname(path: string): string;
    normalize(path: string): string;
    join(...paths: string[]): string;
    resolve(...paths: string[]): string;
  };
  /** The last part of a path as the host writes it. */
  fileName(path: string): string;
  /** Likewise, where the path may be `.` or end in `..`. */
  folderName(path: string): string;
  /** Both are raw, as in a ZIP. What would unpack to more than `most` bytes is cut short or refused. */
  deflate(bytes: Uint8Array): Uint8Array<ArrayBuffer>;
  inflate(packed: Uint8Array, most: number): Buffer;
  /** Node has had it since 20.15. */
  crc32: ((bytes: Uint8Array) => number) | undefined;
  /** A file of one of our dependencies, named as in an import. */
  packagedFile(specifier: string): Buffer;
  highsOptions(): Promise<object>;
}
