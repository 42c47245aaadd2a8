import { columnQuestions } from './columns';
import { countQuestions } from './counts';
import { cyclicQuestions } from './cyclic';
import { exampleQuestions } from './example';
import { galleryQuestions } from './gallery';
import { golevListQuestions } from './golev-list';
import { isomorphismQuestions } from './isomorphism';
import { labelQuestions } from './labels';

export const censusQuestions = [
  countQuestions,
  cyclicQuestions,
  golevListQuestions,
  galleryQuestions,
  columnQuestions,
  exampleQuestions,
  isomorphismQuestions,
  labelQuestions,
] as const;
