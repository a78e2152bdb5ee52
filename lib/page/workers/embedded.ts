// What `scripts/build-page.mjs` has packed into the page. Nothing is unpacked until it is needed.
import { gunzip } from '../../platform/browser/packaged-files.ts';

const urls = new Map<string, Promise<string>>();
let packaged: Record<string, Blob> | undefined;

function packedIn(element: Element | null): Blob {
  const text = atob(element?.textContent ?? '');
  const bytes = new Uint8Array(text.length);
  for (let at = 0; at < text.length; at++) bytes[at] = text.charCodeAt(at);
  return new Blob([bytes]);
}

function embedded(name: string): Promise<Blob> {
  return gunzip(packedIn(document.querySelector(`[data-embedded="${name}"]`)));
}

/** The example department, in a folder named `department`. */
export function exampleZip(): Promise<Blob> {
  return embedded('example');
}

/** Where a worker finds one of the build's `SCRIPTS`. */
export function scriptUrl(name: string): Promise<string> {
  const url =
    urls.get(name) ?? embedded(name).then((blob) => URL.createObjectURL(new Blob([blob], { type: 'text/javascript' })));
  urls.set(name, url);
  return url;
}

/** HiGHS and the fonts, still packed. All workers share these bytes. */
export function packedFiles(): Record<string, Blob> {
  const elements = [...document.querySelectorAll<HTMLElement>('[data-packaged]')];
  packaged ??= Object.fromEntries(elements.map((element) => [element.dataset.packaged, packedIn(element)]));
  return packaged as Record<string, Blob>;
}
