import { labelsOf } from '../../../algebra/labels';
import { unlessRefused } from '../../../algebra/refusal';
import type { Group } from '../../../algebra/group/group';
import type { MapNearRing } from '../../../algebra/maps/map-near-ring';
import { opposite } from '../../../algebra/table/table';
import { asGroup, asNearRing, closedTable, type Structure } from '../../../language/expression/structure';
import { comment } from '../../text/escape';
import { gapString, gapTable, listOfLists } from './literals';

/** What a variable of the script stands for. One that is not `always` wanted is written only if something uses it. */
export interface Definition {
  name: string;
  code: string;
  comment?: string;
  always?: boolean;
}

export const definitionText = ({ name, code, comment: remark }: Definition): string =>
  `${remark ? comment('#', remark) : ''}${name} := ${code};;\n`;

const CLASSICAL: Record<string, string> = {
  M: 'MapNearRing(G)',
  M0: 'ZeroSymmetricPart(MapNearRing(G))',
  I: 'InnerAutomorphismNearRing(G)',
  A: 'AutomorphismNearRing(G)',
  E: 'EndomorphismNearRing(G)',
  P: 'PolynomialNearRing(G)',
};

const names = (given: readonly string[]): Definition => ({
  name: 'names',
  code: `[${labelsOf(given).map(gapString).join(', ')}]`,
  comment: 'Tables count from 1, as GAP does. Answers count from 0, as the app does: element k is names[k + 1].',
  always: true,
});

const groupDefinitions = (group: Group, table: string): Definition[] => [
  {
    name: 'elements',
    code: `List(TransposedMat(${table}), PermList)`,
    comment: 'Each element is the permutation that adds it on the right.',
  },
  { name: 'G', code: `Group(elements{[${group.generators().map((g) => g + 1)}]}, ())`, always: true },
  { name: 'number', code: `g -> ${group.zero + 1}^g - 1` },
  { name: 'numbers', code: 'H -> Set(AsList(H), number)' },
  { name: 'values', code: 'f -> List(elements, g -> number(Image(f, g)))' },
  { name: 'subgroup', code: 'list -> Subgroup(G, elements{list + 1})' },
  {
    name: 'endo',
    code: 'list -> EndoMappingByPositionList(G, List(AsSortedList(G), g -> Position(AsSortedList(G), elements[list[number(g) + 1]])))',
  },
];

const forNearRings: Definition[] = [
  { name: 'members', code: 'I -> Set(AsList(I), member)' },
  { name: 'memberAt', code: 'k -> First(AsList(N), x -> member(x) = k)' },
  {
    name: 'images',
    code: 'h -> List([0 .. Size(N) - 1], k -> member(AsNearRingElement(N, Image(h, GroupElementRepOfNearRingElement(memberAt(k))))))',
  },
  {
    name: 'multiplicative',
    code: 'maps -> Filtered(maps, f -> ForAll(AsList(N), x -> ForAll(AsList(N), y ->\n  memberAt(f[member(x) + 1]) * memberAt(f[member(y) + 1]) = memberAt(f[member(x * y) + 1]))))',
  },
  { name: 'zeroPart', code: 'Filtered(AsList(N), x -> act(x, ()) = ())' },
  {
    name: 'summands',
    code: 'List(GeneratorsOfGroup(GroupReduct(N)), g -> AsNearRingElement(N, g))',
  },
  {
    name: 'distributive',
    code: 'Filtered(AsList(N), d -> ForAll(AsList(N), a -> ForAll(summands, b -> (a + b) * d = a * d + b * d)))',
    comment: 'By the definition, since SONATA finds none of these if the only zero-symmetric map is 0.',
  },
  { name: 'unity', code: 'First(AsList(N), e -> ForAll(AsList(N), x -> e * x = x and x * e = x))' },
  { name: 'units', code: 'Filtered(AsList(N), a -> unity <> fail and ForAny(AsList(N), b -> a * b = unity))' },
  { name: 'multiple', code: '{k, x} -> Sum([1 .. k mod Size(G)], i -> x, Zero(N))' },
  { name: 'commutes', code: 'h -> ForAll(AsList(N), x -> ForAll(G, g -> Image(h, act(x, g)) = act(x, Image(h, g))))' },
];

