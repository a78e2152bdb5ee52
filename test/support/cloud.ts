import { setTimeout as sleep } from 'node:timers/promises';
import { onTestFinished } from 'vitest';
import { createServices } from '../../functions/services.ts';
import { S3Bucket } from '../../lib/adapters/s3-bucket.ts';
import { filesOf } from '../../lib/problem/result-files.ts';
import { BUCKET, startEmulator } from '../../local/emulator.ts';
import { inProcess, Pump } from '../../local/pump.ts';
import { inThread } from './cohorts.ts';

/** Two cohorts, `art-1` and `law-2`. */
export const EXPORT =
  'programme,level,student,name,course,score\nLaw,2,ID-771,Quilla,LAW201,58\nLaw,2,ID-772,Zebedee,LAW202,60\nArt,1,ID-773,Xanthe,ART101,70\n';

export const awsError = (httpStatusCode, message = 'injected') =>
  Object.assign(new Error(message), { $metadata: { httpStatusCode } });

/**
 * The three handlers on an emulator of their own, over real SDK clients. Every call that they make is
 * listed in `calls` and passes through `intercept(call, proceed)`, which a test may replace.
 */
export async function startCloud({ settings = { formats: ['json'] }, threads = false } = {}) {
  const emulator = await startEmulator();
  const clients = emulator.connect();
  const bucket = new S3Bucket(clients.s3, BUCKET);
  const cloud = { emulator, bucket, ...clients, calls: [], services: {}, intercept: (_call, proceed) => proceed() };

  for (const role of ['splitter', 'solver', 'aggregator']) {
    const own = emulator.connect();
    const watch =
      (next, { commandName }) =>
      (request) => {
        const call = { role, command: commandName.replace('Command', ''), input: request.input };
        cloud.calls.push(call);
        return cloud.intercept(call, (input = request.input) => next({ ...request, input }));
      };
    for (const client of Object.values(own)) client.middlewareStack.add(watch, { step: 'initialize' });
    cloud.services[role] = { ...createServices(own, emulator.environment), ...(!threads && { runner: inThread }) };
  }
  onTestFinished(() => Promise.all([emulator.stop(), cloud.services.solver.runner.close?.()]));
  if (settings) await bucket.put('config/settings.json', JSON.stringify(settings));

  const invoke = inProcess((role) => cloud.services[role]);
  const pump = new Pump(emulator, invoke);
  const text = async (key) => Buffer.from((await bucket.get(key)) ?? '').toString();
  const latest = async (folder) => JSON.parse(await text(`results/${folder}/latest.json`));
  const result = async (folder, file) => text((await latest(folder)).results + file);
  return Object.assign(cloud, {
    invoke,
    pump,
    text,
    latest,
    result,
    summary: async (folder) => JSON.parse(await result(folder, 'summary.json')),
    /** Uploads, and lets the queues run dry. */
    async submit(name, content) {
      await bucket.put(`incoming/${name}`, content);
      await pump.drain();
    },
    /** Keeps the queues moving until a command has ended. */
    async serve(command) {
      let hasEnded = false;
      command.finally(() => (hasEnded = true));
      while (!hasEnded) await pump.drain().then(() => sleep(20));
      return command;
    },
    /** Uploads, and returns the S3 event undelivered. */
    async uploadEvent(name, content) {
      await bucket.put(`incoming/${name}`, content);
      return JSON.parse((await pump.receive('uploads'))[0].body);
    },
    /** The files that a stored summary names and the bucket lacks. */
    async missingFiles(results) {
      const stored = await bucket.list(results);
      if (!stored.includes(`${results}summary.json`)) return [];
      return filesOf(JSON.parse(await text(`${results}summary.json`))).filter(
        (file) => !stored.includes(results + file),
      );
    },
    solvedAgain: (since) =>
      cloud.calls
        .slice(since)
        .filter(
          ({ role, command, input }) =>
            role === 'solver' && command === 'PutObject' && input.Key.includes('/groupings/'),
        ).length,
  });
}
