import type { Group } from '../group/group';
import { compose, constantMap, identityMap, mapOf, type Values } from '../group/maps';
import { product } from '../numbers';
import { cutOut, productChain } from './equaliser';
import type { MapNearRing } from './map-near-ring';

/** x = word(sources[source]) for a product `word` of the endomorphisms, so that f(x) = word(f(sources[source])). */
export interface Route {
  source: number;
  word: Values;
}

/** Points from which the endomorphisms lead to all others. For automorphisms they are orbit representatives. */
export interface Basis {
  sources: number[];
  routes: Route[];
}

export function basisUnder(group: Group, endomorphisms: readonly Values[]): Basis {
  const reach = group.elements().map((x) => {
    const reached = new Set([x]);
    for (const y of reached) for (const s of endomorphisms) reached.add(s[y]);
    return reached.size;
  });
  const sources: number[] = [];
  const routes = new Array<Route>(group.order);
  for (const start of group.elements().toSorted((a, b) => reach[b] - reach[a])) {
    if (routes[start]) continue;
    const source = sources.push(start) - 1;
    routes[start] = { source, word: identityMap(group.order) };
    for (const pending = [start]; pending.length > 0;) {
      const x = pending.pop()!;
      for (const s of endomorphisms)
        if (!routes[s[x]]) {
          routes[s[x]] = { source, word: compose(s, routes[x].word) };
          pending.push(s[x]);
        }
    }
  }
  return { sources, routes };
}

/** The only map with these values at the sources that can commute with the endomorphisms (Theorem 8.2). */
export const extendFrom = ({ routes }: Basis, values: ArrayLike<number>): Values =>
  mapOf(routes.length, (x) => routes[x].word[values[routes[x].source]]);

/**
 * What f(s(x)) = s(f(x)) asks of the values at the sources. An equation in one source narrows its range to a subgroup,
 * given by generators. An equation in two is a link, as a pair of routes that must give the same value.
 */
function conditions(group: Group, endomorphisms: readonly Values[], { sources, routes }: Basis) {
  const allowed = sources.map(() => group.elements());
  const links: [Route, Route][] = [];
  for (const s of endomorphisms)
    routes.forEach(({ source, word }, x) => {
      const other = routes[s[x]];
      if (other.source !== source) links.push([{ source, word: compose(s, word) }, other]);
      else allowed[source] = allowed[source].filter((v) => s[word[v]] === other.word[v]);
    });
  const ranges = allowed.map((range) =>
    range.length === group.order ? group.generators() : group.generatorsOf(range),
  );
  const binds = ({ source, word }: Route): boolean => ranges[source].some((v) => word[v] !== group.zero);
  return { ranges, links: links.filter((link) => link.some(binds)) };
}

/** The sources in classes, such that no link joins two classes. */
function linkedClasses(count: number, links: readonly [Route, Route][]): number[][] {
  const classOf = Array.from({ length: count }, (_, source) => [source]);
  for (const [a, b] of links) {
    if (classOf[a.source] === classOf[b.source]) continue;
    const merged = [...classOf[a.source], ...classOf[b.source]];
    for (const source of merged) classOf[source] = merged;
  }
  return [...new Set(classOf)];
}

/** M_S(Γ), the maps that commute with each of the endomorphisms (Binder–Mayr, Definition 8.1). */
export function centralizer(group: Group, endomorphisms: readonly Values[]): MapNearRing {
  const basis = basisUnder(group, endomorphisms);
  const { ranges, links } = conditions(group, endomorphisms, basis);
  const member = (at: readonly number[], values: ArrayLike<number>): Values => {
    const all = constantMap(basis.sources.length, group.zero);
    at.forEach((source, i) => (all[source] = values[i]));
    return extendFrom(basis, all);
  };

  const free: number[] = [];
  const maps: Values[] = [];
  const sizes = linkedClasses(basis.sources.length, links).map((linked) => {
    if (linked.length === 1 && ranges[linked[0]] === group.generators()) {
      free.push(linked[0]);
      return group.order;
    }
    const side = ({ source, word }: Route) => {
      const position = linked.indexOf(source);
      return (h: Values) => word[h[position]];
    };
    const equations = links
      .filter(([a]) => linked.includes(a.source))
      .map(([a, b]) => ({ target: group, left: side(a), right: side(b) }));
    const everything = productChain(
      group,
      linked.map((source) => ranges[source]),
    );
    const solutions = cutOut(everything, equations);
    for (const { values } of solutions.inputs) maps.push(member(linked, values));
    return solutions.order();
  });

  // A cycle through the free sources carries the maps that move only the first of them to all the others.
  const cycle = free.map((_, i) => basis.sources[free[(i + 1) % free.length]]);
  if (free.length > 0) maps.unshift(...group.generators().map((g) => member([free[0]], [g])));
  if (free.length > 1 || maps.length === 0) maps.unshift(member(free, cycle));
  return { group, maps, centralizes: { endomorphisms, size: product(sizes) } };
}
