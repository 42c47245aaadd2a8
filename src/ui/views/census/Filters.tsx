import type { ReactNode } from 'react';
import { change } from '../../../state/screen';
import { Explained } from '../../kit/parts/Prose';
import { NamedSentences, NameSentence } from '../../panels/sentences/NameSentence';
import type { Listed } from '../../panels/sentences/properties';
import { SentenceField } from '../../panels/sentences/SentenceField';
import { Topics } from '../../panels/sentences/Topics';
import './filters.css';
import { Starters } from './Starters';
import { LAW, propertyLabel, wish, wishParams, type Wishes, type WishName } from './wishes';

interface Props {
  properties: readonly Listed[];
  wishes: Wishes;
  /** How many classes would be left with this answer to this property, if that is known. */
  count?(name: string, value: boolean): number | undefined;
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

/** A yes and a no for each property and for a typed sentence. */
export function Filters(props: Props): ReactNode {
  const { properties, wishes, count } = props;
  const chosen = [...wishes.wanted, ...wishes.unwanted];
  const setLaw = (law: string): void => wish({ ...wishes, law }, LAW, law ? !wishes.unwanted.includes(LAW) : undefined);
  const renamed = (names: WishName[], name: string): WishName[] => names.map((old) => (old === LAW ? name : old));
  const rows = (names: WishName[], title: string): ReactNode => (
    <ul className={count ? 'filters' : 'filters spread'} aria-label={title}>
      {names.map((name) => (
        <FilterRow key={name} name={name} {...props} />
      ))}
    </ul>
  );
  return (
    <>
      <SentenceField
        label="A sentence that must hold or fail"
        placeholder="exists x: a = x*a*a"
        value={wishes.law}
        onChange={setLaw}
      />
      {!wishes.law && <Starters onChoose={setLaw} />}
      {wishes.law && (
        <NameSentence
          sentence={wishes.law}
          then={(name) =>
            wishParams({ wanted: renamed(wishes.wanted, name), unwanted: renamed(wishes.unwanted, name), law: '' })
          }
        />
      )}
      <div className="filter-topics" role="group" aria-label="Filters">
        {count && (
          <div aria-hidden className="filters-head">
            <span />
            <span className="yes">yes</span>
            <span className="no">no</span>
          </div>
        )}
        {wishes.law && rows([LAW], 'The sentence')}
        <Topics properties={properties} isInUse={({ name }) => chosen.includes(name)}>
          {(members, title) =>
            rows(
              members.map(({ name }) => name),
              title,
            )
          }
        </Topics>
      </div>
      <NamedSentences />
      {(chosen.length > 0 || wishes.law) && (
        <button onClick={() => change({ ...wishParams({ wanted: [], unwanted: [], law: '' }), page: undefined })}>
          Clear the filters
        </button>
      )}
    </>
  );
}
