import { Refusal, unlessRefused } from '../../algebra/refusal';
import type { Prose } from '../../language/prose/prose';
import { nameFault, splitDefinitions, writeDefinitions, type Definition } from '../../language/sentence/definitions';
import { isPlainIdentity } from '../../language/sentence/tokens';
import { readString } from '../../language/text/literals';
import { identityQuestions } from '../identity';
import { preview, type Preview } from '../identity/quoted';
import { anAlgebra } from '../identity/setting';
import { question } from '../question';
import { nothing } from '../subjects';
import { anyNearRing } from '../untabulated/any-size';
import { propertyMapQuestion } from './property-map';
import { constantsOf, satisfies } from './satisfies';
import { Vocabulary, vocabularyOf } from './vocabulary';

export interface NamedSentence extends Definition {
  typeset: Prose;
  /** The definitions without this one, or null if another uses it. */
  without: string | null;
}

export const sentenceQuestions = {
  satisfies: question({
    // As in `holds`, products are read in the convention that was asked for, whichever side the table was given on.
    of: { ...anyNearRing, transposesLeft: false },
    takes: 'SENTENCE, [DEFINITIONS]',
    summary:
      'Whether a sentence such as "regular -> exists x: a = x*a*a" is true, with the `witness` that settles it; null if it is undecided',
    answer: satisfies,
  }),
  'property-map': propertyMapQuestion,
  'law-preview': question({
    of: anAlgebra,
    takes: 'TEXT, [DEFINITIONS]',
    internal: true,
    summary: 'An identity typeset, or of a near-ring any sentence, or its syntax error',
    answer(setting, context): { value: Preview; isSentence: boolean } {
      const { args, say, structure } = context;
      if (setting.signature.kind !== 'near-ring' || isPlainIdentity(readString(args[0])))
        return { ...identityQuestions[0]['identity-preview'].answer(setting, context), isSentence: false };
      const vocabulary = vocabularyOf(context, args[1]);
      const read = (text: string): Preview => ({
        typeset: vocabulary.typeset(vocabulary.read(text, constantsOf(structure)), say),
        size: '',
      });
      return { value: preview(args[0], read), isSentence: true };
    },
  }),
  'read-sentence': question({
    of: nothing,
    takes: 'TEXT, [DEFINITIONS]',
    internal: true,
    summary: 'A sentence about any near-ring, typeset. An error points into that text',
    answer(_, context) {
      const [vocabulary, text] = [vocabularyOf(context, context.args[1]), readString(context.args[0])];
      return { value: text.trim() && vocabulary.typeset(vocabulary.read(text), context.say) };
    },
  }),
  'named-sentences': question({
    of: nothing,
    takes: 'DEFINITIONS',
    internal: true,
    summary: 'The sentences that a reader has named',
    answer(_, context): { value: NamedSentence[] } {
      const vocabulary = vocabularyOf(context, context.args[0]);
      const definitions = splitDefinitions(readString(context.args[0]));
      const value = definitions.map((definition) => {
        const others = writeDefinitions(definitions.filter((other) => other !== definition));
        return {
          ...definition,
          typeset: vocabulary.typeset(vocabulary.named.get(definition.name)!, context.say),
          without: unlessRefused(() => new Vocabulary(context.convention, others)) && others,
        };
      });
      return { value };
    },
  }),
  'name-sentence': question({
    of: nothing,
    takes: 'NAME, SENTENCE, DEFINITIONS',
    internal: true,
    summary: 'The definitions with one more, and its name as it is kept',
    answer(_, { args, convention }) {
      const [typed, text, known] = args.map(readString);
      const name = typed.trim().replace(/\s+/g, '-');
      const fault = nameFault(name);
      if (fault) throw new Refusal(fault);
      const value = writeDefinitions([...splitDefinitions(known), { name, text }]);
      return { value, name: [...new Vocabulary(convention, value).named.keys()].at(-1)! };
    },
  }),
};
