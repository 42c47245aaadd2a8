# Prints a line of JSON for each group of order 33 to 100: a recipe for `towerGroup`, and the ways in which the group
# comes apart. `write.js` runs this.
SetPrintFormattingStatus("*stdout*", false);
G := TrivialGroup();;

CyclicSteps := G -> Filtered(NormalSubgroups(G), N -> N <> G and IsCyclic(G / N));

# The fewest cyclic extensions that build a solvable group.
heights := NewDictionary([1, 1], true);
Height := function(G)
  if IsTrivial(G) then return 0; fi;
  if not KnowsDictionary(heights, IdGroup(G)) then
    AddDictionary(heights, IdGroup(G), 1 + Minimum(List(CyclicSteps(G), Height)));
  fi;
  return LookupDictionary(heights, IdGroup(G));
end;

Power := function(letter, k)
  if k = 0 then return ""; elif k = 1 then return [letter]; fi;
  return Concatenation([letter], String(k));
end;

# The part of a recipe that adds g, of this index, to a tower.
Part := function(tower, g, index)
  local word, text, i, x;
  word := x -> tower.words[Position(tower.elements, x)];
  text := Power("abcdefg"[Length(tower.generators) + 1], index);
  if not IsOne(g ^ index) then text := Concatenation(text, "=", word(g ^ index)); fi;
  for i in [1 .. Length(tower.generators)] do
    x := tower.generators[i];
    if g * x <> x * g then text := Concatenation(text, " ", ["abcdefg"[i]], ">", word(g * x / g)); fi;
  od;
  return text;
end;

# A lowest tower, which splits where it can and otherwise has short parts.
Tower := function(G)
  local steps, N, index, tower, tops, g, letter;
  if IsTrivial(G) then return rec(generators := [], elements := [One(G)], words := [""], parts := []); fi;
  tops := N -> Filtered(AsSSortedList(G), g -> ClosureGroup(N, g) = G);
  steps := Filtered(CyclicSteps(G), N -> Height(N) < Height(G));
  StableSortBy(steps, N -> [Minimum(List(tops(N), Order)) / Index(G, N), IsAbelian(N), Index(G, N)]);
  N := steps[1];
  index := Index(G, N);
  tower := Tower(N);
  g := Minimum(List(tops(N), g -> [Order(g), Length(Part(tower, g, index)), Part(tower, g, index), g]))[4];
  letter := "abcdefg"[Length(tower.generators) + 1];
  return rec(
    generators := Concatenation(tower.generators, [g]),
    elements := Concatenation(List([0 .. index - 1], k -> tower.elements * g ^ k)),
    words := Concatenation(List([0 .. index - 1], k -> List(tower.words, w -> Concatenation(w, Power(letter, k))))),
    parts := Concatenation(tower.parts, [Part(tower, g, index)]));
end;

for order in [33 .. 100] do
  for number in [1 .. NrSmallGroups(order)] do
    G := SmallGroup(order, number);
    recipe := "";
    factors := [];
    extensions := [];
    if not IsAbelian(G) and IsSolvable(G) then
      recipe := JoinStringsWithSeparator(Tower(G).parts, "; ");
      factors := List(DirectFactorsOfGroup(G), IdGroup);
      if Length(factors) = 1 then
        extensions := Set(Filtered(NormalSubgroups(G), N -> N <> G and not IsTrivial(N)),
          N -> [IdGroup(N), IdGroup(G / N), ComplementClassesRepresentatives(G, N) <> []]);
      fi;
    fi;
    Print("{\"id\":[", order, ",", number, "],\"recipe\":\"", recipe, "\",\"factors\":", factors,
      ",\"extensions\":", extensions, ",\"invariants\":", AbelianInvariants(G),
      ",\"dihedral\":", IsDihedralGroup(G),
      ",\"dicyclic\":", order mod 4 = 0 and IdGroup(DicyclicGroup(order)) = [order, number], "}\n");
  od;
od;
QUIT;
