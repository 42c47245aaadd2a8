import type { PropertyEntry } from '../../../questions/near-ring/properties';
import type { PropertyName } from '../../../questions/near-ring/property-registry';
import { change, type Screen } from '../../../state/screen';
import { useAnswer, type Reply } from '../../kit/hooks/answers';
import { useParam } from '../../kit/hooks/screen';

/** The name under which the typed identity stands among the properties. */
export const LAW = 'law';

export type WishName = PropertyName | typeof LAW;

/** What the near-rings must and must not be. */
export interface Wishes {
  wanted: WishName[];
  unwanted: WishName[];
  /** The text of an identity, or ''. */
  law: string;
}

/** The properties that there are to wish for. */
export const useProperties = (): Reply<{ value: PropertyEntry[] }> =>
  useAnswer('definitions-of-properties', [], { of: '' });

export const propertyLabel = (properties: readonly PropertyEntry[], name: string): string =>
  name === LAW ? 'the law holds' : (properties.find((property) => property.name === name)?.words ?? name);

/** The wishes in the link, among these properties. */
export function useWishes(properties: readonly PropertyEntry[]): Wishes {
  const [[wanted], [unwanted], [law]] = [useParam('with'), useParam('without'), useParam('law')];
  const names: WishName[] = properties.map(({ name }) => name);
  if (law) names.push(LAW);
  const named = (text: string): WishName[] => names.filter((name) => text.split(',').includes(name));
  return { wanted: named(wanted), unwanted: named(unwanted).filter((name) => !named(wanted).includes(name)), law };
}

export const wishParams = ({ wanted, unwanted, law }: Wishes): Screen => ({
  with: wanted.join() || undefined,
  without: unwanted.join() || undefined,
  law: law || undefined,
});

/** Wants a property, wants its absence, or with `undefined` stops caring. */
export function wish(wishes: Wishes, name: WishName, value: boolean | undefined): void {
  const listed = (names: WishName[], included: boolean): WishName[] => [
    ...names.filter((other) => other !== name),
    ...(included ? [name] : []),
  ];
  const [wanted, unwanted] = [listed(wishes.wanted, value === true), listed(wishes.unwanted, value === false)];
  change({ ...wishParams({ ...wishes, wanted, unwanted }), page: undefined });
}
