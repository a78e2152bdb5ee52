import { findEarlier } from './find-earlier.ts';
import { runJob } from './run-job.ts';

export const api = {
  findEarlier,
  runJob,
  mergePdfs: async (parts: Blob[], title: string): Promise<Blob> =>
    (await import('./merge-pdfs.ts')).mergePdfs(parts, title),
};
