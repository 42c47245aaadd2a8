import { cayleyPictureQuestions } from './cayley-picture';
import { commutatorQuestions } from './commutators';
import { cosetPictureQuestions } from './coset-picture';
import { differenceQuestions } from './differences';
import { endomorphismQuestions } from './endomorphisms';
import { kernelPictureQuestions } from './kernel-picture';
import { normalClosureQuestions } from './normal-closure';
import { orbitQuestions } from './orbits';
import { pointwiseQuestions } from './pointwise';
import { routeQuestions } from './routes';

export const nGroupQuestions = [
  orbitQuestions,
  differenceQuestions,
  normalClosureQuestions,
  commutatorQuestions,
  endomorphismQuestions,
  cosetPictureQuestions,
  routeQuestions,
  pointwiseQuestions,
  kernelPictureQuestions,
  cayleyPictureQuestions,
] as const;
