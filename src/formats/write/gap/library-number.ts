import type { Definition } from './definitions';

/** A GAP function that finds a near-ring in SONATA's library, and gives the call that builds it there. */
export const LIBRARY_NAME: Definition = {
  name: 'inLibrary',
  comment: "Finds a near-ring in SONATA's library. Unlike IdLibraryNearRingWithOne, it also searches on Z2^4 and Z3^3.",
  code: `function(R)
  local id, H, all, gens, columns, iso, mine, keys, build, count, k;
  if Size(R) = 1 then return "none, as the library starts at order 2"; fi;
  id := IdTWGroup(GroupReduct(R));
  H := TWGroup(id[1], id[2]);
  all := AsSSortedList(H);
  gens := List(GeneratorsOfGroup(H), h -> Position(all, h));
  columns := function(M, list, chosen)
    list := List(list, g -> AsNearRingElement(M, g));
    return List(list, x -> List(list{chosen}, y -> Position(list, x * y)));
  end;
  iso := IsomorphismGroups(H, GroupReduct(R));
  mine := columns(R, List(all, h -> Image(iso, h)), [1 .. Size(H)]);
  keys := Set(AsList(Action(AutomorphismGroup(H), all)),
    p -> List([1 .. Size(H)], x -> List(gens, y -> mine[x^p][y^p] / p)));
  if Size(H) <= 15 then
    build := LibraryNearRing; count := NumberLibraryNearRings(H);
  else
    build := LibraryNearRingWithOne; count := NumberLibraryNearRingsWithOne(H);
  fi;
  k := First([1 .. count], k -> columns(build(H, k), all, gens) in keys);
  if k = fail then return "not found"; fi;
  return Concatenation(NameFunction(build), "(GTW", String(id[1]), "_", String(id[2]), ", ", String(k), ")");
end`,
};
