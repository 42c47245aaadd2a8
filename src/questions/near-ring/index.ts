import { anySizeQuestions } from '../untabulated';
import { constructionQuestions } from './constructions';
import { idealStepQuestions } from './ideal-steps';
import { nearRingMorphismQuestions } from './morphisms';
import { nGroupKindQuestions } from './n-group-kinds';

export const nearRingQuestions = [
  ...anySizeQuestions,
  idealStepQuestions,
  nearRingMorphismQuestions,
  nGroupKindQuestions,
  constructionQuestions,
] as const;
