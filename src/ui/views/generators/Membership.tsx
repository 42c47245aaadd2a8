import type { ReactNode } from 'react';
import { ValueRow } from '../../kit/drawings/ValueRow';
import { useAnswer, useAsk } from '../../kit/hooks/answers';
import { useParam } from '../../kit/hooks/screen';
import { useStructure } from '../../kit/hooks/structure';
import { CheckedField } from '../../kit/parts/CheckedField';
import { Facts, ReplyFact } from '../../kit/parts/Facts';
import { Section } from '../../kit/parts/Inspector';

/** Asks whether a map that the user gives is in N. */
export function Membership(): ReactNode {
  const { names } = useStructure();
  const ask = useAsk();
  const [text, setText] = useParam('member', 'x -> x');
  const read = useAnswer('read-map', [JSON.stringify(text)]);
  const values = read.answer?.value;
  const contains = useAnswer('contains', values ? [values] : null);
  return (
    <Section title="Is this map in $N$?">
      <CheckedField
        label="A map f"
        value={text}
        check={(typed) => ask('read-map', [JSON.stringify(typed)])}
        onGood={(typed) => setText(typed)}
      />
      {values && (
        <ValueRow
          name="f"
          values={values}
          names={names}
          lit={contains.answer?.lit}
          onChange={(x, image) => setText(`[${values.with(x, image)}]`)}
        />
      )}
      <Facts>
        <ReplyFact label="Member" reply={values ? contains : (read as never)} />
      </Facts>
    </Section>
  );
}
