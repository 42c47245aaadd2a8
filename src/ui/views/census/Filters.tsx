import type { ReactNode } from 'react';
import type { PropertyEntry } from '../../../questions/near-ring/properties';
import { change } from '../../../state/screen';
import { useAsk } from '../../kit/hooks/answers';
import { CheckedField } from '../../kit/parts/CheckedField';
import { Explained } from '../../kit/parts/Prose';
import { LAW, propertyLabel, wish, wishParams, type Wishes, type WishName } from './wishes';

interface Props {
  properties: readonly PropertyEntry[];
  wishes: Wishes;
  /** How many classes would be left with this answer to this property. */
  count?(name: string, value: boolean): number;
}

function FilterRow({ name, properties, wishes, count }: Props & { name: WishName }): ReactNode {
  const label = propertyLabel(properties, name);
  return (
    <li>
      <span>
        <Explained>{label}</Explained>
      </span>
      {[true, false].map((value) => {
        const chosen = (value ? wishes.wanted : wishes.unwanted).includes(name);
        const [word, left] = [value ? 'yes' : 'no', count?.(name, value)];
        const figure = left?.toLocaleString('en');
        return (
          <button
            key={word}
            className={left === 0 && !chosen ? 'none-left' : undefined}
            aria-pressed={chosen}
            aria-label={`${label}: ${word}${figure ? `, ${figure}` : ''}`}
            onClick={() => wish(wishes, name, chosen ? undefined : value)}
          >
            {figure ?? word}
          </button>
        );
      })}
    </li>
  );
}

/** A yes and a no for each property and for a typed identity. */
export function Filters({ properties, wishes, count }: Props): ReactNode {
  const ask = useAsk();
  const chosen = [...wishes.wanted, ...wishes.unwanted];
  const setLaw = (law: string): void => wish({ ...wishes, law }, LAW, law ? !wishes.unwanted.includes(LAW) : undefined);
  return (
    <>
      <CheckedField
        label="An identity that must hold or fail"
        placeholder="x*y*x = x*y"
        value={wishes.law}
        check={(text) => ask('read-filter-law', [JSON.stringify(text)], '')}
        onGood={(text) => setLaw(text.trim())}
      />
      <ul className={count ? 'filters' : 'filters spread'} aria-label="Filters">
        {count && (
          <li aria-hidden className="filters-head">
            <span />
            <span className="yes">yes</span>
            <span className="no">no</span>
          </li>
        )}
        {[...(wishes.law ? ([LAW] as const) : []), ...properties.map(({ name }) => name)].map((name) => (
          <FilterRow key={name} name={name} properties={properties} wishes={wishes} count={count} />
        ))}
      </ul>
      {(chosen.length > 0 || wishes.law) && (
        <button onClick={() => change({ ...wishParams({ wanted: [], unwanted: [], law: '' }), page: undefined })}>
          Clear the filters
        </button>
      )}
    </>
  );
}
