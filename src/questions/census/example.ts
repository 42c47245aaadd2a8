import { Refusal } from '../../algebra/refusal';
import { asConjecture, conjuncts, not, type Sentence } from '../../algebra/sentence/formula';
import { evaluate } from '../../language/expression/evaluate';
import { asNearRing } from '../../language/expression/structure';
import { counted, literal, type Prose } from '../../language/prose/prose';
import { readInteger, readList, readString } from '../../language/text/literals';
import type { Source } from '../../language/text/source';
import { HOLDS, PROPERTY_NAMES, type PropertyName } from '../near-ring/property-registry';
import { question, type Answer, type Context } from '../question';
import { expressionOf, isLeastOrder, tour, type Stage, type Stop } from '../sentence/tour';
import { censusVocabulary } from '../sentence/vocabulary';
import { nothing } from '../subjects';

export interface Example {
  stage: Stage;
  size: number;
  /** The expression of its additive group, if the census found it. */
  group: string | null;
  /** Whether every smaller near-ring that could fit was tried. */
  isSmallest: boolean;
  properties: PropertyName[];
}

/** A stretch of the search in which nothing was found. */
export interface Stretch {
  what: Prose;
  /** How many near-rings in it met the hypotheses. */
  met: number;
}

export interface ExampleSearch extends Answer<string | null> {
  example?: Example;
  /** Each part of a hypothesis that "and" joins counts as one. */
  hypotheses: Prose[];
  conclusion: Prose | null;
  searched: Stretch[];
  /** Whether the census of all near-rings is behind it. */
  isPastSmall: boolean;
  /** Why the search ended early. */
  undecided?: Prose;
}

/** What the finished stops cover, exactly. `next` is the stop at which the search stands. */
function stretches(
  finished: readonly (Stop & { met: number })[],
  next: Stop | null,
  needsIdentity: boolean,
): Stretch[] {
  const partOf = ({ stage }: Stop): Stage => (stage === 'all' && needsIdentity ? 'unital' : stage);
  return [...new Set(finished.map(partOf))].map((stage) => {
    const stops = finished.filter((stop) => partOf(stop) === stage);
    const met = stops.reduce((sum, stop) => sum + stop.met, 0);
    const [first, last] = [stops[0].order, stops.at(-1)!.order];
    if (stage === 'constructions')
      return { what: `${counted(stops.length, 'named construction')}, with up to ${last} elements`, met };
    const begun = next && partOf(next) === stage ? stops.filter(({ order }) => order === next.order) : [];
    const whole = begun.length > 0 ? last - 1 : last;
    const places = [
      ...(whole < first ? [] : [whole === first ? `of order ${first}` : `of orders ${first} to ${whole}`]),
      ...(begun.length > 0 ? [`on ${begun.map(({ name }) => `$${literal(name)}$`).join(', ')}`] : []),
    ];
    return { what: `every near-ring${stage === 'unital' ? ' with identity' : ''} ${places.join(', and ')}`, met };
  });
}

function describe({ stage, order, name }: Stop, isSmallest: boolean, fitsZeroRing: boolean): Prose {
  const what = stage === 'constructions' ? '' : ` and the additive group $${literal(name)}$`;
  const smaller = !isSmallest
    ? 'A smaller one may lie where the search does not reach.'
    : order === 2
      ? 'Only the zero ring is smaller.'
      : `No smaller near-ring fits${fitsZeroRing ? ', except the zero ring' : ''}.`;
  return `It has ${order} elements${what}. ${smaller}`;
}

function smallestNearRing(_: null, context: Context): ExampleSearch {
  const { args, say, progress, interim } = context;
  const vocabulary = censusVocabulary(context, args[3]);
  const sentences = (list: Source): Sentence[] =>
    readList(list, 'a list of sentences').map((item) => vocabulary.read(readString(item)));
  const denied = ({ slots, formula }: Sentence): Sentence => ({ slots, formula: not(formula) });
  const claimed = args[2] ? readString(args[2]).trim() : '';
  const claim = claimed ? asConjecture(vocabulary.read(claimed)) : null;
  const given = [
    ...sentences(args[0]).flatMap(conjuncts),
    ...sentences(args[1]).map(denied),
    ...(claim?.hypotheses ?? []),
  ];
  const dropped = args[4] ? readInteger(args[4]) : -1;
  const assumed = given.map((sentence, i) => (i === dropped ? denied(sentence) : sentence));
  const concluded = claim ? vocabulary.test(claim.conclusion) : () => false;
  const tests = assumed.map((sentence) => vocabulary.test(sentence));
  const required = assumed.flatMap((sentence) => vocabulary.required(sentence));
  const needsIdentity = required.includes('with-identity');
  const hypotheses = given.map((sentence) => vocabulary.typeset(sentence, say));
  const finished: (Stop & { met: number })[] = [];
  const soFar = (next: Stop | null): ExampleSearch => ({
    value: null,
    hypotheses,
    conclusion: claim && vocabulary.typeset(claim.conclusion, say),
    searched: stretches(finished, next, needsIdentity),
    isPastSmall: next?.stage !== 'all',
  });

  const zeroRing = asNearRing(evaluate('nearring(Z1, [[0]])'));
  const zeroRingFits = tests.every((test) => test(zeroRing)) && !concluded(zeroRing);
  let tooLong = 0;
  for (const stop of tour(required)) {
    let [tried, met] = [0, 0];
    const doing = stop.stage === 'constructions' ? `Trying ${stop.name}` : `Classes tried on ${stop.name}`;
    try {
      progress(doing);
      interim(() => soFar(stop));
      for (const nearRing of stop.nearRings()) {
        if (++tried % 16 === 0) progress(doing, tried);
        interim(() => soFar(stop));
        if (!tests.every((test) => test(nearRing))) continue;
        met++;
        if (concluded(nearRing)) continue;
        const { stage, order, expression } = stop;
        const isSmallest = isLeastOrder(stop, required) && tooLong === 0;
        const properties = PROPERTY_NAMES.filter((property) => HOLDS[property](nearRing));
        const group = stage === 'constructions' ? null : expression;
        const example = { stage, size: order, group, isSmallest, properties };
        const reason = describe(stop, isSmallest, zeroRingFits);
        return { ...soFar(stop), value: expressionOf(stop, nearRing), reason, example };
      }
      finished.push({ ...stop, met });
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      if (stop.stage !== 'constructions')
        return { ...soFar(stop), undecided: `On $${literal(stop.name)}$ the sentences need too many steps to go on.` };
      tooLong++;
    }
  }
  const skipped = `Undecided in ${counted(tooLong, 'further construction')}, where the sentences need too many steps.`;
  return { ...soFar(null), ...(tooLong > 0 && { reason: skipped }) };
}

export const exampleQuestions = {
  'smallest-near-ring': question({
    of: nothing,
    takes: 'HOLDING, FAILING, [CONCLUSION], [DEFINITIONS], [DROPPED]',
    internal: true,
    summary:
      'A near-ring of least order above 1 in which one list of sentences holds, and another list and the conclusion fail. The hypothesis numbered DROPPED is denied',
    answer: smallestNearRing,
  }),
};
