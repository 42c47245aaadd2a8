import { LRUCache } from 'lru-cache';
import type { Answer, Refused } from '../questions/question';
import { run } from './pool';
import type { ProgressReport, Request } from './worker';

/** Where a question stands. Finished, refused, stopped and failed are different states. */
export interface Reply<Result = Answer> {
  answer?: Result;
  refused?: Refused;
  /** What was true so far, while busy and after a stop. */
  interim?: Result;
  progress?: ProgressReport;
  busy: boolean;
  stopped?: boolean;
  /** Why the worker gave no answer at all. */
  failure?: string;
  stop(): void;
  retry(): void;
}

const CACHE_BYTES = 96 * 2 ** 20;

/** A rough size in bytes, which takes the first item of a list as typical. */
function weigh(data: unknown): number {
  if (typeof data === 'string') return 16 + data.length;
  if (ArrayBuffer.isView(data)) return data.byteLength;
  if (Array.isArray(data)) return 16 + data.length * weigh(data[0]);
  return data && typeof data === 'object'
    ? Object.values(data).reduce((sum: number, part) => sum + weigh(part), 16)
    : 8;
}

const byExpression = new Map<string, Map<string, Inquiry>>();
const keyOf = ({ convention, usualNotation, question }: Request): string =>
  `${convention}${usualNotation ? ' usual' : ''} ${question}`;

/** The inquiries that nobody is looking at. Only these are ever forgotten. */
const unwatched = new LRUCache<Inquiry, true>({
  max: 4000,
  maxSize: CACHE_BYTES,
  sizeCalculation: (_, { request, reply }) => Math.min(weigh(request) + weigh(reply.answer), CACHE_BYTES),
  dispose(_, { request }, reason) {
    const known = byExpression.get(request.expression);
    if (reason === 'evict' && known?.delete(keyOf(request)) && known.size === 0)
      byExpression.delete(request.expression);
  },
});

/**
 * One question about one structure, shared by all who ask it. It runs while someone watches. Since a reply belongs to
 * its inquiry, a late one cannot take the place of a newer question's.
 */
export class Inquiry {
  readonly request: Request;
  reply: Reply;
  private readonly background: boolean;
  private readonly watchers = new Set<() => void>();
  private running?: AbortController;

  private constructor(request: Request, background: boolean) {
    this.request = request;
    this.background = background;
    this.reply = this.fresh();
  }

  static of(request: Request, background = false): Inquiry {
    const known = byExpression.get(request.expression) ?? new Map<string, Inquiry>();
    let inquiry = known.get(keyOf(request));
    if (!inquiry) {
      byExpression.set(request.expression, known.set(keyOf(request), (inquiry = new Inquiry(request, background))));
      unwatched.set(inquiry, true);
    }
    return inquiry;
  }

  /** Starts the work if need be, and returns the function that ends the watch. */
  watch(watcher: () => void): () => void {
    this.watchers.add(watcher);
    unwatched.delete(this);
    if (this.reply.busy && !this.running) this.start();
    return () => {
      this.watchers.delete(watcher);
      // A view that renders again watches again at once, and its work should go on.
      setTimeout(() => this.watchers.size === 0 && this.abandon());
    };
  }

  private fresh(): Reply {
    const stop = (): void => {
      if (!this.reply.busy) return;
      this.abort();
      this.update({ busy: false, stopped: true });
    };
    const retry = (): void => {
      this.abort();
      this.update((this.reply = this.fresh()));
      this.start();
    };
    return { busy: true, stop, retry };
  }

  private start(): void {
    const { signal } = (this.running = new AbortController());
    const finish = (changes: Partial<Reply>): void => {
      if (signal.aborted) return;
      this.running = undefined;
      this.update({ busy: false, progress: undefined, ...changes });
    };
    run({ request: this.request, background: this.background, signal, report: (news) => this.update(news) }).then(
      (reply) => finish({ interim: undefined, ...('error' in reply ? { refused: reply } : { answer: reply }) }),
      (cause: Error) => finish({ failure: cause.message }),
    );
  }

  private abort(): void {
    this.running?.abort();
    this.running = undefined;
  }

  private abandon(): void {
    this.abort();
    if (!this.reply.answer && !this.reply.refused) this.reply = this.fresh();
    unwatched.set(this, true);
  }

  private update(changes: Partial<Reply>): void {
    this.reply = { ...this.reply, ...changes };
    for (const watcher of [...this.watchers]) watcher();
  }
}

/** Asks once, for an event handler. It resolves when the question is no longer busy. */
export function inquire(request: Request): Promise<Reply> {
  const inquiry = Inquiry.of(request);
  return new Promise((resolve) => {
    const check = (): void => {
      if (inquiry.reply.busy) return;
      unwatch();
      resolve(inquiry.reply);
    };
    const unwatch = inquiry.watch(check);
    check();
  });
}
