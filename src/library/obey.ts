import { ask, walk } from '../questions/ask';
import type { Asker } from '../questions/question';
import { throttle } from '../questions/remote';
import type { News, Order } from './messages';

/** How far a walk runs ahead of its reader: this many items, and no further once this time has passed. */
const BATCH_ITEMS = 256;
const BATCH_MS = 50;

/** What a worker does with its orders. */
export function obey(tell: (news: News) => void): (order: Order) => void {
  let items: ReturnType<typeof walk>;

  /** A program chooses no convention, so reasons follow the table as it was given. */
  function askerOf(): Partial<Asker> {
    const [sometimes, seldom] = [throttle(), throttle()];
    return {
      progress: (doing, done, total) => sometimes(() => tell({ progress: { doing, done, total } })),
      interim: (answer) => seldom(() => tell({ interim: answer() })),
    };
  }

  /** Each item is sent as it is found, since the next may take hours. */
  function sendBatch(): void {
    const until = performance.now() + BATCH_MS;
    for (let sent = 0; sent < BATCH_ITEMS && performance.now() < until; sent++) {
      const next = items.next();
      if (next.done) return tell({ ended: next.value });
      tell({ item: next.value });
    }
    tell({ paused: true });
  }

  return (order) => {
    if (order === 'more') return sendBatch();
    if ('ask' in order) return tell({ reply: ask(order.ask.expression, order.ask.question, askerOf()) });
    items = walk(order.walk.expression, order.walk.question, askerOf());
    sendBatch();
  };
}
