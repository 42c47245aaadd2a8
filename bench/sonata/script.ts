import { opposite } from '../../src/algebra/table/table';
import { gapTable, listOfLists, positions } from '../../src/formats/write/gap/literals';
import { evaluate } from '../../src/language/expression/evaluate';
import { asNearRing, asNGroup, type Structure } from '../../src/language/expression/structure';

import type { Comparison } from './questions';

/** SONATA repeats a question as often as the app's harness does. */
const MOST_RUNS = 7;
const BUDGET_MS = 3000;

const CLASSICAL: Record<string, string> = {
  I: 'InnerAutomorphismNearRing(G)',
  A: 'AutomorphismNearRing(G)',
  E: 'EndomorphismNearRing(G)',
  P: 'PolynomialNearRing(G)',
  M0: 'ZeroSymmetricPart(MapNearRing(G))',
};

/** The code that is timed, and the function that puts its result into the app's numbering afterwards. */
function translation(question: string, nGroup: string): [timed: string, numbered: string] {
  const subgroups = 'list -> Set(list, H -> Set(AsList(H), number))';
  const ideals = 'list -> Set(list, members)';
  const nu = /^radical\((.*)\)$/.exec(question)?.[1];
  if (nu) return [`NuRadical(N, ${nu})`, 'members'];
  // SONATA has left near-rings, so left and right ideals change places.
  const known: Record<string, [string, string]> = {
    size: ['Size(N)', 'String'],
    'n-subgroups': [`NSubgroups(${nGroup})`, subgroups],
    'n-normal-subgroups': [`NIdeals(${nGroup})`, subgroups],
    ideals: ['NearRingIdeals(N)', ideals],
    'count(ideals)': ['NearRingIdeals(N)', 'Length'],
    'left-ideals': ['NearRingRightIdeals(N)', ideals],
  };
  return known[question];
}

interface NearRingCode {
  /** Its data, which is not timed. */
  given: string;
  built: string;
  nGroup: string;
  members: string;
}

function nearRingCode(structure: Structure): NearRingCode {
  if (structure.kind !== 'maps')
    return {
      given: `product := List(${gapTable(opposite(asNearRing(structure).times))}{places}{places}, row -> elements{row});`,
      built:
        'ExplicitMultiplicationNearRingNC(G, {x, y} -> product[PositionSorted(sorted, x)][PositionSorted(sorted, y)])',
      nGroup: 'NGroupByNearRingMultiplication(N)',
      members: 'I -> Set(AsList(I), x -> number(GroupElementRepOfNearRingElement(x)))',
    };
  const classical = CLASSICAL[structure.form];
  return {
    given: classical
      ? ''
      : `maps := List(${listOfLists(structure.nearRing.maps)}, f -> EndoMappingByPositionList(G, List(f{places}, x -> Position(places, x))));`,
    built: classical ?? 'TransformationNearRingByGenerators(G, maps)',
    nGroup: 'NGroupByApplication(N)',
    members: `function(I)
      local values, listed;
      values := f -> List(elements, g -> number(Image(f, g)));
      listed := Set(AsList(N), values);
      return Set(AsList(I), f -> PositionSorted(listed, values(f)) - 1);
    end`,
  };
}

/**
 * A script that prints three lines of JSON: the milliseconds of start-up, those of each run, and the answer. GAP gets
 * the group on few points, as SONATA's own groups are. Each run has a new group and near-ring, since GAP remembers results.
 */
export function sonataScript({ of, ask }: Comparison): string {
  const structure = evaluate(of);
  const { group } = asNGroup(structure);
  const { given, built, nGroup, members } = nearRingCode(structure);
  const [timed, numbered] = translation(ask, nGroup);
  const generators = positions(group.generators());
  return `LoadPackage("sonata", false);;
SetPrintFormattingStatus("*stdout*", false);
regular := List(TransposedMat(${gapTable(group.table)}), PermList);;
smaller := SmallerDegreePermutationRepresentation(Group(regular{${generators}}));;
elements := List(regular, g -> Image(smaller, g));;
sorted := Set(elements);;
places := List(sorted, g -> Position(elements, g));;
number := g -> places[PositionSorted(sorted, g)] - 1;;
N := fail;; product := fail;; json := fail;;
members := ${members};;
Print(Runtime(), "\\n");
times := [];;
while Length(times) < ${MOST_RUNS} and Sum(times) < ${BUDGET_MS} do
  G := Group(elements{${generators}});
  ${given}
  start := Runtime();
  N := ${built};
  result := ${timed};
  Add(times, Runtime() - start);
od;
json := function(x)
  if IsStringRep(x) and x <> "" then return Concatenation("\\"", x, "\\""); fi;
  if IsInt(x) then return String(x); fi;
  return Concatenation("[", JoinStringsWithSeparator(List(x, json), ","), "]");
end;;
Print(json(times), "\\n");
Print(json(CallFuncList(${numbered}, [result])), "\\n");
QUIT;
`;
}
