import type { Answer, Refused } from '../questions/question';
import type { ProgressReport, Request } from '../questions/remote';

export type { ProgressReport, Request };

/** To a worker. A walk pauses after a batch of items, until it is told `more`. */
export type Order = { ask: Request } | { walk: Request } | 'more';

/** From a worker. After `reply` or `ended` it is free for the next order. */
export type News =
  | { progress: ProgressReport }
  | { interim: Answer }
  | { reply: Answer | Refused }
  | { item: unknown }
  | { paused: true }
  | { ended: Refused | undefined };

/** A worker as Node and browsers both have it. */
export interface Line {
  send(order: Order): void;
  /** Whether it keeps the process alive. */
  hold(held: boolean): void;
  end(): void;
}

export type StartWorker = (hear: (news: News) => void, fail: (cause: Error) => void) => Line;
