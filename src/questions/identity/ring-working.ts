import { checkNilpotentRing, type SplittingEvent, type SplittingOutcome } from '../../algebra/identity/nilpotent-ring';
import type { Ring } from '../../algebra/identity/ring';
import type { Monomial } from '../../algebra/identity/ring-polynomial';
import { difference, productOf, sumOf, type Term } from '../../algebra/identity/term';
import { lcm } from '../../algebra/numbers';
import { counted, type Prose } from '../../language/prose/prose';
import { record, type Step } from '../trace';
import { MOST_STEPS, type Line, type Working } from './steps';
import type { Writer } from './writer';

const CODE = [
  'multiply $F$ out, dropping long products',
  'test($F$):',
  '  if its constant is not 0: it fails',
  '  for each variable $x$, split off its part $F_x$:',
  '    for each value $a$: test($F_x$ at $x = a$)',
  'it holds',
];

export function ringWorking(ring: Ring, degree: number, { expansion }: SplittingOutcome, write: Writer): Working {
  const { identity, say } = write;
  const characteristic = ring.group.elementOrders().reduce(lcm);
  function polynomial(monomials: readonly Monomial[]): Prose {
    const terms = monomials.slice(0, 100).map(({ letters, coefficient }): Term => {
      const of = productOf(
        letters.map((x): Term => (x < 0 ? { kind: 'constant', element: ~x } : { kind: 'variable', index: x })),
      );
      const count = 2 * coefficient > characteristic ? coefficient - characteristic : coefficient;
      return count === 1 ? of : { kind: 'multiple', count, of };
    });
    return write.term(sumOf(terms), 90);
  }

  function stepOf(event: SplittingEvent): Step<Line[]> {
    const chosen = event.chosen.size > 0 ? [{ label: 'Chosen', formula: write.values(event.chosen) }] : [];
    const state = (label: Prose): Line[] => [...chosen, { label, formula: polynomial(event.monomials) }];
    const count = counted(event.monomials.length, 'monomial');
    switch (event.kind) {
      case 'expanded':
        return { line: 0, says: `Multiplied out, $F$ has ${count}.`, state: state('$F$') };
      case 'constant':
        return {
          line: 2,
          says: 'A constant is left that is not zero. With the other variables zero, this is a counterexample.',
          state: state('Constant'),
        };
      case 'split': {
        const x = write.variable(event.variable);
        return {
          line: 3,
          says: `The part with $${x}$ has ${count}. It must vanish for each $${x}$ in $${say.set(event.values)}$.`,
          state: state(`Part with $${x}$`),
        };
      }
      case 'substituted':
        return {
          line: 4,
          says:
            event.monomials.length === 0
              ? 'With this value the part vanishes.'
              : `With this value it has ${count} left to test.`,
          state: state('What is left'),
        };
    }
  }

  const trace = record<Line[]>(
    CODE,
    (step) => {
      const { counterexample } = checkNilpotentRing(identity, ring, undefined, (event) => step(stepOf(event)));
      if (!counterexample) step({ line: 5, says: 'Nothing is left, so $F$ is zero everywhere.', state: [] });
    },
    MOST_STEPS,
  );
  return {
    text: `Let $F$ be the left side minus the right. Products of ${counted(degree + 1, 'element')} vanish, and so does $${characteristic}x$. Setting $x = 0$ shows that the monomials with $x$ and those without it must vanish separately. Where $x$ occurs at most $d$ times in each, the sums of at most $d$ additive generators are enough as its values.`,
    lines: [
      { label: '$F$', formula: write.term(difference(identity), 90) },
      { label: 'Multiplied out', formula: polynomial(expansion) },
    ],
    trace,
  };
}
