import type { QuestionText, Shown } from '../kit/manifest';

// What views of more than one folder export.

export const sizeAndMember = ({ screen }: Shown): QuestionText[] =>
  screen.member ? ['size', `contains(${screen.member})`] : ['size'];

export const morphismCounts = (): QuestionText[] => ['count(endomorphisms)', 'count(automorphisms)'];
