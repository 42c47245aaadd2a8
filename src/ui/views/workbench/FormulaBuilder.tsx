import type { ReactNode } from 'react';
import { change } from '../../../state/screen';
import { useStructure } from '../../kit/hooks/structure';
import { Section } from '../../kit/parts/Inspector';
import { Link } from '../../kit/parts/Link';
import { Prose } from '../../kit/parts/Prose';
import { ArgumentField } from '../../panels/ArgumentField';

const EXAMPLES = [
  ['The units modulo 8', 'operation({1,3,5,7}, a*b mod 8)'],
  ['The fourth roots of 1', 'operation({1,i,-1,-i}, a*b)'],
  ['A set that is not closed', 'operation({1..5}, a*b mod 6)'],
  ['Subtraction modulo 4', 'operation({0..3}, a-b mod 4)'],
  ['The divisors of 12 under $gcd$', 'operation({1,2,3,4,6,12}, gcd(a,b))'],
  ['The even residues modulo 10', 'operations({0,2,4,6,8}, a+b mod 10, a*b mod 10)'],
];

export default function FormulaBuilder(): ReactNode {
  const { args } = useStructure();
  const [set, first, second] = args;
  const modulus = /(?:mod|%)\s*(\d+)/i.exec(first)?.[1];
  return (
    <>
      <ArgumentField label="Set" index={0} />
      <ArgumentField label={second ? 'Formula of a + b' : 'Formula of a · b'} index={1} />
      {second && <ArgumentField label="Formula of a · b" index={2} />}
      <div className="buttons">
        {second ? (
          <button onClick={() => change({ of: `operation(${set}, ${first})` })}>Remove the second formula</button>
        ) : (
          <button
            onClick={() => change({ of: `operations(${set}, ${first}, a*b${modulus ? ` mod ${modulus}` : ''})` })}
          >
            Add a second formula
          </button>
        )}
      </div>
      <p className="hint">
        A set may hold fractions, <code>i</code>, and ranges such as <code>0..7</code>. A formula may use{' '}
        <code>+ - * / ^ mod gcd lcm min max abs xor</code>.
      </p>
      <Section title="Examples">
        <ul className="plain-list">
          {EXAMPLES.map(([title, of]) => (
            <li key={of}>
              <Link to={{ of }}>
                <Prose>{title}</Prose>
              </Link>
            </li>
          ))}
        </ul>
      </Section>
    </>
  );
}
