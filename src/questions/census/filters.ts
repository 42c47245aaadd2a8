import { Refusal } from '../../algebra/refusal';
import { readList, readString } from '../../language/text/literals';
import type { Source } from '../../language/text/source';
import { PROPERTY_NAMES } from '../near-ring/property-registry';
import type { Context } from '../question';
import { censusVocabulary, type Test } from '../sentence/vocabulary';

/** A census keeps a class's properties in 32 bits, of which the typed sentence has one. */
export const MOST_NAMED_FILTERS = 32 - PROPERTY_NAMES.length - 1;

/**
 * The tests that a reader adds to the properties of a census, by name: `law` for a typed sentence, which may be empty,
 * and then some of the sentences that the definitions name.
 */
export function readFilters(context: Context, [law, definitions, names]: readonly Source[]): Map<string, Test> {
  const vocabulary = censusVocabulary(context, definitions);
  const testOf = (text: string): Test => (text.trim() ? vocabulary.test(vocabulary.read(text)) : () => false);
  const named = names ? readList(names, 'a list of names').map(readString) : [];
  if (named.length > MOST_NAMED_FILTERS)
    throw new Refusal(
      `These are more named sentences than the limit of ${MOST_NAMED_FILTERS} for one census. Join some with “and” in the box for a sentence.`,
    );
  return new Map([['law', testOf(law ? readString(law) : '')], ...named.map((name) => [name, testOf(name)] as const)]);
}
