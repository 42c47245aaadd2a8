import type { Order } from './messages';
import { obey } from './obey';

const carryOut = obey((news) => postMessage(news));
addEventListener('message', ({ data }: MessageEvent<Order>) => carryOut(data));
