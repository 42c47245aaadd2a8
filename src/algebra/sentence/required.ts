import type { Term } from '../identity/term';
import { usesOne, variableIn, type Formula, type Sentence } from './formula';
import { normalForm } from './normal-form';

const IDENTITY = 'with-identity';
/** Some e has ex = x for all x, or xe = x. Together they give an identity. */
const ONE_SIDED = ['identity before', 'identity after'];

const isVariable = (term: Term, slot: number): boolean => term.kind === 'variable' && term.index === slot;

/** The sides on which the formula says that e is an identity. */
function neutralSides(formula: Formula, e: number): string[] {
  if (formula.kind === 'and') return formula.parts.flatMap((part) => neutralSides(part, e));
  if (formula.kind !== 'forall' || formula.of.kind !== 'equation') return [];
  const { slot: x, of } = formula;
  const [product, value] = of.left.kind === 'product' ? [of.left, of.right] : [of.right, of.left];
  if (product.kind !== 'product' || product.parts.length !== 2 || !isVariable(value, x)) return [];
  return ONE_SIDED.filter((_, i) => isVariable(product.parts[i], e) && isVariable(product.parts[1 - i], x));
}

/**
 * Properties that every near-ring satisfying the sentence has, as far as its form shows. `impliedBy` gives those that a
 * named property brings with it.
 */
export function requiredProperties({ slots, formula }: Sentence, impliedBy: (name: string) => string[]): string[] {
  function required(part: Formula): string[] {
    switch (part.kind) {
      case 'property':
        return [part.name, ...impliedBy(part.name)];
      case 'equation':
      case 'element':
        return usesOne(slots, part) ? [IDENTITY] : [];
      case 'and':
        return withIdentity(part.parts.flatMap(required));
      case 'or':
        return part.parts.map(required).reduce((common, names) => common.filter((name) => names.includes(name)));
      case 'exists':
        return withIdentity([...required(part.of), ...neutralSides(part.of, part.slot)]);
      case 'forall':
        return variableIn(slots, part.slot).range === 'derivation' ? [] : required(part.of);
      default:
        return [];
    }
  }
  const withIdentity = (names: string[]): string[] => [
    ...new Set(ONE_SIDED.every((side) => names.includes(side)) ? [...names, IDENTITY] : names),
  ];
  return required(normalForm(slots, formula)).filter((name) => !ONE_SIDED.includes(name));
}
