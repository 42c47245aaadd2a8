import type { NearRing } from '../../algebra/near-ring/near-ring';
import {
  elementsThat,
  identityElement,
  innerInverse,
  inverse,
  isConstant,
  isDistributive,
  isIdempotent,
  isNilpotent,
  isRegular,
  isUnit,
  isZeroSymmetric,
  leftLawFailure,
  nilpotencyIndex,
  nonCommuting,
  type ElementTest,
} from '../../algebra/near-ring/special-elements';
import type { Prose } from '../../language/prose/prose';
import type { Wording } from '../../language/prose/wording';
import { factors, leftLawRefuted, power, productEquation } from './verdicts';

/** All that the app knows of one kind of special element. Its key in the registry is its name in links. */
interface Kind {
  /** The question that lists them. */
  question: string;
  /** For the set, and for one element. */
  labels: [plural: Prose, singular: string];
  /** What an element a of this kind does. */
  definition(say: Wording): Prose;
  test: ElementTest;
  /** Why the element is of this kind, or why not. */
  reason(nearRing: NearRing, a: number, say: Wording): Prose;
  /** GAP code that lists them for the left near-ring N, in the variables of `formats/write/gap/definitions.ts`. */
  gap: string;
}

const timesZero: Kind['reason'] = (nearRing, a, say) => `${productEquation(nearRing, say, a, nearRing.group.zero)}.`;

export const ELEMENT_KINDS = {
  idempotent: {
    question: 'idempotents',
    labels: ['Idempotent', 'Idempotent'],
    definition: () => '$a·a = a$',
    test: isIdempotent,
    reason: (nearRing, a, say) => `${productEquation(nearRing, say, a, a)}.`,
    gap: 'Set(IdempotentElements(N), member)',
  },
  nilpotent: {
    question: 'nilpotent-elements',
    labels: ['Nilpotent', 'Nilpotent'],
    definition: () => '$a^k = 0$ for some $k$',
    test: isNilpotent,
    reason(nearRing, a, say) {
      const k = nilpotencyIndex(nearRing, a);
      return k === null ? 'Its powers repeat before any is zero.' : `$${power(say, a, k)}$ is zero.`;
    },
    gap: 'Set(NilpotentElements(N), pair -> member(pair[1]))',
  },
  distributive: {
    question: 'distributive-elements',
    labels: ['Distributive', 'Distributive'],
    definition: (say) =>
      `$${say.times('a', '(b + c)')} = ${say.times('a', 'b')} + ${say.times('a', 'c')}$ for all $b$ and $c$`,
    test: isDistributive,
    reason(nearRing, a, say) {
      const pair = leftLawFailure(nearRing, a);
      if (pair) return leftLawRefuted(nearRing, say, a, pair).reason!;
      return `$x ↦ ${say.times(say.operand(a), 'x')}$ is an endomorphism of $(N, +)$.`;
    },
    gap: 'Set(distributive, member)',
  },
  regular: {
    question: 'regular-elements',
    labels: ['Regular', 'Regular'],
    definition: () => '$a·x·a = a$ for some $x$',
    test: isRegular,
    reason(nearRing, a, say) {
      const x = innerInverse(nearRing, a);
      if (x === null) return `No $x$ has $${say.operand(a)}·x·${say.operand(a)} = ${say.element(a)}$.`;
      return `$${factors(say, a, x, a)} = ${say.element(a)}$.`;
    },
    gap: 'Set(RegularElements(N), member)',
  },
  unit: {
    question: 'units',
    labels: ['Units', 'Unit'],
    definition: () => '$a·b = b·a = 1$ for some $b$',
    test: isUnit,
    reason(nearRing, a, say) {
      if (identityElement(nearRing) === null) return '$N$ has no identity.';
      const b = inverse(nearRing, a);
      return b === null ? 'None of its products is the identity.' : `Its inverse is $${say.element(b)}$.`;
    },
    gap: 'Set(units, member)',
  },
  central: {
    question: 'centre',
    labels: ['Centre', 'Central'],
    definition: () => '$a·x = x·a$ for all $x$',
    test: (nearRing, a) => nonCommuting(nearRing, a) === null,
    reason(nearRing, a, say) {
      const x = nonCommuting(nearRing, a);
      if (x === null) return 'Its row and its column in the multiplication table agree.';
      return `${productEquation(nearRing, say, a, x)} but ${productEquation(nearRing, say, x, a)}.`;
    },
    gap: 'Set(Filtered(AsList(N), a -> ForAll(AsList(N), x -> a * x = x * a)), member)',
  },
  'zero-symmetric': {
    question: 'zero-symmetric-part',
    labels: ['$N_0$', 'Zero-symmetric'],
    definition: (say) => `$${say.times('a', '0')} = 0$`,
    test: isZeroSymmetric,
    reason: timesZero,
    gap: 'Set(zeroPart, member)',
  },
  constant: {
    question: 'constant-part',
    labels: ['$N_c$', 'Constant'],
    definition: (say) => `$${say.times('a', '0')} = a$`,
    test: isConstant,
    reason: timesZero,
    gap: 'Set(Filtered(AsList(N), a -> Zero(N) * a = a), member)',
  },
} as const satisfies Record<string, Kind>;

export type ElementKind = keyof typeof ELEMENT_KINDS;

export type ElementQuestion = (typeof ELEMENT_KINDS)[ElementKind]['question'];

export const elementsOfKind = (nearRing: NearRing, kind: ElementKind): number[] =>
  elementsThat(nearRing, ELEMENT_KINDS[kind].test);
