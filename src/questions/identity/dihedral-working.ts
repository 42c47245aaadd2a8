import type { Dihedral, DihedralOutcome } from '../../algebra/identity/dihedral';
import { CONSTANTS, genericValue, type GenericValue } from '../../algebra/identity/dihedral-word';
import { unknownsOf, type SignPolynomial } from '../../algebra/identity/sign-polynomial';
import {
  difference,
  negative,
  partsOf,
  repeat,
  sumOf,
  TooLong,
  unlessTooLong,
  type Term,
} from '../../algebra/identity/term';
import { counted, literal, type Prose } from '../../language/prose/prose';
import { record } from '../trace';
import { abridged, type Writer } from './writer';
import { MOST_STEPS, type Line, type Working } from './steps';

const CODE = [
  'start with $U = 0$ and the sign $W = 1$',
  'for each factor $a^u b^v$ of the word:',
  '  $U ← U + W·u$,  $W ← W·(−1)^v$',
  'it holds if $W = 1$ and each part of $U$ is zero',
];

const MOST_POLYNOMIALS = 6;

/** W, and the polynomials that make up U. Coefficients are written between −m/2 and m/2. */
function linesOf({ sign, monomial, rotation }: GenericValue, modulus: number, { identity }: Writer): Line[] {
  const indexed = (letter: string, variable: number): Prose => `${letter}_{${literal(identity.variables[variable])}}`;
  const signs = (bits: bigint): Prose =>
    abridged(
      unknownsOf(bits)
        .slice(0, 9)
        .map((i) => indexed('w', i)),
      8,
    ).join('');
  function polynomial(q: SignPolynomial): Prose {
    const terms: Prose[] = [];
    for (const [bits, c] of q) {
      const size = Math.min(c, modulus - c);
      const start = c > size ? (terms.length > 0 ? '− ' : '−') : terms.length > 0 ? '+ ' : '';
      if (terms.push(start + (size === 1 && bits !== 0n ? '' : size) + signs(bits)) > 8) break;
    }
    return abridged(terms, 8).join(' ');
  }
  const letters = [...rotation.keys()].sort((x, y) => x - y);
  const parts = letters.slice(0, MOST_POLYNOMIALS).map((letter) => ({
    label: letter === CONSTANTS ? 'Constant part of $U$' : `Coefficient of $${indexed('u', letter)}$`,
    formula: polynomial(rotation.get(letter)!),
  }));
  const more = letters.length > parts.length ? [{ label: `${letters.length - parts.length} more`, formula: '…' }] : [];
  return [
    { label: 'Sign $W$', formula: (sign < 0 ? '−' : '') + (signs(monomial) || '1') },
    ...(parts.length > 0 ? parts : [{ label: 'Every part of $U$', formula: '0' }]),
    ...more,
  ];
}

const LONGEST_WRITTEN_OUT = 48;

/** A short word with its powers and commutators written out, so that each step takes one letter. */
function letterByLetter(word: Term): Term {
  const inverse = (letters: Term[]): Term[] => letters.toReversed().map((x) => ('of' in x ? x.of : negative(x)));
  function checked(letters: Term[]): Term[] {
    if (letters.length > LONGEST_WRITTEN_OUT) throw new TooLong();
    return letters;
  }
  function lettersOf(term: Term): Term[] {
    if (term.kind === 'variable' || term.kind === 'constant') return [term];
    const parts = partsOf(term).map(lettersOf);
    if (term.kind === 'commutator') return parts.reduce((x, y) => checked([...inverse(x), ...inverse(y), ...x, ...y]));
    if (term.kind !== 'multiple') return checked(parts.flat());
    return term.count === 0
      ? []
      : repeat(term.count < 0 ? inverse(parts[0]) : parts[0], Math.abs(term.count), (x, y) => checked([...x, ...y]));
  }
  return unlessTooLong(() => sumOf(lettersOf(word))) ?? word;
}

function conclusion({ even, odd }: Dihedral, { generic, evenPart }: DihedralOutcome): Prose {
  if (generic.sign < 0 || generic.monomial !== 0n)
    return 'The sign $W$ can be $−1$, and then the word is a reflection. So it fails.';
  if (generic.rotation.size > 0)
    return `A multilinear polynomial that is not zero modulo ${odd} stays so for some choice of signs. That choice gives the counterexample.`;
  if (!evenPart) return `$W = 1$, and every polynomial is zero modulo ${odd}. So it holds.`;
  const tried = counted(evenPart.evaluations, 'short assignment');
  return `It holds in $D_{${odd}}$. In the nilpotent quotient $D_{${even}}$, ${evenPart.counterexample ? `the last of ${tried} is a counterexample, which lifts to the whole group` : `${tried} show that it holds too`}.`;
}

export function dihedralWorking(dihedral: Dihedral, outcome: DihedralOutcome, write: Writer): Working {
  const { identity } = write;
  const { odd, coordinates } = dihedral;
  const word = difference(identity);
  const lines = linesOf(outcome.generic, odd, write);
  const trace = record<Line[]>(
    CODE,
    (step) => {
      const start: GenericValue = { sign: 1, monomial: 0n, rotation: new Map() };
      step({
        line: 0,
        says: `With everything on the left, the word is $${write.term(word, 60)}$.`,
        state: linesOf(start, odd, write),
      });
      genericValue(letterByLetter(word), identity.variables.length, odd, coordinates, (factor, value) =>
        step({ line: 2, says: `The next factor is $${write.term(factor, 40)}$.`, state: linesOf(value, odd, write) }),
      );
      step({ line: 3, says: conclusion(dihedral, outcome), state: lines });
    },
    MOST_STEPS,
  );
  return {
    text: `In $D_{${odd}}$, write each variable $x$ as $a^u b^v$, with its own $u_x$ and the sign $w_x = (−1)^v$. The word becomes $a^U b^V$ with $W = (−1)^V$. Then $U$ is linear in the $u_x$, with multilinear polynomials in the $w_x$ as coefficients. ${conclusion(dihedral, outcome)}`,
    lines,
    trace,
  };
}
