import { cyclicGroup, directProduct } from '../group/families';
import { mapOf } from '../group/maps';
import type { Section } from '../group/subgroups';
import { checkElementLimit } from '../limits';
import { noetherianQuotient } from '../near-ring/ideals';
import type { MapNearRing } from '../maps/map-near-ring';
import { NearRing } from '../near-ring/near-ring';
import { tabulate } from '../table/table';

/** The near-ring on a sub-near-ring of N, or on the quotient by an ideal. */
export const inducedNearRing = (nearRing: NearRing, { group, lift, project }: Section): NearRing =>
  new NearRing(
    group,
    tabulate(group.order, (a, b) => project[nearRing.multiply(lift[a], lift[b])]),
  );

/** Whether only 0 annihilates N, so that distinct elements multiply differently. */
const actsFaithfully = (nearRing: NearRing): boolean =>
  noetherianQuotient(nearRing, new Set([nearRing.group.zero]), nearRing.group.elements()).length === 1;

/**
 * A copy of N in some M(Γ). Where N acts faithfully on itself, Γ is (N, +). Otherwise Γ is N × Z₂, and n sends (x, 0)
 * to (n·x, 0) and every other point to (n, 0), which tells the elements apart.
 */
export function embedding(nearRing: NearRing): MapNearRing {
  const own = nearRing.actingOnItself();
  if (actsFaithfully(nearRing)) return own;
  checkElementLimit(2 * nearRing.size, 'The group N × Z₂ that this embedding needs');
  const group = directProduct([nearRing.group, cyclicGroup(2)]);
  const acting = (n: number) => mapOf(group.order, (x) => 2 * (x % 2 === 0 ? nearRing.multiply(n, x / 2) : n));
  return { group, maps: nearRing.group.generators().map(acting) };
}
