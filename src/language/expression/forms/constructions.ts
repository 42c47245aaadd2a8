import type { Form } from '../form';
import { derivedForms } from './derived-near-rings';
import { nearFieldForms } from './near-fields';
import { ringForms } from './rings';

export const constructionForms: Form[] = [...ringForms, ...nearFieldForms, ...derivedForms];
