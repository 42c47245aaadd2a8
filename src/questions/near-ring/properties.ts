import type { NearRing } from '../../algebra/near-ring/near-ring';
import { PROPERTIES, type PropertyName } from '../../algebra/near-ring/properties';
import { identityElement } from '../../algebra/near-ring/special-elements';
import { plainText, type Prose } from '../../language/prose/prose';
import { Wording } from '../../language/prose/wording';
import { sizeAnswer } from '../maps/size';
import { question, type Question } from '../question';
import { aNearRing, aTableNearRing, nothing } from '../subjects';
import { identityVerdict, LAW_PROPERTIES, zeroPartIsRing } from './law-properties';
import { STRUCTURE_PROPERTIES } from './structure-properties';
import type { Property, Verdict } from './verdicts';

const EXPLAINED: Record<PropertyName, Property> = { ...LAW_PROPERTIES, ...STRUCTURE_PROPERTIES };

const NAMES = Object.keys(PROPERTIES) as PropertyName[];

/** A near-ring of maps answers these from its generators, whatever its size. */
const FROM_GENERATORS: readonly PropertyName[] = ['zero-symmetric', 'abelian', 'distributive', 'ring'];

const IRREGULAR = { 'with-identity': 'has-identity', 'without-nilpotents': 'has-no-nilpotents' } as const;

type QuestionOf<Name extends PropertyName> = Name extends keyof typeof IRREGULAR
  ? (typeof IRREGULAR)[Name]
  : `is-${Name}`;

export type PropertyQuestion = QuestionOf<PropertyName>;

const questionOf = (name: PropertyName): PropertyQuestion =>
  (IRREGULAR[name as keyof typeof IRREGULAR] ?? `is-${name}`) as PropertyQuestion;

export interface PropertyEntry {
  name: PropertyName;
  label: string;
  /** The words that follow "It is". */
  phrase: string;
  question: PropertyQuestion;
  definition: Prose;
}

const PHRASES: Partial<Record<PropertyName, string>> = {
  boolean: 'Boolean',
  ring: 'a ring',
  'near-field': 'a near-field',
};

function entry(name: PropertyName, say: Wording): PropertyEntry {
  const words = name.replace(/(?<!zero|near)-/g, ' ');
  return {
    name,
    label: words[0].toUpperCase() + words.slice(1),
    phrase: PHRASES[name] ?? words,
    question: questionOf(name),
    definition: EXPLAINED[name].definition(say),
  };
}

const tests = NAMES.map((name) => [
  questionOf(name),
  question({
    of: FROM_GENERATORS.includes(name) ? aTableNearRing : aNearRing,
    summary: `Whether ${plainText(EXPLAINED[name].definition(new Wording([], 'right')))}`,
    answer: (nearRing, { say }) => EXPLAINED[name].decide(nearRing, say),
  }),
]);

export const propertyQuestions = {
  ...(Object.fromEntries(tests) as Record<PropertyQuestion, Question<NearRing, Verdict>>),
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
    answer: (nearRing, { say }) => ({ ...identityVerdict(nearRing, say), value: identityElement(nearRing) }),
  }),
  properties: question({
    of: aNearRing,
    internal: true,
    summary: 'Every property with its definition and its verdict',
    answer: (nearRing, { say }) => ({
      value: NAMES.map((name) => ({ ...entry(name, say), verdict: EXPLAINED[name].decide(nearRing, say) })),
    }),
  }),
  'definitions-of-properties': question({
    of: nothing,
    internal: true,
    summary: 'The label and definition of every property',
    answer: (_, { say }) => ({ value: NAMES.map((name) => entry(name, say)) }),
  }),
};
