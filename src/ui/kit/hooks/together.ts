import type { Reply } from './answers';

/** Several questions as one, for a single progress bar and Stop. It takes the state of one that has no answer. */
export const together = (replies: readonly Reply<unknown>[], progress?: Reply['progress']): Reply<unknown> => ({
  ...(replies.find(({ answer, busy }) => !answer && !busy) ?? replies.find(({ busy }) => busy) ?? { busy: false }),
  ...(progress && { progress }),
  stop: () => replies.forEach((reply) => reply.stop()),
  retry: () => replies.forEach((reply) => reply.answer ?? reply.retry()),
});
