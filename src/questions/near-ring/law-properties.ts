import type { NearRing } from '../../algebra/near-ring/near-ring';
import { abelianFailure, distributiveSpan, ringFailure, zeroPartFailure } from '../../algebra/near-ring/properties';
import {
  exception,
  identityElement,
  isConstant,
  isDistributive,
  isZeroSymmetric,
  leftLawFailure,
  zeroSymmetricPart,
} from '../../algebra/near-ring/special-elements';
import { commutativityFailure } from '../../algebra/table/laws';
import type { Wording } from '../../language/prose/wording';
import { property } from './property';
import { leftLawRefuted, no, prefaced, productEquation, unequalSums, yes, type YesNoAnswer } from './verdicts';

// The properties that are laws of the two operations.

const otherLaw = (say: Wording): string =>
  `$${say.times('a', '(b + c)')} = ${say.times('a', 'b')} + ${say.times('a', 'c')}$`;

export const notDistributive = (nearRing: NearRing, say: Wording, a: number): YesNoAnswer =>
  leftLawRefuted(nearRing, say, a, leftLawFailure(nearRing, a)!);

function timesZero(nearRing: NearRing, say: Wording, a: number): YesNoAnswer {
  const { zero } = nearRing.group;
  return no(`${productEquation(nearRing, say, a, zero)}.`, [a], [[a, zero]]);
}

const zeroLine = (say: Wording): string => (say.convention === 'right' ? 'column' : 'row');

export function zeroPartIsRing(nearRing: NearRing, say: Wording): YesNoAnswer {
  const failure = zeroPartFailure(nearRing);
  if (!failure)
    return yes(
      'The additive generators of $N_0$ commute, and they distribute over its sums.',
      zeroSymmetricPart(nearRing).sorted(),
    );
  return prefaced(
    'Within $N_0$,',
    failure.law === 'abelian'
      ? unequalSums(nearRing, say, failure.pair)
      : leftLawRefuted(nearRing, say, failure.a, failure.pair),
  );
}

export function noIdentity(nearRing: NearRing, say: Wording): YesNoAnswer {
  const elements = nearRing.group.elements();
  const e = elements.find((e) => elements.every((x) => nearRing.multiply(x, e) === x));
  if (e === undefined) return no(`No element $e$ has $${say.times('x', 'e')} = x$ for all $x$.`);
  const x = elements.find((x) => nearRing.multiply(e, x) !== x)!;
  return no(
    `An identity would equal the ${say.side('right')} identity $${say.element(e)}$, but ${productEquation(nearRing, say, e, x)}.`,
    [e, x],
    [[e, x]],
  );
}

export const LAW_PROPERTIES = {
  'zero-symmetric': property({
    topic: 'basic',
    definition: (say) => `$${say.times('a', '0')} = 0$ for all $a$`,
    failure: (nearRing) => exception(nearRing, isZeroSymmetric),
    whyNot: timesZero,
    why: ({ group }, say) => yes(`The ${zeroLine(say)} of zero holds only zero.`, [group.zero]),
    gap: 'Length(zeroPart) = Size(N)',
    fromGenerators: true,
    compared: 20,
  }),
  constant: property({
    topic: 'addition',
    definition: (say) => `$${say.times('a', '0')} = a$ for all $a$`,
    failure: (nearRing) => exception(nearRing, isConstant),
    whyNot: timesZero,
    why: ({ group }, say) =>
      yes(`The ${zeroLine(say)} of zero says so, and then $${say.times('a', 'b')} = a$ always.`, [group.zero]),
    gap: 'Length(zeroPart) = 1',
  }),
  abelian: property({
    topic: 'basic',
    definition: () => '$a + b = b + a$ for all $a$ and $b$',
    failure: abelianFailure,
    whyNot: unequalSums,
    why: ({ group }) => ({
      ...yes(group.generators().length < 2 ? '$(N, +)$ is cyclic.' : 'The generators of $(N, +)$ commute.'),
      inAddition: true,
    }),
    gap: 'IsAbelianNearRing(N)',
    fromGenerators: true,
    compared: 10,
  }),
  commutative: property({
    topic: 'basic',
    definition: () => '$a·b = b·a$ for all $a$ and $b$',
    failure: ({ times }) => commutativityFailure(times),
    whyNot(nearRing, say, pair) {
      const [a, b] = pair;
      const reason = `${productEquation(nearRing, say, a, b)} but ${productEquation(nearRing, say, b, a)}.`;
      return no(reason, pair, [pair, [b, a]]);
    },
    why: () => yes('The multiplication table is symmetric about its diagonal.'),
    gap: 'IsCommutative(N)',
    compared: 50,
  }),
  distributive: property({
    topic: 'basic',
    definition: (say) => `the other distributive law ${otherLaw(say)} holds too`,
    failure: (nearRing) => exception(nearRing, isDistributive),
    whyNot: notDistributive,
    why: (_, say) => yes(`Each map $x ↦ ${say.times('a', 'x')}$ is an endomorphism of $(N, +)$.`),
    gap: 'IsDistributiveNearRing(N)',
    fromGenerators: true,
    compared: 30,
  }),
  'distributively-generated': property({
    topic: 'addition',
    words: 'distributively generated',
    definition: () => 'the distributive elements generate $(N, +)$',
    failure(nearRing) {
      const sums = distributiveSpan(nearRing);
      return sums.order < nearRing.size ? sums : null;
    },
    whyNot({ group }, say, sums) {
      const missing = group.elements().find((x) => !sums.has(x))!;
      return no(
        `Sums of distributive elements give only $${say.set(sums.sorted())}$, which lacks $${say.element(missing)}$.`,
        [missing],
      );
    },
    why(nearRing, say) {
      if (nearRing.size === 1) return yes('Zero is distributive.');
      const { generators } = distributiveSpan(nearRing);
      return yes(`The distributive elements in $${say.set(generators)}$ generate it.`, generators);
    },
    gap: 'Size(Subgroup(GroupReduct(N), List(distributive, GroupElementRepOfNearRingElement))) = Size(N)',
  }),
  ring: property({
    topic: 'basic',
    noun: true,
    definition: () => 'it is abelian and distributive',
    failure: ringFailure,
    whyNot: (nearRing, say, witness) =>
      typeof witness === 'number'
        ? prefaced('It is not distributive:', notDistributive(nearRing, say, witness))
        : prefaced('It is not abelian:', unequalSums(nearRing, say, witness)),
    why: () => yes('Addition commutes, and both distributive laws hold.'),
    gap: 'IsAbelianNearRing(N) and IsDistributiveNearRing(N)',
    fromGenerators: true,
    compared: 40,
  }),
  'with-identity': property({
    topic: 'basic',
    words: 'with identity',
    question: 'has-identity',
    definition: () => 'some element $1$ has $1·a = a·1 = a$ for all $a$',
    failure: (nearRing) => (identityElement(nearRing) === null ? 'no identity' : null),
    whyNot: noIdentity,
    why(nearRing, say) {
      const one = identityElement(nearRing)!;
      return yes(`The identity is $${say.element(one)}$.`, [one]);
    },
    gap: 'One(N) <> fail',
    impliesIdentity: true,
    compared: 60,
  }),
};
