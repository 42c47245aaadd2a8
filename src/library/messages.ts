import type { Convention } from '../language/prose/wording';
import type { Answer, Refused } from '../questions/question';

export interface Request {
  expression: string;
  question: string;
  convention: Convention;
}

export interface ProgressReport {
  /** Such as "Classes found". */
  doing: string;
  done?: number;
  total?: number;
}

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
