import { compose, identityMap, keyOf } from '../group/maps';
import { derivedNames } from '../labels';
import { perObject } from '../lazy';
import { ELEMENT_LIMIT, limitText } from '../limits';
import { Refusal } from '../refusal';
import { subscript } from '../sub-and-superscripts';
import { row, type Table } from '../table/table';
import { translationProblem, type Side } from './conditions';
import type { Semigroup } from './families';
import { dual, partition } from './green';
import { solutions, type Bitranslation } from './search';
import { tabulateClosed } from './transformations';

export const BOTH_SIDES: readonly Side[] = ['left', 'right'];

/** x ↦ a·x with x ↦ x·a. */
export const innerBitranslation = (table: Table, a: number): Bitranslation => ({
  left: row(table, a),
  right: row(dual(table), a),
});

export const keyOn = (maps: Bitranslation, sides: readonly Side[] = BOTH_SIDES): string =>
  sides.map((side) => keyOf(maps[side])).join('');

/** The classes of elements that multiply alike on these sides, and so give the same inner translation. */
export const innerClasses = (table: Table, sides: readonly Side[] = BOTH_SIDES): number[][] =>
  partition(table.size, (a) => keyOn(innerBitranslation(table, a), sides)).classes;

/** (λ, ρ)·(λ′, ρ′) = (λλ′, ρρ′), where left translations act from the left and right ones from the right. */
const multiply = (a: Bitranslation, b: Bitranslation): Bitranslation => ({
  left: compose(a.left, b.left),
  right: compose(b.right, a.right),
});

/** The linked pairs with the inner ones first, in the order of the elements that give them. */
const hullElements = perObject((table: Table): Bitranslation[] => {
  const inner = innerClasses(table).map(([a]) => innerBitranslation(table, a));
  const pairs = new Map(inner.map((pair) => [keyOn(pair), pair]));
  for (const pair of solutions(translationProblem(table, BOTH_SIDES)))
    if (pairs.set(keyOn(pair), pair).size > ELEMENT_LIMIT)
      throw new Refusal(
        `This hull has more elements than the limit of ${limitText(ELEMENT_LIMIT)}. Ask for count(bitranslations).`,
      );
  return [...pairs.values()];
});

/**
 * The translational hull Ω(S). The inner pair of a is named a, or [a] if other elements give it too. The identity is
 * named id unless it is inner, and the other outer pairs are ω₁, ω₂, …
 */
export function translationalHull({ table, names }: Semigroup): Semigroup {
  const pairs = hullElements(table);
  const identity = keyOn({ left: identityMap(table.size), right: identityMap(table.size) });
  const inner = innerClasses(table);
  function namesFrom(own: readonly string[]): string[] {
    const taken = new Set<string>();
    let outer = 0;
    pairs.forEach((pair, x) => {
      let name: string;
      if (x < inner.length) name = inner[x].length > 1 ? `[${own[inner[x][0]]}]` : own[inner[x][0]];
      else name = keyOn(pair) === identity ? 'id' : `ω${subscript(++outer)}`;
      while (taken.has(name)) name += '′';
      taken.add(name);
    });
    return [...taken];
  }
  return { table: tabulateClosed(pairs, multiply, keyOn), names: derivedNames([names], namesFrom) };
}
