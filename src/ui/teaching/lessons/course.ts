import type { Lesson } from './lesson';
import { fromGroups, generatorsAndOrbits, notLinear } from './maps';
import { commutators, congruences, density } from './n-groups';
import { counting, ideals, nearFields } from './near-rings';
import { semigroups } from './semigroups';

export const LESSONS: Lesson[] = [
  fromGroups,
  notLinear,
  generatorsAndOrbits,
  congruences,
  commutators,
  density,
  counting,
  ideals,
  nearFields,
  semigroups,
];
