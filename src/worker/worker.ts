import { expose, releaseProxy, type Remote } from 'comlink';
import { askOnDemand } from '../questions/ask-on-demand';
import type { Answer, Refused } from '../questions/question';
import { throttle, type ProgressReport, type Request } from '../questions/remote';

export type { ProgressReport, Request };

export type Report = (news: { progress: ProgressReport } | { interim: Answer }) => void;

const api = {
  ready: (): void => {},
  async answer({ expression, question, ...reader }: Request, report: Report): Promise<Answer | Refused> {
    const [sometimes, seldom] = [throttle(), throttle()];
    const reply = await askOnDemand(expression, question, {
      ...reader,
      progress: (doing, done, total) => sometimes(() => report({ progress: { doing, done, total } })),
      interim: (answer) => seldom(() => report({ interim: answer() })),
    });
    (report as Remote<Report>)[releaseProxy]();
    return reply;
  },
};

export type WorkerApi = typeof api;

expose(api);
