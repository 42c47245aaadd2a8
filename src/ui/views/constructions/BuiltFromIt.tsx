import type { ReactNode } from 'react';
import { ELEMENT_LIMIT } from '../../../algebra/limits';
import { useAnswer } from '../../kit/hooks/answers';
import { groupExpression, isMaps, useStructure } from '../../kit/hooks/structure';
import { Link } from '../../kit/parts/Link';
import { Prose } from '../../kit/parts/Prose';

/** The constructions that can start from the near-ring on screen. */
export default function BuiltFromIt(): ReactNode {
  const structure = useStructure();
  const { expression: of } = structure;
  const size = Number(useAnswer('size').answer?.value ?? Infinity);
  const maps = isMaps(structure);
  const links = [
    {
      when: true,
      label: size <= ELEMENT_LIMIT ? 'Quotients and sub-near-rings' : 'Its quotients',
      to: { of, view: 'ideals' },
    },
    { when: 2 * size <= ELEMENT_LIMIT, label: 'A direct product with it', to: { of: `${of} x GF(2)` } },
    { when: !maps, label: 'Its embedding in some $M(Γ)$', to: { of: `embedding(${of})` } },
    { when: maps && size <= ELEMENT_LIMIT, label: '$N$ acting on itself', to: { of: `tabulated(${of})` } },
    { when: maps, label: 'The maps that it interpolates at any two points', to: { of: `interpolation(${of}, 2)` } },
    { when: maps, label: 'The compatible maps on $Γ$', to: { of: `compatible(${groupExpression(structure)})` } },
  ];
  return (
    <ul className="plain-list">
      {links.map(
        ({ when, label, to }) =>
          when && (
            <li key={label}>
              <Link to={to}>
                <Prose>{label}</Prose>
              </Link>
            </li>
          ),
      )}
    </ul>
  );
}
