import { useState } from 'react';
import { addTallies } from '../../../algebra/census/dealing';
import { range } from '../../../algebra/numbers';
import type { Share } from '../../../questions/shares';
import { PARALLELISM } from '../../../worker/pool';
import { useAnswer, useAnswers, useReplies, type Reply } from '../../kit/hooks/answers';
import { together } from '../../kit/hooks/together';

export interface Total {
  classes?: string;
  multiplications?: string;
  complete: boolean;
  /** Its `retry` goes on from where it was stopped. */
  reply: Reply<unknown>;
}

const UNBEGUN = range(PARALLELISM).map((): Share => ({ tallies: {}, next: 0 }));

/** The number of classes in a list and of their multiplications, counted in shares on all the workers. Of null it counts nothing. */
export function useTotal(list: string, of: string | null): Total {
  const division = useAnswer('division', of === null ? null : [list]);
  const isDivided = division.answer && division.answer.value !== null;
  const [resumed, resume] = useState({ key: '', shares: UNBEGUN });
  const key = `${list} ${of}`;
  const before = resumed.key === key ? resumed.shares : UNBEGUN;
  const unfinished = range(PARALLELISM).filter((i) => before[i].next !== null);
  const replies = useAnswers(
    'share',
    isDivided ? unfinished.map((i) => ({ args: [list, i, PARALLELISM, before[i].next!], background: true })) : [],
  );
  const direct = useReplies(
    isDivided === false ? [list, 'near-rings'].map((name) => ({ question: `count(${name})`, background: true })) : [],
  );
  if (!isDivided) {
    const [classes, multiplications] = direct.map(({ answer }) => answer && String(answer.value));
    return {
      classes,
      multiplications,
      complete: Boolean(classes && multiplications),
      reply: together([division, ...direct]),
    };
  }

  const shares = before.map((share, i): Share => {
    const reply = replies[unfinished.indexOf(i)] as (typeof replies)[number] | undefined;
    const more = (reply?.answer ?? reply?.interim)?.value;
    return more ? { next: more.next, tallies: addTallies([share.tallies, more.tallies]) } : share;
  });
  const reply = together(replies, { doing: `Counting on ${PARALLELISM} workers` });
  function retry(): void {
    // A share that has not left its branch is asked as before, so it has to be started again.
    for (const [k, i] of unfinished.entries()) if (shares[i].next === before[i].next) replies[k].retry();
    resume({ key, shares });
  }
  const complete = shares.every(({ next }) => next === null);
  return { ...addTallies(shares.map(({ tallies }) => tallies)), complete, reply: { ...reply, retry } };
}
