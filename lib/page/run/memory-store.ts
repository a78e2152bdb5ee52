import type { Store } from '../../pipeline/ports.ts';

export class MemoryStore implements Store {
  readonly #objects = new Map<string, Uint8Array>();

  async get(key: string): Promise<Uint8Array | undefined> {
    return this.#objects.get(key);
  }

  async has(key: string): Promise<boolean> {
    return this.#objects.has(key);
  }

  async put(key: string, body: string | Uint8Array): Promise<void> {
    this.#objects.set(key, typeof body === 'string' ? new TextEncoder().encode(body) : body);
  }

  async putIfAbsent(key: string, body: string): Promise<boolean> {
    if (this.#objects.has(key)) return false;
    await this.put(key, body);
    return true;
  }

  async list(prefix: string): Promise<string[]> {
    return [...this.#objects.keys()].filter((key) => key.startsWith(prefix));
  }

  /** For an object that is known to be there. */
  bytesOf(key: string): Uint8Array<ArrayBuffer> {
    return this.#objects.get(key) as Uint8Array<ArrayBuffer>;
  }
}
