import type { AdditiveAlgebra } from '../../algebra/identity/algebra';
import { decidingAlgebra } from '../../algebra/identity/check';
import { chooseMethod } from '../../algebra/identity/method';
import { compile } from '../../algebra/identity/program';
import { countSparse, tryShortAssignments } from '../../algebra/identity/short-assignments';

import { record } from '../trace';
import type { Decision } from './decision';
import { dihedralWorking } from './dihedral-working';
import { ringWorking } from './ring-working';
import { MOST_STEPS, type Line, type Working } from './steps';
import { figure, type Writer } from './writer';

const SHORT_CODE = [
  'for $n = 0, 1, …, c$:',
  '  for each assignment made of $n$ generators:',
  '    if the sides differ: it fails',
  'it holds',
];

function shortWorking(algebra: AdditiveAlgebra, degree: number, evaluations: number, write: Writer): Working {
  const { identity, say } = write;
  const { group } = algebra;
  const sparse = countSparse(identity.variables.length, algebra.size - 1, degree);
  const trace = record<Line[]>(
    SHORT_CODE,
    (step) => {
      const outcome = tryShortAssignments(compile(identity), algebra, degree, undefined, (tried, length) => {
        const state = [
          { label: 'Left side', formula: say.element(tried.left) },
          { label: 'Right side', formula: say.element(tried.right) },
        ];
        const values = identity.variables.length > 0 ? write.assignment(tried.assignment, group.zero) : 'no variables';
        step({
          line: tried.fails ? 2 : 1,
          says: `With $n = ${length}$: ${values}. The sides ${tried.fails ? 'differ' : 'agree'}.`,
          state,
        });
      });
      if (!outcome.counterexample)
        step({ line: 3, says: 'No short assignment is a counterexample, so there is none.', state: [] });
    },
    MOST_STEPS,
  );
  return {
    text: `A counterexample needs at most $c = ${degree}$ of its variables to differ from $${say.element(group.zero)}$. Fewer assignments still are enough: like a polynomial, each side has degree at most $c$, so it is determined by the assignments that are made of at most $c$ generators in all.`,
    lines: [
      { label: 'Generators', formula: say.set(group.generators()) },
      { label: 'Assignments left by the theorem', formula: figure(sparse) },
      { label: 'Short assignments tried', formula: figure(evaluations) },
    ],
    trace,
  };
}

export function workingOf(decision: Decision, write: Writer): Working | undefined {
  if (decision.on === 'maps') return undefined;
  const { verdict } = decision;
  const method = chooseMethod(decidingAlgebra(decision.algebra, write.identity));
  if (verdict.method === 'dihedral-group' && method.name === 'dihedral-group')
    return dihedralWorking(method.dihedral, verdict, write);
  if (verdict.method === 'nilpotent-ring' && method.name === 'nilpotent-ring')
    return ringWorking(method.ring, method.degree, verdict, write);
  if (!('degree' in method)) return undefined;
  return shortWorking('ring' in method ? method.ring : method.algebra, method.degree, verdict.evaluations, write);
}
