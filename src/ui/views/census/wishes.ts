import { change, type Screen } from '../../../state/screen';
import { useParam } from '../../kit/hooks/screen';

/** The name under which the typed identity stands among the properties. */
export const LAW = 'law';

/** What the near-rings must and must not be. */
export interface Wishes {
  wanted: string[];
  unwanted: string[];
  /** The text of an identity, or ''. */
  law: string;
}

const LABELS: Record<string, string> = {
  'distributively-generated': 'distributively generated',
  'with-identity': 'with identity',
  'without-nilpotents': 'without nilpotents',
  'abstract-affine': 'abstract affine',
  boolean: 'Boolean',
  [LAW]: 'the law holds',
};

export const propertyLabel = (name: string): string => LABELS[name] ?? name;

/** The wishes in the link, among these properties. */
export function useWishes(properties: readonly string[]): Wishes {
  const [[wanted], [unwanted], [law]] = [useParam('with'), useParam('without'), useParam('law')];
  const named = (text: string): string[] =>
    [...properties, ...(law ? [LAW] : [])].filter((name) => text.split(',').includes(name));
  return { wanted: named(wanted), unwanted: named(unwanted).filter((name) => !named(wanted).includes(name)), law };
}

export const wishParams = ({ wanted, unwanted, law }: Wishes): Screen => ({
  with: wanted.join() || undefined,
  without: unwanted.join() || undefined,
  law: law || undefined,
});

/** Wants a property, wants its absence, or with `undefined` stops caring. */
export function wish(wishes: Wishes, name: string, value: boolean | undefined): void {
  const listed = (names: string[], included: boolean): string[] => [
    ...names.filter((other) => other !== name),
    ...(included ? [name] : []),
  ];
  const [wanted, unwanted] = [listed(wishes.wanted, value === true), listed(wishes.unwanted, value === false)];
  change({ ...wishParams({ ...wishes, wanted, unwanted }), page: undefined });
}
