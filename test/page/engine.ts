// The page's state, without its screens. Tests run this inside the built file, whose workers it uses.
import { earlierFound } from '../../lib/page/state/editions.ts';
import * as job from '../../lib/page/state/job.ts';
import * as printing from '../../lib/page/state/printing.ts';
import * as reading from '../../lib/page/state/reading.ts';
import * as saving from '../../lib/page/state/saving.ts';
import * as workers from '../../lib/page/workers/start.ts';
import { InputError } from '../../lib/problem/input-error.ts';
import { isPassedOver } from '../../lib/read/gather/clutter.ts';

const held = (files) =>
  Object.entries(files)
    .filter(([name]) => !isPassedOver(name))
    .map(([name, text]) => ({ name, blob: new Blob([Uint8Array.fromBase64(text)]) }));

reading.followJob();

globalThis.engine = {
  ...job,
  ...printing,
  ...reading,
  ...saving,
  ...workers,
  InputError,
  earlierFound,
  open(name, files, settings) {
    job.startJob({ folder: { name, files: held(files) }, settings });
  },
  add(files, without) {
    const { name, files: own } = job.folder.value;
    job.decide('Add', {
      folder: {
        name,
        files: [...own.filter((file) => !(file.name in files || without.includes(file.name))), ...held(files)],
      },
    });
  },
  read: () => new Promise((resolve) => reading.isReading.subscribe((is) => is || resolve())),
  set: (more) => job.decide('Set', { settings: { ...job.settings.value, ...more } }),
  base64Of: async (blob) => new Uint8Array(await blob.arrayBuffer()).toBase64(),
};
