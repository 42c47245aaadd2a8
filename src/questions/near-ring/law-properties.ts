import type { NearRing } from '../../algebra/near-ring/near-ring';
import { distributiveSpan, nonLinearElement, zeroPartFailure } from '../../algebra/near-ring/properties';
import {
  exception,
  identityElement,
  leftLawFailure,
  zeroSymmetricPart,
} from '../../algebra/near-ring/special-elements';
import { commutativityFailure } from '../../algebra/table/laws';
import { counted } from '../../language/prose/prose';
import type { Wording } from '../../language/prose/wording';
import {
  no,
  prefaced,
  productEquation,
  unequalSums,
  leftLawRefuted,
  yes,
  type Property,
  type Verdict,
} from './verdicts';

// The properties that are laws of the two operations.

const otherLaw = (say: Wording): string =>
  `$${say.times('a', '(b + c)')} = ${say.times('a', 'b')} + ${say.times('a', 'c')}$`;

function abelian(nearRing: NearRing, say: Wording): Verdict {
  const { group } = nearRing;
  const pair = group.nonCommutingPair(group.generators());
  if (pair) return unequalSums(nearRing, say, pair);
  const reason = group.generators().length < 2 ? '$(N, +)$ is cyclic.' : 'The generators of $(N, +)$ commute.';
  return { ...yes(reason), inAddition: true };
}

function distributive(nearRing: NearRing, say: Wording): Verdict {
  const a = exception(nearRing, 'distributive');
  if (a !== null) return leftLawRefuted(nearRing, say, a, leftLawFailure(nearRing, a)!);
  return yes(`Each map $x ↦ ${say.times('a', 'x')}$ is an endomorphism of $(N, +)$.`);
}

/** The verdict on a law for a·0. */
function timesZero(nearRing: NearRing, say: Wording, kind: 'zero-symmetric' | 'constant', reason: string): Verdict {
  const [a, { zero }] = [exception(nearRing, kind), nearRing.group];
  return a === null ? yes(reason, [zero]) : no(`${productEquation(nearRing, say, a, zero)}.`, [a], [[a, zero]]);
}

const zeroLine = (say: Wording): string => (say.convention === 'right' ? 'column' : 'row');

export function zeroPartIsRing(nearRing: NearRing, say: Wording): Verdict {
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

export function identityVerdict(nearRing: NearRing, say: Wording): Verdict {
  const one = identityElement(nearRing);
  if (one !== null) return yes(`The identity is $${say.element(one)}$.`, [one]);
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
  'zero-symmetric': {
    definition: (say) => `$${say.times('a', '0')} = 0$ for all $a$`,
    decide: (nearRing, say) =>
      timesZero(nearRing, say, 'zero-symmetric', `The ${zeroLine(say)} of zero holds only zero.`),
  },
  constant: {
    definition: (say) => `$${say.times('a', '0')} = a$ for all $a$`,
    decide: (nearRing, say) =>
      timesZero(
        nearRing,
        say,
        'constant',
        `The ${zeroLine(say)} of zero says so, and then $${say.times('a', 'b')} = a$ always.`,
      ),
  },
  abelian: { definition: () => '$a + b = b + a$ for all $a$ and $b$', decide: abelian },
  commutative: {
    definition: () => '$a·b = b·a$ for all $a$ and $b$',
    decide(nearRing, say) {
      const pair = commutativityFailure(nearRing.times);
      if (!pair) return yes('The multiplication table is symmetric about its diagonal.');
      const [a, b] = pair;
      const reason = `${productEquation(nearRing, say, a, b)} but ${productEquation(nearRing, say, b, a)}.`;
      return no(reason, pair, [pair, [b, a]]);
    },
  },
  distributive: { definition: (say) => `the other distributive law ${otherLaw(say)} holds too`, decide: distributive },
  'distributively-generated': {
    definition: () => 'the distributive elements generate $(N, +)$',
    decide(nearRing, say) {
      const sums = distributiveSpan(nearRing);
      const missing = nearRing.group.elements().find((x) => !sums.has(x));
      if (missing !== undefined)
        return no(
          `Sums of distributive elements give only $${say.set(sums.sorted())}$, which lacks $${say.element(missing)}$.`,
          [missing],
        );
      if (sums.order === 1) return yes('Zero is distributive.');
      return yes(`The distributive elements in $${say.set(sums.generators)}$ generate it.`, sums.generators);
    },
  },
  ring: {
    definition: () => 'it is abelian and distributive',
    decide(nearRing, say) {
      const sums = abelian(nearRing, say);
      if (!sums.value) return prefaced('It is not abelian:', sums);
      const products = distributive(nearRing, say);
      if (!products.value) return prefaced('It is not distributive:', products);
      return yes('Addition commutes, and both distributive laws hold.');
    },
  },
  'with-identity': { definition: () => 'some element $1$ has $1·a = a·1 = a$ for all $a$', decide: identityVerdict },
  'abstract-affine': {
    definition: () => 'it is abelian, and every element of $N_0$ is distributive',
    decide(nearRing, say) {
      const sums = abelian(nearRing, say);
      if (!sums.value) return prefaced('It is not abelian:', sums);
      const a = nonLinearElement(nearRing);
      if (a !== null)
        return prefaced(
          `$${say.element(a)}$ lies in $N_0$ and is not distributive:`,
          leftLawRefuted(nearRing, say, a, leftLawFailure(nearRing, a)!),
        );
      const part = zeroSymmetricPart(nearRing);
      const constants = counted(nearRing.size / part.order, 'constant');
      return yes(
        `$N_0$ is a ring of order ${part.order} that acts linearly on the group of ${constants}.`,
        part.sorted(),
      );
    },
  },
} satisfies Record<string, Property>;
