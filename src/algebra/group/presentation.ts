import { checkElementLimit, ELEMENT_LIMIT, limitText } from '../limits';
import { range } from '../numbers';
import { Refusal } from '../refusal';
import { powerName } from '../sub-and-superscripts';
import { tableOfGraph, walk, type CayleyGraph } from './cayley-graph';
import { enumerateCosets, type Word } from './coset-enumeration';
import { Group } from './group';

export const inverseWord = (word: Word): Word => word.map((letter) => letter ^ 1).reverse();

/** A conjugate of the word in which no letter is next to its inverse, even around the end. */
function cyclicallyReduced(word: Word): Word {
  const kept: number[] = [];
  for (const letter of word)
    if (kept.at(-1) === (letter ^ 1)) kept.pop();
    else kept.push(letter);
  let cut = 0;
  while (2 * cut < kept.length && kept[cut] === (kept[kept.length - 1 - cut] ^ 1)) cut++;
  return kept.slice(cut, kept.length - cut);
}

/** A generator that has infinite order even if all are made to commute, by elimination on the sums of exponents. */
function freeGenerator(generators: number, relators: readonly Word[]): number | undefined {
  let rows = relators.map((word) => {
    const sums = range(generators).fill(0);
    for (const letter of word) sums[letter >> 1] += letter & 1 ? -1 : 1;
    return sums.map(BigInt);
  });
  // Dividing by the last pivot is exact (Bareiss), and keeps the numbers short.
  for (let column = 0, last = 1n; column < generators; column++) {
    const pivot = rows.find((row) => row[column] !== 0n);
    if (!pivot) return column;
    rows = rows.map((row) => row.map((entry, i) => (entry * pivot[column] - pivot[i] * row[column]) / last));
    last = pivot[column];
  }
  return undefined;
}

/** Each element as a product of powers aⁱbʲ…, the first exponent changing fastest. Some may have no such form. */
function powerProducts(graph: CayleyGraph, names: readonly string[]): Map<number, string> {
  const words = new Map([[0, '']]);
  graph.forEach((step, generator) => {
    let layer = [...words];
    for (let exponent = 1; layer.length > 0; exponent++) {
      layer = layer.map(([x, word]): [number, string] => [step[x], word]).filter(([x]) => !words.has(x));
      for (const [x, word] of layer) words.set(x, word + powerName(names[generator], exponent));
    }
  });
  return words;
}

/** Each element as its shortest word without inverses, and the first such in dictionary order. */
function shortestWords(graph: CayleyGraph, names: readonly string[]): Map<number, string> {
  const words = new Map<number, { stem: string; last: number; exponent: number; text: string }>();
  for (const [x, [from, last]] of walk(graph)) {
    const before = words.get(from);
    const [stem, exponent] = before?.last === last ? [before.stem, before.exponent + 1] : [before?.text ?? '', 1];
    words.set(x, { stem, last, exponent, text: before ? stem + powerName(names[last], exponent) : '' });
  }
  return new Map([...words].map(([x, { text }]) => [x, text]));
}

/**
 * The group with these generators and relators, and its elements for the generators. The elements are products of
 * powers if all have that form, and shortest words otherwise, so their order does not depend on the relators chosen.
 * Links depend on that order.
 */
export function presentedGroup(names: readonly string[], relators: readonly Word[]): [Group, generators: number[]] {
  const reduced = relators.map(cyclicallyReduced).filter((word) => word.length > 0);
  const free = freeGenerator(names.length, reduced);
  if (free !== undefined)
    throw new Refusal(
      `This group is infinite, and so past the limit of ${limitText(ELEMENT_LIMIT)} elements: no power of ` +
        `${names[free]} is the identity, even if the generators are made to commute.`,
    );
  const graph = enumerateCosets(names.length, reduced);
  const size = graph[0].length;
  checkElementLimit(size, 'This group');
  const products = powerProducts(graph, names);
  const words = products.size === size ? products : shortestWords(graph, names);
  const elements = [...words.keys()];
  const numbers = new Map(elements.map((x, number) => [x, number]));
  const renumbered = graph.map((step) => elements.map((x) => numbers.get(step[x])!));
  const group = new Group(
    tableOfGraph(renumbered, size),
    [...words.values()].with(0, names.includes('e') ? 'id' : 'e'),
  );
  return [group, renumbered.map((step) => step[0])];
}
