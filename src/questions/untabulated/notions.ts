import { constantMap, keyOf, type Values } from '../../algebra/group/maps';
import { zeroMover } from '../../algebra/n-group/left-ideal';
import { generatorsOf } from '../../algebra/structure/chains';
import { annihilatorOf } from '../../algebra/structure/ideals';
import { collision, findMember, identityMember, imageOf, reachedPoints } from '../../algebra/structure/members';
import { radicalOf } from '../../algebra/structure/primitive';
import { nonCommutingGenerators } from '../../algebra/structure/properties';
import { orbitsOf, type Whole } from '../../algebra/structure/whole';
import { lawQuestions } from '../maps/laws';
import type { PropertyName } from '../near-ring/property-registry';
import type { Context } from '../question';
import { afterSearch, failing, holding, undecided, type Decider, type Verdict } from './verdict';

// The notions of `near-ring/notion-properties.ts`, for a near-ring of maps without its tables.

/** The values of all the maps n∘b. */
function valuesAfter({ nearRing }: Whole, b: Values): number[] {
  const orbits = orbitsOf(nearRing).filter(({ points }) => points.some((y) => b.includes(y)));
  return [...new Set(orbits.flatMap(({ subgroup }) => subgroup.elements))].sort((x, y) => x - y);
}

const vanishesOn = ({ group }: Whole, a: Values, points: readonly number[]): boolean =>
  points.every((y) => a[y] === group.zero);

/** Generators of the members that vanish on a set of points, each set worked out once. */
function annihilators(whole: Whole): (points: number[]) => Values[] {
  const known = new Map<string, Values[]>();
  return (points) => {
    if (!known.has(keyOf(points))) known.set(keyOf(points), generatorsOf(annihilatorOf(whole, points).chain));
    return known.get(keyOf(points))!;
  };
}

/** Whether N is a product of 2-primitive near-rings with identity. */
const isSemisimple = (whole: Whole): boolean =>
  zeroMover(whole.nearRing) < 0 && identityMember(whole) !== null && radicalOf(whole, '2').chain.order() === 1n;

function hasFaithfulOrbits(whole: Whole): boolean {
  const [reached, vanishing] = [reachedPoints(whole.nearRing), annihilators(whole)];
  return orbitsOf(whole.nearRing)
    .filter(({ points }) => points.some((y) => y !== whole.group.zero && reached.includes(y)))
    .every(({ subgroup }) => vanishing(subgroup.sorted()).length === 0);
}

const FAITHFUL = 'Only zero vanishes on the orbit of any non-zero value of a member.';

function threePrime(whole: Whole, { say, progress }: Context): Verdict {
  if (hasFaithfulOrbits(whole)) return holding(FAITHFUL, whole.certainty);
  const vanishing = annihilators(whole);
  const found = findMember(whole, (b) => vanishing(valuesAfter(whole, b)).length > 0, progress);
  return afterSearch(whole, found, (h) => ({
    ...failing(`$g$ vanishes on the orbits of all values of $h$, so $${say.times('g', 'N', 'h')} = 0$.`, {
      g: vanishing(valuesAfter(whole, h))[0],
      h,
    }),
    certainty: whole.certainty,
  }));
}

/** Whether a takes the same value at two points that b tells apart, so that b is no x∘a. */
const merges = (a: Values, b: Values): boolean => a.some((value, x) => b[a.indexOf(value)] !== b[x]);

export const NOTION_DECIDERS: Partial<Record<PropertyName, Decider>> = {
  '3-prime': threePrime,
  '3-semiprime'(whole, { progress }) {
    if (hasFaithfulOrbits(whole)) return holding(FAITHFUL, whole.certainty);
    if (isSemisimple(whole))
      return holding('It has an identity and $J_2 = 0$, so it is regular, and $a$ lies in $a·N·a$.', whole.certainty);
    const found = findMember(whole, (a) => vanishesOn(whole, a, valuesAfter(whole, a)), progress);
    return afterSearch(whole, found, (g) =>
      failing('$g$ vanishes on the orbits of all its own values, so $g·N·g = 0$.', { g }),
    );
  },
  equiprime(whole, context) {
    if (zeroMover(whole.nearRing) >= 0)
      return failing('It has a constant $a ≠ 0$, and multiplying that by anything leaves it as it is.');
    const prime = threePrime(whole, context);
    if (prime.value === false) return { ...prime, reason: `It is not even 3-prime. ${prime.reason}` };
    if (prime.value && isSemisimple(whole))
      return holding('It is 3-prime with an identity and $J_2 = 0$, so it is 2-primitive.', whole.certainty);
    return undecided('It has no identity or $J_2 ≠ 0$, and no other method decides it without tables.');
  },
  ifp(whole, { say, progress }) {
    const vanishing = annihilators(whole);
    const partner = (b: Values): Values | undefined => {
      const after = valuesAfter(whole, b);
      return vanishing(imageOf(b)).find((a) => !vanishesOn(whole, a, after));
    };
    const zero = constantMap(whole.group.order, whole.group.zero);
    const found = partner(zero) ? zero : findMember(whole, (b) => partner(b) !== undefined, progress);
    return afterSearch(whole, found, (h) =>
      failing(`$g$ vanishes on the values of $h$, so $${say.times('g', 'h')} = 0$, but not on all their orbits.`, {
        g: partner(h)!,
        h,
      }),
    );
  },
  'strongly-regular': (whole, { progress }) =>
    afterSearch(
      whole,
      findMember(whole, (a) => collision(a, imageOf(a)) !== null, progress),
      (g) =>
        failing(
          '$g$ sends two of its own values to one, and no map can part them again.',
          { g },
          collision(g, imageOf(g))!,
        ),
    ),
  'weakly-divisible'(whole, { progress }) {
    const tried: Values[] = [];
    const rival = (a: Values): Values | undefined => tried.find((b) => merges(a, b) && merges(b, a));
    function hasRival(a: Values): boolean {
      if (rival(a)) return true;
      if (tried.every((b) => merges(a, b) || merges(b, a))) tried.push(a.slice());
      return false;
    }
    const g = findMember(whole, hasRival, progress);
    if (g === null || g === 'undecided')
      return undecided('No two members were found that each tell apart points which the other does not.');
    return failing('Each of $g$ and $h$ tells apart two points at which the other agrees.', { g, h: rival(g)! });
  },
  'with-derivation'({ nearRing }, context) {
    if (zeroMover(nearRing) >= 0)
      return failing('Only a zero-symmetric near-ring has a derivation: try the product rule on a constant and $0$.');
    if (nonCommutingGenerators(nearRing) && lawQuestions['is-ring'].answer(nearRing, context).value)
      return holding('It is a ring with an element $a$ that is not central, so $x ↦ a·x − x·a$ is one.');
    return undecided('Derivations are searched for only in a near-ring with tables.');
  },
};
