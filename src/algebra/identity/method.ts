import type { Subgroup } from '../group/closure';
import { lowerCentralSeries, seriesLength } from '../group/subgroups';
import { perObject } from '../lazy';
import { hasAddition, type AdditiveAlgebra, type Algebra } from './algebra';
import { asDihedral, type Dihedral } from './dihedral';
import { asRing, ringPowers, type Ring } from './ring';

/** `series` is the lower central series of a group or the powers of a ring, as far as they shrink. */
export type Method =
  | { name: 'nilpotent-group'; series: Subgroup[]; degree: number; algebra: AdditiveAlgebra }
  | { name: 'dihedral-group'; series: Subgroup[]; dihedral: Dihedral }
  | { name: 'nilpotent-ring'; series: Subgroup[]; degree: number; ring: Ring }
  | { name: 'search'; series?: Subgroup[] };

/** The best method that the tables allow, whatever the structure is called. */
export const chooseMethod = perObject((algebra: Algebra): Method => {
  const ring = asRing(algebra);
  if (ring) {
    const series = ringPowers(ring);
    const degree = seriesLength(series);
    return degree === null ? { name: 'search', series } : { name: 'nilpotent-ring', series, degree, ring };
  }
  if (!hasAddition(algebra) || algebra.times) return { name: 'search' };
  const series = lowerCentralSeries(algebra.group);
  const degree = seriesLength(series);
  if (degree !== null) return { name: 'nilpotent-group', series, degree, algebra };
  const dihedral = asDihedral(algebra.group);
  return dihedral ? { name: 'dihedral-group', series, dihedral } : { name: 'search', series };
});
