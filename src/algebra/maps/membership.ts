import type { Values } from '../group/maps';
import { orbit, pairOrbit } from '../n-group/n-group';
import { silent, type Progress } from '../progress';
import type { MapNearRing } from './map-near-ring';
import { growing } from './size';

/** Why a map f is not in N. Only the last kind depends on the chain holding all of N. */
export type Exclusion =
  /** f(s(γ)) ≠ s(f(γ)) for an endomorphism s that all of N commutes with. */
  | { kind: 'commuting'; endomorphism: number; points: [number] }
  /** f(γ) ∉ Nγ */
  | { kind: 'orbit'; points: [number] }
  /** (f(a), f(b)) ∉ N(a, b) */
  | { kind: 'pair'; points: [number, number] }
  /** The members that agree with f before this point take only the listed values at it. */
  | { kind: 'level'; points: [number]; possible: number[] };

/** Null for a member, and otherwise the simplest reason found. */
export function exclusion(nearRing: MapNearRing, f: Values, progress: Progress = silent): Exclusion | null {
  const { group, centralizes } = nearRing;
  if (centralizes) {
    for (const [endomorphism, s] of centralizes.endomorphisms.entries()) {
      const gamma = group.elements().find((x) => f[s[x]] !== s[f[x]]);
      if (gamma !== undefined) return { kind: 'commuting', endomorphism, points: [gamma] };
    }
    return null;
  }
  const stray = group.elements().find((gamma) => !orbit(nearRing, gamma).has(f[gamma]));
  if (stray !== undefined) return { kind: 'orbit', points: [stray] };

  const { chain } = growing(nearRing).grow(progress, f);
  const stuck = chain.stuckAt(f);
  for (let earlier = 0; earlier < stuck; earlier++) {
    progress('Looking for two points that show it', earlier, stuck);
    if (!pairOrbit(nearRing, earlier, stuck).has(f[earlier] * group.order + f[stuck]))
      return { kind: 'pair', points: [earlier, stuck] };
  }
  if (stuck < 0 || growing(nearRing).settle(progress).chain.has(f)) return null;
  const point = chain.stuckAt(f);
  const reached = chain.approximate(f).values[point];
  const possible = chain.valuesAt(point).map((value) => group.add(reached, value));
  return { kind: 'level', points: [point], possible: possible.sort((a, b) => a - b) };
}
