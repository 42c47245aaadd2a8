export const NEAR_RING_LATTICES = [
  'ideals',
  'left-ideals',
  'right-ideals',
  'sub-near-rings',
  'invariant-sub-near-rings',
] as const;

export type NearRingLattice = (typeof NEAR_RING_LATTICES)[number];
