import { elementQuestions } from '../near-ring/elements';
import { idealQuestions } from '../near-ring/ideals';
import { propertyQuestions } from '../near-ring/properties';
import { radicalQuestions } from '../near-ring/radicals';
import { anatomyQuestions } from './anatomy';
import { annihilatorQuestions } from './annihilators';
import { elementsAtAnySize } from './elements';
import { idealPictureQuestions } from './ideal-pictures';
import { idealsAtAnySize } from './ideals';
import { idealListsAtAnySize } from './lattice';
import { notionsAtAnySize } from './notion-lists';
import { propertiesAtAnySize } from './properties';
import { radicalsAtAnySize } from './radicals';
import { tamenessQuestions } from './tameness';

/** The questions on tables, each replaced by its kin for any size where it has one. */
export const anySizeQuestions = [
  { ...propertyQuestions, ...propertiesAtAnySize },
  { ...elementQuestions, ...elementsAtAnySize },
  { ...idealQuestions, ...idealsAtAnySize, ...idealListsAtAnySize },
  { ...radicalQuestions, ...radicalsAtAnySize },
  annihilatorQuestions,
  notionsAtAnySize,
  anatomyQuestions,
  idealPictureQuestions,
  tamenessQuestions,
] as const;
