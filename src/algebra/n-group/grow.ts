import { saturate, Subgroup, type Ambient } from '../group/closure';
import type { Values } from '../group/maps';

/** A group on which the maps on Γ act: Γ itself, or Γ × Γ. */
export interface Space {
  readonly ambient: Ambient;
  apply(map: Values, point: number): number;
}

/** How one element came to be in the subgroup. */
export type Arrival = { point: number } & (
  | { by: 'seed'; seed: number }
  | { by: 'operator'; operator: number; from: number }
  | { by: 'sum'; left: number; right: number }
);

export interface GrowthWatcher {
  arrived(arrival: Arrival): void;
  /** Called before the operators are applied to an element. */
  visit?(point: number): void;
}

/**
 * Binder–Mayr's Algorithm 1: the least subgroup that holds the seeds and that the operators keep. The answers run it
 * unwatched, and the terms and the step player watch it.
 */
export function grow(
  { ambient, apply }: Space,
  seeds: readonly number[],
  operators: readonly Values[],
  watch?: GrowthWatcher,
): Subgroup {
  const subgroup = new Subgroup(ambient);
  if (watch) subgroup.onSum = (point, left, right) => watch.arrived({ point, by: 'sum', left, right });
  seeds.forEach((point, seed) => {
    if (subgroup.has(point)) return;
    watch?.arrived({ point, by: 'seed', seed });
    subgroup.adjoin(point);
  });
  function forElement(from: number): void {
    watch?.visit?.(from);
    for (let operator = 0; operator < operators.length; operator++) {
      const point = apply(operators[operator], from);
      if (subgroup.has(point)) continue;
      watch?.arrived({ point, by: 'operator', operator, from });
      subgroup.adjoin(point);
    }
  }
  return saturate(subgroup, { forElement });
}
