import type { Semigroup } from '../../algebra/semigroup/families';
import { asSemigroup } from '../../language/expression/semigroup';
import type { Subject } from '../question';

export const aSemigroup: Subject<Semigroup> = {
  name: 'a semigroup',
  kinds: ['group', 'table'],
  view: asSemigroup,
  names: ({ names }) => names,
};
