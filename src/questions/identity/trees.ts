import { Evaluator } from '../../algebra/identity/evaluator';
import { evaluateOnMaps } from '../../algebra/identity/maps';
import { compile } from '../../algebra/identity/program';
import { partsOf, productOf, sumOf, type Term } from '../../algebra/identity/term';
import type { Prose } from '../../language/prose/prose';
import type { Decision } from './decision';
import type { Writer } from './writer';

/** A subterm with its value under the counterexample. For maps, `value` is its value at the point `at`. */
export interface ValueTree {
  label: Prose;
  value: number;
  at?: number;
  /** Set when the subterm is this variable. */
  variable?: number;
  children: ValueTree[];
}

const MOST_LEAVES = 8;
const MOST_CHILDREN = 4;
const MOST_LEVELS = 5;

/** The parts of a term. Those of a long sum or product are gathered into a few runs. */
function childrenOf(term: Term, room: number): readonly Term[] {
  const parts = partsOf(term);
  if (term.kind === 'commutator' && parts.length > 2) return [{ ...term, parts: parts.slice(0, -1) }, parts.at(-1)!];
  if (parts.length <= Math.max(room, 2)) return parts;
  const [runs, join] = [Math.max(2, Math.min(room, MOST_CHILDREN)), term.kind === 'sum' ? sumOf : productOf];
  const cut = (i: number): number => Math.ceil((i * parts.length) / runs);
  return Array.from({ length: runs }, (_, i) => join(parts.slice(cut(i), cut(i + 1))));
}

/** Both sides under a counterexample, unfolded from the top for as long as they fit on a screen. */
export function valueTrees(decision: Decision, write: Writer, point?: number): ValueTree[] {
  const { identity, say } = write;
  function valueOf(term: Term, at?: number): number {
    const program = compile({ ...identity, left: term, right: { kind: 'zero' } });
    if (decision.on === 'tables')
      return new Evaluator(program, decision.algebra).assign(decision.verdict.counterexample!).left;
    const { maps, verdict } = decision;
    return evaluateOnMaps(program, maps.group, verdict.counterexample!, say.convention, identity.members)[0][at!];
  }
  const leaf = (term: Term, at?: number): ValueTree => ({
    label: write.term(term, 18),
    value: valueOf(term, at),
    at,
    variable: term.kind === 'variable' ? term.index : undefined,
    children: [],
  });

  /** In a composite, each factor acts on the value of the one that acts before it. */
  function leavesBelow(term: Term, parts: readonly Term[], start?: number): ValueTree[] {
    if (term.kind !== 'product' || start === undefined) return parts.map((part) => leaf(part, start));
    const inOrder = <Item>(items: readonly Item[]): Item[] =>
      say.convention === 'right' ? items.toReversed() : [...items];
    const leaves: ValueTree[] = [];
    for (const part of inOrder(parts)) leaves.push(leaf(part, leaves.at(-1)?.value ?? start));
    return inOrder(leaves);
  }

  return [identity.left, identity.right].map((side) => {
    const root = leaf(side, point);
    const pending = [{ term: side, node: root, level: 1 }];
    let leaves = 1;
    for (const { term, node, level } of pending) {
      const parts = childrenOf(term, MOST_LEAVES - leaves + 1);
      if (parts.length === 0 || level === MOST_LEVELS || leaves + parts.length - 1 > MOST_LEAVES) continue;
      leaves += parts.length - 1;

      node.children = leavesBelow(term, parts, node.at);
      parts.forEach((part, i) => pending.push({ term: part, node: node.children[i], level: level + 1 }));
    }
    return root;
  });
}
