import { anySizeQuestions } from '../untabulated';
import { constructionQuestions } from './constructions';
import { designQuestions } from './designs';
import { idealStepQuestions } from './ideal-steps';
import { nearRingMorphismQuestions } from './morphisms';
import { nGroupKindQuestions } from './n-group-kinds';
import { planarClassQuestions } from './planar-classes';

export const nearRingQuestions = [
  ...anySizeQuestions,
  idealStepQuestions,
  nearRingMorphismQuestions,
  nGroupKindQuestions,
  designQuestions,
  planarClassQuestions,
  constructionQuestions,
] as const;
