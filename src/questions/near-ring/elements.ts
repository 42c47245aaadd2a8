import type { NearRing } from '../../algebra/near-ring/near-ring';
import {
  decompose,
  ELEMENT_TESTS,
  elementsOfKind,
  identityElement,
  innerInverse,
  inverse,
  nilpotencyIndex,
  nonCommuting,
  leftLawFailure,
  type ElementKind,
} from '../../algebra/near-ring/special-elements';
import { readElement } from '../../language/text/elements';
import { plainText, type Prose } from '../../language/prose/prose';
import { Wording } from '../../language/prose/wording';
import { question } from '../question';
import { aNearRing } from '../subjects';
import { factors, power, productEquation, leftLawRefuted } from './verdicts';

interface Kind {
  /** For the set, and for one element. */
  labels: [plural: Prose, singular: string];
  /** What an element a of this kind does. */
  definition(say: Wording): Prose;
  /** Why the element is of this kind, or why not. */
  reason(nearRing: NearRing, a: number, say: Wording): Prose;
}

const timesZero: Kind['reason'] = (nearRing, a, say) => `${productEquation(nearRing, say, a, nearRing.group.zero)}.`;

const KINDS: Record<ElementKind, Kind> = {
  idempotent: {
    labels: ['Idempotent', 'Idempotent'],
    definition: () => '$a·a = a$',
    reason: (nearRing, a, say) => `${productEquation(nearRing, say, a, a)}.`,
  },
  nilpotent: {
    labels: ['Nilpotent', 'Nilpotent'],
    definition: () => '$a^k = 0$ for some $k$',
    reason(nearRing, a, say) {
      const k = nilpotencyIndex(nearRing, a);
      return k === null ? 'Its powers repeat before any is zero.' : `$${power(say, a, k)}$ is zero.`;
    },
  },
  distributive: {
    labels: ['Distributive', 'Distributive'],
    definition: (say) =>
      `$${say.times('a', '(b + c)')} = ${say.times('a', 'b')} + ${say.times('a', 'c')}$ for all $b$ and $c$`,
    reason(nearRing, a, say) {
      const pair = leftLawFailure(nearRing, a);
      if (pair) return leftLawRefuted(nearRing, say, a, pair).reason!;
      return `$x ↦ ${say.times(say.operand(a), 'x')}$ is an endomorphism of $(N, +)$.`;
    },
  },
  regular: {
    labels: ['Regular', 'Regular'],
    definition: () => '$a·x·a = a$ for some $x$',
    reason(nearRing, a, say) {
      const x = innerInverse(nearRing, a);
      if (x === null) return `No $x$ has $${say.operand(a)}·x·${say.operand(a)} = ${say.element(a)}$.`;
      return `$${factors(say, a, x, a)} = ${say.element(a)}$.`;
    },
  },
  unit: {
    labels: ['Units', 'Unit'],
    definition: () => '$a·b = b·a = 1$ for some $b$',
    reason(nearRing, a, say) {
      if (identityElement(nearRing) === null) return '$N$ has no identity.';
      const b = inverse(nearRing, a);
      return b === null ? 'None of its products is the identity.' : `Its inverse is $${say.element(b)}$.`;
    },
  },
  central: {
    labels: ['Centre', 'Central'],
    definition: () => '$a·x = x·a$ for all $x$',
    reason(nearRing, a, say) {
      const x = nonCommuting(nearRing, a);
      if (x === null) return 'Its row and its column in the multiplication table agree.';
      return `${productEquation(nearRing, say, a, x)} but ${productEquation(nearRing, say, x, a)}.`;
    },
  },
  'zero-symmetric': {
    labels: ['$N_0$', 'Zero-symmetric'],
    definition: (say) => `$${say.times('a', '0')} = 0$`,
    reason: timesZero,
  },
  constant: { labels: ['$N_c$', 'Constant'], definition: (say) => `$${say.times('a', '0')} = a$`, reason: timesZero },
};

const KIND_NAMES = Object.keys(KINDS) as ElementKind[];

const listOf = (kind: ElementKind) =>
  question({
    of: aNearRing,
    summary: `The elements a with ${plainText(KINDS[kind].definition(new Wording([], 'right')))}`,
    answer(nearRing, { say }) {
      const value = elementsOfKind(nearRing, kind);
      return { value, lit: value, reason: `Each element $a$ was tested for ${KINDS[kind].definition(say)}.` };
    },
  });

export const elementQuestions = {
  idempotents: listOf('idempotent'),
  'nilpotent-elements': listOf('nilpotent'),
  'distributive-elements': listOf('distributive'),
  'regular-elements': listOf('regular'),
  units: listOf('unit'),
  centre: listOf('central'),
  'zero-symmetric-part': listOf('zero-symmetric'),
  'constant-part': listOf('constant'),
  'special-elements': question({
    of: aNearRing,
    internal: true,
    summary: 'The elements of each special kind, with its definition',
    answer: (nearRing, { say }) => ({
      value: KIND_NAMES.map((kind) => ({
        kind,
        label: KINDS[kind].labels[0],
        definition: KINDS[kind].definition(say),
        elements: elementsOfKind(nearRing, kind),
      })),
    }),
  }),
  'about-near-ring-element': question({
    of: aNearRing,
    takes: 'a',
    internal: true,
    summary: 'Which kinds an element is of and why, its parts in N₀ and N_c, and the map that it is',
    answer(nearRing, { args, say }) {
      const a = readElement(args[0], nearRing.group.names);
      const kinds = KIND_NAMES.map((kind) => ({
        label: KINDS[kind].labels[1],
        value: ELEMENT_TESTS[kind](nearRing, a),
        reason: KINDS[kind].reason(nearRing, a, say),
      }));
      const map = nearRing.elementMaps && Array.from(nearRing.elementMaps[a]);
      return { value: { kinds, parts: decompose(nearRing, a), map } };
    },
  }),
};
