// Keeps an InputError one when it passes between threads. Comlink would make it a plain Error.
import { type TransferHandler, transferHandlers } from 'comlink';
import { InputError } from '../../problem/input-error.ts';

export function keepInputErrors(): void {
  const plain = transferHandlers.get('throw') as TransferHandler<{ value: unknown }, unknown>;
  const handler: TransferHandler<{ value: unknown }, { refusal: string } | { other: unknown }> = {
    canHandle: plain.canHandle,
    serialize: (thrown) => [
      thrown.value instanceof InputError ? { refusal: thrown.value.message } : { other: plain.serialize(thrown)[0] },
      [],
    ],
    deserialize(sent) {
      if ('refusal' in sent) throw new InputError(sent.refusal);
      return plain.deserialize(sent.other);
    },
  };
  transferHandlers.set('throw', handler);
}
