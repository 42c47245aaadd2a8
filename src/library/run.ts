import type { Answer, Refused } from '../questions/question';
import type { News, Order, ProgressReport, Request } from './messages';
import { inTurn, Thread } from './thread';

export interface Watch {
  signal?: AbortSignal;
  onProgress?(progress: ProgressReport): void;
  onPartial?(answer: Answer): void;
}

/** The results of one order. However it is left before the last of them, the worker is ended. */
async function* results(order: Order, { signal, onProgress, onPartial }: Watch): AsyncGenerator<News, void> {
  signal?.throwIfAborted();
  const thread = Thread.take();
  const stop = (): void => thread.end(signal?.reason);
  signal?.addEventListener('abort', stop);
  let last: News | undefined;
  try {
    for (thread.send(order); !last;) {
      const news = await thread.receive();
      if ('progress' in news) onProgress?.(news.progress);
      else if ('interim' in news) onPartial?.(news.interim);
      else if ('paused' in news) thread.send('more');
      else if ('item' in news) yield news;
      else last = news;
    }
  } finally {
    signal?.removeEventListener('abort', stop);
    if (last) thread.release();
    else thread.end();
  }
  yield last;
}

/** Asks a worker. It rejects when the signal aborts or the worker dies; a refusal is an ordinary result. */
export async function replyAtOnce(request: Request, watch: Watch): Promise<Answer | Refused> {
  const { value } = await results({ ask: request }, watch).next();
  return (value as Extract<News, { reply: unknown }>).reply;
}

/** The same, once a core is free. */
export const replyTo = (request: Request, watch: Watch): Promise<Answer | Refused> =>
  inTurn(() => replyAtOnce(request, watch), watch.signal);

/**
 * The items of a list, or a refusal in place of the rest. A walk takes no turn: its reader sets its pace, and may ask
 * other questions on the way.
 */
export async function* itemsOf(request: Request, watch: Watch): AsyncGenerator<{ item: unknown } | Refused, void> {
  for await (const news of results({ walk: request }, watch))
    if ('item' in news) yield news;
    else if ('ended' in news && news.ended) yield news.ended;
}
