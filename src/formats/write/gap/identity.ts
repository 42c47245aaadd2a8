import type { Term } from '../../../algebra/identity/term';
import { parseIdentity, type Signature } from '../../../language/identity/identity';
import type { Convention } from '../../../language/prose/wording';

const DOMAINS = { group: 'G', semigroup: 'S', 'near-ring': 'N' };

/** A capital letter would hide one of the script's variables. */
export const gapLetter = (name: string, index: number): string =>
  /^[a-z]\d*$/.test(name) ? name : `variable${index + 1}`;

/** Writes terms in GAP's own arithmetic. */
export function gapTerms(
  kind: Signature['kind'],
  convention: Convention,
  variable: (index: number) => string,
  one?: string,
): (term: Term) => string {
  const joined = (parts: readonly Term[], sign: string): string => parts.map(operand).join(sign);
  const operand = (term: Term): string => ('parts' in term || 'of' in term ? `(${write(term)})` : write(term));

  function write(term: Term): string {
    switch (term.kind) {
      case 'variable':
        return variable(term.index);
      case 'zero':
        return { group: 'One(G)', semigroup: 'MultiplicativeZero(S)', 'near-ring': 'Zero(N)' }[kind];
      case 'one':
        return one ?? (kind === 'semigroup' ? 'MultiplicativeNeutralElement(S)' : `One(${DOMAINS[kind]})`);
      case 'constant':
        if (kind === 'near-ring') return `memberAt(${term.element})`;
        return kind === 'group' ? `elements[${term.element + 1}]` : `MagmaElement(S, ${term.element + 1})`;
      case 'sum':
        return joined(term.parts, kind === 'group' ? ' * ' : ' + ');
      case 'product':
        return joined(kind === 'near-ring' && convention === 'right' ? term.parts.toReversed() : term.parts, ' * ');
      case 'commutator':
        return `Iterated([${term.parts.map(write).join(', ')}], ${kind === 'group' ? 'Comm' : '{a, b} -> -a - b + a + b'})`;
      case 'power':
        return `${operand(term.of)}^${term.count}`;
      case 'multiple':
        if (kind === 'group') return `${operand(term.of)}^${term.count}`;
        return term.count === -1 ? `-${operand(term.of)}` : `multiple(${term.count}, ${write(term.of)})`;
    }
  }
  return write;
}

/** A test of an identity at every assignment. */
export function gapIdentity(
  text: string,
  kind: Signature['kind'],
  names: Signature['names'],
  convention: Convention,
): string {
  const { variables, left, right } = parseIdentity(text, { kind, names });
  const letters = variables.map(gapLetter);
  const write = gapTerms(kind, convention, (index) => letters[index]);
  return letters.reduceRight(
    (test, letter) => `ForAll(${DOMAINS[kind]}, ${letter} -> ${test})`,
    `${write(left)} = ${write(right)}`,
  );
}
