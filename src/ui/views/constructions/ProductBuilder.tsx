import type { ReactNode } from 'react';
import { useStructure } from '../../kit/hooks/structure';
import { Link } from '../../kit/parts/Link';
import { PartField, rebuild } from './rebuilding';

const product = (factors: readonly string[]): string => factors.join(' x ');

export default function ProductBuilder(): ReactNode {
  const { args: factors } = useStructure();
  return (
    <>
      {factors.map((factor, i) => (
        <div key={i} className="stack">
          <PartField
            label={`Factor ${i + 1}`}
            value={factor}
            expressionWith={(text) => product(factors.with(i, text))}
          />
          <div className="buttons">
            <Link to={{ of: factor }}>
              Open<span className="unseen"> factor {i + 1}</span>
            </Link>
            <button className="link" onClick={() => rebuild(product(factors.toSpliced(i, 1)))}>
              Remove<span className="unseen"> factor {i + 1}</span>
            </button>
          </div>
        </div>
      ))}
      <PartField
        key={factors.length}
        label="Another factor"
        value=""
        placeholder="GF(2)"
        expressionWith={(text) => product([...factors, text])}
      />
    </>
  );
}
