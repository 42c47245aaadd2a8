import { proxy, wrap, type Remote } from 'comlink';
import type { Answer, Refused } from '../questions/question';
import type { Report, Request, WorkerApi } from './worker';

/** How many background questions run at once. */
export const PARALLELISM = Math.min(Math.max(navigator.hardwareConcurrency || 2, 2), 8);
/** The workers beyond those are for what the user is waiting to see. */
const MOST_WORKERS = PARALLELISM + 3;
/** How long a question waits for a busy worker before another is started. */
const PATIENCE_MS = 80;
/** How long an abandoned question may take to finish, which saves its worker and what that has built. */
const GRACE_MS = 150;

export interface Job {
  request: Request;
  background: boolean;
  signal: AbortSignal;
  report: Report;
  /** Called when its wait for a worker is over. */
  started?(): void;
}

interface Queued extends Job {
  resolve(reply: Answer | Refused): void;
  reject(cause: unknown): void;
}

interface Hand {
  worker: Worker;
  api: Remote<WorkerApi>;
  ready: boolean;
  job?: Queued;
  lastExpression?: string;
}

const hands = new Set<Hand>();
const queue = new Set<Queued>();
let impatience: ReturnType<typeof setTimeout> | undefined;

function dismiss(hand: Hand, cause: unknown): void {
  hand.worker.terminate();
  hands.delete(hand);
  hand.job?.reject(cause);
  dispatch();
}

function hire(): void {
  const worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
  const hand: Hand = { worker, api: wrap<WorkerApi>(worker), ready: false };
  hands.add(hand);
  worker.addEventListener('error', (event) => {
    event.preventDefault();
    const cause = new Error(
      hand.ready
        ? 'The computation broke off; it may have run out of memory.'
        : 'The app could not start computing. Check the connection.',
    );
    // Otherwise the waiting questions would start one failing worker after another.
    if (!hand.ready) for (const job of queue) if (queue.delete(job)) job.reject(cause);
    dismiss(hand, cause);
  });
  void hand.api.ready().then(() => {
    hand.ready = true;
    dispatch();
  });
}

function start(hand: Hand, job: Queued): void {
  queue.delete(job);
  job.started?.();
  [hand.job, hand.lastExpression] = [job, job.request.expression];
  const report: Report = (news) => void (hand.job === job && !job.signal.aborted && job.report(news));
  job.signal.addEventListener('abort', () =>
    setTimeout(() => hand.job === job && dismiss(hand, job.signal.reason), GRACE_MS),
  );
  void hand.api
    .answer(job.request, proxy(report))
    .then(job.resolve, job.reject)
    .finally(() => {
      hand.job = undefined;
      dispatch();
    });
}

function nextJob(): Queued | undefined {
  const inBackground = [...hands].filter((hand) => hand.job?.background).length;
  const waiting = [...queue];
  return waiting.find((job) => !job.background) ?? (inBackground < PARALLELISM ? waiting[0] : undefined);
}

function dispatch(): void {
  clearTimeout(impatience);
  for (let job; (job = nextJob());) {
    const { expression } = job.request;
    const idle = [...hands].filter((hand) => hand.ready && !hand.job);
    if (idle.length === 0) {
      if (hands.size === 0) hire();
      else if (hands.size < MOST_WORKERS && [...hands].every((hand) => hand.ready))
        impatience = setTimeout(hire, job.background ? 0 : PATIENCE_MS);
      return;
    }
    start(idle.find((hand) => hand.lastExpression === expression) ?? idle[0], job);
  }
}

/** Asks a worker. It rejects when the signal aborts or the worker dies; a refusal is an ordinary result. */
export function run(job: Job): Promise<Answer | Refused> {
  return new Promise((resolve, reject) => {
    const queued = { ...job, resolve, reject };
    queue.add(queued);
    job.signal.addEventListener('abort', () => {
      queue.delete(queued);
      reject(job.signal.reason);
    });
    dispatch();
  });
}
