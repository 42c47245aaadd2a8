import { CORES, startWorker } from './host';
import type { Line, News, Order } from './messages';

/** How many questions run at once, and how many workers are kept. Two at least, so that a long one blocks no other. */
const PARALLELISM = Math.max(CORES, 2);

const idle: Thread[] = [];

/** A worker, whose news is read in order. It keeps the process alive only while someone waits for that news. */
export class Thread {
  private readonly line: Line;
  private readonly inbox: News[] = [];
  private ending?: { cause: unknown };
  private wake?: () => void;

  private constructor() {
    this.line = startWorker(
      (news) => {
        this.inbox.push(news);
        this.wake?.();
      },
      (cause) => this.end(new Error(`The computation broke off: ${cause.message}`, { cause })),
    );
    this.line.hold(false);
  }

  /** The worker that was used last, since it still has its recent structures, or else a new one. */
  static take(): Thread {
    const thread = idle.pop() ?? new Thread();
    return thread.ending ? Thread.take() : thread;
  }

  send(order: Order): void {
    this.line.send(order);
  }

  /** The next news. Once the worker is ended, it rejects with the cause. */
  async receive(): Promise<News> {
    if (!this.ending && this.inbox.length === 0) {
      this.line.hold(true);
      await new Promise<void>((resolve) => (this.wake = resolve));
      // Node holds a worker that is ending until it has gone.
      if (!this.ending) this.line.hold(false);
    }
    if (this.ending) throw this.ending.cause;
    return this.inbox.shift()!;
  }

  /** The only way to stop an algorithm, since none polls. */
  end(cause?: unknown): void {
    if (this.ending) return;
    this.ending = { cause };
    this.line.end();
    this.wake?.();
  }

  /** Keeps a worker that has finished its order for the next one. */
  release(): void {
    if (idle.length < PARALLELISM) idle.push(this);
    else this.end();
  }
}

let running = 0;
const waiting = new Set<() => void>();

/** Runs the work once a core is free for it. */
export async function inTurn<Result>(work: () => Promise<Result>, signal?: AbortSignal): Promise<Result> {
  signal?.throwIfAborted();
  if (running < PARALLELISM) running++;
  else
    await new Promise<void>((resolve, reject) => {
      const leave = (): void => {
        waiting.delete(begin);
        reject(signal?.reason);
      };
      const begin = (): void => {
        waiting.delete(begin);
        signal?.removeEventListener('abort', leave);
        resolve();
      };
      waiting.add(begin);
      signal?.addEventListener('abort', leave, { once: true });
    });
  try {
    return await work();
  } finally {
    const [next] = waiting;
    if (next) next();
    else running--;
  }
}
