import { span, type Subgroup } from '../group/closure';
import type { Group } from '../group/group';
import { constantMap, type Values } from '../group/maps';
import { quotientSection, subgroupSection } from '../group/subgroups';
import { Chain } from '../maps/chain';
import { equaliser, type Equation } from '../maps/equaliser';
import type { MapNearRing } from '../maps/map-near-ring';
import { ZERO } from '../maps/term';

/** A demand that the value at a point lie in the coset of `modulo` that the values at earlier points force. */
export interface Link {
  /** A normal subgroup of the point's range. */
  modulo: Subgroup;
  /** An element of that coset. As a function to cosets it respects sums. */
  forced(h: Values): number;
}

export interface PointConditions {
  range: Subgroup;
  links: Link[];
}

function equationOf(group: Group, point: number, range: Subgroup, { modulo, forced }: Link): Equation {
  const part = subgroupSection(group, range);
  const kernel = modulo.generators.map((g) => part.project[g]);
  const { group: target, project } = quotientSection(part.group, span(part.group, kernel));
  return { target, left: (h) => project[part.project[forced(h)]], right: (h) => project[part.project[h[point]]] };
}

/** Strong generators for those members of H × range that meet the links, given strong generators for H × range. */
function cut(group: Group, generators: readonly Values[], point: number, { range, links }: PointConditions): Values[] {
  let chain = new Chain(group, point + 1);
  for (const h of generators) {
    const rest = chain.insert({ values: h.slice(0, point + 1), term: ZERO });
    if (rest) chain.inputs.push(rest);
  }
  for (const link of links)
    if (!chain.inputs.every(({ values }) => link.modulo.has(group.difference(link.forced(values), values[point]))))
      chain = equaliser(chain, equationOf(group, point, range, link));
  return chain.inputs.map(({ values }) => {
    const whole = constantMap(group.order, group.zero);
    whole.set(values);
    return whole;
  });
}

/**
 * The near-ring of the maps that meet some local conditions, built one point at a time. Usually every generator of the
 * solutions so far extends to the next point. Where one does not, the solutions that do are cut out by equations.
 */
export function mapsMeeting(group: Group, conditionsAt: (point: number) => PointConditions): MapNearRing {
  const zeroMap = constantMap(group.order, group.zero);
  let generators: Values[] = [];
  for (const point of group.elements()) {
    const conditions = conditionsAt(point);
    const { range } = conditions;
    const links = conditions.links.toSorted((a, b) => a.modulo.order - b.modulo.order);
    const choices = (links[0]?.modulo ?? range).elements;
    const extension = (h: Values): number | undefined => {
      const forced = links.map((link) => link.forced(h));
      const fits = (v: number): boolean => links.every(({ modulo }, i) => modulo.has(group.difference(forced[i], v)));
      return choices.map((w) => group.add(forced[0] ?? group.zero, w)).find(fits);
    };
    const onlyHere = (values: readonly number[]): Values[] => values.map((v) => zeroMap.with(point, v));
    const values = generators.map(extension);
    if (values.includes(undefined)) {
      generators = cut(group, [...generators, ...onlyHere(range.generators)], point, { range, links });
    } else {
      generators.forEach((h, i) => (h[point] = values[i]!));
      const free = choices.filter((v) => links.every(({ modulo }) => modulo.has(v)));
      generators.push(...onlyHere(group.generatorsOf(free)));
    }
  }
  return { group, maps: generators.length > 0 ? generators : [zeroMap], additive: true };
}
