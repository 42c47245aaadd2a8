import { addMaps, compose, isConstant, type Values } from '../../algebra/group/maps';
import { elementDistributivityFailure } from '../../algebra/maps/map-laws';
import { zeroMover } from '../../algebra/n-group/left-ideal';
import { basePoints, generatorsOf, isZero } from '../../algebra/structure/chains';
import { zeroSymmetricMembers } from '../../algebra/structure/ideals';
import { properIdeal } from '../../algebra/structure/lattice';
import {
  collision,
  findMember,
  identityCandidate,
  identityMember,
  isRegularMember,
  MEMBER_TESTS,
  reachedPoints,
} from '../../algebra/structure/members';
import { radicalOf } from '../../algebra/structure/primitive';
import {
  distributiveSums,
  localityOf,
  nonAdditiveOnTop,
  nonCommutingGenerators,
  nonPlanarityOf,
  primenessOf,
  reachSeries,
  squareZeroOf,
  zeroDivisorsOf,
} from '../../algebra/structure/properties';
import type { Whole } from '../../algebra/structure/whole';
import { counted, type Prose } from '../../language/prose/prose';
import { lawQuestions } from '../maps/laws';
import type { PropertyName } from '../near-ring/property-registry';
import type { Context } from '../question';
import { sizeInProse } from './any-size';
import { afterSearch, failing, holding, undecided, type Decider, type Verdict } from './verdict';

// How each property of the registry is decided for a near-ring of maps without its tables.

const byLaw =
  (name: 'is-zero-symmetric' | 'is-abelian' | 'is-distributive' | 'is-ring'): Decider =>
  ({ nearRing }, context) => ({ ...lawQuestions[name].answer(nearRing, context), certainty: 'proved' });

const [zeroSymmetric, abelian, distributive] = (['is-zero-symmetric', 'is-abelian', 'is-distributive'] as const).map(
  byLaw,
);

const prefaced = (preface: Prose, verdict: Verdict): Verdict => ({
  ...verdict,
  reason: `${preface} ${verdict.reason}`,
});

function withIdentity(whole: Whole, { say }: Context): Verdict {
  const found = identityCandidate(whole.nearRing);
  if ('twins' in found) {
    const [a, b] = found.twins.map(say.element);
    const reason = `Every member takes the same value at $${a}$ and $${b}$. But both are values of members, so an identity would have to fix both.`;
    return failing(reason, {}, found.twins);
  }
  if ('lonely' in found) {
    const reason = `An identity would send $${say.element(found.lonely)}$ to a value that no generator tells from it, and no member has such a value.`;
    return failing(reason, {}, [found.lonely]);
  }
  const isPlain = found.candidate.every((value, x) => value === x);
  if (identityMember(whole))
    return holding(isPlain ? 'The map $x ↦ x$ is a member.' : 'The member $u$ is its identity.', 'proved', {
      u: found.candidate,
    });
  const reason = `Only the map ${isPlain ? '$x ↦ x$' : '$u$'} could be an identity, and it is not a member.`;
  return { ...failing(reason, { u: found.candidate }), certainty: whole.certainty };
}

/** A no for a near-ring without an identity other than zero. */
function lackOfIdentity(whole: Whole, context: Context): Verdict | null {
  if (whole.order === 1n) return failing('Zero is the only element.');
  const identity = withIdentity(whole, context);
  return identity.value ? null : prefaced('It has no identity.', identity);
}

function nilpotent({ nearRing }: Whole, { say }: Context): Verdict {
  const series = reachSeries(nearRing);
  const last = series.at(-1)!.toSorted((a, b) => a - b);
  const sizes = series.map(({ length }) => length).join(', ');
  if (last.length === 1)
    return holding(
      `$N^{${series.length - 1}} = 0$: the values of products of 0, 1, 2, … factors form sets of ${sizes} points.`,
    );
  return failing(`Each point of $${say.set(last)}$ is a value of products with any number of factors.`, {}, last);
}

function local(whole: Whole, context: Context): Verdict {
  const lack = lackOfIdentity(whole, context);
  if (lack) return lack;
  const found = localityOf(whole);
  if ('nonUnits' in found)
    return holding(
      `The non-units are the members that give two points the same value. They form a subgroup of order $${sizeInProse(found.nonUnits.order())}$.`,
      whole.certainty,
    );
  const [a, b] = found.summands;
  const pairs = [a, b].map((f) => collision(f, reachedPoints(whole.nearRing))!);
  const [first, second] = pairs.map((pair, i) => `$${pair.map((x) => context.say.at('gh'[i], x)).join(' = ')}$`);
  const reason = `Neither $g$ nor $h$ is a unit, since ${first} and ${second}. But $g + h$ is one.`;
  return failing(reason, { g: a, h: b, 'g + h': addMaps(whole.group, a, b) }, pairs.flat());
}

