import { usesOne, variableIn, type Formula, type Sentence } from '../../algebra/sentence/formula';
import { gapLetter, gapTerms } from '../../formats/write/gap/identity';
import type { Translation } from '../../formats/write/gap/translations';
import type { Structure } from '../../language/expression/structure';
import type { Convention } from '../../language/prose/wording';
import { readString } from '../../language/text/literals';
import { GAP_DERIVATIONS } from '../near-ring/notion-properties';
import { PROPERTIES } from '../near-ring/property-registry';
import { SENTENCE_KINDS } from './kinds';
import { constantsOf } from './satisfies';
import { isBuiltIn, Vocabulary } from './vocabulary';

const RANGES = { element: 'AsList(N)', additive: 'Endomorphisms(GroupReduct(N))', derivation: GAP_DERIVATIONS };

/** Each named sentence is written out where it is used, so a tower of them would grow without bound. */
const LONGEST_CODE = 100_000;

function gapSentence({ slots, formula }: Sentence, property: (name: string) => string, convention: Convention): string {
  const letter = (slot: number): string => gapLetter(variableIn(slots, slot).name, slot);
  function variable(index: number): string {
    const slot = slots[index];
    if (!('map' in slot)) return letter(index);
    return `AsNearRingElement(N, Image(${letter(slot.map)}, GroupElementRepOfNearRingElement(${term(slot.at)})))`;
  }
  const term = gapTerms('near-ring', convention, variable, 'unity');
  const operand = (part: Formula): string => `(${write(part)})`;
  function write(part: Formula): string {
    switch (part.kind) {
      case 'equation':
        return `${usesOne(slots, part) ? 'unity <> fail and ' : ''}${term(part.left)} = ${term(part.right)}`;
      case 'element':
        return `${usesOne(slots, part) ? 'unity <> fail and ' : ''}member(${term(part.term)}) in ${SENTENCE_KINDS[part.name].gap}`;
      case 'property':
        return property(part.name);
      case 'not':
        return `not ${operand(part.of)}`;
      case 'forall':
      case 'exists': {
        const over = RANGES[variableIn(slots, part.slot).range];
        return `${part.kind === 'forall' ? 'ForAll' : 'ForAny'}(${over}, ${letter(part.slot)} -> ${write(part.of)})`;
      }
      case 'implies':
        return `not ${part.parts.map(operand).join(' or ')}`;
      default:
        return part.parts.map(operand).join(part.kind === 'iff' ? ' = ' : ` ${part.kind} `);
    }
  }
  return write(formula);
}

/** GAP code for the question `satisfies`. */
export const gapSatisfies =
  (structure: Structure, convention: Convention): Translation =>
  ({ all: [text, definitions] }) => {
    if (!text) return null;
    const vocabulary = new Vocabulary(convention, definitions && readString(definitions));
    const named = new Map<string, string>();
    const property = (name: string): string => (isBuiltIn(name) ? PROPERTIES[name].gap : named.get(name)!);
    for (const [name, sentence] of vocabulary.named)
      if (named.set(name, gapSentence(sentence, property, convention)).get(name)!.length > LONGEST_CODE) return null;
    return gapSentence(vocabulary.read(readString(text), constantsOf(structure)), property, convention);
  };
