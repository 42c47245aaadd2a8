import { FORMS } from '../../language/expression/forms';
import type { Entry } from '../dispatch';
import { question } from '../question';
import { anything, nothing } from '../subjects';
import { wellKnown } from './well-known';

/** A question whose answer fits in a line, and what to call it. */
export interface QuickFact {
  label: string;
  question: string;
  summary: string;
}

const ONE_VALUE = /^(?:(?:is|has)-.*|size|order|type-name|nilpotency-class|scott-length)$/;
const A_LIST = /(?:subgroups|ideals|morphisms|idempotents|elements|near-rings|classes|translations|derivations)$/;

function quickFact({ name, question: { takes, internal, summary } }: Entry): QuickFact[] {
  if (internal || (takes && !takes.startsWith('['))) return [];
  const words = name
    .replace(/(?<!near|\bn0?|zero|sub|\d)-/g, ' ')
    .replace(/\bn(0?)-/, (_, zero: string) => (zero ? 'N₀-' : 'N-'));
  if (ONE_VALUE.test(name))
    return [
      { label: words.replace(/^is /, '').replace(/^./, (first) => first.toUpperCase()), question: name, summary },
    ];
  return A_LIST.test(name) ? [{ label: `Number of ${words}`, question: `count(${name})`, summary }] : [];
}

/** What the box suggests from. `entries` gives the whole registry, of which these are a part. */
export const suggestionQuestions = (entries: () => readonly Entry[]) => ({
  'well-known': question({
    of: nothing,
    internal: true,
    summary: 'Structures to suggest, with their orders',
    answer: () => ({ value: wellKnown() }),
  }),
  'expression-forms': question({
    of: nothing,
    internal: true,
    summary: 'The forms of expressions',
    answer: () => ({ value: FORMS.map(({ name, takes, summary, example }) => ({ name, takes, summary, example })) }),
  }),
  'quick-facts': question({
    of: anything,
    internal: true,
    summary: 'The questions that suit it and have a short answer',
    answer({ kind }) {
      const facts = entries().flatMap((entry) => (entry.question.of.kinds.includes(kind) ? quickFact(entry) : []));
      return { value: [...new Map(facts.map((fact) => [fact.label, fact])).values()] };
    },
  }),
});
