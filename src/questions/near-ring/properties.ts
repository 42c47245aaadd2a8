import type { NearRing } from '../../algebra/near-ring/near-ring';
import { identityElement } from '../../algebra/near-ring/special-elements';
import { plainText, type Prose } from '../../language/prose/prose';
import { Wording } from '../../language/prose/wording';
import { sizeAnswer } from '../maps/size';
import { question, type Question } from '../question';
import { aNearRing, aTableNearRing, nothing } from '../subjects';
import { zeroPartIsRing } from './law-properties';
import { explain, TOPICS } from './property';
import { PROPERTIES, PROPERTY_NAMES, questionOf, type PropertyName, type PropertyQuestion } from './property-registry';
import type { YesNoAnswer } from './verdicts';

/** A property as plain data, which is how the views learn of it. */
export interface PropertyEntry {
  name: PropertyName;
  /** Its heading, and the place of that among the headings. */
  topic: { title: string; order: number };
  /** As it stands in a list. */
  words: string;
  /** As a heading. */
  label: string;
  /** The words that follow "It is". */
  phrase: string;
  question: PropertyQuestion;
  definition: Prose;
  fromGenerators: boolean;
  compared: number | null;
}

function entry(name: PropertyName, say: Wording): PropertyEntry {
  const { topic, words = name, noun, definition, fromGenerators = false, compared = null } = PROPERTIES[name];
  return {
    name,
    topic: { title: TOPICS[topic], order: Object.keys(TOPICS).indexOf(topic) },
    words,
    label: words[0].toUpperCase() + words.slice(1),
    phrase: noun ? `a ${words}` : words,
    question: questionOf(name),
    definition: definition(say),
    fromGenerators,
    compared,
  };
}

const tests = PROPERTY_NAMES.map((name) => [
  questionOf(name),
  question({
    of: PROPERTIES[name].fromGenerators ? aTableNearRing : aNearRing,
    summary: `Whether ${plainText(PROPERTIES[name].definition(new Wording([], 'right')))}`,
    answer: (nearRing, { say }) => explain(PROPERTIES[name], nearRing, say),
  }),
]);

export const propertyQuestions = {
  ...(Object.fromEntries(tests) as Record<PropertyQuestion, Question<NearRing, YesNoAnswer>>),
  size: question({
    of: aTableNearRing,
    summary: 'The number of elements',
    answer: ({ size }) => sizeAnswer(BigInt(size), 'proved', 'table', 'Its tables have this many rows.'),
  }),
  'zero-part-is-ring': question({
    of: aTableNearRing,
    summary: 'Whether the zero-symmetric part N₀ is a ring',
    answer: (nearRing, { say }) => zeroPartIsRing(nearRing, say),
  }),
  identity: question({
    of: aNearRing,
    summary: 'The two-sided identity, or null',
    answer: (nearRing, { say }) => ({
      ...explain(PROPERTIES['with-identity'], nearRing, say),
      value: identityElement(nearRing),
    }),
  }),
  properties: question({
    of: aNearRing,
    internal: true,
    summary: 'Every property with its definition and its verdict',
    answer: (nearRing, { say }) => ({
      value: PROPERTY_NAMES.map((name) => ({ ...entry(name, say), verdict: explain(PROPERTIES[name], nearRing, say) })),
    }),
  }),
  'definitions-of-properties': question({
    of: nothing,
    internal: true,
    summary: 'The label and definition of every property',
    answer: (_, { say }) => ({ value: PROPERTY_NAMES.map((name) => entry(name, say)) }),
  }),
};
