import type { ReactNode } from 'react';
import { range } from '../../../algebra/numbers';
import { useAnswer } from '../../kit/hooks/answers';
import { useStructure, useWording } from '../../kit/hooks/structure';
import { Answered } from '../../kit/parts/Answered';
import { Sentence } from '../../kit/parts/Prose';
import { Select } from '../../kit/parts/Select';
import { call, rebuild } from './rebuilding';

export default function DicksonBuilder(): ReactNode {
  const [q, n, variant = 1] = useStructure().args.map((arg) => Number(arg.normalize('NFKC')));
  const say = useWording();
  return (
    <Answered reply={useAnswer('dickson-pairs', [], { of: '' })}>
      {({ value: proper }) => {
        const pairs = n === 1 ? [{ q, n, variants: 1 }, ...proper] : proper;
        const { variants } = pairs.find((pair) => pair.q === q && pair.n === n)!;
        return (
          <>
            <Select
              label="Dickson pair (q, n)"
              stacked
              value={`${q}, ${n}`}
              options={pairs.map(({ q, n }) => ({ value: `${q}, ${n}`, label: `(${q}, ${n}), order ${q ** n}` }))}
              onChange={(pair) => rebuild(call('dickson', [pair]))}
            />
            {variants > 1 && (
              <Select
                label="Variant"
                stacked
                value={String(variant)}
                options={range(variants).map((i) => ({ value: String(i + 1), label: `${i + 1} of ${variants}` }))}
                onChange={(chosen) => rebuild(call('dickson', [q, n, chosen]))}
              />
            )}
            <Sentence className="hint">
              {`The field $GF(${q ** n})$ keeps its addition. The new product $${say.times('a', 'b')}$ applies $x ↦ x^{${q}}$ to $a$ some number of times before multiplying by $b$. That number depends on the coset of $b$ modulo the powers $x^{${n}}$.`}
            </Sentence>
          </>
        );
      }}
    </Answered>
  );
}
