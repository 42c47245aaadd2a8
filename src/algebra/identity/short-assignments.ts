import type { Group } from '../group/group';
import { perObject } from '../lazy';
import { silent, type Progress } from '../progress';
import type { AdditiveAlgebra } from './algebra';
import { Evaluator } from './evaluator';
import type { Program } from './program';
import type { Outcome } from './term';

/** Entry i lists the elements that are a sum of i generators and of no fewer. */
export const elementsByLength = perObject((group: Group): number[][] => {
  const seen = new Set([group.zero]);
  const layers: number[][] = [];
  for (let layer = [group.zero]; layer.length > 0;) {
    layers.push(layer);
    const sums = layer.flatMap((x) => group.generators().map((g) => group.add(x, g)));
    layer = sums.filter((x) => !seen.has(x) && seen.add(x));
  }
  return layers;
});

/** The number of assignments in which at most `most` variables are not zero, and a variable has `choices` other values. */
export function countSparse(variables: number, choices: number, most: number): bigint {
  let [total, term] = [1n, 1n];
  for (let i = 1; i <= Math.min(most, variables); i++) {
    term = (term * BigInt(variables - i + 1) * BigInt(choices)) / BigInt(i);
    total += term;
  }
  return total;
}

/** Entry i is the number of assignments whose values have lengths that add up to i. */
function countShort(variables: number, layers: readonly number[][], degree: number): number[] {
  let counts = [1, ...new Array<number>(degree).fill(0)];
  for (let i = 0; i < variables; i++)
    counts = counts.map((_, total) =>
      layers.slice(0, total + 1).reduce((sum, layer, length) => sum + layer.length * counts[total - length], 0),
    );
  return counts;
}

/**
 * Decides an identity whose sides are polynomial maps of at most this degree: the class of a nilpotent group, or one
 * less than the index of a nilpotent ring. Polach's Theorem 2.6 tries the assignments with at most `degree` variables
 * that are not zero. Fewer are enough: each difference x ↦ −p(x) + p(x + g) lowers the degree, so p is determined by
 * its values on the sums of at most `degree` generators of Gᵏ. They are tried from the shortest up.
 */
export function tryShortAssignments(
  program: Program,
  algebra: AdditiveAlgebra,
  degree: number,
  progress: Progress = silent,
  watch?: (evaluator: Evaluator, length: number) => void,
): Outcome {
  const { group } = algebra;
  const layers = elementsByLength(group);
  const total = countShort(program.variables, layers, degree).reduce((sum, count) => sum + count);
  const evaluator = new Evaluator(program, algebra).assign(new Array<number>(program.variables).fill(group.zero));
  let evaluations = 0;

  /** Spends exactly `rest` more generators on the variables from `first` on. It stops at a counterexample. */
  function fails(first: number, rest: number, length: number): boolean {
    if (rest === 0) {
      if (++evaluations % 1024 === 0) progress('Trying short assignments', evaluations, total);
      watch?.(evaluator, length);
      return evaluator.fails;
    }
    for (let variable = first; variable < program.variables; variable++) {
      for (let spent = Math.min(rest, layers.length - 1); spent > 0; spent--)
        for (const value of layers[spent]) {
          evaluator.change(variable, value);
          if (fails(variable + 1, rest - spent, length)) return true;
        }
      evaluator.change(variable, group.zero);
    }
    return false;
  }

  for (let length = 0; length <= degree; length++)
    if (fails(0, length, length)) return { counterexample: evaluator.assignment, complete: true, evaluations };
  return { counterexample: null, complete: true, evaluations };
}
