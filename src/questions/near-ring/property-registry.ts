import type { NearRing } from '../../algebra/near-ring/near-ring';
import { LAW_PROPERTIES } from './law-properties';
import { NOTION_PROPERTIES } from './notion-properties';
import type { Property } from './property';
import { STRUCTURE_PROPERTIES } from './structure-properties';

const DECLARED = { ...LAW_PROPERTIES, ...STRUCTURE_PROPERTIES, ...NOTION_PROPERTIES };

export type PropertyName = keyof typeof DECLARED;

type NamedQuestion<Name extends PropertyName> = NonNullable<(typeof DECLARED)[Name]['question']>;

export type PropertyQuestion = {
  [Name in PropertyName]: [NamedQuestion<Name>] extends [never] ? `is-${Name}` : NamedQuestion<Name>;
}[PropertyName];

export const PROPERTIES: Record<PropertyName, Property> = DECLARED;

/** In the order in which every screen lists them. */
export const PROPERTY_NAMES = Object.keys(DECLARED) as PropertyName[];

export const questionOf = (name: PropertyName): PropertyQuestion =>
  (DECLARED[name].question ?? `is-${name}`) as PropertyQuestion;

/** Whether each property holds, without the reason. */
export const HOLDS = Object.fromEntries(
  PROPERTY_NAMES.map((name) => {
    const { failure } = PROPERTIES[name];
    return [name, (nearRing: NearRing) => failure(nearRing) === null];
  }),
) as Record<PropertyName, (nearRing: NearRing) => boolean>;
