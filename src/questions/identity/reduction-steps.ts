import { idempotentExponent, jacobsonRadical, matrixBlocks } from '../../algebra/identity/radical';
import { reduce, type Formula, type Reduction } from '../../algebra/identity/reduction';
import { isCommutative, type Ring } from '../../algebra/identity/ring';
import type { Term } from '../../algebra/identity/term';
import { variableProse } from '../../language/identity/writing';
import { counted, type Prose } from '../../language/prose/prose';
import type { Wording } from '../../language/prose/wording';
import { record, type Trace } from '../trace';
import { MOST_STEPS, type Line } from './steps';
import { abridged, Writer } from './writer';

const literalProse = ({ variables }: Formula, literal: number): Prose =>
  (literal < 0 ? '¬' : '') + variableProse(variables[Math.abs(literal) - 1]);

const clauseProse = (formula: Formula, clause: readonly number[]): Prose =>
  abridged(
    clause.slice(0, 9).map((literal) => literalProse(formula, literal)),
    8,
  ).join(' ∨ ') || '⊥';

export const formulaProse = (formula: Formula): Prose =>
  abridged(
    formula.clauses.slice(0, 13).map((clause) => `(${clauseProse(formula, clause)})`),
    12,
  ).join('$ $∧$ $') || '⊤';

/** Why the ring can imitate true and false. */
export interface RingFacts {
  theorem: string;
  paragraphs: Prose[];
}

export function ringFacts(ring: Ring, say: Wording): RingFacts {
  const { selector } = reduce(ring, { variables: [], clauses: [] });
  const write = new Writer(selector, say);
  const n = idempotentExponent(ring);
  const exponent = `The least $n$ with $x^{2n} = x^n$ for all $x$ is ${n} (Polach, Lemma 3.4).`;
  const f = `$f(${selector.variables.join(', ')}) = ${write.term(selector.left, 50)}$`;
  if (isCommutative(ring))
    return {
      theorem: 'Theorem 3.5',
      paragraphs: [
        `${exponent} So the values of ${f} are idempotents, and as the ring is not nilpotent, they are not all zero.`,
        'The idempotents of a commutative ring form a Boolean algebra: $ab$ is “and”, and $a + b − ab$ is “or”. A ring need not have a 1, so $f(z)$ stands for “true”.',
      ],
    };
  const radical = jacobsonRadical(ring);
  const blocks = matrixBlocks(ring);
  const factors = blocks.map(({ k, q }) => (k === 1 ? `𝔽_{${q}}` : `M_{${k}}(𝔽_{${q}})`));
  const [{ k }] = blocks;
  const central =
    k === 1
      ? 'That is commutative, so $x$ itself is a central polynomial.'
      : `The values of ${k === 2 ? 'Wagner’s' : 'Formanek’s'} polynomial on $${k} × ${k}$ matrices are scalars, and not all zero.`;
  return {
    theorem: 'Theorem 3.10',
    paragraphs: [
      `The ring is not commutative. Its Jacobson radical ${radical.order === 1 ? '$J$ is zero' : `$J = ${say.span(radical.generators)}$ has ${counted(radical.order, 'element')}`}, and $R/J ≅ ${factors.join(' × ')}$. ${central}`,
      `${exponent} So modulo $J$ the values of ${f} are central idempotents, which form a Boolean algebra with $f(z)$ for “true”. A last power $n$ turns what lies in $J$ into zero.`,
    ],
  };
}

const SHOWN_LINES = 5;

export function reductionSteps({ ring, formula, identity, selector }: Reduction, say: Wording): Trace<Line[]> {
  const n = idempotentExponent(ring);
  const last = isCommutative(ring) || n === 1 ? '' : `^{${n}}`;
  const code = [
    'for each clause:',
    '  $F[x] = f(x)f(z)$',
    '  $F[¬x] = f(z) − f(x)f(z)$',
    '  $F[a ∨ b] = F[a] + F[b] − F[a]F[b]$',
    `multiply the clauses: $F = ${last ? `(C_1C_2⋯)${last}` : 'C_1C_2⋯'}$`,
  ];
  const write = new Writer(identity, say);
  const arity = selector.variables.length;
  const names = new Map<Term, Prose>();
  /** A central polynomial is too long to repeat, so it goes by the name f. */
  function rename(term: Term): Prose | undefined {
    if (arity === 1 || term.kind !== 'power') return names.get(term);
    let letter: Term = term;
    while (letter.kind !== 'variable')
      letter = 'of' in letter ? letter.of : (letter as Term & { kind: 'sum' }).parts[0];
    const first = letter.index - (letter.index % arity);
    return `f(${selector.variables.map((_, i) => write.variable(first + i)).join(', ')})`;
  }

  return record<Line[]>(
    code,
    (step) => {
      const lines: Line[] = [];
      const show = (line: number, says: Prose, label: Prose, written: Prose): void => {
        lines.push({ label: `$${label}$`, formula: written });
        step({ line, says, state: lines.slice(-SHOWN_LINES) });
      };
      reduce(ring, formula, (event) => {
        if (event.kind === 'literal') {
          const name = literalProse(formula, event.literal);
          const ringVariable = write.variable((Math.abs(event.literal) - 1) * arity);
          const says =
            event.literal > 0
              ? `The literal $${name}$ is the idempotent that $${ringVariable}$ gives, cut down to “true”.`
              : `The literal $${name}$ is “true” without the idempotent that $${ringVariable}$ gives.`;
          show(event.literal > 0 ? 1 : 2, says, `F[${name}]`, write.term(event.term, 120, rename));
          names.set(event.term, `F[${name}]`);
        } else {
          const says = `Clause ${event.index + 1} is $${clauseProse(formula, formula.clauses[event.index])}$.`;
          show(3, says, `C_{${event.index + 1}}`, write.term(event.term, 160, rename));
        }
      });
      const product =
        abridged(
          formula.clauses.map((_, i) => `C_{${i + 1}}`),
          16,
        ).join('') || 'f(z)';
      show(
        4,
        'So $F$ is zero everywhere just when nothing satisfies the formula.',
        'F',
        last ? `(${product})${last}` : product,
      );
    },
    MOST_STEPS,
  );
}
