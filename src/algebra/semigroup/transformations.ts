import { compose, keyOf, mapOf, type Values } from '../group/maps';
import { checkElementLimit, ELEMENT_LIMIT, limitText } from '../limits';
import { lexicographic, range } from '../numbers';
import { Refusal } from '../refusal';
import { powerName, subscript } from '../sub-and-superscripts';
import { opposite, type Table } from '../table/table';
import type { Semigroup } from './families';

/**
 * The table of a list that is closed under an associative product. Only the columns of generators are multiplied out:
 * the column of b·g is the column of b followed by that of g.
 */
export function tabulateClosed<Item>(
  items: readonly Item[],
  multiply: (a: Item, b: Item) => Item,
  key: (item: Item) => string,
): Table {
  const size = items.length;
  const numbers = new Map(items.map((item, x) => [key(item), x]));
  const columns = new Map<number, Values>();
  const generators: Values[] = [];
  for (const g of range(size)) {
    if (columns.has(g)) continue;
    const column = mapOf(size, (a) => numbers.get(key(multiply(items[a], items[g])))!);
    columns.set(g, column);
    generators.push(column);
    for (const [b, known] of columns)
      for (const next of generators) if (!columns.has(next[b])) columns.set(next[b], compose(next, known));
  }
  const entries = new Uint16Array(size * size);
  for (const [b, column] of columns) entries.set(column, b * size);
  return opposite({ size, entries });
}

/** On more points than this, a transformation is named by a word in the generators and not by its values. */
const LISTED_DEGREE = 6;

const listName = (f: Values): string => `[${f.join(' ')}]`;

function wordName(word: readonly number[]): string {
  const starts = range(word.length).filter((i) => word[i] !== word[i - 1]);
  return starts
    .map((start, i) => powerName(`f${subscript(word[start] + 1)}`, (starts[i + 1] ?? word.length) - start))
    .join('');
}

/** The semigroup that some maps of one set generate, with f·g as f after g, in dictionary order of the values. */
export function transformationSemigroup(generators: readonly Values[]): Semigroup {
  const found = new Map<string, { map: Values; word: number[] }>();
  const add = (map: Values, word: readonly number[], g: number): void => {
    if (!found.has(keyOf(map))) found.set(keyOf(map), { map, word: [...word, g] });
    if (found.size > ELEMENT_LIMIT)
      throw new Refusal(`These maps generate more elements than the limit of ${limitText(ELEMENT_LIMIT)}.`);
  };
  generators.forEach((map, g) => add(map, [], g));
  for (const { map, word } of found.values()) generators.forEach((next, g) => add(compose(map, next), word, g));
  const elements = [...found.values()].sort((a, b) => lexicographic(a.map, b.map));
  const maps = elements.map(({ map }) => map);
  return {
    table: tabulateClosed(maps, compose, keyOf),
    names: elements.map(({ map, word }) => (map.length <= LISTED_DEGREE ? listName(map) : wordName(word))),
  };
}

/** All maps of n points, which a cycle, a transposition and a map that merges two points generate. */
export function fullTransformationMonoid(n: number): Semigroup {
  checkElementLimit(n ** n, 'This monoid');
  const cycle = mapOf(n, (x) => (x + 1) % n);
  if (n === 1) return transformationSemigroup([cycle]);
  return transformationSemigroup([cycle, mapOf(n, (x) => (x < 2 ? 1 - x : x)), mapOf(n, (x) => x || 1)]);
}
