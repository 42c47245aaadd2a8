import type { Group } from '../group/group';
import { identityMap, keyOf, type Values } from '../group/maps';
import { generatorName, labelsOf, type Generators } from '../labels';
import { mod } from '../numbers';
import { powerName } from '../sub-and-superscripts';
import type { Table } from '../table/table';

/** The members of a near-ring of maps with their tables. */
interface Members {
  plus: Group;
  times: Table;
  maps: readonly Values[];
}

/** x ↦ ax² + bx + c with the least a, or null if this map on the residues is no such polynomial. */
function quadratic(map: Values): string | null {
  const [n, c] = [map.length, map[0]];
  for (let a = 0; a < n; a++) {
    const b = mod(map[1 % n] - c - a, n);
    if (!map.every((value, x) => value === (a * x * x + b * x + c) % n)) continue;
    const monomials = [a, b, c].flatMap((k, i) =>
      k === 0 ? [] : `${k === 1 && i < 2 ? '' : k}${powerName('x', 2 - i)}`,
    );
    const sum = monomials.join(' + ');
    return sum === '' ? '0' : sum === 'x' ? 'id' : `x ↦ ${sum}`;
  }
  return null;
}

/** A formula for every member, or null unless all are polynomials of degree at most 2 on the residues. */
function formulas(group: Group, maps: readonly Values[]): string[] | null {
  const isResidue = (name: string, x: number): boolean =>
    name === String(x) && group.add(x, 1 % group.order) === (x + 1) % group.order;
  if (!labelsOf(group.names).every(isResidue)) return null;
  const found: string[] = [];
  for (const map of maps) {
    const formula = quadratic(map);
    if (formula === null) return null;
    found.push(formula);
  }
  return found;
}

/** For one form of term, the shortest that is known for each member, and the members by its length. */
class Shortest {
  readonly texts: (string | undefined)[];
  count = 0;
  private readonly byLength: number[][] = [];

  constructor(size: number) {
    this.texts = new Array<string | undefined>(size).fill(undefined);
  }

  lacks(member: number): boolean {
    return this.texts[member] === undefined;
  }

  add(member: number, length: number, text: string): void {
    if (!this.lacks(member)) return;
    this.texts[member] = text;
    (this.byLength[length] ??= []).push(member);
    this.count++;
  }

  ofLength(length: number): readonly number[] {
    return this.byLength[length] ?? [];
  }
}

/**
 * A shortest term for each member, where a letter, sign, bracket, coefficient or exponent counts one. A term is a
 * signed sum of multiples of composites, whose factors are letters, their powers and terms in brackets. No coefficient
 * passes half the additive order. The terms of each length are put together from the shorter ones.
 */
function shortestTerms({ plus, times }: Members, letters: readonly (readonly [number, string])[]): string[] {
  const size = plus.order;
  const after = (a: number, b: number): number => times.entries[a * size + b];
  const [composites, summands, sums] = [new Shortest(size), new Shortest(size), new Shortest(size)];

  function join(into: Shortest, length: number, left: Shortest, sign: string, right: Shortest, by: typeof after): void {
    for (let first = length - 2; first > 0 && sums.count < size; first--)
      for (const a of left.ofLength(first))
        for (const b of right.ofLength(length - 1 - first))
          if (into.lacks(by(a, b))) into.add(by(a, b), length, left.texts[a] + sign + right.texts[b]);
  }
  function copy(into: Shortest, length: number, from: Shortest): void {
    for (const a of from.ofLength(length)) into.add(a, length, from.texts[a]!);
  }

  for (let length = 1; sums.count < size; length++) {
    if (length === 1) for (const [a, letter] of letters) composites.add(a, 1, letter);
    if (length === 2)
      for (const a of composites.ofLength(1)) {
        const powers = new Set([a]);
        for (let power = after(a, a); !powers.has(power); power = after(power, a))
          composites.add(power, 2, powerName(composites.texts[a]!, powers.add(power).size));
      }
    join(composites, length, composites, '∘', composites, after);
    for (const a of sums.ofLength(length - 2)) composites.add(a, length, `(${sums.texts[a]})`);

    copy(summands, length, composites);
    for (const a of composites.ofLength(length - 1))
      for (
        let k = 2, multiple = plus.add(a, a);
        2 * k <= plus.elementOrders()[a];
        k++, multiple = plus.add(multiple, a)
      )
        if (summands.lacks(multiple)) summands.add(multiple, length, k + composites.texts[a]!);

    join(sums, length, sums, ' + ', summands, (a, b) => plus.add(a, b));
    join(sums, length, sums, ' − ', summands, (a, b) => plus.add(a, plus.negate(b)));
    copy(sums, length, summands);
    for (const a of summands.ofLength(length - 1)) sums.add(plus.negate(a), length, `−${summands.texts[a]}`);
  }
  return sums.texts as string[];
}

/**
 * What the members of a near-ring of maps are called: by formulas where all have simple ones, and otherwise by
 * shortest terms in the generators. f∘g is f after g, whichever convention the reader multiplies in.
 */
export function memberNames({ group, maps: generators }: Generators, members: Members): string[] {
  const simple = formulas(group, members.maps);
  if (simple) return simple;
  const numbers = new Map(members.maps.map((map, a) => [keyOf(map), a]));
  const identity = numbers.get(keyOf(identityMap(group.order)));
  return shortestTerms(members, [
    [members.plus.zero, '0'],
    ...(identity === undefined ? [] : [[identity, 'id'] as const]),
    ...generators.map((map, i) => [numbers.get(keyOf(map))!, generatorName(i, labelsOf(group.names))] as const),
  ]);
}
