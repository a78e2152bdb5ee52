import { findEarlier } from './find-earlier.ts';
import { foresee } from './foresee.ts';
import { openSaved } from './open-saved.ts';
import type { Merged } from './result.ts';
import { runJob } from './run-job.ts';

export const api = {
  findEarlier,
  foresee,
  openSaved,
  runJob,
  mergePdfs: async (parts: Blob[], title: string): Promise<Merged> =>
    (await import('./merge-pdfs.ts')).mergePdfs(parts, title),
};
