import { nonZeroDerivation } from '../../algebra/near-ring/derivations';
import {
  equiprimeFailure,
  insertionFailure,
  isStronglyRegular,
  threePrimeFailure,
  threeSemiprimeFailure,
  weakDivisibilityFailure,
} from '../../algebra/near-ring/notions';
import { exception } from '../../algebra/near-ring/special-elements';
import type { NearRing } from '../../algebra/near-ring/near-ring';
import type { Pair } from '../../algebra/table/table';
import type { Wording } from '../../language/prose/wording';
import { property } from './property';
import { factors, no, productEquation, valueList, yes, type YesNoAnswer } from './verdicts';

// The properties that recent papers assume: kinds of primeness, of regularity, and derivations.

/** The cells in which a·n is multiplied by b, for all n. */
const throughAll = (nearRing: NearRing, a: number, b: number): Pair[] =>
  [...new Set(nearRing.group.elements().map((n) => nearRing.multiply(a, n)))].map((an) => [an, b]);

const column = (nearRing: NearRing, a: number): Pair[] => nearRing.group.elements().map((x) => [x, a]);

const vanishing = (nearRing: NearRing, say: Wording, [a, b]: Pair): YesNoAnswer =>
  no(
    `$${say.times(say.operand(a), 'n', say.operand(b))}$ is zero for every $n$.`,
    a === b ? [a] : [a, b],
    throughAll(nearRing, a, b),
  );

export const productRule = (say: Wording): string =>
  say.convention === 'right' ? 'd(x·y) = x·d(y) + d(x)·y' : 'd(x·y) = d(x)·y + x·d(y)';

/** GAP code for the derivations of the left near-ring N, as endomorphisms of its group. */
export const GAP_DERIVATIONS = `Filtered(Endomorphisms(GroupReduct(N)), function(f)
  local d;
  d := x -> AsNearRingElement(N, Image(f, GroupElementRepOfNearRingElement(x)));
  return ForAll(AsList(N), x -> ForAll(AsList(N), y -> d(x * y) = d(x) * y + x * d(y)));
end)`;

const GAP_NON_ZERO = 'Filtered(AsList(N), x -> x <> Zero(N))';

export const NOTION_PROPERTIES = {
  '3-prime': property({
    topic: 'primeness',
    definition: () => '$a·N·b = 0$ only if $a = 0$ or $b = 0$',
    failure: threePrimeFailure,
    whyNot: vanishing,
    why: () => yes('For any $a$ and $b$ other than zero, a search of the table finds an $n$ with $a·n·b ≠ 0$.'),
    gap: `ForAll(${GAP_NON_ZERO}, a -> ForAll(${GAP_NON_ZERO}, b ->\n  ForAny(AsList(N), n -> a * n * b <> Zero(N))))`,
    compared: 100,
  }),
  '3-semiprime': property({
    topic: 'primeness',
    definition: () => '$a·N·a = 0$ only if $a = 0$',
    failure: threeSemiprimeFailure,
    whyNot: (nearRing, say, a) => vanishing(nearRing, say, [a, a]),
    why: () => yes('For each $a$ other than zero, a search of the table finds an $n$ with $a·n·a ≠ 0$.'),
    gap: `ForAll(${GAP_NON_ZERO}, a -> ForAny(AsList(N), n -> a * n * a <> Zero(N)))`,
    compared: 110,
  }),
  equiprime: property({
    topic: 'primeness',
    definition: (say) =>
      `$${say.times('a', 'n', 'x')} = ${say.times('a', 'n', 'y')}$ for all $n$ only if $a = 0$ or $x = y$`,
    failure: equiprimeFailure,
    whyNot(nearRing, say, [a, x, y]) {
      const sides = [x, y].map((z) => say.times(say.operand(a), 'n', say.operand(z)));
      const cells = [x, y].flatMap((z) => throughAll(nearRing, a, z));
      return no(`$${sides.join(' = ')}$ for every $n$.`, [a, x, y], cells);
    },
    why: (_, say) =>
      yes(`For each $a$ other than zero, the products $${say.times('a', 'n')}$ tell all elements apart.`),
    gap: `ForAll(${GAP_NON_ZERO}, a ->\n  Size(Set(AsList(N), x -> List(AsList(N), n -> x * n * a))) = Size(N))`,
    compared: 120,
  }),
  ifp: property({
    topic: 'zero',
    words: 'IFP',
    question: 'has-ifp',
    definition: () => '$a·b = 0$ implies $a·n·b = 0$ for all $n$',
    failure: insertionFailure,
    whyNot(nearRing, say, [a, n, b]) {
      const an = nearRing.multiply(a, n);
      const inserted = `$${factors(say, a, n, b)} = ${say.element(nearRing.multiply(an, b))}$`;
      const cells: Pair[] = [
        [a, b],
        [a, n],
        [an, b],
      ];
      return no(`${productEquation(nearRing, say, a, b)} but ${inserted}.`, [a, n, b], cells);
    },
    why: () => yes('Every product that is zero was tried with each factor in between.'),
    gap: 'ForAll(AsList(N), a -> ForAll(AsList(N), b ->\n  a * b <> Zero(N) or ForAll(AsList(N), n -> a * n * b = Zero(N))))',
    compared: 130,
  }),
  'strongly-regular': property({
    topic: 'division',
    words: 'strongly regular',
    definition: (say) => `each $a$ has an $x$ with $${say.times('x', 'a^2')} = a$`,
    failure: (nearRing) => exception(nearRing, isStronglyRegular),
    whyNot(nearRing, say, a) {
      const square = nearRing.multiply(a, a);
      const reason = `${productEquation(nearRing, say, a, a)}, and no $x$ has $${say.times('x', say.operand(square))} = ${say.element(a)}$.`;
      return no(reason, [a], column(nearRing, square));
    },
    why: () => yes('A search of the table finds such an $x$ for every $a$.'),
    gap: 'ForAll(AsList(N), a -> ForAny(AsList(N), x -> a * a * x = a))',
    compared: 140,
  }),
  'weakly-divisible': property({
    topic: 'division',
    words: 'weakly divisible',
    definition: (say) =>
      `any $a$ and $b$ have an $x$ with $${say.times('x', 'a')} = b$ or $${say.times('x', 'b')} = a$`,
    failure: weakDivisibilityFailure,
    whyNot(nearRing, say, [a, b]) {
      const equation = (y: number, z: number): string => `$${say.times('x', say.operand(y))} = ${say.element(z)}$`;
      const equations = [...new Set([equation(a, b), equation(b, a)])].join(' or ');
      return no(`No $x$ has ${equations}.`, [a, b], [...column(nearRing, a), ...column(nearRing, b)]);
    },
    why: () => yes('A search of the table finds such an $x$ for every pair.'),
    gap: 'ForAll(AsList(N), a -> ForAll(AsList(N), b -> ForAny(AsList(N), x -> a * x = b or b * x = a)))',
    compared: 150,
  }),
  'with-derivation': property({
    topic: 'addition',
    words: 'with a non-zero derivation',
    question: 'has-non-zero-derivation',
    definition: (say) => `some additive map $d ≠ 0$ has $${productRule(say)}$`,
    failure: (nearRing) => (nonZeroDerivation(nearRing) ? null : 'none'),
    whyNot: () => no('A search through the endomorphisms of $(N, +)$ finds none.'),
    why: (nearRing, say) => yes(`One has the values $${valueList(say, nonZeroDerivation(nearRing)!)}$.`),
    gap: `ForAny(${GAP_DERIVATIONS}, f -> Size(Image(f)) > 1)`,
    compared: 160,
  }),
};
