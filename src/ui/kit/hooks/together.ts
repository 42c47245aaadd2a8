import type { Reply } from './answers';

const endedBadly = ({ refused, stopped, failure }: Reply<unknown>): boolean => Boolean(refused || stopped || failure);

/** Several questions as one, for a single progress bar and Stop. It takes the state of one that has not succeeded. */
export const together = (replies: readonly Reply<unknown>[], progress?: Reply['progress']): Reply<unknown> => ({
  ...(replies.find(endedBadly) ?? replies.find(({ busy }) => busy) ?? { busy: false }),
  ...(progress && { progress }),
  stop: () => replies.forEach((reply) => reply.stop()),
  retry: () => replies.forEach((reply) => reply.answer ?? reply.retry()),
});
