import type { Form } from '../form';
import { builtGroupForms } from './built-groups';
import { FIRST_FORMS } from './first';
import { groupForms } from './groups';
import { labelForms } from './labels';
import { namedGroupForms } from './named-groups';

/** Every form, the groups first. Those that are not among `FIRST_FORMS` load when an expression needs them. */
export const FORMS: readonly Form[] = [
  ...new Set([...groupForms, ...namedGroupForms, ...builtGroupForms, ...FIRST_FORMS, ...labelForms]),
];
