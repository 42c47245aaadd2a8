import type { Values } from '../../algebra/group/maps';
import { layOut, type Point } from '../../algebra/lattice/layout';
import type { Chain } from '../../algebra/maps/chain';
import { ascending } from '../../algebra/numbers';
import { generatorsOf, includes, valuesAtPoint } from '../../algebra/structure/chains';
import {
  constantMembers,
  generatedIdeal,
  generatedLeftIdeal,
  zeroSymmetricMembers,
} from '../../algebra/structure/ideals';
import { coversAmong, idealGenerators, idealLattice, maximalIdeals } from '../../algebra/structure/lattice';
import { Operators } from '../../algebra/structure/operators';
import { primeIdeals } from '../../algebra/structure/prime';
import { radicalOf } from '../../algebra/structure/primitive';
import { weakest, wholeOf, type Certainty, type Part, type Whole } from '../../algebra/structure/whole';
import { readMembers } from '../../language/expression/ideal-argument';
import type { Prose } from '../../language/prose/prose';
import { question, type Context } from '../question';
import { aMapNearRing } from '../subjects';
import { hedged, sizeOf, type Size } from './any-size';
import { generatedReason } from './ideals';
import { LATTICE_REASON } from './lattice';

/** The most nodes that are drawn, and the most ideals of one size that are offered otherwise. */
const DRAWING_LIMIT = 400;
const SAMPLES_PER_SIZE = 4;

/** An ideal or left ideal as the views show it. */
export interface IdealData extends Size {
  index: Size;
  certainty: Certainty;
  /** Members that generate it, as an ideal or as a left ideal. */
  generators: number[][];
  /** The values of its members, and the points at which they all vanish. */
  values: number[];
  zeros: number[];
  /** The radicals and parts of N that it is. */
  names: Prose[];
  /** For each point, how many values are taken there by its members that vanish on all earlier points. */
  levels: number[];
}

export const levelsOf = (chain: Chain): number[] => chain.group.elements().map((x) => chain.valuesAt(x).length);

const sameIdeal = (a: Chain, b: Chain): boolean => a.order() === b.order() && includes(a, b);

export function idealData(whole: Whole, { chain, certainty }: Part, generators: readonly Values[]): IdealData {
  const { group } = whole;
  const summands = generatorsOf(chain);
  const values = group.elements().map((gamma) => valuesAtPoint(group, summands, gamma).elements);
  const isProper = chain.order() > 1n && chain.order() < whole.order;
  const known: [Prose, Part][] = [
    ['N', whole],
    ...(['2', '1', '1/2', '0'] as const).map((name): [Prose, Part] => [`J_{${name}}`, radicalOf(whole, name)]),
  ];
  if (isProper) known.push(['N_0', zeroSymmetricMembers(whole)], ['N_c', constantMembers(whole)]);
  return {
    ...sizeOf(chain.order()),
    index: sizeOf(whole.order / chain.order()),
    certainty,
    generators: generators.map((map) => Array.from(map)),
    values: [...new Set(values.flat())].sort(ascending),
    zeros: group.elements().filter((gamma) => values[gamma].length === 1),
    levels: levelsOf(chain),
    names: known.flatMap(([name, part]) => (sameIdeal(part.chain, chain) ? [name] : [])),
  };
}

/** `place` is its number in the list of all ideals, which a link may name. `isPrime` is null for undecided. */
export type IdealNode = IdealData & { place: number; isMaximal: boolean; isPrime: boolean | null };

export interface IdealsPicture {
  count: number;
  complete: boolean;
  certainty: Certainty;
  reason: Prose;
  /** All the ideals if they are drawn, and otherwise a few of each size. */
  nodes: IdealNode[];
  /** For each node its place in the drawing and the nodes that it holds. Null if the lattice is too large to draw. */
  diagram: { points: (Point & { below: number[] })[]; edges: [number, number][] } | null;
  /** How many ideals have each size, the largest first. */
  tally: (Size & { count: number })[];
}

function diagramOf(ideals: readonly Chain[]): IdealsPicture['diagram'] {
  const { edges, below } = coversAmong(ideals);
  return {
    points: layOut(ideals.length, edges).map((point, i) => ({ ...point, below: [...below[i]].sort(ascending) })),
    edges,
  };
}

function idealsPicture(whole: Whole, { progress }: Context): IdealsPicture {
  const { ideals, complete, ...lattice } = idealLattice(whole, progress);
  const diagram = complete && ideals.length <= DRAWING_LIMIT ? diagramOf(ideals) : null;
  const maximal = diagram
    ? diagram.edges.flatMap(([lower, upper]) => (upper === ideals.length - 1 ? [ideals[lower]] : []))
    : maximalIdeals(whole, progress).ideals;
  const primes = primeIdeals(whole, progress);
  const certainty = weakest(lattice.certainty, primes.certainty);
  const [operators, counts] = [new Operators(whole), new Map<bigint, number>()];
  const nodes = ideals.flatMap((ideal, place): IdealNode[] => {
    progress('Describing the ideals', place, ideals.length);
    const count = (counts.get(ideal.order()) ?? 0) + 1;
    counts.set(ideal.order(), count);
    const part = { chain: ideal, certainty };
    if (!diagram && count > SAMPLES_PER_SIZE && idealData(whole, part, []).names.length === 0) return [];
    const isMaximal = maximal.some((other) => sameIdeal(other, ideal));
    const isPrime = primes.ideals.some((other) => sameIdeal(other, ideal)) || (primes.complete ? false : null);
    return [{ ...idealData(whole, part, idealGenerators(operators, ideal)), place, isMaximal, isPrime }];
  });
  const tally = [...counts].map(([size, count]) => ({ ...sizeOf(size), count })).reverse();
  return {
    count: ideals.length,
    complete,
    certainty,
    reason: hedged(LATTICE_REASON, certainty),
    nodes,
    diagram,
    tally,
  };
}

export const idealPictureQuestions = {
  'ideals-picture': question({
    of: aMapNearRing,
    internal: true,
    summary: 'The lattice of ideals, found without tables',
    answer: (nearRing, context) => ({ value: idealsPicture(wholeOf(nearRing, context.progress), context) }),
  }),
  'sparse-member': question({
    of: aMapNearRing,
    internal: true,
    summary: 'A member that is zero for as long as one other than zero can be',
    answer: (nearRing, { progress }) => ({
      value: Array.from(generatorsOf(wholeOf(nearRing, progress).chain).at(-1) ?? nearRing.maps[0]),
    }),
  }),
  'about-generated-ideals': question({
    of: aMapNearRing,
    takes: 'MAPS',
    internal: true,
    summary: 'The left ideal and the ideal that some members generate, with the levels of their chains and of N’s',
    answer(nearRing, { args, say, progress }) {
      const members = readMembers(args[0], nearRing, progress);
      const whole = wholeOf(nearRing, progress);
      const [left, ideal] = [generatedLeftIdeal, generatedIdeal].map((generate) => {
        const part = generate(whole, members, progress);
        const reason = hedged(generatedReason(say, generate === generatedIdeal), part.certainty);
        return { ...idealData(whole, part, members), reason };
      });
      return { value: { left, ideal, levels: levelsOf(whole.chain) } };
    },
  }),
};
