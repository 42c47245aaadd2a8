import type { Identity, Term } from '../../algebra/identity/term';
import { toTex } from '../../formats/tex/tex';
import { evaluate } from '../../language/expression/evaluate';
import { parseIdentity } from '../../language/identity/identity';
import { TYPED, writeIdentity, type Spelling } from '../../language/identity/writing';
import type { Convention } from '../../language/prose/wording';
import { anAlgebra } from '../identity/setting';

export interface SetLaw {
  /** For right near-rings, as an exercise holds it. */
  law: string;
  /** As Markdown, for a reader of either convention. */
  words: string;
}

function mirrored(term: Term): Term {
  if ('of' in term) return { ...term, of: mirrored(term.of) };
  if (!('parts' in term)) return term;
  const parts = term.parts.map(mirrored);
  return { ...term, parts: term.kind === 'product' ? parts.reverse() : parts };
}

/** Reads an identity as a lecturer of that convention means it. */
export function lawToSet(of: string, text: string, convention: Convention): SetLaw {
  const { signature, names, nearRing } = anAlgebra.view(evaluate(of));
  const given = parseIdentity(text, signature);
  const hasSides = nearRing !== undefined || evaluate(of).kind === 'maps';
  const other = hasSides ? { ...given, left: mirrored(given.left), right: mirrored(given.right) } : given;
  const [right, left] = convention === 'right' ? [given, other] : [other, given];
  const tex: Spelling = {
    variable: (name) => name.replace(/(?<=\D)\d+$/, '_{$&}'),
    constant: (x) => `\\underline{${toTex(names[x] ?? String(x))}}`,
    exponent: (count) => `^{${count}}`,
    minus: '-',
    times: () => ' \\cdot ',
  };
  const [one, two] = [right, left].map((identity: Identity) => `$${writeIdentity(identity, tex)}$`);
  return { law: writeIdentity(right, TYPED), words: one === two ? one : `{{${one}|${two}}}` };
}
