import type { MapNearRing } from '../../algebra/maps/map-near-ring';
import { Refusal } from '../../algebra/refusal';
import { identityMember } from '../../algebra/structure/members';
import { wholeOf, withoutChain, type Whole } from '../../algebra/structure/whole';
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

/** The verdict that the generators give alone. If they give none, it is pending. */
function atOnce(name: PropertyName, nearRing: MapNearRing, context: Context): Verdict {
  const verdict = decide(name, withoutChain(nearRing), context);
  return verdict.value === null ? { ...verdict, pending: true } : verdict;
}

function verdictOn(name: PropertyName, nearRing: MapNearRing, context: Context): Verdict {
  const verdict = atOnce(name, nearRing, context);
  return verdict.pending ? decide(name, wholeOf(nearRing, context.progress), context) : verdict;
}

/** The other properties are always decided from the generators, so their answers are never null. */
type NeedingTables = Exclude<PropertyQuestion, keyof typeof lawQuestions>;

const tests = PROPERTY_NAMES.filter((name) => !PROPERTIES[name].fromGenerators).map((name) => [
  questionOf(name),
  atAnySize(propertyQuestions[questionOf(name)], {
    fromGenerators: (nearRing, context) => verdictOn(name, nearRing, context),
  }),
]);

/** Every property. Those that need no chain come first, and each is shown while the others are worked out. */
function allProperties(nearRing: MapNearRing, context: Context): { value: (PropertyEntry & { verdict: Verdict })[] } {
  const entries = propertyQuestions['definitions-of-properties'].answer(null, context).value;
  const value = entries.map((entry) => ({ ...entry, verdict: atOnce(entry.name, nearRing, context) }));
  const progress: Context['progress'] = (...report) => {
    context.progress(...report);
    context.interim(() => ({ value }));
  };
  for (const [done, row] of value.entries()) {
    if (!row.verdict.pending) continue;
    progress('Deciding the properties', done, value.length);
    row.verdict = decide(row.name, wholeOf(nearRing, progress), { ...context, progress });
  }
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
  properties: {
    ...atAnySize(propertyQuestions.properties, { fromGenerators: allProperties }),
    internal: true as const,
  },
};
