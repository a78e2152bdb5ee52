/** The browser needs the address only until the download has begun. */
const ADDRESS_KEPT = 60_000;

export function download(name: string, blob: Blob): void {
  const link = Object.assign(document.createElement('a'), { href: URL.createObjectURL(blob), download: name });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), ADDRESS_KEPT);
}
