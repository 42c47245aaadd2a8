import type { Group } from '../../algebra/group/group';
import { unlessTooLong } from '../../algebra/identity/term';
import { perObject } from '../../algebra/lazy';
import { limitText } from '../../algebra/limits';
import type { NearRing } from '../../algebra/near-ring/near-ring';
import { Refusal } from '../../algebra/refusal';
import { evaluator, Meter, type Reading } from '../../algebra/sentence/evaluate';
import type { Sentence } from '../../algebra/sentence/formula';
import { requiredProperties } from '../../algebra/sentence/required';
import type { Signature } from '../../language/identity/identity';
import type { Prose } from '../../language/prose/prose';
import type { Convention, Wording } from '../../language/prose/wording';
import { foldName } from '../../language/sentence/atoms';
import { readDefinitions } from '../../language/sentence/definitions';
import { parseSentence } from '../../language/sentence/sentence';
import { SentenceWriter } from '../../language/sentence/writing';
import { readString } from '../../language/text/literals';
import type { Source } from '../../language/text/source';
import { HOLDS, PROPERTIES, PROPERTY_NAMES, questionOf, type PropertyName } from '../near-ring/property-registry';
import type { Context } from '../question';
import { kindTester, SENTENCE_KINDS } from './kinds';

/** The most look-ups that one sentence may take in one near-ring. */
export const STEP_LIMIT = 1e9;

/** The same in a search through many near-rings. */
export const CENSUS_STEP_LIMIT = 1e8;

export const tooLong = (limit: number): string =>
  `Undecided: in one near-ring, this sentence needs more steps than the limit of ${limitText(limit)}.`;

const NO_ELEMENTS = {
  refusal: 'A sentence about many near-rings cannot name an element, since each numbers its own differently.',
};

const OTHER_NAMES: Record<string, PropertyName> = { unital: 'with-identity', reduced: 'without-nilpotents' };

const SPELLINGS = [
  ...PROPERTY_NAMES.flatMap((name) =>
    [name, questionOf(name), PROPERTIES[name].words ?? name].map((spelling) => [foldName(spelling), name] as const),
  ),
  ...Object.entries(OTHER_NAMES),
];

export type Test = (nearRing: NearRing) => boolean;

/** A test that remembers its last answer, since a sentence may name one property many times. */
function remembering(test: Test): Test {
  let [last, answer]: [NearRing | null, boolean] = [null, false];
  return (nearRing) => {
    if (nearRing !== last) [answer, last] = [test(nearRing), nearRing];
    return answer;
  };
}

export const isBuiltIn = (name: string): name is PropertyName => Object.hasOwn(PROPERTIES, name);

const wordsOf = (name: string): string => (isBuiltIn(name) && PROPERTIES[name].words) || name;

/** The words that follow "It is". */
export const phraseOf = (name: string): string =>
  isBuiltIn(name) && PROPERTIES[name].noun ? `a ${wordsOf(name)}` : wordsOf(name);

/** The properties that sentences may name, the reader's own among them, in the reader's convention. */
export class Vocabulary implements Reading {
  readonly reversed: boolean;
  readonly meter: Meter;
  /** The sentences that the reader has named. Each may use those before it. */
  readonly named = new Map<string, Sentence>();
  private readonly spellings = new Map<string, string>(SPELLINGS);
  private readonly tests = new Map<string, Test>(PROPERTY_NAMES.map((name) => [name, remembering(HOLDS[name])]));
  private readonly implied = new Map<string, string[]>();

  constructor(convention: Convention, definitions = '', limit = STEP_LIMIT, pulse?: (steps: number) => void) {
    this.reversed = convention === 'left';
    this.meter = new Meter(limit, pulse);
    for (const { name, text } of readDefinitions(definitions)) this.define(name, text);
  }

  readonly holds = (name: string, nearRing: NearRing): boolean => this.tests.get(name)!(nearRing);

  readonly isOfKind = kindTester();

  read(text: string, names: Signature['names'] = NO_ELEMENTS): Sentence {
    return parseSentence(text, { properties: this.spellings, kinds: Object.keys(SENTENCE_KINDS) }, names);
  }

  writer({ slots }: Sentence, say: Wording): SentenceWriter {
    return new SentenceWriter(slots, say.element, wordsOf);
  }

  /** A sentence as a book would set it. It goes between dollar signs. */
  typeset(sentence: Sentence, say: Wording): Prose {
    return this.writer(sentence, say).formula(sentence.formula);
  }

  /** The test of a sentence on any near-ring. It refuses one on which it would take too long. */
  test(sentence: Sentence): Test {
    const decide = this.unmetered(sentence);
    return (nearRing) => {
      this.meter.reset();
      const value = unlessTooLong(() => decide(nearRing));
      if (value === null) throw new Refusal(tooLong(this.meter.limit));
      return value;
    };
  }

  /** The built-in properties that the form of a sentence shows all its near-rings to have. */
  required(sentence: Sentence): PropertyName[] {
    const impliedBy = (name: string): string[] =>
      this.implied.get(name) ?? (isBuiltIn(name) && PROPERTIES[name].impliesIdentity ? ['with-identity'] : []);
    return requiredProperties(sentence, impliedBy).filter(isBuiltIn);
  }

  private unmetered(sentence: Sentence): Test {
    const on = perObject((group: Group) => evaluator(sentence, group, this));
    return (nearRing) => on(nearRing.group)(nearRing);
  }

  private define(name: string, text: string): void {
    if (this.spellings.has(foldName(name))) throw new Refusal(`A property is called “${name}” already.`);
    let sentence: Sentence;
    try {
      sentence = this.read(text);
    } catch (error) {
      throw error instanceof Refusal ? new Refusal(`In the sentence named “${name}”: ${error.message}`) : error;
    }
    this.named.set(name, sentence);
    this.implied.set(name, this.required(sentence));
    this.tests.set(name, remembering(this.unmetered(sentence)));
    this.spellings.set(foldName(name), name);
  }
}

/** For a search through many near-rings, which reports its own progress. */
export const censusVocabulary = ({ say }: Context, definitions?: Source): Vocabulary =>
  new Vocabulary(say.convention, definitions && readString(definitions), CENSUS_STEP_LIMIT);

/** The vocabulary of a question, with the definitions in its argument if that is given. */
export const vocabularyOf = ({ say, progress }: Context, definitions?: Source): Vocabulary =>
  new Vocabulary(say.convention, definitions && readString(definitions), STEP_LIMIT, (steps) =>
    progress('Steps in one near-ring', steps),
  );
