import type { Group } from '../../algebra/group/group';
import { isEndomorphism, type Values } from '../../algebra/group/maps';
import { distributivityFailure } from '../../algebra/maps/map-laws';
import { valuesOfTerm } from '../../algebra/maps/term';
import type { NGroup } from '../../algebra/n-group/n-group';
import { orbitTerms } from '../../algebra/n-group/reach';
import type { NearRing } from '../../algebra/near-ring/near-ring';
import type { Pair } from '../../algebra/table/table';
import { readMap } from '../../language/formula/map';
import { listed, type Prose } from '../../language/prose/prose';
import type { Wording } from '../../language/prose/wording';
import { readElement, readElements } from '../../language/text/elements';
import { termInProse } from '../maps/formula';
import { question } from '../question';
import { aMapNearRing, aNearRing, anyGroup } from '../subjects';

/** A place on a route: one or two values with their formulas, and the words on the arrow that leads here. */
export interface Stop {
  by: Prose;
  parts: { formula: Prose; value: number }[];
}

/** Two ways to work something out. They share their first stops, and then have equally many of their own. */
export interface Routes {
  shared: Stop[];
  lanes: [Stop[], Stop[]];
  agree: boolean;
  says: Prose;
}

const stop = (by: Prose, ...parts: [Prose, number][]): Stop => ({
  by,
  parts: parts.map(([formula, value]) => ({ formula, value })),
});

/** An operation with the words for doing it, and a map with those for applying it. */
interface Square {
  operate: (a: number, b: number) => number;
  operation: Prose;
  f: ArrayLike<number>;
  applying: Prose;
  /** The formulas for a∗b, f(a∗b), f(a), f(b) and f(a)∗f(b). */
  formulas: Prose[];
}

/** Operating and then applying the map, against applying it and then operating. */
function lanesOf({ operate, operation, f, applying, formulas }: Square, [a, b]: Pair) {
  const [joined, ends] = [operate(a, b), [f[operate(a, b)], operate(f[a], f[b])]];
  const lanes: Routes['lanes'] = [
    [stop(operation, [formulas[0], joined]), stop(applying, [formulas[1], ends[0]])],
    [stop(applying, [formulas[2], f[a]], [formulas[3], f[b]]), stop(operation, [formulas[4], ends[1]])],
  ];
  return { lanes, agree: ends[0] === ends[1], ends };
}

/** A pair at which f does not respect the operation. One of two different non-zero elements is more convincing. */
export function tellingPair(
  group: Group,
  f: ArrayLike<number>,
  operate = group.add.bind(group),
  [as, bs]: readonly (readonly number[])[] = [group.elements(), group.elements()],
): Pair | null {
  let dull: Pair | null = null;
  for (const a of as)
    for (const b of bs) {
      if (f[operate(a, b)] === operate(f[a], f[b])) continue;
      if (a !== b && a !== group.zero && b !== group.zero) return [a, b];
      dull ??= [a, b];
    }
  return dull;
}

const adding = (group: Group, f: ArrayLike<number>, applying: Prose, formulas: Prose[]): Square => ({
  operate: (a, b) => group.add(a, b),
  operation: 'add',
  f,
  applying,
  formulas,
});

export function additiveRoutes(group: Group, f: Values, [a, b]: Pair, say: Wording): Routes {
  const formulas = ['a + b', 'f(a + b)', 'f(a)', 'f(b)', 'f(a) + f(b)'];
  const { lanes, agree, ends } = lanesOf(adding(group, f, 'apply $f$', formulas), [a, b]);
  const first = `Adding first gives $f(${say.operand(a)} + ${say.operand(b)}) = ${say.element(ends[0])}$.`;
  const second = `Applying $f$ first gives $${say.at('f', a)} + ${say.at('f', b)} = ${say.element(ends[1])}$.`;
  const verdict = !agree
    ? 'The two routes end at different values, so $f$ is not additive.'
    : isEndomorphism(group, f)
      ? 'The routes agree, here and for every $a$ and $b$: $f$ is additive.'
      : 'The routes agree here, but not for every $a$ and $b$, so $f$ is not additive.';
  return { shared: [stop('', ['a', a], ['b', b])], lanes, agree, says: `${first} ${second} ${verdict}` };
}

/** For a map that does not respect the product at this pair. */
export function multiplicativeRoutes(nearRing: NearRing, f: Values, [a, b]: Pair, say: Wording): Routes {
  const [product, parts] = [say.times('a', 'b'), say.times('f(a)', 'f(b)')];
  const formulas = [product, `f(${product})`, 'f(a)', 'f(b)', parts];
  const square = {
    operate: nearRing.multiply.bind(nearRing),
    operation: 'multiply',
    f,
    applying: 'apply $f$',
    formulas,
  };
  const { lanes, agree, ends } = lanesOf(square, [a, b]);
  const says = `$f(${product}) = ${say.element(ends[0])}$ but $${parts} = ${say.element(ends[1])}$, so $f$ does not respect products.`;
  return { shared: [stop('', ['a', a], ['b', b])], lanes, agree, says };
}

