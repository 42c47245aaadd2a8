import type { ReactNode } from 'react';
import { change, type Screen } from '../../../state/screen';
import { useAsk } from '../../kit/hooks/answers';
import { CheckedField } from '../../kit/parts/CheckedField';
import { Popover } from '../../kit/parts/Popover';
import { Prose } from '../../kit/parts/Prose';
import { useNamed } from './properties';
import './sentences.css';

interface Props {
  sentence: string;
  /** What else changes on screen once the name stands for the sentence. */
  then?(name: string): Screen;
}

/** Gives a sentence a name, which the link keeps. */
export function NameSentence({ sentence, then }: Props): ReactNode {
  const ask = useAsk();
  const { definitions } = useNamed();
  return (
    <Popover label="Name the sentence" button={{ className: 'link', children: 'Name this sentence' }}>
      {(close) => (
        <div className="stack">
          <CheckedField
            label="Its name"
            placeholder="left-duo"
            value=""
            check={(name) => ask('name-sentence', [JSON.stringify(name), JSON.stringify(sentence), definitions], '')}
            onGood={(_, { value, name }) => {
              close();
              change({ named: value, ...then?.(name) });
            }}
          />
          <p className="hint">Enter makes it a property like the others. The link keeps it.</p>
        </div>
      )}
    </Popover>
  );
}

/** The named sentences, each with a way to forget it. */
export function NamedSentences(): ReactNode {
  const { sentences, reply } = useNamed();
  if (reply.refused)
    return (
      <p className="problem" role="alert">
        The named sentences of this link cannot be read. {reply.refused.error}{' '}
        <button onClick={() => change({ named: undefined })}>Forget them</button>
      </p>
    );
  return (
    sentences.length > 0 && (
      <ul className="plain-list named-sentences" aria-label="Named sentences">
        {sentences.map(({ name, typeset, without }) => (
          <li key={name}>
            <b>{name}</b>: <Prose>{`$${typeset}$`}</Prose>{' '}
            {without === null ? (
              <span className="hint">used by another</span>
            ) : (
              <button className="link" onClick={() => change({ named: without || undefined })}>
                Forget<span className="unseen"> {name}</span>
              </button>
            )}
          </li>
        ))}
      </ul>
    )
  );
}
