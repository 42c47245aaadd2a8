import type { Group } from '../group/group';
import { addMaps, compose, type Values } from '../group/maps';
import { compositeTerm, sumTerm, type Term } from './term';

/** An element of Γ^width. Where no term is wanted every term is ZERO, and combining those costs nothing. */
export interface Vector {
  readonly values: Values;
  readonly term: Term;
}

export const vectorSum = (group: Group, a: Vector, b: Vector): Vector => ({
  values: addMaps(group, a.values, b.values),
  term: sumTerm(a.term, b.term),
});

/** e after h. */
export const composite = (e: Vector, h: Vector): Vector => ({
  values: compose(e.values, h.values),
  term: compositeTerm(e.term, h.term),
});
