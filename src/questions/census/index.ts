import { columnQuestions } from './columns';
import { unitQuestions } from './by-units';
import { countQuestions } from './counts';
import { cyclicQuestions } from './cyclic';
import { exampleQuestions } from './example';
import { galleryQuestions } from './gallery';
import { golevListQuestions } from './golev-list';
import { isomorphismQuestions } from './isomorphism';
import { labelQuestions } from './labels';

export const censusQuestions = [
  countQuestions,
  unitQuestions,
  cyclicQuestions,
  golevListQuestions,
  galleryQuestions,
  columnQuestions,
  exampleQuestions,
  isomorphismQuestions,
  labelQuestions,
] as const;
