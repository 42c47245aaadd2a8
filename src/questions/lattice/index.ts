import { close, type Subgroup } from '../../algebra/group/closure';
import { countsByFormula, type OrderCounts } from '../../algebra/lattice/count';
import { members, type ClosureSystem, type Interval } from '../../algebra/lattice/enumerate';
import { coveringPairs, join, meet, sortMembers } from '../../algebra/lattice/lattice';
import { layOut, type Point } from '../../algebra/lattice/layout';
import { asNearRing } from '../../language/expression/structure';
import { readSubset } from '../../language/text/elements';
import { readChoice } from '../../language/text/literals';
import type { Source } from '../../language/text/source';
import { groupSign } from '../group/notation';
import { subgroupData, type SubgroupData } from '../group/subgroups';
import { nearRingLattices } from '../near-ring/lattices';
import { question, type Context } from '../question';
import { anything } from '../subjects';
import type { LatticeKind } from './kind';
import { knownAs, type Known } from './known';
import { LATTICES, type LatticeName } from './kinds';

/** The most nodes that are drawn. */
const DRAWING_LIMIT = 400;
const SAMPLES_PER_ORDER = 8;

export interface Diagram {
  /** A node too large to list has its `order` in words. Its `elements` then only tell it from the others. */
  nodes: (SubgroupData & Point & { known?: Known[]; order?: string })[];
  /** Pairs of positions in `nodes`, the lower first. */
  edges: [number, number][];
  /** What the trivial subgroup is called, if not 0. */
  trivial?: string;
}

/** A lattice too large to draw: for each order, how many members there are and a few of them. */
export type Tally = { order: number; count: number; samples: SubgroupData[] }[];

export type LatticePicture = { diagram: Diagram } | { tally: Tally };

const readKind = (source: Source): LatticeKind => LATTICES[readChoice(source, Object.keys(LATTICES) as LatticeName[])];

const readSystem = ({ args, structure }: Context): ClosureSystem => readKind(args[0]).system(structure);

/** The member that a subset generates. */
const readMember = (source: Source, { group, rules }: ClosureSystem): Subgroup =>
  close(group, rules, readSubset(source, group.names));

function diagram({ group }: ClosureSystem, found: Subgroup[], context: Context): Diagram {
  const { args, structure, convention } = context;
  const isOfN = Object.values<LatticeKind>(nearRingLattices).includes(readKind(args[0]));
  const known = isOfN ? knownAs(asNearRing(structure), convention) : undefined;
  const sorted = sortMembers(found);
  const edges = coveringPairs(sorted);
  return {
    nodes: layOut(sorted.length, edges).map((point, i) => ({
      ...subgroupData(group, sorted[i]),
      ...point,
      known: known?.(sorted[i]),
    })),
    edges,
    trivial: structure.kind === 'group' && groupSign(context) === '·' ? '1' : undefined,
  };
}

function picture(system: ClosureSystem, interval: Interval, context: Context): LatticePicture {
  const { progress, interim } = context;
  const found: Subgroup[] = [];
  const counts = new Map<number, number>();
  const samples = new Map<number, Subgroup[]>();
  const tally = (known: OrderCounts | typeof counts): LatticePicture => ({
    tally: [...known]
      .sort(([a], [b]) => b - a)
      .map(([order, count]) => ({
        order,
        count: Number(count),
        samples: (samples.get(order) ?? []).map((member) => subgroupData(system.group, member)),
      })),
  });
  const byFormula = countsByFormula(system, interval);
  let total = 0;
  for (const member of members(system, interval)) {
    const count = (counts.get(member.order) ?? 0) + 1;
    counts.set(member.order, count);
    if (count <= SAMPLES_PER_ORDER) samples.set(member.order, [...(samples.get(member.order) ?? []), member]);
    if (++total <= DRAWING_LIMIT) found.push(member);
    else if (byFormula && total > 10 * DRAWING_LIMIT) return tally(byFormula);
    else interim(() => ({ value: tally(counts) }));
    progress('Found so far', total);
  }
  return total <= DRAWING_LIMIT ? { diagram: diagram(system, found, context) } : tally(counts);
}

/** `ideals` is declared with the questions that need no tables, which the first page does not load. */
const lists = Object.fromEntries(
  Object.entries(LATTICES).flatMap(([name, kind]) => (name === 'ideals' ? [] : [[name, kind.question]])),
);

export const latticeQuestions = [
  lists as Record<Exclude<LatticeName, 'ideals'>, LatticeKind['question']>,
  {
    lattice: question({
      of: anything,
      takes: 'KIND, [BOTTOM], [TOP]',
      internal: true,
      summary: 'The Hasse diagram of a lattice, or of the interval between the members that two subsets generate',
      answer(_, context) {
        const system = readSystem(context);
        const [bottom, top] = context.args.slice(1).map((arg): Subgroup | undefined => readMember(arg, system));
        const interval = { bottom, top: top && join(system, bottom!, top) };
        return { value: picture(system, interval, context) };
      },
    }),
    'lattice-method': question({
      of: anything,
      takes: 'KIND',
      internal: true,
      summary: 'How the members of a lattice are found',
      answer: (_, { args }) => ({ value: readKind(args[0]).reason }),
    }),
    'meet-and-join': question({
      of: anything,
      takes: 'KIND, X, Y',
      internal: true,
      summary: 'The meet and join of the members of a lattice that two subsets generate',
      answer(_, context) {
        const system = readSystem(context);
        const [x, y] = context.args.slice(1).map((arg) => readMember(arg, system));
        return {
          value: { meet: subgroupData(system.group, meet(x, y)), join: subgroupData(system.group, join(system, x, y)) },
        };
      },
    }),
  },
] as const;
