import type { Group } from '../../../algebra/group/group';
import { Refusal } from '../../../algebra/refusal';
import { readElement, readSubset } from '../../../language/text/elements';
import { readInteger, readList } from '../../../language/text/literals';
import { readMap } from '../../../language/formula/map';
import type { Source } from '../../../language/text/source';
import { positions } from './literals';

/** The arguments of a question, written for GAP. */
export interface Arguments {
  element(i: number): string;
  subgroup(i: number): string;
  /** Elements of the near-ring itself, which only their numbers can name. */
  numbers(i: number): string;
  map(i: number): string;
  text(i: number): string;
  /** Whether one of them is this word. */
  has(word: string): boolean;
  all: readonly Source[];
}

export function argumentsOf(name: string, args: readonly Source[], group: () => Group): Arguments {
  const at = (i: number): Source => {
    if (i >= args.length) throw new Refusal(`The question ${name} needs an argument.`);
    return args[i];
  };
  return {
    element: (i) => `elements[${readElement(at(i), group().names) + 1}]`,
    subgroup: (i) => `subgroup([${readSubset(at(i), group().names)}])`,
    numbers: (i) => `[${readList(at(i), 'a list of numbers').map((item) => readInteger(item))}]`,
    map: (i) => `endo(${positions(readMap(at(i), group()))})`,
    text: (i) => at(i).text,
    has: (word) => args.some(({ text }) => text.toLowerCase() === word),
    all: args,
  };
}

/** GAP code whose value is the app's answer, or null if these arguments have no counterpart. */
export type Translation = string | ((args: Arguments) => string | null);

const orNull = (test: string, value: string): string =>
  `CallFuncList(function() if ${test} then return ${value}; fi; return fail; end, [])`;

/** One table, which is the magma S. */
const TABLE: Record<string, Translation> = {
  size: 'Size(S)',
  order: 'Size(S)',
  ...Object.fromEntries([...'rlhd'].map((kind) => [`${kind}-classes`, `classes(Greens${kind.toUpperCase()}Classes)`])),
  'is-closed': 'ForAll(Flat(table), x -> x in [1 .. Length(table)])',
  'is-associative': 'IsAssociative(S)',
  'is-commutative': 'IsCommutative(S)',
  'is-group': 'GroupByMultiplicationTable(table) <> fail',
  identity: 'First([0 .. Size(S) - 1], e -> ForAll([1 .. Size(S)], x -> table[e + 1][x] = x and table[x][e + 1] = x))',
  idempotents: 'Filtered([0 .. Size(S) - 1], x -> table[x + 1][x + 1] = x + 1)',
};

const GROUP: Record<string, Translation> = {
  order: 'Size(G)',
  id: 'IdGroup(G)',
  'is-abelian': 'IsAbelian(G)',
  centre: 'numbers(Centre(G))',
  subgroups: 'Set(AllSubgroups(G), numbers)',
  'normal-subgroups': 'Set(NormalSubgroups(G), numbers)',
  endomorphisms: 'Set(AllEndomorphisms(G), values)',
  'count(endomorphisms)': 'Length(AllEndomorphisms(G))',
  automorphisms: 'Set(AsList(AutomorphismGroup(G)), values)',
  'count(automorphisms)': 'Size(AutomorphismGroup(G))',
  'nilpotency-class': orNull('IsNilpotentGroup(G)', 'Length(Set(LowerCentralSeries(G), Size)) - 1'),
  'element-order': (args) => `Order(${args.element(0)})`,
  span: (args) => `numbers(${args.subgroup(0)})`,
  'is-normal': (args) => `IsNormal(G, ${args.subgroup(0)})`,
  'left-cosets': (args) => `Set(elements, g -> Set(AsList(${args.subgroup(0)}), h -> number(g * h)))`,
  'right-cosets': (args) => `Set(RightCosets(G, ${args.subgroup(0)}), numbers)`,
  'count(near-ring-classes)': orNull(
    'Size(G) in [2 .. 15]',
    'NumberLibraryNearRings(First(GroupList, H -> IdGroup(H) = IdGroup(G)))',
  ),
  'count(unital-near-ring-classes)': orNull(
    'Size(G) in [2 .. 31]',
    'NumberLibraryNearRingsWithOne(First(GroupList, H -> IdGroup(H) = IdGroup(G)))',
  ),
};

