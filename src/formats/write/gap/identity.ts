import type { Term } from '../../../algebra/identity/term';
import { parseIdentity, type Signature } from '../../../language/identity/identity';
import type { Convention } from '../../../language/prose/wording';

const DOMAINS = { group: 'G', semigroup: 'S', 'near-ring': 'N' };

/** A test of an identity at every assignment, in GAP's own arithmetic. */
export function gapIdentity(
  text: string,
  kind: Signature['kind'],
  names: Signature['names'],
  convention: Convention,
): string {
  const { variables, left, right } = parseIdentity(text, { kind, names });
  const domain = DOMAINS[kind];
  // A capital letter would hide one of the script's variables.
  const letters = variables.map((name, i) => (/^[a-z]\d*$/.test(name) ? name : `variable${i + 1}`));
  const joined = (parts: readonly Term[], sign: string): string => parts.map(operand).join(sign);
  const operand = (term: Term): string => ('parts' in term || 'of' in term ? `(${write(term)})` : write(term));

  function write(term: Term): string {
    switch (term.kind) {
      case 'variable':
        return letters[term.index];
      case 'zero':
        return { group: 'One(G)', semigroup: 'MultiplicativeZero(S)', 'near-ring': 'Zero(N)' }[kind];
      case 'one':
        return kind === 'semigroup' ? 'MultiplicativeNeutralElement(S)' : `One(${domain})`;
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

  return letters.reduceRight(
    (test, letter) => `ForAll(${domain}, ${letter} -> ${test})`,
    `${write(left)} = ${write(right)}`,
  );
}
