import { expose, releaseProxy, type Remote } from 'comlink';
import type { Convention } from '../language/prose/wording';
import { askOnDemand } from '../questions/ask-on-demand';
import type { Answer, Refused } from '../questions/question';

export interface Request {
  expression: string;
  question: string;
  convention: Convention;
}

export interface ProgressReport {
  doing: string;
  done?: number;
  total?: number;
}

export type Report = (news: { progress: ProgressReport } | { interim: Answer }) => void;

const FIRST_REPORT_MS = 60;
const REPORT_EVERY_MS = 200;

/** Runs the work now and then, and never for more than a fifth of the time. */
function throttle(): (work: () => void) => void {
  let next = performance.now() + FIRST_REPORT_MS;
  return (work) => {
    const now = performance.now();
    if (now < next) return;
    work();
    next = now + Math.max(REPORT_EVERY_MS, 5 * (performance.now() - now));
  };
}

const api = {
  ready: (): void => {},
  async answer({ expression, question, convention }: Request, report: Report): Promise<Answer | Refused> {
    const [sometimes, seldom] = [throttle(), throttle()];
    const reply = await askOnDemand(expression, question, {
      convention,
      progress: (doing, done, total) => sometimes(() => report({ progress: { doing, done, total } })),
      interim: (answer) => seldom(() => report({ interim: answer() })),
    });
    (report as Remote<Report>)[releaseProxy]();
    return reply;
  },
};

export type WorkerApi = typeof api;

expose(api);
