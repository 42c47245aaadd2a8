// Workers under Node. The build for browsers puts web-host.ts in this file's place.
import { availableParallelism } from 'node:os';
import { Worker } from 'node:worker_threads';
import type { StartWorker } from './messages';

export const CORES = availableParallelism();

export const startWorker: StartWorker = (hear, fail) => {
  // A worker would inherit the program's flags, and some of them, such as --input-type, keep it from starting.
  const worker = new Worker(new URL('./node-worker.js', import.meta.url), { execArgv: [] });
  worker.on('message', hear).on('error', fail);
  return {
    send: (order) => worker.postMessage(order),
    hold: (held) => (held ? worker.ref() : worker.unref()),
    end: () => void worker.terminate(),
  };
};
