import type { ReactNode } from 'react';
import { ELEMENT_LIMIT } from '../../../algebra/limits';
import { useAnswer } from '../../kit/hooks/answers';
import { useStructure } from '../../kit/hooks/structure';
import { Answered } from '../../kit/parts/Answered';
import { Sentence } from '../../kit/parts/Prose';
import { Select } from '../../kit/parts/Select';
import { call, rebuild } from './rebuilding';

export default function ExceptionalBuilder(): ReactNode {
  const [name] = useStructure().args;
  return (
    <Answered reply={useAnswer('exceptional-near-fields', [], { of: '' })}>
      {({ value: fields }) => {
        const number = Number(name) || fields.findIndex(({ numeral }) => numeral === name.toUpperCase()) + 1;
        const { p, units } = fields[number - 1];
        const options = fields.map(({ numeral, p }, i) => {
          const disabled = p * p > ELEMENT_LIMIT;
          const label = `${numeral}, order ${(p * p).toLocaleString('en')}${disabled ? ' (past the limit)' : ''}`;
          return { value: String(i + 1), label, disabled };
        });
        return (
          <>
            <Select
              label="Zassenhaus’s number"
              stacked
              value={String(number)}
              options={options}
              onChange={(chosen) => rebuild(call('exceptional', [chosen]))}
            />
            <Sentence className="hint">
              {`Seven finite near-fields are not Dickson near-fields. In this one the multiplicative group is $${units}$, which acts on the plane over $GF(${p})$ by matrices.${units.startsWith('2O') ? ' Here $2O$ is the binary octahedral group, of order 48.' : ''}`}
            </Sentence>
          </>
        );
      }}
    </Answered>
  );
}
