import type { Form } from '../form';
import { censusForms } from './census';
import { constructionForms } from './constructions';
import { groupForms } from './groups';
import { mapForms } from './maps';
import { nearRingTableForms } from './near-ring-tables';
import { semigroupForms } from './semigroups';
import { uncheckedTableForms } from './unchecked-tables';

/** The forms that a worker starts with. They count towards the size of the first page. */
export const FIRST_FORMS: readonly Form[] = [
  ...groupForms,
  ...mapForms,
  ...nearRingTableForms,
  ...constructionForms,
  ...censusForms,
  ...uncheckedTableForms,
  ...semigroupForms,
];