/** f∘(g + h) against f∘g + f∘h at the point x. */
function compositeRoutes(group: Group, [f, g, h]: Values[], wanted: number | undefined, say: Wording) {
  const fails = (x: number): boolean => f[group.add(g[x], h[x])] !== group.add(f[g[x]], f[h[x]]);
  const failing = group.elements().filter(fails);
  const x = wanted ?? failing.find((y) => y !== group.zero) ?? failing[0] ?? group.generators()[0] ?? group.zero;
  const formulas = ['(g + h)(x)', '(f ∘ (g + h))(x)', '(f ∘ g)(x)', '(f ∘ h)(x)', '(f ∘ g + f ∘ h)(x)'];
  const { lanes, agree, ends } = lanesOf(adding(group, f, 'apply $f$', formulas), [g[x], h[x]]);
  const [whole, parts] = [say.times('f', '(g + h)'), `${say.times('f', 'g')} + ${say.times('f', 'h')}`];
  const verdict = !agree
    ? `So $${whole} ≠ ${parts}$: this distributive law fails.`
    : failing.length > 0
      ? `They agree here, but not at $${say.element(failing[0])}$, so $${whole} ≠ ${parts}$.`
      : `They agree at every point, so these three maps have $${whole} = ${parts}$.`;
  const says = `At $x = ${say.element(x)}$ the map $f ∘ (g + h)$ has the value $${say.element(ends[0])}$, and $f ∘ g + f ∘ h$ has $${say.element(ends[1])}$. ${verdict}`;
  const shared = [stop('', ['x', x]), stop('apply $g$, $h$', ['g(x)', g[x]], ['h(x)', h[x]])];
  return { shared, lanes, agree, says, x };
}

/** Members f, g and h with f∘(g + h) ≠ f∘g + f∘h, and what they are in the generators, or null if there are none. */
function undistributed(nGroup: NGroup, say: Wording): { maps: Values[]; key: Prose } | null {
  const failure = distributivityFailure(nGroup);
  if (!failure) return null;
  const reaching = orbitTerms(nGroup, failure.gamma);
  const terms = [failure.term, reaching.get(failure.a)!, reaching.get(failure.b)!];
  const written = terms.flatMap((term, i) => termInProse(term, nGroup, say, 'fgh'[i]) ?? []);
  return {
    maps: terms.map((term) => valuesOfTerm(term, nGroup.group, nGroup.maps)),
    key: written.length === 3 ? `Take ${listed(written)}. ` : 'Take the members $f$, $g$ and $h$ with these values. ',
  };
}

export const routeQuestions = {
  'non-additive-generator': question({
    of: aMapNearRing,
    internal: true,
    summary: 'The position of a generator that is not additive, or else of the last',
    answer: ({ group, maps }) => ({
      value: maps.findIndex((map, i) => i === maps.length - 1 || !isEndomorphism(group, map)),
    }),
  }),
  'additive-routes': question({
    of: anyGroup,
    takes: 'MAP, A, B',
    internal: true,
    summary: 'f(a + b) against f(a) + f(b). A and B list one element, or none to have it found so that they differ',
    answer(group, { args, say }) {
      const f = readMap(args[0], group);
      const [as, bs] = args.slice(1).map((arg) => readElements(arg, group.names));
      const [one = group.zero, other = one] = group.generators();
      const among = [as, bs].map((given) => (given.length > 0 ? given : group.elements()));
      const pair = tellingPair(group, f, undefined, among) ?? [as[0] ?? one, bs[0] ?? other];
      return { value: { ...additiveRoutes(group, f, pair, say), pair } };
    },
  }),
  'distributive-routes': question({
    of: aMapNearRing,
    takes: 'POINTS, [MAP], …',
    internal: true,
    summary: 'f∘(g + h) against f∘g + f∘h. Without three maps it finds members, for which they differ if there are any',
    answer(nGroup, { args, say }) {
      const { group } = nGroup;
      const given = args.slice(1).map((arg) => readMap(arg, group));
      const found = given.length === 3 ? { maps: given, key: '' } : undistributed(nGroup, say);
      const picks = [-1, 0, -1].map((i) => (nGroup.maps.length + i) % nGroup.maps.length);
      const { maps, key } = found ?? {
        maps: picks.map((i) => nGroup.maps[i]),
        key: `$N$ is distributive. Take ${listed(picks.map((index, i) => `$${'fgh'[i]} = ${say.map(index)}$`))}. `,
      };
      const routes = compositeRoutes(group, maps, readElements(args[0], group.names)[0], say);
      return { value: { ...routes, says: key + routes.says, maps: maps.map((map) => Array.from(map)) } };
    },
  }),
  'product-routes': question({
    of: aNearRing,
    takes: 'a, b, c',
    internal: true,
    summary: 'a·(b + c) against a·b + a·c',
    answer(nearRing, { args, say }) {
      const { group } = nearRing;
      const [a, b, c] = args.map((arg) => readElement(arg, group.names));
      const [whole, ab, ac] = ['(b + c)', 'b', 'c'].map((factor) => say.times('a', factor));
      const f = group.elements().map((x) => nearRing.multiply(a, x));
      const square = adding(group, f, 'times $a$', ['b + c', whole, ab, ac, `${ab} + ${ac}`]);
      const { lanes, agree, ends } = lanesOf(square, [b, c]);
      const says = `Take $a = ${say.element(a)}$. Adding first gives $${whole} = ${say.element(ends[0])}$, and multiplying first gives $${ab} + ${ac} = ${say.element(ends[1])}$.${agree ? '' : ' So this distributive law fails.'}`;
      const value: Routes = { shared: [stop('', ['b', b], ['c', c])], lanes, agree, says };
      return { value };
    },
  }),
};
