import { change, type Screen } from '../../../state/screen';
import { useParam } from '../../kit/hooks/screen';
import { useNamed, type Listed } from '../../panels/sentences/properties';
import { lawOfSentence, sentenceOfLaw } from './law-in-link';

/** The name under which the typed sentence stands among the properties. */
export const LAW = 'law';

/** The name of a property or of a named sentence, or `LAW`. */
export type WishName = string;

/** What the near-rings must and must not be. */
export interface Wishes {
  wanted: WishName[];
  unwanted: WishName[];
  /** The text of a sentence, or ''. */
  law: string;
}

export const propertyLabel = (properties: readonly Listed[], name: string): string =>
  name === LAW ? 'the sentence' : (properties.find((property) => property.name === name)?.words ?? name);

/** The wishes in the link, among these properties. */
export function useWishes(properties: readonly Listed[]): Wishes {
  const [[wanted], [unwanted], [linked]] = [useParam('with'), useParam('without'), useParam('law')];
  const law = sentenceOfLaw(linked);
  const names: WishName[] = properties.map(({ name }) => name);
  if (law) names.push(LAW);
  const named = (text: string): WishName[] => names.filter((name) => text.split(',').includes(name));
  return { wanted: named(wanted), unwanted: named(unwanted).filter((name) => !named(wanted).includes(name)), law };
}

/** Each wish as a sentence. Free variables mean "for all" around the whole, so the typed one is denied by the search. */
export function hypothesesOf({ wanted, unwanted, law }: Wishes): [holding: string[], failing: string[]] {
  const sentences = (names: string[]): string[] => names.map((name) => (name === LAW ? law : name));
  return [sentences(wanted), sentences(unwanted)];
}

export const wishParams = ({ wanted, unwanted, law }: Wishes): Screen => ({
  with: wanted.join() || undefined,
  without: unwanted.join() || undefined,
  law: lawOfSentence(law) || undefined,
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

/** A census keeps a class's properties in this many bits. */
const BITS = 32;

/**
 * The last arguments of `census-part`: the typed sentence, the definitions, and the named sentences that get a bit.
 * Where there is no room for all of those, the ones that are wished for come first.
 */
export function useFilterArguments(properties: readonly Listed[], wishes: Wishes): (string | string[])[] {
  const { definitions } = useNamed();
  const named = properties.flatMap(({ name, isNamed }) => (isNamed ? name : []));
  const wished = named.filter((name) => wishes.wanted.includes(name) || wishes.unwanted.includes(name));
  const room = BITS - (properties.length - named.length) - 1;
  const kept = [...new Set([...wished, ...named])].slice(0, Math.max(room, wished.length));
  if (named.length === 0) return wishes.law ? [JSON.stringify(wishes.law)] : [];
  return [JSON.stringify(wishes.law), definitions, named.filter((name) => kept.includes(name))];
}
