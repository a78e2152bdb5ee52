// Every worker of the page starts here, and loads only the code of its role.
import { expose } from 'comlink';
import { packagedFiles } from '../../platform/browser/packaged-files.ts';
import { keepInputErrors } from './errors.ts';

/** Each module exports `api`, an object of functions. */
const ROLES = {
  intake: () => import('../folder/take-in.ts'),
  lens: () => import('../reader/lens.ts'),
  reader: () => import('../reader/job-reader.ts'),
  sample: () => import('../setup/sample-worker.ts'),
  printer: () => import('../run/print-worker.ts'),
  saver: () => import('../save/save-worker.ts'),
  tasks: () => import('../run/task-worker.ts'),
};

export type Role = keyof typeof ROLES;
export type ApiOf<R extends Role> = Awaited<ReturnType<(typeof ROLES)[R]>>['api'];

/** A worker's first message. Calls wait in the port until it is ready. */
export interface Start {
  role: Role;
  port: MessagePort;
  files: Record<string, Blob>;
}

keepInputErrors();
self.onmessage = ({ data: { role, port, files } }: MessageEvent<Start>) => {
  Object.assign(packagedFiles, files);
  ROLES[role]().then(({ api }) => expose(api, port), reportError);
};
