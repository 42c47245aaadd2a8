import type { AnswerTo } from '../../../questions/registry';
import type { SatisfiesAnswer } from '../../../questions/sentence/satisfies';
import { useAnswers } from '../../kit/hooks/answers';
import { namedProperty, useNamed, type Listed } from './properties';

/** A property with what the near-ring on screen says to it. A named sentence has its `working`, and no `verdict`. */
export interface Judged extends Listed {
  /** Undefined while it is being worked out. */
  value: boolean | null | undefined;
  verdict?: AnswerTo<'properties'>['value'][number]['verdict'];
  working?: SatisfiesAnswer;
}

/** The app's own properties with their verdicts, and after them the named sentences with theirs. */
export function useJudged(builtIn: AnswerTo<'properties'>['value']): Judged[] {
  const { definitions, sentences } = useNamed();
  const replies = useAnswers(
    'satisfies',
    sentences.map(({ text }) => ({ args: [JSON.stringify(text), definitions], background: true })),
  );
  return [
    ...builtIn.map((property) => ({ ...property, value: property.verdict.value })),
    ...sentences.map((sentence, i) => ({
      ...namedProperty(sentence, definitions),
      value: replies[i].busy ? undefined : (replies[i].answer?.value ?? null),
      working: replies[i].answer,
    })),
  ];
}
