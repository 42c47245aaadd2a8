import type { Group } from './group/group';
import type { Values } from './group/maps';
import { lazy } from './lazy';
import { subscript } from './sub-and-superscripts';

// Elements have names, which never change because programs and files depend on them. Where those are only places in a
// list, as for the members of a near-ring of maps, the elements also have labels, and readers see the labels.

type Names = readonly string[];

/** The maps f₁, f₂, … that some labels are written in. */
export interface Generators {
  readonly group: Group;
  readonly maps: readonly Values[];
}

const labelled = new WeakMap<Names, { labels(): Names; generators?: Generators }>();

/** Gives these names labels, which are made when they are first shown. */
export function label(names: Names, labels: () => Names, generators?: Generators): void {
  labelled.set(names, { labels: lazy(labels), generators });
}

/** What readers see for the elements with these names. */
export const labelsOf = (names: Names): Names => labelled.get(names)?.labels() ?? names;

export const generatorsBehind = (names: Names): Generators | undefined => labelled.get(names)?.generators;

/** Names made from other names, as for a quotient or a product. Their labels are made from the others' labels. */
export function derivedNames(
  sources: readonly Names[],
  makeNames: (...sources: Names[]) => Names,
  makeLabels = makeNames,
): Names {
  const names = makeNames(...sources);
  if (sources.some((source) => labelled.has(source)))
    label(
      names,
      () => makeLabels(...sources.map(labelsOf)),
      sources.length === 1 ? generatorsBehind(sources[0]) : undefined,
    );
  return names;
}

/** The tuples of a direct product, in dictionary order. */
export const tupleNames = (factors: readonly Names[]): Names =>
  derivedNames(factors, (...lists) =>
    lists
      .reduce<string[][]>((starts, names) => starts.flatMap((start) => names.map((name) => [...start, name])), [[]])
      .map((tuple) => `(${tuple.join(',')})`),
  );

/** Generator i of a near-ring that acts on elements with these labels: f₁, or λ₁ where f₁ is in a label already. */
export const generatorName = (index: number, labels: Names): string =>
  (labels.some((text) => /f[₁-₉]/.test(text)) ? 'λ' : 'f') + subscript(index + 1);
