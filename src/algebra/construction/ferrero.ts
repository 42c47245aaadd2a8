import type { Group } from '../group/group';
import { isBijective, type Values } from '../group/maps';
import { generateFixedPointFree, trivialGroup, type FixedPointFreeGroup } from '../maps/fixed-point-free';
import { NearRing } from '../near-ring/near-ring';
import { multiplierRepresentatives } from '../near-ring/planarity';
import { Refusal } from '../refusal';
import { opposite, row, tabulate } from '../table/table';

/** The group Φ that some automorphisms generate, or a refusal if a member other than the identity has a fixed point. */
export function ferreroGroup(group: Group, generators: readonly Values[]): FixedPointFreeGroup {
  const found = generateFixedPointFree(group, generators);
  if ('elements' in found) return found;
  const { automorphism, point } = found;
  const moved = automorphism.findIndex((image, x) => image !== x);
  const [x, y, image] = [point, moved, automorphism[moved]].map((element) => group.names[element]);
  throw new Refusal(
    `This is not a Ferrero pair: the automorphisms generate one that sends ${y} to ${image} but has the fixed point ${x}.`,
    { witness: { automorphism: [...automorphism], point } },
  );
}

/** What a planar near-ring is built from: Φ is its non-zero columns, and the representatives are its right identities. */
export function ferreroPairOf(planar: NearRing): { phi: FixedPointFreeGroup; representatives: number[] } {
  const { group } = planar;
  const columns = opposite(planar.times);
  const [point] = group.generators();
  let phi = trivialGroup(group);
  for (const b of multiplierRepresentatives(planar)) {
    const column = row(columns, b);
    if (isBijective(column) && phi.elements.every((known) => known[point] !== column[point]))
      phi = ferreroGroup(group, [...phi.generators, column]);
  }
  return { phi, representatives: group.elements().filter((e) => planar.multiply(point, e) === point) };
}

/**
 * Ferrero's construction from a fixed-point-free group Φ and representatives of some of its non-zero orbits:
 * a·φ(e) = φ(a) for each representative e, and a·b = 0 for b in any other orbit.
 */
export function ferreroNearRing(
  group: Group,
  { elements }: FixedPointFreeGroup,
  representatives: readonly number[],
): NearRing {
  const multipliers = new Array<Values | undefined>(group.order).fill(undefined);
  for (const e of representatives) for (const phi of elements) multipliers[phi[e]] = phi;
  return new NearRing(
    group,
    tabulate(group.order, (a, b) => multipliers[b]?.[a] ?? group.zero),
  );
}
