import { ELEMENT_KINDS } from './element-kinds';
import { PROPERTIES, PROPERTY_NAMES, questionOf } from './property-registry';

/** The GAP code that the properties and the kinds of elements declare, by question. */
export const DECLARED_GAP: Record<string, string> = Object.fromEntries([
  ...PROPERTY_NAMES.map((name) => [questionOf(name), PROPERTIES[name].gap]),
  ...Object.values(ELEMENT_KINDS).map(({ question, gap }) => [question, gap]),
]);