function nearField(whole: Whole, context: Context): Verdict {
  const lack = lackOfIdentity(whole, context);
  if (lack) return lack;
  const points = reachedPoints(whole.nearRing);
  const isLone = (a: Values): boolean => !isZero(whole.group, a) && collision(a, points) !== null;
  const nonUnits = (): Values[] => {
    const found = localityOf(whole);
    return 'nonUnits' in found ? generatorsOf(found.nonUnits) : found.summands;
  };
  const a = generatorsOf(whole.chain).findLast(isLone) ?? nonUnits().find(isLone);
  if (!a) return holding('Every member but zero is one to one on the values of $N$.', whole.certainty);
  const pair = collision(a, points)!;
  return failing(`$g$ has no inverse, since $${pair.map((x) => context.say.at('g', x)).join(' = ')}$.`, { g: a }, pair);
}

function prime(whole: Whole, { say, progress }: Context): Verdict {
  const found = primenessOf(whole, progress);
  const { certainty } = whole;
  switch (found.kind) {
    case 'constants':
      return holding(
        `Every ideal $I$ but $0$ holds a constant $c ≠ 0$, and $${say.times('c', 'j')} = c$ for all $j$.`,
        certainty,
      );
    case 'primitive':
      return holding(
        `It is faithful on an $N$-group of type 0, with ${counted(found.on.nGroup.group.order, 'element')}. An ideal other than $0$ sends a generator of it to all of it.`,
        certainty,
      );
    case 'not-primitive':
      return failing(
        radicalOf(whole, '0').chain.order() > 1n
          ? 'It is zero-symmetric, so the ideal $J_0$ is nilpotent, and $J_0$ is not zero.'
          : 'The annihilators of its $N$-groups of type 0 are ideals other than $0$, and their product lies in $J_0 = 0$.',
      );
    case 'pair': {
      const [i, j] = found.ideals.map((ideal) => `$${sizeInProse(ideal.order())}$`);
      const reason = `A minimal ideal $I$ of order ${i} vanishes on all values of a minimal ideal $J$ of order ${j}.`;
      return { ...failing(reason), certainty: found.certainty };
    }
    case 'no-pair':
      return holding('No minimal ideal vanishes on all the values of a minimal ideal.', found.certainty);
    case 'undecided':
      return undecided('It has too many ideals to find all the minimal ones.');
  }
}

function regular(whole: Whole, context: Context): Verdict {
  const { group, nearRing, order, certainty } = whole;
  if (order === BigInt(group.order) ** BigInt(group.order))
    return holding('It holds all maps, so it holds one that picks a preimage for each value of $g$.');
  if (zeroMover(nearRing) < 0 && identityMember(whole) && radicalOf(whole, '2').chain.order() === 1n)
    return holding(
      'It has an identity and $J_2 = 0$. So it is a product of matrix rings and of near-rings $M_D(Γ)$ with $D$ fixed-point-free, and those are regular.',
      certainty,
    );
  const found = findMember(whole, (a) => isRegularMember(whole, a) === false, context.progress);
  return afterSearch(whole, found, (a) => ({
    ...failing('No member picks a preimage under $g$ for each value of $g$.', { g: a }),
    certainty,
  }));
}

