import { range } from '../numbers';
import { powerName } from '../sub-and-superscripts';
import { tabulate } from '../table/table';
import { Group } from './group';

/**
 * A group built by cyclic extensions, from a recipe such as `a4; b2=a2 a>a3`. Each part adds a generator. Here b has
 * order 2 over ⟨a⟩, with b² = a² and b·a·b⁻¹ = a³. A power left out is e, and a generator not mentioned commutes with
 * the new one. The elements are the words aⁱbʲ…, with the first exponent changing fastest.
 */
export function towerGroup(recipe: string): Group {
  let group = new Group(
    tabulate(1, () => 0),
    [''],
  );
  const generators = new Map<string, number>();
  const evaluate = (word: string): number =>
    [...word.matchAll(/([a-z])(\d*)/g)].reduce(
      (sum, [, letter, exponent]) => group.add(sum, group.multiple(Number(exponent || 1), generators.get(letter)!)),
      0,
    );
  for (const part of recipe.split('; ')) {
    const [head, ...actions] = part.split(' ');
    const [letterAndIndex, power = ''] = head.split('=');
    const moved = new Map(actions.map((action) => [action[0], evaluate(action.slice(2))]));
    const conjugation = [0];
    for (const [letter, generator] of generators) conjugation[generator] = moved.get(letter) ?? generator;
    // A word is an earlier word followed by its last letter.
    for (let x = 1; x < group.order; x++) {
      const last = [...generators.values()].findLast((generator) => generator <= x)!;
      conjugation[x] = group.add(conjugation[x - last], conjugation[last]);
    }
    const letter = letterAndIndex[0];
    const extension = extend(group, letter, Number(letterAndIndex.slice(1)), evaluate(power), conjugation);
    generators.set(letter, group.order);
    group = extension;
  }
  return new Group(group.table, group.names.with(0, 'e'));
}

function extend(base: Group, letter: string, index: number, power: number, conjugation: readonly number[]): Group {
  const n = base.order;
  const conjugations = [range(n)];
  for (let i = 1; i < index; i++) conjugations[i] = conjugations[i - 1].map((x) => conjugation[x]);
  const table = tabulate(n * index, (a, b) => {
    const [i, j] = [Math.floor(a / n), Math.floor(b / n)];
    const sum = base.add(a % n, conjugations[i][b % n]);
    return i + j < index ? sum + n * (i + j) : base.add(sum, power) + n * (i + j - index);
  });
  return new Group(
    table,
    range(n * index).map((a) => base.names[a % n] + powerName(letter, Math.floor(a / n))),
  );
}
