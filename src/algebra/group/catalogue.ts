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
  if (text === 'SL(2,3)') return linearGroup(3, true);
  return directProduct(
    [...text.matchAll(/([A-Z]\D*)(\d+)\^?(\d*)/g)].flatMap(([, family, n, power]) =>
      range(Number(power || 1)).map(() => FAMILIES[family](Number(n))),
    ),
  );
}

/** "Z₂³ × S₃" for "Z2^3 x S3". */
export const typesetName = (name: string): string =>
  name
    .replace(/(?<=[A-Za-z])\d+/g, (n) => subscript(Number(n)))
    .replace(/\^(\d+)/g, (_, n: string) => superscript(Number(n)))
    .replaceAll(' x ', ' × ');

export function catalogueOfOrder(order: number): CatalogueEntry[] {
  return (SMALL_GROUPS[order] ?? []).map((text, index) => {
    const [name, recipe] = text.split(': ');
    const id: GroupId = [order, index + 1];
    return { id, name: typesetName(name), expression: recipe ? `SmallGroup(${id.join(',')})` : name };
  });
}

export const catalogue = (): CatalogueEntry[] => range(CATALOGUE_LIMIT + 1).flatMap(catalogueOfOrder);

const built = new Map<string, Group>();

export function smallGroup(order: number, number: number): Group {
  if (order > CATALOGUE_LIMIT)
    throw new Refusal(`Order ${order} is past the catalogue's limit of ${limitText(CATALOGUE_LIMIT)}.`);
  const entries = SMALL_GROUPS[order] ?? [];
  const text = entries[number - 1];
  if (!text) {
    const count = entries.length === 1 ? 'is 1 group' : `are ${entries.length} groups`;
    throw new Refusal(`There ${count} of order ${order}, so none has the number ${number}.`);
  }
  if (!built.has(text)) {
    const [name, recipe] = text.split(': ');
    built.set(text, recipe ? towerGroup(recipe) : familyProduct(name));
  }
  return built.get(text)!;
}
