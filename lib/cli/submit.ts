import { Command } from 'commander';
import { FolderStore } from '../adapters/folder-store.ts';
import { InputError } from '../problem/input-error.ts';
import { deliverResults, OUT_FLAG } from './results.ts';
import { warn } from './terminal.ts';

interface SubmitFlags {
  bucket: string;
  out: string;
  timeout: string;
}

export function submitCommand(): Command {
  return new Command('submit')
    .description("upload an export to a Broadsheet bucket, wait, and download that upload's results")
    .argument('<file...>', 'an export or a ZIP; or a folder or several files, which go as one ZIP')
    .requiredOption('--bucket <name>', "the stack's bucket")
    .option(...OUT_FLAG)
    .option('--timeout <seconds>', 'how long to wait for the job', '3600')
    .action(submit);
}

async function submit(files: string[], { bucket, out, timeout }: SubmitFlags): Promise<void> {
  const seconds = Number(timeout);
  if (!(seconds > 0)) throw new InputError(`--timeout must be a number of seconds, not "${timeout}".`);
  const upload = await (await import('../adapters/pack-upload.ts')).packUpload(files);
  // The AWS SDK is slow to load, and no other command needs it.
  const { submitJob } = await import('../adapters/submit-job.ts');

  await deliverResults(out, async (output, bar) => {
    const { staging } = output;
    output.spare(files);
    const summary = await submitJob({
      bucket,
      ...upload,
      seconds,
      destination: new FolderStore(staging),
      onUploaded: (key) => warn(`Uploaded to s3://${bucket}/${key}; waiting for the job.`),
      onProgress: (done, cohorts) => bar.show(done, cohorts),
    });
    return { summary, folder: staging };
  });
}
