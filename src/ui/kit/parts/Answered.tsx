import type { ReactNode } from 'react';
import type { Reply } from '../hooks/answers';
import { Link } from './Link';

/** What a busy question is doing, with Stop. It fades in only when the wait is long enough to notice. */
export function Working({ reply: { progress, stop } }: { reply: Reply<unknown> }): ReactNode {
  const counted = progress?.done !== undefined && progress.total === undefined;
  return (
    <div className="working">
      <progress aria-label="Progress" value={progress?.total ? progress.done : undefined} max={progress?.total} />
      <span>
        {progress?.doing ?? 'Working'}
        {counted ? `: ${progress.done!.toLocaleString('en')}` : '…'}
      </span>
      <button onClick={stop}>Stop</button>
    </div>
  );
}

/** Every state of a question but its answer: busy, refused, stopped or failed. */
export function Status({ reply, again = 'Start again' }: { reply: Reply<unknown>; again?: string }): ReactNode {
  const { busy, refused, stopped, failure } = reply;
  if (busy)
    return (
      <div aria-busy className="status">
        <Working reply={reply} />
      </div>
    );
  if (refused)
    return (
      <p className="problem" role="alert">
        {refused.error} {refused.offer && <Link to={{ of: refused.offer.expression }}>{refused.offer.label}</Link>}
      </p>
    );
  if (!stopped && !failure) return null;
  return (
    <p className={failure ? 'problem' : 'note'} role="status">
      {failure ?? 'Stopped before it finished.'} <button onClick={reply.retry}>{again}</button>
    </p>
  );
}

interface Props<Result> {
  reply: Reply<Result>;
  /** Also draws what is true so far; `final` then says which it is. */
  interim?: boolean;
  children(answer: Result, final: boolean): ReactNode;
}

/** Draws an answer, or says why there is none yet. */
export function Answered<Result>({ reply, interim, children }: Props<Result>): ReactNode {
  const answer = reply.answer ?? (interim ? reply.interim : undefined);
  return (
    <>
      {reply.busy && reply.answer ? <span aria-busy hidden /> : <Status reply={reply} />}
      {answer !== undefined && children(answer, answer === reply.answer)}
    </>
  );
}
