import type { AnswerTo } from '../../../questions/registry';

export type AboutSubset = AnswerTo<'about-subset'>['value'];

/** gH or g + H, and on the right Hg or H + g. */
export const cosetName = ({ sign }: AboutSubset, g: string, side: 'left' | 'right'): string =>
  (side === 'left' ? [g, 'H'] : ['H', g]).join(sign === '+' ? ' + ' : '');
