import { unlessRefused } from '../../algebra/refusal';
import type { Exercise } from './exercise';
import { readFigure, type Figure } from './figure';
import { readMarkdown, settingsOf } from './markdown';

// An exercise that is set by clicking is like any other. Its structure is the variable `@S`, which may be drawn from
// several, and its picture is the last line of its prompt.

export { membersOf, withMembers } from './members';

export function partsOf(prompt: string): { words: string; figure?: Figure } {
  const [, words, line] = /^([^]*)\n\n(::figure\{.*\})$/.exec(prompt) ?? [];
  const node = line ? readMarkdown(line).children[0] : undefined;
  const figure = node?.type === 'leafDirective' && unlessRefused(() => readFigure(settingsOf(node)));
  return figure ? { words, figure } : { words: prompt };
}

export function promptOf(words: string, figure: Figure | undefined): string {
  const settings = Object.entries(figure ?? {}).flatMap(([key, value]) =>
    value ? `${key}="${value.replace(/[&"\n]/g, (c) => `&#${c.charCodeAt(0)};`)}"` : [],
  );
  return figure ? `${words}\n\n::figure{${settings.join(' ')}}` : words;
}

/** What follows "It must" in the feedback of a condition from the list. */
export const demandIn = ({ say }: Exercise['checks'][number]): string => say.replace(/^It must |\.( @reason)?$/g, '');

/** The sentence that tells the student the conditions. It follows the lecturer's words, and is made anew with them. */
const demandsOf = ({ screen, checks }: Exercise): string =>
  screen === undefined || checks.length === 0
    ? ''
    : `\n\nIt must ${new Intl.ListFormat('en').format(checks.map(demandIn))}.`;

/** The lecturer's own words, and the picture. */
export function wordingOf(exercise: Exercise): { words: string; figure?: Figure } {
  if (exercise.screen === undefined) return { words: exercise.prompt };
  const [{ words, figure }, demands] = [partsOf(exercise.prompt), demandsOf(exercise)];
  return { words: demands && words.endsWith(demands) ? words.slice(0, -demands.length) : words, figure };
}

/** Changes an exercise, and keeps its prompt in step. */
export function amended(
  exercise: Exercise,
  changes: Partial<Exercise> & { words?: string; figure?: Figure },
): Exercise {
  const { words, figure, ...next } = { ...exercise, ...wordingOf(exercise), ...changes };
  return { ...next, prompt: promptOf((words ?? '') + demandsOf(next), figure) };
}
