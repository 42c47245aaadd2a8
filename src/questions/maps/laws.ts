import type { Values } from '../../algebra/group/maps';
import { zeroMover } from '../../algebra/n-group/left-ideal';
import type { NGroup } from '../../algebra/n-group/n-group';
import {
  abelianFailure,
  commutingFailure,
  distributivityFailure,
  elementDistributivityFailure,
  ringFailure,
  zeroPartRingFailure,
  type NonAdditive,
  type PairInOrbit,
  type RingFailure,
} from '../../algebra/maps/map-laws';
import { valuesOfTerm } from '../../algebra/maps/term';
import type { Prose } from '../../language/prose/prose';
import type { Wording } from '../../language/prose/wording';
import { readMember } from '../n-group/arguments';
import { question, type Answer, type Context } from '../question';
import { aMapNearRing } from '../subjects';
import { termInProse } from './formula';

export type YesOrNo = Answer<boolean>;

const yes = (reason: Prose): YesOrNo => ({ value: true, reason });

/** `part` is N or N₀. */
const inOrbit = ({ gamma, a, b }: PairInOrbit, part: Prose, say: Wording): Prose =>
  `$${say.element(a)}$${a === b ? ' lies' : ` and $${say.element(b)}$ lie`} in the orbit of $${say.element(gamma)}$ under $${part}$`;

function notAbelian({ group }: NGroup, witness: PairInOrbit, part: Prose, say: Wording): YesOrNo {
  const { gamma, a, b } = witness;
  const sum = (x: number, y: number): Prose =>
    `$${say.operand(x)} + ${say.operand(y)} = ${say.element(group.add(x, y))}$`;
  const reason = `Addition does not commute: ${inOrbit(witness, part, say)}, and ${sum(a, b)} but ${sum(b, a)}.`;
  return { value: false, witness: { gamma, a, b }, lit: [a, b], reason };
}

/** `subject` introduces the map f. */
function notAdditive(
  { group }: NGroup,
  f: Values,
  pair: PairInOrbit,
  subject: Prose,
  part: Prose,
  say: Wording,
): YesOrNo {
  const { gamma, a, b } = pair;
  const whole = `$f(${say.operand(a)} + ${say.operand(b)}) = ${say.element(f[group.add(a, b)])}$`;
  const parts = `$${say.at('f', a)} + ${say.at('f', b)} = ${say.element(group.add(f[a], f[b]))}$`;
  const reason = `${subject} is not distributive: ${inOrbit(pair, part, say)}, and ${whole} but ${parts}.`;
  return { value: false, witness: { gamma, a, b, map: Array.from(f) }, lit: [a, b], reason };
}

function notDistributive(nGroup: NGroup, failure: NonAdditive, part: Prose, say: Wording): YesOrNo {
  const subject = `${termInProse(failure.term, nGroup, say) ? 'The' : 'A'} member ${termInProse(failure.term, nGroup, say) ?? '$f$'}`;
  return notAdditive(nGroup, valuesOfTerm(failure.term, nGroup.group, nGroup.maps), failure, subject, part, say);
}

const notRing = (nGroup: NGroup, failure: RingFailure, part: Prose, say: Wording): YesOrNo =>
  failure.law === 'abelian' ? notAbelian(nGroup, failure, part, say) : notDistributive(nGroup, failure, part, say);

export function isZeroSymmetric(nGroup: NGroup, { say }: Context): YesOrNo {
  const { zero } = nGroup.group;
  const map = zeroMover(nGroup);
  if (map < 0) return yes('Each generator fixes zero, and so do sums and composites of such maps.');
  const value = nGroup.maps[map][zero];
  return {
    value: false,
    witness: { map },
    lit: [zero, value],
    reason: `$${say.at(say.map(map), zero)} = ${say.element(value)}$.`,
  };
}

export function zeroPartIsRing(nGroup: NGroup, { say }: Context): YesOrNo {
  const failure = zeroPartRingFailure(nGroup);
  if (failure) return notRing(nGroup, failure, 'N₀', say);
  return yes(
    'Every orbit under $N₀$ is abelian, and every member of $N₀$ is additive on each of them (Binder–Mayr, Corollary 10.2).',
  );
}

function isDistributiveElement(nGroup: NGroup, f: Values, say: Wording): YesOrNo {
  const pair = elementDistributivityFailure(nGroup, f);
  return pair
    ? notAdditive(nGroup, f, pair, '$f$', 'N', say)
    : yes('It is additive on every orbit (Binder–Mayr, Proposition 10.1).');
}

export const lawQuestions = {
  'is-zero-symmetric': question({
    of: aMapNearRing,
    summary: 'Whether every member fixes zero',
    answer: isZeroSymmetric,
  }),
  'is-abelian': question({
    of: aMapNearRing,
    summary: 'Whether its addition commutes',
    answer(nearRing, { say }): YesOrNo {
      const pair = abelianFailure(nearRing);
      return pair
        ? notAbelian(nearRing, pair, 'N', say)
        : yes('Every orbit is an abelian group (Binder–Mayr, Proposition 10.2).');
    },
  }),
  'is-distributive': question({
    of: aMapNearRing,
    summary: 'Whether both distributive laws hold',
    answer(nearRing, { say }): YesOrNo {
      const failure = distributivityFailure(nearRing);
      if (failure) return notDistributive(nearRing, failure, 'N', say);
      return yes(
        'On every orbit the generators are additive and their values commute, so their sums and composites are additive there too.',
      );
    },
  }),
  'is-ring': question({
    of: aMapNearRing,
    summary: 'Whether it is abelian and distributive',
    answer(nearRing, { say }): YesOrNo {
      const failure = ringFailure(nearRing);
      if (failure) return notRing(nearRing, failure, 'N', say);
      return yes('Every orbit is abelian, and each generator is additive on each orbit (Binder–Mayr, Corollary 10.1).');
    },
  }),
  'zero-part-is-ring': question({
    of: aMapNearRing,
    summary: 'Whether N₀, the members that fix zero, form a ring',
    answer: zeroPartIsRing,
  }),
  'is-distributive-element': question({
    of: aMapNearRing,
    takes: 'MAP',
    summary: 'Whether a member f has f(g + h) = fg + fh for all members g and h',
    answer: (nearRing, context) =>
      isDistributiveElement(nearRing, readMember(context.args[0], nearRing, context), context.say),
  }),
  'is-central-element': question({
    of: aMapNearRing,
    takes: 'MAP',
    summary: 'Whether a member commutes with every member',
    answer(nearRing, context): YesOrNo {
      const { args, say } = context;
      const f = readMember(args[0], nearRing, context);
      const witness = commutingFailure(nearRing, f);
      if (witness) {
        const [name, e, { x }] = [say.map(witness.map), nearRing.maps[witness.map], witness];
        const reason = `$f(${say.at(name, x)}) = ${say.element(f[e[x]])}$ but $${name}(${say.at('f', x)}) = ${say.element(e[f[x]])}$.`;
        return { value: false, witness, lit: [x], reason };
      }
      const distributive = isDistributiveElement(nearRing, f, say);
      if (!distributive.value)
        return { ...distributive, reason: `A central member is distributive, but ${distributive.reason}` };
      return yes('It is distributive and commutes with each generator (Binder–Mayr, Proposition 10.4).');
    },
  }),
};