function mapDefinitions({ group, maps }: MapNearRing, form: string): Definition[] {
  return [
    { name: 'plus', code: gapTable(group.table) },
    ...groupDefinitions(group, 'plus'),
    { name: 'generators', code: `List(${listOfLists(maps)}, endo)` },
    {
      name: 'N',
      // SONATA takes every full M(G) to be simple, but in M(Z2) the constants are an ideal.
      code: (group.order > 2 && CLASSICAL[form]) || 'TransformationNearRingByGenerators(G, generators)',
      comment: 'SONATA writes maps on the right: its f * g is f first, then g. So N is a left near-ring.',
      always: true,
    },
    { name: 'V', code: 'NGroupByApplication(N)' },
    { name: 'act', code: '{f, g} -> Image(f, g)' },
    {
      name: 'listed',
      code: 'Set(AsList(N), values)',
      comment: 'The app numbers maps in dictionary order of their values.',
    },
    { name: 'member', code: 'f -> PositionSorted(listed, values(f)) - 1' },
    {
      name: 'T',
      code: 'ExplicitMultiplicationNearRingNC(GroupReduct(N),\n  {x, y} -> GroupElementRepOfNearRingElement(AsNearRingElement(N, x) * AsNearRingElement(N, y)))',
      comment: 'SONATA finds radicals only of a near-ring given by its multiplication.',
    },
    {
      name: 'radical',
      code: 'nu -> Set(AsList(NuRadical(T, nu)), x -> member(AsNearRingElement(N, GroupElementRepOfNearRingElement(x))))',
    },
    ...forNearRings,
  ];
}

function nearRingDefinitions(structure: Structure): Definition[] {
  const nearRing = unlessRefused(() => asNearRing(structure));
  if (!nearRing) return [];
  return [
    ...groupDefinitions(nearRing.group, 'plus'),
    {
      name: 'product',
      code: gapTable(opposite(nearRing.times)),
      comment: "SONATA has left near-rings, so this is the transpose of the right near-ring's multiplication.",
    },
    {
      name: 'N',
      code: 'ExplicitMultiplicationNearRingNC(G, {x, y} -> elements[product[number(x) + 1][number(y) + 1]])',
      always: true,
    },
    { name: 'V', code: 'NGroupByNearRingMultiplication(N)' },
    { name: 'act', code: '{x, g} -> ActionOfNearRingOnNGroup(V)(g, x)' },
    { name: 'member', code: 'x -> number(GroupElementRepOfNearRingElement(x))' },
    { name: 'radical', code: 'nu -> Set(AsList(NuRadical(N, nu)), member)' },
    ...forNearRings,
  ];
}

const magma = (always: boolean): Definition[] => [
  { name: 'S', code: 'MagmaByMultiplicationTable(table)', always },
  {
    name: 'classes',
    code: 'green -> Set(green(SemigroupByMultiplicationTable(table)), C -> Set(AsList(C), x -> x![1] - 1))',
  },
];

/** The variables that rebuild a structure in GAP, each after those that it uses. */
export function definitionsOf(structure: Structure): Definition[] {
  switch (structure.kind) {
    case 'group': {
      const { group } = structure;
      return [
        names(group.names),
        { name: 'table', code: gapTable(group.table) },
        ...groupDefinitions(group, 'table'),
        ...magma(false),
      ];
    }
    case 'maps':
      return [names(structure.nearRing.group.names), ...mapDefinitions(structure.nearRing, structure.form)];
    case 'near-ring': {
      const { group } = structure.nearRing;
      return [names(group.names), { name: 'plus', code: gapTable(group.table) }, ...nearRingDefinitions(structure)];
    }
    case 'table': {
      const table = { name: 'table', code: gapTable(closedTable(structure.table, structure.names)) };
      const group = unlessRefused(() => asGroup(structure));
      return [names(structure.names), table, ...(group ? groupDefinitions(group, 'table') : []), ...magma(!group)];
    }
    case 'tables': {
      const [plus, times] = [structure.plus, structure.times].map((table) =>
        gapTable(closedTable(table, structure.names)),
      );
      return [
        names(structure.names),
        { name: 'plus', code: plus, always: true },
        { name: 'times', code: times, always: true },
        { name: 'everywhere', code: 'law -> ForAll(Tuples([1 .. Length(plus)], 3), t -> CallFuncList(law, t))' },
        { name: 'isGroup', code: 'table -> GroupByMultiplicationTable(table) <> fail' },
        ...nearRingDefinitions(structure),
      ];
    }
  }
}
