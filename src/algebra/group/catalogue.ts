import { limitText } from '../limits';
import { range } from '../numbers';
import { Refusal } from '../refusal';
import { subscript, superscript } from '../sub-and-superscripts';
import { cyclicGroup, dicyclicGroup, dihedralGroup, directProduct } from './families';
import { linearGroup } from './linear';
import type { Group } from './group';
import { alternatingGroup, symmetricGroup } from './permutations';
import { SMALL_GROUPS } from './small-groups';
import { towerGroup } from './tower';

export const CATALOGUE_LIMIT = 32;

export type GroupId = [order: number, number: number];

export interface CatalogueEntry {
  id: GroupId;
  /** As a book prints it, such as "S₃ × Z₂". */
  name: string;
  /** The shortest expression that builds it, with the same elements as `SmallGroup(order, number)`. */
  expression: string;
}

const FAMILIES: Record<string, (n: number) => Group> = {
  Z: cyclicGroup,
  D: dihedralGroup,
  Dic: dicyclicGroup,
  Q: (order) => dicyclicGroup(order / 4),
  S: symmetricGroup,
  A: alternatingGroup,
};

function familyProduct(text: string): Group {
  return directProduct(
    text.split(' x ').flatMap((factor) => {
      if (factor.endsWith('L(2,3)')) return linearGroup(factor.startsWith('S') ? 'SL' : 'GL', 2, 3);
      const [, family, n, power] = /(\D+)(\d+)\^?(\d*)/.exec(factor)!;
      return range(Number(power || 1)).map(() => FAMILIES[family](Number(n)));
    }),
  );
}

/** "Z₂³ × S₃" for "Z2^3 x S3". */
export const typesetName = (name: string): string =>
  name
    .replace(/(?<=[A-Za-z])\d+/g, (n) => subscript(Number(n)))
    .replace(/\^(\d+)/g, (_, n: string) => superscript(Number(n)))
    .replaceAll(' x ', ' × ');

/** The entries for the groups of one order, which are written as in `SMALL_GROUPS`. */
export function entriesOf(order: number, texts: readonly string[]): CatalogueEntry[] {
  return texts.map((text, index) => {
    const [name, recipe] = text.split(': ');
    const id: GroupId = [order, index + 1];
    return { id, name: typesetName(name), expression: recipe ? `SmallGroup(${id.join(',')})` : name };
  });
}

export const catalogueOfOrder = (order: number): CatalogueEntry[] => entriesOf(order, SMALL_GROUPS[order] ?? []);

export const catalogue = (): CatalogueEntry[] => range(CATALOGUE_LIMIT + 1).flatMap(catalogueOfOrder);

const built = new Map<string, Group>();

/** The group with this number among those of one order. */
export function numberedGroup(order: number, number: number, texts: readonly string[]): Group {
  const text = texts[number - 1];
  if (!text) {
    const count = texts.length === 1 ? 'is 1 group' : `are ${texts.length} groups`;
    throw new Refusal(`There ${count} of order ${order}, so none has the number ${number}.`);
  }
  if (!built.has(text)) {
    const [name, recipe] = text.split(': ');
    built.set(text, recipe ? towerGroup(recipe) : familyProduct(name));
  }
  return built.get(text)!;
}

/** A group of order at most 32. `library.ts` has more, and is too large for the first page. */
export function smallGroup(order: number, number: number): Group {
  if (order > CATALOGUE_LIMIT)
    throw new Refusal(`Order ${order} is past the catalogue's limit of ${limitText(CATALOGUE_LIMIT)}.`);
  return numberedGroup(order, number, SMALL_GROUPS[order] ?? []);
}
