import { span, type Subgroup } from '../../algebra/group/closure';
import { ideals } from '../../algebra/near-ring/ideals';
import type { NearRing } from '../../algebra/near-ring/near-ring';
import { multiplierRepresentatives, planarityFailure } from '../../algebra/near-ring/planarity';
import { primeFailure, properMember } from '../../algebra/near-ring/prime';
import {
  abelianFailure,
  modularLeftIdeal,
  nonLinearElement,
  nonQuasiregular,
  nonUnits,
  nonZeroIdempotent,
  powerSeries,
  squareZero,
  unitSum,
  zeroDivisors,
} from '../../algebra/near-ring/properties';
import {
  exception,
  identityElement,
  isIdempotent,
  isNilpotent,
  isRegular,
  nilpotencyIndex,
  zeroSymmetricPart,
} from '../../algebra/near-ring/special-elements';
import { counted } from '../../language/prose/prose';
import type { Wording } from '../../language/prose/wording';
import { noIdentity, notDistributive } from './law-properties';
import { property, type Decision } from './property';
import { factors, no, power, prefaced, productEquation, unequalSums, yes, type YesNoAnswer } from './verdicts';

// The properties that speak of special elements, ideals and equations.

/** The witness against a property that needs an identity other than zero. */
const lackOfIdentity = (nearRing: NearRing): 'no identity' | null =>
  nearRing.size === 1 || identityElement(nearRing) === null ? 'no identity' : null;

const identityLacking = (nearRing: NearRing, say: Wording): YesNoAnswer =>
  nearRing.size === 1 ? no('Zero is the only element.') : prefaced('It has no identity.', noIdentity(nearRing, say));

const squared = (nearRing: NearRing, say: Wording, a: number): YesNoAnswer =>
  no(`${productEquation(nearRing, say, a, a)}.`, [a], [[a, a]]);

const classes = (count: number): string => counted(count, 'class', 'classes');

/** Whether an ideal is prime. `name` stands for it in the reason. */
export const primeness = (idealOf: (nearRing: NearRing) => Subgroup, name: string): Decision<[Subgroup, Subgroup]> => ({
  failure: (nearRing) => primeFailure(nearRing, idealOf(nearRing)),
  whyNot(_, say, pair) {
    const [left, right] = pair.map((member) => member.sorted());
    const reason =
      pair[0] === pair[1]
        ? `The ideal $I = ${say.set(left)}$ does not lie in $${name}$, but $I·I$ does.`
        : `The ideals $I = ${say.set(left)}$ and $J = ${say.set(right)}$ do not lie in $${name}$, but $${say.times('I', 'J')}$ does.`;
    return { ...no(reason, [...left, ...right]), witness: [left, right] };
  },
  why: () => yes(`Any two principal ideals outside $${name}$ have a product outside it.`),
});

