import { centralizerQuestions } from './centralizers';
import { densityQuestions } from './density';
import { lawQuestions } from './laws';
import { nameQuestions } from './names';
import { realizeQuestions } from './realize';
import { sizeQuestions } from './size';

export const mapQuestions = [
  sizeQuestions,
  lawQuestions,
  densityQuestions,
  centralizerQuestions,
  realizeQuestions,
  nameQuestions,
] as const;
