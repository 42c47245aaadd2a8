import type { ReactNode } from 'react';
import { createPortal } from 'react-dom';
import { usePages } from '../../kit/parts/Pager';
import type { Listed } from '../../panels/sentences/properties';
import { ClassCard } from './ClassCard';
import { expressionOf, spelledOut, stretchOf, tableOf, type Entry, type Sieve } from './classes';
import type { ListedGroup } from './listing';
import { LAW, propertyLabel } from './wishes';

interface Props {
  group: ListedGroup;
  order: number;
  sieve: Sieve;
  bundles: readonly Entry[][];
  properties: readonly Listed[];
  /** Where its pager goes. */
  toolbar: HTMLElement | null;
}

/** A card opens the table that it shows, so by its label only where that keeps the elements as they are. */
const opening = (entry: Entry, group: ListedGroup): string =>
  (entry.part.series?.isOwn && !group.isResidues ? expressionOf : spelledOut)(entry, group);

const shortLabel = ({ part: { series, places }, index }: Entry): string =>
  series && places[index] ? `${series.scope === 'unital' ? 'unital ' : ''}(${series.id.join()},${places[index]})` : '';

/** A page of the classes on one group, each with a picture of its table. */
export function AsCards({ group, order, sieve, bundles, properties, toolbar }: Props): ReactNode {
  const length = order > 64 ? 5 : 30;
  const [start, pager] = usePages(
    bundles.reduce((count, bundle) => count + bundle.length, 0),
    length,
  );
  return (
    <>
      {toolbar && createPortal(pager, toolbar)}
      <ul className="class-cards" aria-label="Classes">
        {stretchOf(bundles, order, start, start + length).map((entry, i) => (
          <li key={i}>
            <ClassCard
              expression={opening(entry, group)}
              id={shortLabel(entry)}
              table={tableOf(entry)}
              automorphisms={entry.part.automorphisms[entry.index]}
              number={start + i + 1}
              labels={sieve
                .propertiesOf(entry)
                .flatMap((name) => (name === LAW ? [] : propertyLabel(properties, name)))}
            />
          </li>
        ))}
      </ul>
    </>
  );
}