export const STRUCTURE_PROPERTIES = {
  boolean: property({
    topic: 'division',
    words: 'Boolean',
    definition: () => '$a·a = a$ for all $a$',
    failure: (nearRing) => exception(nearRing, isIdempotent),
    whyNot: squared,
    why: () => yes('The diagonal of the multiplication table lists the elements in order.'),
    gap: 'IsBooleanNearRing(N)',
  }),
  regular: property({
    topic: 'division',
    definition: () => 'each $a$ has an $x$ with $a·x·a = a$',
    failure: (nearRing) => exception(nearRing, isRegular),
    whyNot(nearRing, say, a) {
      const values = new Set(nearRing.group.elements().map((x) => nearRing.multiply(nearRing.multiply(a, x), a)));
      const taken = say.set([...values].sort((x, y) => x - y));
      return no(`$${say.operand(a)}·x·${say.operand(a)}$ takes only the values $${taken}$.`, [a]);
    },
    why: () => yes('A search of the table finds such an $x$ for every $a$.'),
    gap: 'IsRegularNearRing(N)',
    compared: 70,
  }),
  integral: property({
    topic: 'zero',
    definition: () => '$a·b = 0$ only if $a = 0$ or $b = 0$',
    failure: zeroDivisors,
    whyNot: (nearRing, say, pair) => no(`${productEquation(nearRing, say, ...pair)}.`, pair, [pair]),
    why: () => yes('In the multiplication table, zero stands only in its own row and column.'),
    gap: 'IsIntegralNearRing(N)',
  }),
  nil: property({
    topic: 'zero',
    definition: () => 'every element has a power that is $0$',
    failure: (nearRing) => exception(nearRing, isNilpotent),
    whyNot(nearRing, say, a) {
      const powers = new Set([a]);
      for (const x of powers) powers.add(nearRing.multiply(x, a));
      return no(`The powers of $${say.element(a)}$ are $${say.set([...powers])}$.`, [a]);
    },
    why(nearRing) {
      const indices = nearRing.group.elements().map((x) => nilpotencyIndex(nearRing, x)!);
      return yes(`$a^{${Math.max(...indices)}} = 0$ for all $a$.`);
    },
    gap: 'IsNilNearRing(N)',
  }),
  nilpotent: property({
    topic: 'zero',
    definition: () => 'for some $k$, every product of $k$ factors is $0$',
    failure: nonZeroIdempotent,
    whyNot: (_, say, e) => no(`$${power(say, e, 'k')} = ${say.element(e)}$ for every $k$.`, [e], [[e, e]]),
    why(nearRing) {
      const orders = powerSeries(nearRing).map(({ order }) => order);
      return yes(
        `$N^{${orders.length}} = 0$: products of 1, 2, … factors generate subgroups of order ${orders.join(', ')}.`,
      );
    },
    gap: 'Size(N) = 1 or IsNilpotentNearRing(N)',
  }),
  'without-nilpotents': property({
    topic: 'zero',
    words: 'without nilpotents',
    question: 'has-no-nilpotents',
    definition: () => 'no element but $0$ has a power that is $0$',
    failure: squareZero,
    whyNot: squared,
    why: () => yes('Only zero has square zero, and a nilpotent element other than zero would have such a power.'),
    gap: 'IsNilpotentFreeNearRing(N)',
  }),
  quasiregular: property({
    topic: 'zero',
    definition: (say) => `each $z$ lies in the ${say.side('left')} ideal generated by all $n − ${say.times('n', 'z')}$`,
    failure: nonQuasiregular,
    whyNot(nearRing, say, z) {
      const ideal = say.set(modularLeftIdeal(nearRing, z).sorted());
      return no(`For $z = ${say.element(z)}$ that ${say.side('left')} ideal is $${ideal}$.`, [z]);
    },
    why: (_, say) => yes(`For each $z$, that ${say.side('left')} ideal was built and found to hold $z$.`),
    gap: 'IsQuasiregularNearRing(N)',
  }),
  prime: property({
    topic: 'primeness',
    definition: () => 'ideals with $I·J = 0$ have $I = 0$ or $J = 0$',
    ...primeness(({ group }) => span(group, []), '{0}'),
    gap: 'IsPrimeNearRing(N)',
  }),
  simple: property({
    topic: 'primeness',
    definition: () => 'its only ideals are $0$ and $N$',
    failure: (nearRing) => properMember(ideals(nearRing)),
    whyNot: (_, say, ideal) => no(`$${say.set(ideal.sorted())}$ is an ideal.`, ideal.sorted()),
    why: () => yes('Each element other than zero generates all of $N$ as an ideal.'),
    gap: 'IsSimpleNearRing(N)',
  }),
  local: property({
    topic: 'division',
    definition: () => 'it has an identity, and the elements without an inverse form a subgroup of $(N, +)$',
    failure: (nearRing) => lackOfIdentity(nearRing) ?? unitSum(nearRing),
    whyNot(nearRing, say, witness) {
      if (witness === 'no identity') return identityLacking(nearRing, say);
      const [a, b] = witness;
      const unit = nearRing.group.add(a, b);
      const sum = `$${say.operand(a)} + ${say.operand(b)} = ${say.element(unit)}$`;
      return { ...no(`${sum} is a unit, though neither summand is.`, [a, b, unit]), inAddition: true };
    },
    why(nearRing, say) {
      const rest = nonUnits(nearRing);
      return yes(`The non-units form the subgroup $${say.set(rest)}$.`, rest);
    },
    gap: 'Size(N) > 1 and units <> [] and\n  ForAll(AsList(N), a -> a in units or ForAll(AsList(N), b -> b in units or not a + b in units))',
    impliesIdentity: true,
  }),
  'abstract-affine': property({
    topic: 'addition',
    words: 'abstract affine',
    definition: () => 'it is abelian, and every element of $N_0$ is distributive',
    failure: (nearRing) => abelianFailure(nearRing) ?? nonLinearElement(nearRing),
    whyNot: (nearRing, say, witness) =>
      typeof witness === 'number'
        ? prefaced(
            `$${say.element(witness)}$ lies in $N_0$ and is not distributive:`,
            notDistributive(nearRing, say, witness),
          )
        : prefaced('It is not abelian:', unequalSums(nearRing, say, witness)),
    why(nearRing) {
      const part = zeroSymmetricPart(nearRing);
      const constants = counted(nearRing.size / part.order, 'constant');
      return yes(
        `$N_0$ is a ring of order ${part.order} that acts linearly on the group of ${constants}.`,
        part.sorted(),
      );
    },
    gap: 'IsAbelianNearRing(N) and ForAll(zeroPart, x -> x in distributive)',
  }),
  'near-field': property({
    topic: 'basic',
    noun: true,
    definition: () => 'it has an identity $1 ≠ 0$, and every element but $0$ has an inverse',
    failure: (nearRing) =>
      lackOfIdentity(nearRing) ?? nonUnits(nearRing).find((a) => a !== nearRing.group.zero) ?? null,
    whyNot: (nearRing, say, a) =>
      a === 'no identity' ? identityLacking(nearRing, say) : no(`$${say.element(a)}$ has no inverse.`, [a]),
    why: ({ size }) => yes(`The non-zero elements form a group of order ${size - 1} under multiplication.`),
    gap: 'IsNearField(N)',
    impliesIdentity: true,
    compared: 80,
  }),
  planar: property({
    topic: 'division',
    definition: (say) =>
      `at least three elements multiply differently from the ${say.side('right')}, and for any two that do, $${say.times('x', 'a')} = ${say.times('x', 'b')} + c$ has exactly one solution`,
    failure: planarityFailure,
    whyNot(_, say, failure) {
      if (failure.kind === 'few-multipliers') return no(`It has only ${classes(failure.classes)} of multipliers.`);
      const { a, b, x } = failure;
      const equation = `${say.times('x', say.operand(a))} = ${say.times('x', say.operand(b))}`;
      return no(
        `$${say.element(a)}$ and $${say.element(b)}$ multiply differently, but $${equation}$ has a solution besides zero: $${factors(say, x, a)} = ${factors(say, x, b)}$.`,
        [a, b, x],
        [a, b].map((c) => [x, c]),
      );
    },
    why: (nearRing, say) =>
      yes(
        `It has ${classes(multiplierRepresentatives(nearRing).length)} of multipliers, and two of different classes agree only at $x = 0$. So $x ↦ −${say.times('x', 'b')} + ${say.times('x', 'a')}$ is one to one, and hence onto.`,
      ),
    gap: 'IsPlanarNearRing(N)',
    compared: 90,
  }),
};
