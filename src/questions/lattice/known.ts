import { span, type Subgroup } from '../../algebra/group/closure';
import type { Group } from '../../algebra/group/group';
import { keyOf, type Values } from '../../algebra/group/maps';
import { generatorsBehind } from '../../algebra/labels';
import type { NearRing } from '../../algebra/near-ring/near-ring';
import { radical } from '../../algebra/near-ring/radicals';
import { elementsThat, isConstant, isZeroSymmetric } from '../../algebra/near-ring/special-elements';
import type { Prose } from '../../language/prose/prose';
import { Wording, type Convention } from '../../language/prose/wording';

/** What an ideal or sub-near-ring is, such as J₂. The symbol goes between dollar signs. */
export interface Known {
  symbol: Prose;
  meaning: Prose;
}

/** The parts that every near-ring has, by their elements. A radical that equals a higher one goes by that one's name. */
function standardParts(nearRing: NearRing, say: Wording): Map<string, Known[]> {
  const parts = new Map<string, Known[]>([
    [keyOf(nearRing.group.elements()), [{ symbol: 'N', meaning: 'The whole near-ring.' }]],
  ]);
  const add = (elements: readonly number[], known: Known): unknown =>
    parts.set(keyOf(elements), [...(parts.get(keyOf(elements)) ?? []), known]);
  const orders = new Set<number>();
  for (const name of ['2', '1', '0', '1/2'] as const) {
    // The radicals form a chain, so their orders tell them apart.
    const subgroup = radical(nearRing, name);
    const members =
      name === '1/2'
        ? `the members that lie in every 0-modular ${say.side('left')} ideal.`
        : `the members that act as zero on every $N$-group of type ${name}. Those are the simplest groups on which $N$ acts.`;
    const meaning = `The Jacobson radical of type ${name}: ${members}`;
    if (!orders.has(subgroup.order)) add(subgroup.sorted(), { symbol: `J_{${name}}`, meaning });
    orders.add(subgroup.order);
  }
  const [zeroSymmetric, constant] = [isZeroSymmetric, isConstant].map((test) => elementsThat(nearRing, test));
  if (zeroSymmetric.length > 1 && constant.length > 1) {
    add(zeroSymmetric, {
      symbol: 'N_0',
      meaning: `The zero-symmetric part: the $n$ with $${say.times('n', '0')} = 0$.`,
    });
    add(constant, { symbol: 'N_c', meaning: `The constant part: the $n$ with $${say.times('n', '0')} = n$.` });
  }
  return parts;
}

/** Whether a subgroup of a near-ring of maps is all that kills a subgroup or point of Γ, or all that maps into a subgroup. */
function byAction(gamma: Group, maps: readonly Values[], member: Subgroup, say: Wording): Known[] {
  const own = member.generators.map((a) => maps[a]);
  const isAllThat = (test: (map: Values) => boolean): boolean => maps.filter(test).length === member.order;
  const kills = (points: readonly number[]): boolean => isAllThat((map) => points.every((x) => map[x] === gamma.zero));
  const written = (subgroup: Subgroup): Prose => say.span(gamma.generatorsOf(subgroup.elements));
  const known: Known[] = [];

  const zeros = new Set(gamma.elements().filter((x) => own.every((map) => map[x] === gamma.zero)));
  let killed = span(gamma, []);
  for (const x of zeros) {
    const larger = killed.has(x) ? killed : span(gamma, [...killed.generators, x]);
    if (larger !== killed && larger.elements.every((y) => zeros.has(y))) killed = larger;
  }
  if (killed.order > 1 && kills(killed.elements)) {
    const name = written(killed);
    known.push({
      symbol: `Ann${name}`,
      meaning: `The annihilator of $${name}$: the members that are zero on that subgroup of $Γ$.`,
    });
  } else {
    const point = [...zeros].find((x) => x !== gamma.zero && kills([x]));
    if (point !== undefined)
      known.push({
        symbol: say.at('Ann', point),
        meaning: `The annihilator of $${say.element(point)}$: the members that are zero there.`,
      });
  }

  const image = span(gamma, [...new Set(own.flatMap((map) => Array.from(map)))]);
  if (isAllThat((map) => map.every((x) => image.has(x))))
    known.push({
      symbol: `(${written(image)} : Γ)`,
      meaning: `The members that map all of $Γ$ into $${written(image)}$.`,
    });
  return known;
}

/** For a subgroup of (N, +) other than 0, what it is known to be, with the most telling first. */
export function knownAs(nearRing: NearRing, convention: Convention): (member: Subgroup) => Known[] {
  const { group, elementMaps } = nearRing;
  const parts = standardParts(nearRing, new Wording([], convention));
  const gamma = generatorsBehind(group.names)?.group;
  return (member) => {
    if (member.order === 1) return [];
    const standard = parts.get(keyOf(member.sorted())) ?? [];
    if (!gamma || !elementMaps || member.order === group.order) return standard;
    return [...standard, ...byAction(gamma, elementMaps, member, new Wording(gamma.names, convention))];
  };
}