const ASSOCIATIVE = 'isGroup(plus) and IsAssociative(MagmaByMultiplicationTable(times))';
const RIGHT_LAW = 'everywhere({a, b, c} -> times[plus[a][b]][c] = plus[times[a][c]][times[b][c]])';
const LEFT_LAW = 'everywhere({a, b, c} -> times[a][plus[b][c]] = plus[times[a][b]][times[a][c]])';

/** Two tables as they were written. */
const PAIR: Record<string, Translation> = {
  'is-near-ring': `${ASSOCIATIVE} and\n  ${RIGHT_LAW}`,
  'is-left-near-ring': `${ASSOCIATIVE} and\n  ${LEFT_LAW}`,
  'is-ring': `${ASSOCIATIVE} and plus = TransposedMat(plus) and\n  ${RIGHT_LAW} and\n  ${LEFT_LAW}`,
};

/** The left near-ring N with its N-group V. Left and right ideals change places. */
const NEAR_RING: Record<string, Translation> = {
  size: 'Size(N)',
  'zero-part-is-ring':
    'ForAll(zeroPart, a -> ForAll(zeroPart, b -> a + b = b + a and ForAll(zeroPart, c -> (a + b) * c = a * c + b * c)))',
  orbit: (args) => `Set(AsList(N), x -> number(act(x, ${args.element(0)})))`,
  'zero-symmetric-orbit': (args) => `Set(zeroPart, x -> number(act(x, ${args.element(0)})))`,
  'n-subgroups': 'Set(NSubgroups(V), numbers)',
  // SONATA's N0Subgroups fails if the only zero-symmetric map is 0.
  'n0-subgroups': 'Set(Filtered(AllSubgroups(G), H -> ForAll(zeroPart, x -> ForAll(H, g -> act(x, g) in H))), numbers)',
  'n-normal-subgroups': 'Set(NIdeals(V), numbers)',
  'n-endomorphisms': 'Set(Filtered(AllEndomorphisms(G), commutes), values)',
  'n-automorphisms': 'Set(Filtered(AllAutomorphisms(G), commutes), values)',
  contains: (args) => `${args.map(0)} in N`,
  ideals: 'Set(NearRingIdeals(N), members)',
  'left-ideals': 'Set(NearRingRightIdeals(N), members)',
  'right-ideals': 'Set(NearRingLeftIdeals(N), members)',
  'is-circular': (args) => `IsCircularDesign(DesignFromPlanarNearRing(N, "${args.has('with-zero') ? ' ' : '*'}"))`,
  'sub-near-rings': 'Set(SubNearRings(N), members)',
  radical: (args) => (['0', '1/2', '1', '2'].includes(args.text(0)) ? `radical(${args.text(0)})` : null),
  identity: orNull('One(N) <> fail', 'member(One(N))'),
  'invariant-sub-near-rings': 'Set(InvariantSubNearRings(N), members)',
  'maximal-ideals': 'Set(Filtered(NearRingIdeals(N), I -> Size(I) < Size(N) and IsMaximalNearRingIdeal(I)), members)',
  'generated-ideal': (args) => `members(NearRingIdealByGenerators(N, List(${args.numbers(0)}, memberAt)))`,
  endomorphisms: 'multiplicative(Set(AllEndomorphisms(GroupReduct(N)), images))',
  automorphisms: 'multiplicative(Set(AllAutomorphisms(GroupReduct(N)), images))',
};

/** Each list of translations, after the variable that a script has when the list applies to it. The first that fits is used. */
export type Translations = [variable: string, Record<string, Translation>][];

/** The lists here, with more code for near-rings: properties and kinds of elements declare their own, a layer above. */
export const translationsWith = (ofNearRings: Record<string, Translation>): Translations => [
  ['times', PAIR],
  ['N', { ...NEAR_RING, ...ofNearRings }],
  ['table', TABLE],
  ['G', GROUP],
];
