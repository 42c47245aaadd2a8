import { createContext, useContext, type ReactNode } from 'react';
import { plainText, type Prose } from '../../../language/prose/prose';
import type { Answer } from '../../../questions/question';
import type { AnswerTo, QuestionName } from '../../../questions/registry';
import { useAnswer, type Argument, type Reply } from '../hooks/answers';
import { useParam } from '../hooks/screen';
import { useSelection } from '../hooks/selection';
import { Status } from './Answered';
import { BigNumber } from './BigNumber';
import { ElementSet } from './Elements';
import { Explained, Sentence } from './Prose';
import { Reveal, useHidden } from './Reveal';

const Folded = createContext(false);

/** A list of facts. When `folded`, one reason at a time is open, and the link says which. */
export function Facts({ folded = false, children }: { folded?: boolean; children: ReactNode }): ReactNode {
  return (
    <Folded value={folded}>
      <dl className="facts">{children}</dl>
    </Folded>
  );
}

export function YesNo({ value }: { value: boolean | null }): ReactNode {
  if (value === null) return <span className="hint">undecided</span>;
  return <span className={value ? 'yes' : 'no'}>{value ? 'yes' : 'no'}</span>;
}

function plainValue(value: unknown): ReactNode {
  if (typeof value === 'boolean') return <YesNo value={value} />;
  if (value === null) return 'none';
  if (Array.isArray(value)) return <ElementSet elements={value as number[]} />;
  return /^\d+$/.test(String(value)) ? <BigNumber value={String(value)} /> : String(value);
}

interface FactProps {
  label: Prose;
  reason?: Prose;
  /** Elements that a "Show" button selects. */
  lit?: readonly number[];
  /** Takes the place of selecting them. */
  onShow?(): void;
  children: ReactNode;
}

/** One row, with a value that the caller has at hand. */
export function Fact({ label, reason, lit, onShow, children }: FactProps): ReactNode {
  const folded = useContext(Folded);
  const [why, setWhy] = useParam('why');
  const [hiding] = useParam('hide');
  const [, select] = useSelection();
  const name = plainText(label);
  const open = !useHidden()(name) && (why === name || !(folded || hiding));
  const show = onShow ?? (lit?.length ? () => select(lit) : undefined);
  return (
    <div className="fact">
      <dt className="fact-label">
        <Explained>{label}</Explained>
      </dt>
      <dd className="fact-value">
        <Reveal name={name}>
          {children}
          {reason && (folded || hiding) && (
            <button className="link why" aria-expanded={open} onClick={() => setWhy(open ? '' : name)}>
              why<span className="unseen">: {name}</span>
            </button>
          )}
        </Reveal>
      </dd>
      {reason && open && (
        <dd className="fact-reason">
          <Sentence>{reason}</Sentence>
          {show && (
            <button className="link" onClick={show}>
              Show<span className="unseen">: {name}</span>
            </button>
          )}
        </dd>
      )}
    </div>
  );
}

interface ReplyProps<Result> {
  label: Prose;
  /** By default a boolean is yes or no, a list is a set of elements, and a number is written out. */
  format?(answer: Result): ReactNode;
}

/** One row for a question that the caller has asked. */
export function ReplyFact<Result extends Answer>({
  label,
  reply,
  format,
}: ReplyProps<Result> & { reply: Reply<Result> }): ReactNode {
  const { answer, refused } = reply;
  if (!answer)
    return (
      <div className="fact">
        <dt className="fact-label">
          <Explained>{label}</Explained>
        </dt>
        <dd className="fact-status">{refused ? <p className="hint">{refused.error}</p> : <Status reply={reply} />}</dd>
      </div>
    );
  return (
    <Fact label={label} reason={answer.reason} lit={answer.lit}>
      {format ? format(answer) : plainValue(answer.value)}
    </Fact>
  );
}

/** One row that asks its own question. */
export function AskedFact<Name extends QuestionName>(
  props: ReplyProps<AnswerTo<Name>> & { ask: Name; args?: readonly Argument[]; of?: string },
): ReactNode {
  const reply = useAnswer(props.ask, props.args, { of: props.of }) as Reply;
  return <ReplyFact label={props.label} reply={reply} format={props.format as ReplyProps<Answer>['format']} />;
}
