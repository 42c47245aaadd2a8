import { span } from '../../algebra/group/closure';
import { keyOf } from '../../algebra/group/maps';
import type { MapNearRing } from '../../algebra/maps/map-near-ring';
import type { NearRing } from '../../algebra/near-ring/near-ring';
import { factorise } from '../../algebra/numbers';
import { Refusal } from '../../algebra/refusal';
import { generatorsOf } from '../../algebra/structure/chains';
import { isTooLargeToTabulate, wholeOf, type Certainty, type Part, type Whole } from '../../algebra/structure/whole';
import {
  namesNoElements,
  readIdealOfMaps,
  readLeftIdealOfMaps,
  readMemberMap,
} from '../../language/expression/ideal-argument';
import { asNearRing, type Structure } from '../../language/expression/structure';
import type { Prose } from '../../language/prose/prose';
import { sizeText } from '../../language/prose/sizes';
import { readSubset } from '../../language/text/elements';
import { Source } from '../../language/text/source';
import type { Answer, Context, Question, Subject } from '../question';
import { aNearRing } from '../subjects';

/** The near-ring of maps, if the structure is one with too many elements for tables. */
export const untabulated = (structure: Structure): MapNearRing | null =>
  structure.kind === 'maps' && isTooLargeToTabulate(structure.nearRing) ? structure.nearRing : null;

/** Reasons name the elements of N if it has tables, and otherwise those of Γ. */
export const anyNearRing: Subject<Structure> = {
  name: 'a near-ring of any size',
  kinds: aNearRing.kinds,
  view: (structure) => structure,
  transposesLeft: true,
  names: (structure) => (untabulated(structure) ?? asNearRing(structure)).group.names,
};

/** A number that may have many digits. */
export interface Size {
  size: string;
  /** Pairs of a prime and its exponent. */
  factors: [number, number][];
}

export const sizeOf = (size: bigint): Size => ({ size: String(size), factors: factorise(size) });

export const sizeInProse = (size: bigint): Prose => sizeText(String(size), factorise(size));

/** A subgroup of (N, +) whose members have no numbers: its size, and maps whose sums are all of it. */
export interface MemberSet extends Size {
  generators: number[][];
}

export const memberSet = (chain: Part['chain']): MemberSet => ({
  ...sizeOf(chain.order()),
  generators: generatorsOf(chain).map((map) => Array.from(map)),
});

export interface SureAnswer<Value> extends Answer<Value> {
  certainty: Certainty;
}

export const hedged = (reason: Prose, certainty: Certainty): Prose =>
  certainty === 'proved'
    ? reason
    : `${reason} A part of this was tested on random members, so the chance of an error is below $2^{−64}$.`;

export const partAnswer = ({ chain, certainty }: Part, reason: Prose): SureAnswer<MemberSet> => ({
  value: memberSet(chain),
  certainty,
  reason: hedged(reason, certainty),
});

export const READERS = { ideals: readIdealOfMaps, 'left ideals': readLeftIdealOfMaps };

/** How a question is answered without tables. */
export interface WithoutTables<Result> {
  answer(whole: Whole, context: Context): Result;
  count?(whole: Whole, context: Context): SureAnswer<number | string>;
  /** What its arguments are, if a near-ring of maps may be given them without the numbers of its elements. */
  takes?: 'members' | 'sums' | keyof typeof READERS;
}

/** The same for a question that builds the chain of N only when it has to. */
interface FromGenerators<Result> extends Omit<WithoutTables<Result>, 'answer'> {
  fromGenerators(nearRing: MapNearRing, context: Context): Result;
}

/** For a question whose answer is a subgroup of (N, +). Its count is its size. */
export const subgroupAnswer = (
  find: (whole: Whole, context: Context) => [part: Part, reason: Prose],
): Required<Omit<WithoutTables<SureAnswer<MemberSet>>, 'takes'>> => ({
  answer: (whole, context) => partAnswer(...find(whole, context)),
  count(whole, context) {
    const [{ chain, certainty }, reason] = find(whole, context);
    return { value: String(chain.order()), certainty, reason: hedged(reason, certainty) };
  },
});

/** The numbers in the tables of some members, given by their names or as maps. */
function numbersOf(source: Source, { group, elementMaps }: NearRing, nearRing: MapNearRing): number[] {
  try {
    return readSubset(source, group.names);
  } catch (error) {
    const items = source.inside('[{')?.split();
    if (!(error instanceof Refusal) || !items) throw error;
    const keys = elementMaps!.map(keyOf);
    return items.map((item) => keys.indexOf(keyOf(readMemberMap(item, nearRing))));
  }
}

/** An argument that is written without numbers, as a list of numbers in the tables. Any other stays as it is. */
function numbered(source: Source, structure: Structure, takes: WithoutTables<unknown>['takes']): Source {
  if (!takes || structure.kind !== 'maps' || !namesNoElements(source)) return source;
  const [tables, { nearRing }] = [asNearRing(structure), structure];
  if (takes === 'members') return Source.of(`[${numbersOf(source, tables, nearRing)}]`);
  if (takes === 'sums') return Source.of(`[${span(tables.group, numbersOf(source, tables, nearRing)).sorted()}]`);
  const { chain } = READERS[takes](source, wholeOf(nearRing));
  return Source.of(`[${tables.group.elements().filter((a) => chain.has(tables.elementMaps![a]))}]`);
}

/** One question for near-rings with tables and without. Those with tables keep their answers, which are all proved. */
export function atAnySize<Thing, Small extends Answer, Large extends Answer>(
  tabulated: Question<Thing, Small>,
  large: WithoutTables<Large> | FromGenerators<Large>,
): Question<Structure, (Small & { certainty: Certainty }) | Large> {
  const withTables = (structure: Structure, context: Context): [Thing, Context] => [
    tabulated.of.view(structure),
    { ...context, args: context.args.map((arg) => numbered(arg, structure, large.takes)) },
  ];
  const answer = (structure: Structure, context: Context) => {
    const nearRing = untabulated(structure);
    if (nearRing)
      return 'answer' in large
        ? large.answer(wholeOf(nearRing, context.progress), context)
        : large.fromGenerators(nearRing, context);
    return { ...tabulated.answer(...withTables(structure, context)), certainty: 'proved' as const };
  };
  const count = (structure: Structure, context: Context): SureAnswer<number | string> => {
    const nearRing = untabulated(structure);
    if (nearRing) return large.count!(wholeOf(nearRing, context.progress), context);
    const asked = withTables(structure, context);
    const counted = tabulated.count?.(...asked) ?? { value: (tabulated.answer(...asked).value as unknown[]).length };
    return { ...counted, certainty: 'proved' };
  };
  const items = (structure: Structure, context: Context): Iterable<unknown> =>
    untabulated(structure)
      ? (answer(structure, context).value as unknown[])
      : tabulated.items!(...withTables(structure, context));
  return {
    ...tabulated,
    division: undefined,
    of: anyNearRing,
    answer,
    count: large.count && count,
    items: tabulated.items && items,
  };
}
