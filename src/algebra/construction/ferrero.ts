import type { Group } from '../group/group';
import type { Values } from '../group/maps';
import { generateFixedPointFree, type FixedPointFreeGroup } from '../maps/fixed-point-free';
import { NearRing } from '../near-ring/near-ring';
import { Refusal } from '../refusal';
import { tabulate } from '../table/table';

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
