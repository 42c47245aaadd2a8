import katex from 'katex';
import type { Means } from '../../../formats/course/check';
import type { Description } from '../../kit/hooks/structure';
import { viewNamed } from '../../kit/manifest';
import { CHAPTERS } from './course';

/** What checking a chapter needs of the app, given a way to ask. */
export const meansOf = (ask: Means['ask'], seeds: number): Means => ({
  ask,
  seeds,
  chapters: CHAPTERS.map(({ name }) => name),
  texProblem(tex) {
    try {
      katex.renderToString(tex, { output: 'mathml', displayMode: true, strict: false });
    } catch (error) {
      return (error as Error).message.replace('KaTeX parse error: ', '');
    }
  },
  async viewProblem(of, view) {
    const structure = of ? ((await ask(of, 'describe')) as Description) : null;
    return viewNamed(view, structure).name === view
      ? undefined
      : `There is no view “${view}” for ${of ?? 'no structure'}.`;
  },
});
