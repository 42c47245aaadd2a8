import type { ReactNode } from 'react';
import { useAnswer } from '../../kit/hooks/answers';
import { useParam } from '../../kit/hooks/screen';
import { Answered } from '../../kit/parts/Answered';
import { YesNo } from '../../kit/parts/Facts';
import { Prose } from '../../kit/parts/Prose';

/** Well-known laws to pick from, each with its verdict unless the lecturer hides answers. */
export function NamedLaws({ onChoose }: { onChoose(law: string): void }): ReactNode {
  const [chosen] = useParam('law');
  const [hiding] = useParam('hide');
  return (
    <Answered reply={useAnswer('named-laws')}>
      {({ value: laws }) => (
        <ul className="named-laws" aria-label="Named laws">
          {laws.map(({ name, text, typeset, holds }) => (
            <li key={name}>
              <button className="quiet" aria-pressed={text === chosen} onClick={() => onChoose(text)}>
                <span className="hint">{name}</span>
                <span>
                  <Prose>{`$${typeset}$`}</Prose>
                </span>
                {!hiding && (holds === null ? <span className="hint">check</span> : <YesNo value={holds} />)}
              </button>
            </li>
          ))}
        </ul>
      )}
    </Answered>
  );
}
