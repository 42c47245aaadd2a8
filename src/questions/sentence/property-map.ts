import { layOut, type Point } from '../../algebra/lattice/layout';
import { range } from '../../algebra/numbers';
import { Refusal } from '../../algebra/refusal';
import { counted, type Prose } from '../../language/prose/prose';
import { readList, readString } from '../../language/text/literals';
import { question, type Context } from '../question';
import { nothing } from '../subjects';
import { expressionOf, isLeastOrder, LAST_ORDER, tour, type Stop } from './tour';
import { censusVocabulary } from './vocabulary';

const MOST_PROPERTIES = 12;

export interface Refutation {
  expression: string;
  size: number;
  /** Whether every smaller near-ring that could fit was tried. */
  isSmallest: boolean;
}

export interface PropertyMap {
  /** At [i][j], the first near-ring with property i and without property j. */
  refuted: (Refutation | null)[][];
  /** For each property, how many near-rings were seen with it. */
  having: number[];
  /** The properties that were never told apart, each with its place. One that nothing has is left out. */
  nodes: (Point & { members: number[] })[];
  /** The implications between nodes that do not follow from others. They point down. */
  arrows: [from: number, to: number][];
  /** The near-rings that have been tried. */
  extent: Prose;
  /** Whether the sentences needed too many steps to go on. */
  undecided: boolean;
}

function diagram(refuted: PropertyMap['refuted'], having: number[]): Pick<PropertyMap, 'nodes' | 'arrows'> {
  const seen = range(refuted.length).filter((i) => having[i] > 0);
  const implies = (i: number, j: number): boolean => refuted[i][j] === null;
  const classOf = (i: number): number[] => seen.filter((j) => implies(i, j) && implies(j, i));
  const firsts = seen.filter((i) => classOf(i)[0] === i);
  const above = (j: number): number[] => firsts.filter((i) => i !== j && implies(i, j));
  const arrows = firsts.flatMap((j, to) =>
    above(j)
      .filter((i) => !above(j).some((between) => above(between).includes(i)))
      .map((i): [number, number] => [firsts.indexOf(i), to]),
  );
  const upwards = arrows.map(([from, to]) => [to, from] as const);
  const places = firsts.length > 0 ? layOut(firsts.length, upwards) : [];
  return { nodes: firsts.map((i, node) => ({ members: classOf(i), ...places[node] })), arrows };
}

function extentBefore(next: Stop | null, constructions: number): Prose {
  const reached = (last: number): number =>
    next && next.stage !== 'constructions' ? Math.min(last, next.order - 1) : last;
  const [all, unital] = [reached(LAST_ORDER.all), reached(LAST_ORDER.unital)];
  if (all < 2) return 'no whole order';
  const more = unital > all ? `, those with identity to order ${unital}` : '';
  const named = constructions > 0 ? `, and ${counted(constructions, 'named construction')}` : '';
  return `all near-rings of ${all === 2 ? 'order 2' : `orders 2 to ${all}`}${more}${named}`;
}

function propertyMap(_: null, context: Context): { value: PropertyMap } {
  const { args, progress, interim } = context;
  const vocabulary = censusVocabulary(context, args[2]);
  const sentences = readList(args[0], 'a list of properties').map((item) => vocabulary.read(readString(item)));
  if (sentences.length > MOST_PROPERTIES)
    throw new Refusal(`These are more properties than the limit of ${MOST_PROPERTIES} for one map. Leave some out.`);
  const among = args[1] && readString(args[1]).trim() ? vocabulary.read(readString(args[1])) : null;
  const [counts, required] = among ? [vocabulary.test(among), vocabulary.required(among)] : [() => true, []];
  const tests = sentences.map((sentence) => vocabulary.test(sentence));
  const needs = sentences.map((sentence) => [...required, ...vocabulary.required(sentence)]);
  const refuted = tests.map(() => tests.map((): Refutation | null => null));
  const having = tests.map(() => 0);
  let [constructions, open] = [0, tests.length * (tests.length - 1)];
  const soFar = (next: Stop | null, undecided = false): { value: PropertyMap } => ({
    value: { refuted, having, ...diagram(refuted, having), extent: extentBefore(next, constructions), undecided },
  });
  for (const stop of tour(required)) {
    if (open === 0) return soFar(stop);
    try {
      for (const nearRing of stop.nearRings()) {
        progress(`Trying ${stop.stage === 'constructions' ? '' : 'the classes on '}${stop.name}`);
        if (stop.order > 2) interim(() => soFar(stop));
        if (!counts(nearRing)) continue;
        const has = tests.map((test) => test(nearRing));
        for (let i = 0; i < has.length; i++) {
          if (!has[i]) continue;
          having[i]++;
          for (let j = 0; j < has.length; j++) {
            if (has[j] || refuted[i][j]) continue;
            const isSmallest = isLeastOrder(stop, needs[i]);
            refuted[i][j] = { expression: expressionOf(stop, nearRing), size: stop.order, isSmallest };
            open--;
          }
        }
      }
      if (stop.stage === 'constructions') constructions++;
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      if (stop.stage !== 'constructions') return soFar(stop, true);
    }
  }
  return soFar(null);
}

export const propertyMapQuestion = question({
  of: nothing,
  takes: 'PROPERTIES, [AMONG], [DEFINITIONS]',
  internal: true,
  summary:
    'Which of some properties imply which as far as the census goes, with a counterexample for each that does not',
  answer: propertyMap,
});
