import { gcd, product } from '../numbers';
import { cyclicGroup, directProduct } from './families';
import type { Group } from './group';
import { isomorphism } from './homomorphisms';
import { invariantFactors } from './invariants';
import { compose, invertMap, mapOf, type Values } from './maps';

/** An abelian group as a product of cyclic ones, whose tuples are numbered in dictionary order. */
function asTuples(group: Group): { factors: number[]; strides: number[]; fromTuples: Values } {
  const factors = invariantFactors(group.elementOrders());
  const strides = factors.map((_, i) => Number(product(factors.slice(i + 1))));
  return { factors, strides, fromTuples: isomorphism(directProduct(factors.map(cyclicGroup)), group)! };
}

/** For each cyclic factor of one abelian group and each of another, a generator of the homomorphisms between them. */
export function homomorphismBasis(source: Group, target: Group): Values[] {
  const [from, to] = [asTuples(source), asTuples(target)];
  const toTuples = invertMap(from.fromTuples);
  return from.factors.flatMap((m, i) =>
    to.factors.map((n, j) => {
      const move = (tuple: number): number =>
        ((Math.floor(tuple / from.strides[i]) * (n / gcd(m, n))) % n) * to.strides[j];
      return compose(to.fromTuples, compose(mapOf(source.order, move), toTuples));
    }),
  );
}

export const abelianEndomorphismBasis = (group: Group): Values[] => homomorphismBasis(group, group);
