import { keyOf, mapOf, type Values } from '../group/maps';
import { Chain } from '../maps/chain';
import type { MapNearRing } from '../maps/map-near-ring';
import { growing } from '../maps/size';
import { ZERO } from '../maps/term';
import type { Progress } from '../progress';
import type { Random } from '../random';

/** What is known of one member: its values at some points. */
export interface Sample {
  points: number[];
  values: number[];
}

/** The members of a near-ring of maps, without a list of them. */
export interface Members {
  draw(random: Random): Values;
  /** Makes sure that no member is missed, and says how sure that is. */
  settle(): 'proved' | 'bounded-error';
  /** The values at a new point of the members that fit the sample. `spend` is told of any heavy work. */
  choices(sample: Sample, point: number, spend: (steps: number) => void): readonly number[];
  /** A member that fits the sample. */
  extend(sample: Sample): Values;
}

const KEPT_ORBITS = 4000;
const KEPT_CHOICES = 200_000;

/** M(Γ) and M₀(Γ), whose members take their values independently. */
function freeMembers({ group }: MapNearRing, keepsZero: boolean): Members {
  const choices = (point: number): readonly number[] =>
    keepsZero && point === group.zero ? [point] : group.elements();
  return {
    draw: (random) => mapOf(group.order, (x) => choices(x)[random(choices(x).length)]),
    settle: () => 'proved',
    choices: (_, point) => choices(point),
    extend: ({ points, values }) => mapOf(group.order, (x) => values[points.indexOf(x)] ?? group.zero),
  };
}

function remembered<Value>(known: Map<string, Value>, key: string, most: number, compute: () => Value): Value {
  if (known.size === most) known.clear();
  return known.get(key) ?? known.set(key, compute()).get(key)!;
}

function chainMembers(nearRing: MapNearRing, progress: Progress): Members {
  const { group } = nearRing;
  const { chain } = growing(nearRing).grow(progress);
  const knownOrbits = new Map<string, Chain>();
  const knownChoices = new Map<string, number[]>();

  /** The orbit N(γ₁, …, γₘ) in Γᵐ. */
  function orbitOf(points: readonly number[]): Chain {
    const orbit = new Chain(group, points.length);
    for (const { values } of chain.inputs)
      orbit.add({ values: mapOf(points.length, (i) => values[points[i]]), term: ZERO });
    return orbit;
  }
  const fitting = (orbit: Chain, values: readonly number[]): Values =>
    orbit.approximate(mapOf(orbit.width, (i) => values[i] ?? group.zero)).values;

  return {
    draw: (random) => chain.randomValues(random, new Uint16Array(group.order)),
    settle: () => (growing(nearRing).settle(progress).standing.certainty === 'proved' ? 'proved' : 'bounded-error'),
    choices({ points, values }, point, spend) {
      const tuple = [...points, point];
      spend(4 * tuple.length);
      return remembered(knownChoices, keyOf(tuple) + keyOf(values), KEPT_CHOICES, () => {
        const orbit = remembered(knownOrbits, keyOf(tuple), KEPT_ORBITS, () => {
          spend((chain.inputs.length + group.order) * tuple.length * 16);
          return orbitOf(tuple);
        });
        spend(40 * tuple.length);
        const reached = fitting(orbit, values)[points.length];
        return orbit.valuesAt(points.length).map((value) => group.add(reached, value));
      });
    },
    extend({ points, values }) {
      const order = [...new Set([...points, ...group.elements()])];
      const member = fitting(orbitOf(order), values);
      return mapOf(group.order, (x) => member[order.indexOf(x)]);
    },
  };
}

export function membersOf(nearRing: MapNearRing, progress: Progress): Members {
  const commuting = nearRing.centralizes?.endomorphisms;
  const isFree = commuting?.every((s) => s.every((value) => value === nearRing.group.zero));
  return isFree ? freeMembers(nearRing, commuting!.length > 0) : chainMembers(nearRing, progress);
}
