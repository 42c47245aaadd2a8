import type { News, StartWorker } from './messages';

export const CORES = globalThis.navigator?.hardwareConcurrency ?? 2;

export const startWorker: StartWorker = (hear, fail) => {
  // Bundlers find a worker by exactly this form of words.
  const worker = new Worker(new URL('./web-worker.js', import.meta.url), { type: 'module' });
  worker.addEventListener('message', ({ data }: MessageEvent<News>) => hear(data));
  worker.addEventListener('error', (event) => {
    event.preventDefault();
    fail(new Error(event.message ?? 'The worker’s script could not be loaded.'));
  });
  return { send: (order) => worker.postMessage(order), hold: () => {}, end: () => worker.terminate() };
};
