// The page's state, without its screens. Tests run this inside the built file, whose workers it uses.
import * as job from '../../lib/page/state/job.ts';
import * as printing from '../../lib/page/state/printing.ts';
import * as reading from '../../lib/page/state/reading.ts';
import * as workers from '../../lib/page/workers/start.ts';
import { InputError } from '../../lib/problem/input-error.ts';
import { isPassedOver } from '../../lib/read/gather/clutter.ts';

const held = (files) =>
  Object.entries(files)
    .filter(([name]) => !isPassedOver(name))
    .map(([name, text]) => ({ name, blob: new Blob([Uint8Array.fromBase64(text)]) }));

globalThis.engine = {
  ...job,
  ...printing,
  ...reading,
  ...workers,
  InputError,
  open(name, files, settings) {
    job.startJob({ folder: { name, files: held(files) }, settings });
    reading.overview.value = { understood: {}, toConfirm: 0, questions: 0, errors: [] };
  },
  add(files) {
    const { name, files: own } = job.folder.value;
    job.decide('Add', { folder: { name, files: [...own.filter((file) => !(file.name in files)), ...held(files)] } });
  },
  set: (more) => job.decide('Set', { settings: { ...job.settings.value, ...more } }),
  base64Of: async (blob) => new Uint8Array(await blob.arrayBuffer()).toBase64(),
};
