import type { Form } from '../form';
import { censusForms } from './census';
import { constructionForms } from './constructions';
import { groupForms } from './groups';
import { mapForms } from './maps';
import { nearRingTableForms } from './near-ring-tables';
import { semigroupForms } from './semigroups';
import { uncheckedTableForms } from './unchecked-tables';

export const FORMS: readonly Form[] = [
  ...groupForms,
  ...mapForms,
  ...nearRingTableForms,
  ...constructionForms,
  ...censusForms,
  ...uncheckedTableForms,
  ...semigroupForms,
];
