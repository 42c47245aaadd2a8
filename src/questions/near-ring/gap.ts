import { ELEMENT_KINDS } from './element-kinds';
import { GAP_DERIVATIONS } from './notion-properties';
import { PROPERTIES, PROPERTY_NAMES, questionOf } from './property-registry';

// SONATA's QuasiregularElements tests the first ideal in its list that holds these, which need not be the least.
export const GAP_QUASIREGULAR =
  'Set(Filtered(AsList(N), z -> ForAll(NearRingRightIdeals(N), L ->\n  z in L or ForAny(AsList(N), n -> not n - z * n in L))), member)';

export const GAP_DISTRIBUTORS =
  'Set(Tuples(AsList(N), 3), t -> member((t[2] + t[3]) * t[1] - (t[2] * t[1] + t[3] * t[1])))';

/** The GAP code that the properties and the kinds of elements declare, by question. */
export const DECLARED_GAP: Record<string, string> = Object.fromEntries([
  ...PROPERTY_NAMES.map((name) => [questionOf(name), PROPERTIES[name].gap]),
  ...Object.values(ELEMENT_KINDS).map(({ question, gap }) => [question, gap]),
  ['derivations', `Set(${GAP_DERIVATIONS}, images)`],
  ['quasiregular-elements', GAP_QUASIREGULAR],
  ['distributors', GAP_DISTRIBUTORS],
]);
