import { parentPort } from 'node:worker_threads';
import { obey } from './obey';

const port = parentPort!;
port.on(
  'message',
  obey((news) => port.postMessage(news)),
);
