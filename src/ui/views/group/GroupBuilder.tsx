import type { ReactNode } from 'react';
import { currentScreen, open } from '../../../state/screen';
import { AddMap } from '../../panels/AddMap';
import { useStructure } from '../../kit/hooks/structure';
import { GroupPicker } from '../../kit/parts/GroupPicker';
import { Section } from '../../kit/parts/Inspector';
import { Link } from '../../kit/parts/Link';
import { Prose } from '../../kit/parts/Prose';
import { CLASSICAL } from '../../panels/classical';

export default function GroupBuilder(): ReactNode {
  const { expression } = useStructure();
  const { view } = currentScreen();
  const next = view === 'lattices' ? view : 'generators';
  return (
    <>
      <GroupPicker value={expression} onChange={(of) => open({ of, view })} />
      <Section title="Near-rings on this group $Γ$">
        <AddMap onAdd={(map) => open({ of: `generated(${expression}, ${map})`, view: next })} />
        <ul className="plain-list">
          {CLASSICAL.map(({ form, symbol, meaning }) => (
            <li key={form}>
              <Link to={{ of: `${form}(${expression})` }}>
                <Prose>{`$${symbol}(Γ)$`}</Prose>
              </Link>{' '}
              <span className="hint">{meaning}</span>
            </li>
          ))}
        </ul>
      </Section>
    </>
  );
}
