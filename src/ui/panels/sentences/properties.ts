import { useMemo } from 'react';
import type { PropertyEntry } from '../../../questions/near-ring/properties';
import type { NamedSentence } from '../../../questions/sentence';
import { questionText, useAnswer, type Reply } from '../../kit/hooks/answers';
import { useParam } from '../../kit/hooks/screen';

/** A property of the app's, or a sentence that the reader has named. */
export interface Listed extends Omit<PropertyEntry, 'name' | 'question'> {
  name: string;
  question: string;
  isNamed?: boolean;
}

interface Named {
  /** As an argument for a question. Definitions that cannot be read count as none. */
  definitions: string;
  sentences: readonly NamedSentence[];
  reply: Reply<unknown>;
}

const NONE: NamedSentence[] = [];
const LAST = 1000;

/** The sentences that the link names. */
export function useNamed(): Named {
  const [text] = useParam('named');
  const reply = useAnswer('named-sentences', text ? [JSON.stringify(text)] : null, { of: '' });
  return { definitions: JSON.stringify(reply.refused ? '' : text), sentences: reply.answer?.value ?? NONE, reply };
}

export const namedProperty = ({ name, typeset }: NamedSentence, definitions: string): Listed => ({
  name,
  topic: { title: 'Named sentences', order: LAST },
  words: name,
  label: name,
  phrase: name,
  question: questionText('satisfies', [JSON.stringify(name), definitions]),
  definition: `$${typeset}$`,
  fromGenerators: false,
  compared: LAST,
  isNamed: true,
});

/** Every property, the named sentences last. */
export function useProperties(): Reply<{ value: Listed[] }> {
  const builtIn = useAnswer('definitions-of-properties', [], { of: '' });
  const { definitions, sentences, reply } = useNamed();
  return useMemo(() => {
    if (reply.busy) return { ...reply, answer: undefined, interim: undefined };
    const named = sentences.map((sentence) => namedProperty(sentence, definitions));
    return { ...builtIn, answer: builtIn.answer && { value: [...builtIn.answer.value, ...named] } };
  }, [builtIn, definitions, sentences, reply]);
}

/** Under their headings, the basic ones first. */
export function byTopic<Entry extends Listed>(properties: readonly Entry[]): { title: string; members: Entry[] }[] {
  const titles = new Set(properties.toSorted((a, b) => a.topic.order - b.topic.order).map(({ topic }) => topic.title));
  return [...titles].map((title) => ({ title, members: properties.filter(({ topic }) => topic.title === title) }));
}
