import { useState, type ReactNode } from 'react';
import { answerIn, filledIn, GAP, meets, type Check, type Exercise as Task } from '../../../formats/slides/deck';
import type { Answer, Refused } from '../../../questions/question';
import { change } from '../../../state/screen';
import { useAsk, useReplies, type Reply } from '../../kit/hooks/answers';
import { useScreen, writeSubset } from '../../kit/hooks/screen';
import { Status } from '../../kit/parts/Answered';
import { CheckedField } from '../../kit/parts/CheckedField';
import { Explained } from '../../kit/parts/Prose';
import { Note } from './Note';

const inWords = (value: unknown): string => (value === null ? 'none' : String(value).slice(0, 60));

function Miss({ check, answer, own }: { check: Check; answer: Answer; own: boolean }): ReactNode {
  return (
    <>
      <b className="no">Not yet.</b> <Note>{check.about}</Note>
      {typeof answer.value === 'boolean'
        ? `: ${answer.value ? 'yes' : 'no'}. `
        : ` is ${inWords(answer.value)}, not ${inWords(check.is)}. `}
      {answer.reason && <Explained>{answer.reason}</Explained>}{' '}
      {own && answer.lit && (
        <button className="link" onClick={() => change({ select: writeSubset(answer.lit!) })}>
          Show
        </button>
      )}
    </>
  );
}

function Feedback({ task, answer }: { task: Task; answer: string }): ReactNode {
  const replies = useReplies(
    task.checks.map(({ of = task.of, ask }) => ({ of: filledIn(of, answer), question: filledIn(ask, answer) })),
  );
  const open = replies.findIndex((reply, i) => !reply.answer || !meets(task.checks[i], reply.answer.value));
  const reply = replies[open];
  if (reply && !reply.answer) return <Status reply={reply} />;
  const reason = replies.at(-1)!.answer?.reason;
  return (
    <p className="slide-verdict" role="status">
      {reply ? (
        <Miss check={task.checks[open]} answer={reply.answer!} own={task.checks[open].of === undefined} />
      ) : (
        <>
          <b className="yes">Correct.</b> {reason && <Explained>{reason}</Explained>}
        </>
      )}
    </p>
  );
}

/** The refusal of a filled-in template, pointing into the answer alone. */
function within(refused: Refused, offset: number, length: number): Refused {
  const { start, end } = refused.spot ?? { start: -1, end: 0 };
  const inside = start >= offset && end <= offset + length;
  return { error: refused.error, spot: inside ? { start: start - offset, end: end - offset } : undefined };
}

/** Where the answer is part of a structure, that structure is the one on screen, so the builder answers too. */
export function Exercise({ task, start }: { task: Task; start: string | undefined }): ReactNode {
  const screen = useScreen();
  const ask = useAsk();
  const [solved, setSolved] = useState(false);
  const builds = task.of.includes(GAP);
  const answer = builds
    ? screen.of !== start || screen.answer
      ? answerIn(task.of, screen.of ?? '')
      : undefined
    : screen.answer;

  async function check(text: string): Promise<Reply<unknown>> {
    const reply = await ask('describe', [], filledIn(task.of, text));
    return { ...reply, refused: reply.refused && within(reply.refused, task.of.indexOf(GAP), text.length) };
  }

  return (
    <div className="exercise stack">
      <CheckedField
        label={task.label}
        placeholder="Type, then press Enter"
        value={answer ?? ''}
        check={check}
        onGood={(text) => change(builds ? { of: filledIn(task.of, text), answer: '1' } : { answer: text })}
      />
      {answer ? <Feedback task={task} answer={answer} /> : null}
      {task.solution && (
        <p className="hint">
          <button className="link" aria-expanded={solved} onClick={() => setSolved(!solved)}>
            One solution
          </button>{' '}
          {solved && <code>{task.solution}</code>}
        </p>
      )}
    </div>
  );
}