export const DECIDERS: Partial<Record<PropertyName, Decider>> = {
  'zero-symmetric': zeroSymmetric,
  abelian,
  distributive,
  ring: byLaw('is-ring'),
  'with-identity': withIdentity,
  nilpotent,
  local,
  'near-field': nearField,
  prime,
  regular,
  constant({ nearRing: { maps } }, { say }) {
    const map = maps.findIndex((e) => !isConstant(e));
    if (map < 0) return holding('Each generator is a constant map, and so are sums and composites of such maps.');
    return failing(`The generator $${say.map(map)}$ is not a constant map.`, { [say.map(map)]: maps[map] });
  },
  commutative(whole, context) {
    const { maps } = whole.nearRing;
    const pair = nonCommutingGenerators(whole.nearRing);
    if (pair) {
      const [[e, f], [a, b]] = [pair.map((i) => maps[i]), pair.map((i) => context.say.map(i))];
      const x = e.findIndex((_, x) => e[f[x]] !== f[e[x]]);
      const { say } = context;
      const reason = `$${a}(${say.at(b, x)}) = ${say.element(e[f[x]])}$ but $${b}(${say.at(a, x)}) = ${say.element(f[e[x]])}$.`;
      return failing(reason, { [a]: e, [b]: f }, [x]);
    }
    const law = distributive(whole, context);
    if (law.value) return holding('It is distributive, and its generators commute with each other.');
    return prefaced('A commutative near-ring obeys both distributive laws.', law);
  },
  'distributively-generated'(whole, context) {
    if (whole.nearRing.maps.every((e) => MEMBER_TESTS.distributive(whole, e)))
      return holding('Its generators are distributive. So are their products, and those generate $(N, +)$.');
    const fixed = zeroSymmetric(whole, context);
    if (!fixed.value) return prefaced('Sums of distributive members fix zero, but', fixed);
    const stray = nonAdditiveOnTop(whole.nearRing);
    if (stray) {
      const [{ say }, { map, gamma, a, b }] = [context, stray];
      const f = say.map(map);
      const reason = `Distributive members are additive on the orbit of $${say.element(gamma)}$, so their sums are additive there up to commutators. But $${f}(${say.operand(a)} + ${say.operand(b)})$ and $${say.at(f, a)} + ${say.at(f, b)}$ differ by more than a sum of commutators.`;
      return failing(reason, { [f]: whole.nearRing.maps[map] }, [a, b]);
    }
    const sums = distributiveSums(whole, context.progress);
    if (!sums) return afterSearch(whole, 'undecided', () => fixed);
    if (sums.order() === whole.order) return holding('Enough distributive members were found to generate it.');
    const reason = `Sums of distributive members give a subgroup of only ${counted(sums.order(), 'member')}, which lacks $g$.`;
    return { ...failing(reason, { g: whole.summands.find((a) => !sums.has(a))! }), certainty: whole.certainty };
  },
  'abstract-affine'(whole, context) {
    const sums = abelian(whole, context);
    if (!sums.value) return prefaced('It is not abelian.', sums);
    for (const a of generatorsOf(zeroSymmetricMembers(whole).chain)) {
      const pair = elementDistributivityFailure(whole.nearRing, a);
      if (!pair) continue;
      const [x, y] = [pair.a, pair.b].map(context.say.operand);
      const reason = `$g$ fixes zero, but $g(${x} + ${y}) ≠ ${context.say.at('g', pair.a)} + ${context.say.at('g', pair.b)}$, and those points lie in one orbit.`;
      return failing(reason, { g: a }, [pair.a, pair.b]);
    }
    return holding('It is abelian, and the additive generators of $N_0$ are additive on every orbit.', whole.certainty);
  },
  boolean: (whole, { say, progress }) =>
    afterSearch(
      whole,
      findMember(whole, (a) => !MEMBER_TESTS.idempotent(whole, a), progress),
      (a) => {
        const x = a.findIndex((y) => a[y] !== y);
        const reason = `$${say.at('g', x)} = ${say.element(a[x])}$ but $g(${say.at('g', x)}) = ${say.element(a[a[x]])}$.`;
        return failing(reason, { g: a, 'g·g': compose(a, a) }, [x]);
      },
    ),
  integral: (whole, { say, progress }) =>
    afterSearch(whole, zeroDivisorsOf(whole, progress), ([a, b]) =>
      failing(`$g$ sends every value of $h$ to zero, so $${say.times('g', 'h')} = 0$.`, { g: a, h: b }),
    ),
  nil: (whole, context) =>
    prefaced('A finite near-ring is nil exactly when it is nilpotent.', nilpotent(whole, context)),
  quasiregular: (whole, context) =>
    prefaced('A finite near-ring is quasiregular exactly when it is nilpotent.', nilpotent(whole, context)),
  'without-nilpotents': (whole, { progress }) =>
    afterSearch(whole, squareZeroOf(whole, progress), (a) =>
      failing('$g$ sends each of its own values to zero, so $g·g = 0$.', { g: a }),
    ),
  simple(whole, { progress }) {
    const ideal = properIdeal(whole, progress);
    if (!ideal) return holding('Its chief series has only one factor.', whole.certainty);
    const reason = `It has an ideal of order $${sizeInProse(ideal.chain.order())}$, which holds $g$.`;
    const a = ideal.chain.generatorsAt(basePoints(ideal.chain)[0])[0].values;
    return { ...failing(reason, { g: a }), certainty: ideal.certainty };
  },
  planar: (whole, { say, progress }) =>
    afterSearch(whole, nonPlanarityOf(whole, progress), (found) =>
      'classes' in found
        ? failing(`It has only ${counted(found.classes, 'class', 'classes')} of multipliers.`)
        : failing(
            `$g$ and $h$ multiply differently, but $${say.times('k', 'g')} = ${say.times('k', 'h')}$ for a member $k$ other than zero.`,
            { g: found.a, h: found.b, k: found.x },
          ),
    ),
};
