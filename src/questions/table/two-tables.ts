import { perObject } from '../../algebra/lazy';
import { opposite, type Pair } from '../../algebra/table/table';
import { identityCandidates, isOperation, nonDistributiveTriple } from '../../algebra/table/unchecked';
import type { Prose } from '../../language/prose/prose';
import type { Side } from '../../language/prose/wording';
import { allOf, fails, holds, untested, type Axiom, type Finding } from './finding';
import { associativity, closure, commutativity, group, identity, inversesExcept } from './one-table';
import type { Operations } from './operation';

// Das, Algorithms 15 and 16, and the near-rings between them.

function distributivity({ plus, times }: Operations, side: Side): Finding {
  /** The factors of a product, given in the order of the right law. */
  const ordered = <Factor>(x: Factor, y: Factor): [Factor, Factor] => (side === 'right' ? [x, y] : [y, x]);
  const product = (x: number | Prose, y: number | Prose): Prose => times.term(...ordered(x, y));
  const sides = (a: number | Prose, b: number | Prose, c: number | Prose): Prose[] => [
    product(`(${plus.term(a, b)})`, c),
    plus.term(product(a, c), product(b, c)),
  ];
  const triple = nonDistributiveTriple(plus.table, side === 'right' ? times.table : opposite(times.table));
  if (!triple) {
    if (!isOperation(plus.table) || !isOperation(times.table)) return untested(plus, times);
    const law = side === 'right' ? sides('x', 'y', 'z') : sides('y', 'z', 'x');
    return holds(`$${law.join(' = ')}$ for all $x$, $y$ and $z$.`);
  }
  const [a, b, c] = triple;
  const [whole, first, second]: Pair[] = [plus.at(a, b), a, b].map((x) => ordered(x, c));
  const parts: Pair = [times.at(...first), times.at(...second)];
  const [left, right] = sides(a, b, c);
  return fails(
    `$${left} = ${times.equation(...whole)}$ but $${right} = ${plus.equation(...parts)}$.`,
    side === 'right' ? triple : [c, a, b],
    [...plus.cells(0, [a, b]), ...times.cells(0, whole), ...times.cells(1, first, second), ...plus.cells(1, parts)],
  );
}

export const distributiveLaw: Record<Side, (operations: Operations) => Finding> = {
  right: perObject((operations: Operations) => distributivity(operations, 'right')),
  left: perObject((operations: Operations) => distributivity(operations, 'left')),
};

/** Until the zero is known, every element that can still be the zero is let off. */
export const nonZeroInverses = perObject(({ plus, times }: Operations): Finding => {
  const { candidates, certain } = identityCandidates(plus.table);
  if (candidates.length === 0) return fails('The addition has no zero.');
  const finding = inversesExcept(times, candidates);
  return finding.verdict === 'holds' && !certain ? untested(plus) : finding;
});

const groupAndSemigroup = ({ plus, times }: Operations): Axiom[] => [
  [group(plus), 'The addition is not a group'],
  [closure(times), 'The multiplication is not closed'],
  [associativity(times), 'The multiplication is not associative'],
];

const lawAxiom = (operations: Operations, side: Side): Axiom => [
  distributiveLaw[side](operations),
  `The ${side} distributive law fails`,
];

export const nearRing = (operations: Operations, side: Side): Finding =>
  allOf(
    [...groupAndSemigroup(operations), lawAxiom(operations, side)],
    `It is a group under $+$ and a semigroup under $·$, and the ${side} distributive law holds.`,
  );

/** Das's section 7.4 asks for a group under ·, which only the zero ring is. A semigroup is meant. */
export const ring = (operations: Operations): Finding =>
  allOf(
    [
      [nearRing(operations, 'right')],
      lawAxiom(operations, 'left'),
      [commutativity(operations.plus), 'The addition is not commutative'],
    ],
    'It is an abelian group under $+$ and a semigroup under $·$, and both distributive laws hold.',
  );

const division = (operations: Operations): Axiom[] => [
  [operations.plus.table.size > 1 ? holds('') : fails('It needs an identity that is different from zero.')],
  [identity(operations.times), 'The multiplication has no identity'],
  [nonZeroInverses(operations)],
];

/** On either side. */
export function nearField(operations: Operations): Finding {
  const [right, left] = [distributiveLaw.right(operations), distributiveLaw.left(operations)];
  const side = right.verdict === 'fails' && left.verdict !== 'fails' ? 'left' : 'right';
  return allOf(
    [
      ...groupAndSemigroup(operations),
      [distributiveLaw[side](operations), 'Neither distributive law holds'],
      ...division(operations),
    ],
    `It is a ${side} near-ring with an identity, in which every non-zero element has an inverse.`,
  );
}

export const field = (operations: Operations): Finding =>
  allOf(
    [
      [ring(operations)],
      [commutativity(operations.times), 'The multiplication is not commutative'],
      ...division(operations),
    ],
    'It is a commutative ring with an identity, in which every non-zero element has an inverse.',
  );
