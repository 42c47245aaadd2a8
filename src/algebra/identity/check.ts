import { limitText } from '../limits';
import type { NearRing } from '../near-ring/near-ring';
import { Refusal } from '../refusal';
import { groupAlgebra, nearRingAlgebra, type AdditiveAlgebra, type Algebra } from './algebra';
import { checkDihedral, type DihedralOutcome } from './dihedral';
import { Evaluator, simplified } from './evaluator';
import { chooseMethod, type Method } from './method';
import { checkNilpotentRing, type SplittingOutcome } from './nilpotent-ring';
import { compile, Op } from './program';
import { search, type SearchOptions } from './search';
import { tryShortAssignments } from './short-assignments';
import { unlessTooLong, type Identity, type Outcome } from './term';

export type TableOutcome =
  | (Outcome & { method: 'nilpotent-group' | 'short-assignments' | 'search' })
  | (DihedralOutcome & { method: 'dihedral-group' })
  | (SplittingOutcome & { method: 'nilpotent-ring' });

export const isAdditive = (identity: Identity): boolean =>
  !compile(identity).op.some((op) => op === Op.multiply || op === Op.one);

/** The algebra whose method decides the identity: a near-ring's group, if there is no product and that helps. */
export function decidingAlgebra(algebra: Algebra, identity: Identity): Algebra {
  const { group, times } = algebra;
  if (!group || !times || !isAdditive(identity)) return algebra;
  const helps = chooseMethod(algebra).name === 'search' && chooseMethod(groupAlgebra(group)).name !== 'search';
  return helps ? groupAlgebra(group) : algebra;
}

function inPolynomialTime(method: Method, identity: Identity, options: SearchOptions): TableOutcome | null {
  const { progress } = options;
  const short = (algebra: AdditiveAlgebra, degree: number): Outcome =>
    tryShortAssignments(compile(identity), algebra, degree, progress);
  switch (method.name) {
    case 'nilpotent-group':
      return { method: method.name, ...short(method.algebra, method.degree) };
    case 'dihedral-group': {
      const outcome = unlessTooLong(() => checkDihedral(identity, method.dihedral, progress));
      return outcome && { method: method.name, ...outcome };
    }
    case 'nilpotent-ring': {
      const outcome = unlessTooLong(() => checkNilpotentRing(identity, method.ring, progress));
      return outcome
        ? { method: method.name, ...outcome }
        : { method: 'short-assignments', ...short(method.ring, method.degree) };
    }
    case 'search':
      return null;
  }
}

/** Decides an identity by the best method that the tables allow. */
export function checkIdentity(whole: Algebra, identity: Identity, options: SearchOptions = {}): TableOutcome {
  const algebra = decidingAlgebra(whole, identity);
  const quick = inPolynomialTime(chooseMethod(algebra), identity, options);
  if (quick) return quick;
  const program = compile(identity);
  const outcome = search(program, algebra, options);
  const found = outcome.counterexample;
  const plain = algebra.zero ?? algebra.one ?? 0;
  return {
    method: 'search',
    ...outcome,
    counterexample: found && simplified(new Evaluator(program, algebra), found, plain),
  };
}

/** A sweep of more table look-ups than this is too slow to repeat for each near-ring of a list. */
const FILTER_WORK = 1e9;

/**
 * Whether a near-ring satisfies an identity, for filtering many of them. An identity that names 1, or an element by its
 * number, fails where there is no such element. Refuses one that it cannot decide.
 */
export function holdsIn(nearRing: NearRing, identity: Identity, convention: 'left' | 'right' = 'right'): boolean {
  const algebra = nearRingAlgebra(nearRing, convention);
  const { op, a } = compile(identity);
  const isMissing = (kind: number, line: number): boolean =>
    kind === Op.one ? algebra.one === null : kind === Op.constant && a[line] >= algebra.size;
  if (op.some(isMissing)) return false;
  const { counterexample, complete } = checkIdentity(algebra, identity, { workLimit: FILTER_WORK });
  if (!complete)
    throw new Refusal(
      `This identity has too many variables: checking it is past the limit of ${limitText(FILTER_WORK)} steps.`,
    );
  return counterexample === null;
}
