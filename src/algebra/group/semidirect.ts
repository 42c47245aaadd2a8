import { checkElementLimit, limitText } from '../limits';
import { range } from '../numbers';
import { Refusal } from '../refusal';
import { tabulate } from '../table/table';
import { automorphismKey, listAutomorphisms } from './automorphism-groups';
import { Group } from './group';
import { automorphismGroup, isomorphism, withoutMaps } from './homomorphisms';
import { compose, identityMap, invertMap, keyOf, type Values } from './maps';

/** For each element h of the acting group, the automorphism g ↦ h + g − h of the normal one. */
export type Action = readonly Values[];

/**
 * The action in which the generators act as these automorphisms, on the subgroup that they generate. If there is none,
 * an element that two of its spellings make act differently.
 */
export function extendAction(
  normal: Group,
  acting: Group,
  generators: readonly number[],
  images: readonly Values[],
): Action | { clash: number } {
  const action: Values[] = [];
  action[acting.zero] = identityMap(normal.order);
  const reached = [acting.zero];
  for (const h of reached)
    for (const [i, image] of images.entries()) {
      const next = acting.add(h, generators[i]);
      if (!action[next]) {
        action[next] = compose(action[h], image);
        reached.push(next);
      } else if (normal.generators().some((g) => action[next][g] !== action[h][image[g]])) return { clash: next };
    }
  return action;
}

/** The pairs (g, h) in dictionary order, with (g, h) + (g′, h′) = (g + h·g′, h + h′). Links depend on that order. */
export function semidirectProduct(normal: Group, acting: Group, action: Action): Group {
  const n = acting.order;
  const table = tabulate(
    normal.order * n,
    (a, b) => normal.add((a / n) | 0, action[a % n][(b / n) | 0]) * n + acting.add(a % n, b % n),
  );
  return new Group(
    table,
    normal.names.flatMap((g) => acting.names.map((h) => `(${g},${h})`)),
  );
}

const AUTOMORPHISM_LIMIT = 25_000;
const TRIAL_LIMIT = 200_000;

/** Every action as the generators' images, one from each class under conjugation in Aut(G). The trivial one is first. */
function* actionClasses(normal: Group, acting: Group, generators: readonly number[]): Generator<Values[]> {
  const automorphisms = automorphismGroup(withoutMaps(normal));
  const giveUp = (what: string, limit: number): never => {
    throw new Refusal(
      `Finding the semidirect products takes more ${what} than the limit of ${limitText(limit)}. ` +
        'Say how the second group acts, with semidirect(G, H, AUTOMORPHISM, …).',
    );
  };
  if (automorphisms.order > AUTOMORPHISM_LIMIT) giveUp('automorphisms', AUTOMORPHISM_LIMIT);
  const all = listAutomorphisms(normal);
  const numbers = new Map(all.map((f, number) => [automorphismKey(normal, f), number]));
  const conjugations = automorphisms.generators.map((by) => {
    const back = invertMap(by);
    return all.map((f) => numbers.get(keyOf(normal.generators().map((g) => by[f[back[g]]])))!);
  });
  const candidates = generators.map((h) => {
    const steps = range(acting.elementOrders()[h]);
    const returns = (f: Values): boolean => normal.generators().every((g) => steps.reduce((x) => f[x], g) === g);
    return range(all.length).filter((number) => returns(all[number]));
  });
  const seen = new Set<string>();
  let trials = 0;
  function* complete(chosen: number[]): Generator<Values[]> {
    if (seen.has(keyOf(chosen))) return;
    if (++trials > TRIAL_LIMIT) giveUp('trials', TRIAL_LIMIT);
    const images = chosen.map((number) => all[number]);
    if ('clash' in extendAction(normal, acting, generators, images)) return;
    const conjugates = [chosen];
    seen.add(keyOf(chosen));
    for (const tuple of conjugates)
      for (const conjugation of conjugations) {
        const next = tuple.map((number) => conjugation[number]);
        if (seen.size < seen.add(keyOf(next)).size) conjugates.push(next);
      }
    trials += conjugates.length / 8;
    if (chosen.length === generators.length) yield images;
    else for (const number of candidates[chosen.length]) yield* complete([...chosen, number]);
  }
  yield* complete([]);
}

/** The semidirect products with an action that is not trivial, one of each isomorphism type. */
export function* semidirectProducts(
  normal: Group,
  acting: Group,
  generators: readonly number[],
): Generator<{ group: Group; images: Values[] }> {
  checkElementLimit(normal.order * acting.order, 'This semidirect product');
  const found: Group[] = [];
  for (const images of actionClasses(normal, acting, generators)) {
    if (images.every((f) => f.every((value, x) => value === x))) continue;
    const group = semidirectProduct(normal, acting, extendAction(normal, acting, generators, images) as Action);
    if (found.some((known) => isomorphism(known, group))) continue;
    found.push(group);
    yield { group, images };
  }
}
