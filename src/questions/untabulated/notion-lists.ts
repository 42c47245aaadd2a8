import { ELEMENT_LIMIT, limitText } from '../../algebra/limits';
import { Refusal } from '../../algebra/refusal';
import type { Whole } from '../../algebra/structure/whole';
import type { Prose } from '../../language/prose/prose';
import { notionQuestions } from '../near-ring/notions';
import type { PropertyName } from '../near-ring/property-registry';
import type { Context } from '../question';
import { atAnySize, subgroupAnswer, type SureAnswer } from './any-size';
import { decide } from './properties';

// The lists of `near-ring/notions.ts` without tables. Each is known only where one property settles it.

function demand(name: PropertyName, value: boolean, what: string, whole: Whole, context: Context): void {
  if (decide(name, whole, context).value !== value)
    throw new Refusal(
      `Undecided: here the ${what} need tables, and N is past the limit of ${limitText(ELEMENT_LIMIT)} elements for those.`,
    );
}

/** A list of maps that is known in full. */
function known(find: (whole: Whole, context: Context) => [value: number[][], reason: Prose]) {
  function answer(whole: Whole, context: Context): SureAnswer<number[][]> {
    const [value, reason] = find(whole, context);
    return { value, reason, certainty: 'proved' };
  }
  function count(whole: Whole, context: Context): SureAnswer<number> {
    const list = answer(whole, context);
    return { ...list, value: list.value.length };
  }
  return { answer, count };
}

export const notionsAtAnySize = {
  derivations: atAnySize(
    notionQuestions.derivations,
    known((whole, context) => {
      demand('zero-symmetric', false, 'derivations', whole, context);
      return [[], 'Only a zero-symmetric near-ring has a derivation.'];
    }),
  ),
  distributors: atAnySize(
    notionQuestions.distributors,
    known((whole, context) => {
      demand('distributive', true, 'distributors', whole, context);
      const { group } = whole;
      return [[group.elements().map(() => group.zero)], 'Both distributive laws hold, so only zero is one.'];
    }),
  ),
  'quasiregular-elements': atAnySize(
    notionQuestions['quasiregular-elements'],
    subgroupAnswer((whole, context) => {
      demand('nilpotent', true, 'quasiregular elements', whole, context);
      return [whole, 'It is nilpotent, so every member is quasiregular.'];
    }),
  ),
};
