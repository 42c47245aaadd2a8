import { Refusal } from '../../algebra/refusal';
import { identityMember } from '../../algebra/structure/members';
import type { Whole } from '../../algebra/structure/whole';
import type { Structure } from '../../language/expression/structure';
import { literal } from '../../language/prose/prose';
import type { lawQuestions } from '../maps/laws';
import { propertyQuestions, type PropertyEntry } from '../near-ring/properties';
import {
  PROPERTIES,
  PROPERTY_NAMES,
  questionOf,
  type PropertyName,
  type PropertyQuestion,
} from '../near-ring/property-registry';
import type { YesNoAnswer } from '../near-ring/verdicts';
import type { Context, Question } from '../question';
import { atAnySize } from './any-size';
import { DECIDERS } from './deciders';
import { NOTION_DECIDERS } from './notions';
import { undecided, type Verdict } from './verdict';

/** A limit that one property meets leaves that one undecided. */
export function decide(name: PropertyName, whole: Whole, context: Context): Verdict {
  try {
    const decider = DECIDERS[name] ?? NOTION_DECIDERS[name];
    return decider?.(whole, context) ?? undecided('No method decides it for a near-ring without tables.');
  } catch (error) {
    if (error instanceof Refusal) return undecided(literal(error.message));
    throw error;
  }
}

/** The other properties are always decided from the generators, so their answers are never null. */
type NeedingTables = Exclude<PropertyQuestion, keyof typeof lawQuestions>;

const tests = PROPERTY_NAMES.filter((name) => !PROPERTIES[name].fromGenerators).map((name) => [
  questionOf(name),
  atAnySize(propertyQuestions[questionOf(name)], { answer: (whole, context) => decide(name, whole, context) }),
]);

/** Every property in turn. Those that are still to come stand undecided in what is shown meanwhile. */
function allProperties(whole: Whole, context: Context): { value: (PropertyEntry & { verdict: Verdict })[] } {
  const entries = propertyQuestions['definitions-of-properties'].answer(null, context).value;
  const value = entries.map((entry) => ({ ...entry, verdict: undecided('It is still being worked out.') }));
  const progress: Context['progress'] = (...report) => {
    context.progress(...report);
    context.interim(() => ({ value }));
  };
  for (const row of value) row.verdict = decide(row.name, whole, { ...context, progress });
  return { value };
}

export const propertiesAtAnySize = {
  ...(Object.fromEntries(tests) as Record<NeedingTables, Question<Structure, YesNoAnswer | Verdict>>),
  identity: atAnySize(propertyQuestions.identity, {
    answer(whole, context) {
      const one = identityMember(whole);
      return { ...decide('with-identity', whole, context), value: one && Array.from(one) };
    },
  }),
  properties: { ...atAnySize(propertyQuestions.properties, { answer: allProperties }), internal: true as const },
};
