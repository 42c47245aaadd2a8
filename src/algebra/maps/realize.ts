import { keyOf, negateMap, type Values } from '../group/maps';
import { perObject } from '../lazy';
import { silent, type Progress } from '../progress';
import type { MapNearRing } from './map-near-ring';
import { GrowingNearRing } from './size';
import { generatorTerm, negativeTerm, type Term } from './term';
import { composite, vectorSum, type Vector } from './vector';

/** How many short terms are tried before the chain is asked. */
const SHORT_TERMS = 2000;

/** The members with the shortest terms, by their values. */
const shortTerms = perObject(({ group, maps }: MapNearRing): Map<string, Term> => {
  const terms = new Map<string, Term>();
  const byLength: Vector[][] = [[], []];
  let tried = 0;
  const offer = ({ values, term }: Vector): void => {
    tried++;
    if (terms.has(keyOf(values))) return;
    terms.set(keyOf(values), term);
    byLength[byLength.length - 1].push({ values, term });
  };
  maps.forEach((values, index) => offer({ values, term: generatorTerm(index) }));
  maps.forEach((values, index) =>
    offer({ values: negateMap(group, values), term: negativeTerm(generatorTerm(index)) }),
  );
  for (let length = 2; length <= 8; length++) {
    byLength.push([]);
    for (let left = 1; left < length; left++)
      for (const a of byLength[left])
        for (const b of byLength[length - left]) {
          if (tried > SHORT_TERMS) return terms;
          offer(vectorSum(group, a, b));
          offer(composite(a, b));
        }
  }
  return terms;
});

const growingWithTerms = perObject((nearRing: MapNearRing) => new GrowingNearRing(nearRing, true));

/**
 * A term in the generators for a map that is known to be a member. A short one is looked for first. Otherwise the map
 * is sifted through a stabiliser chain whose vectors remember how they were made.
 */
export function realize(
  nearRing: MapNearRing,
  f: Values,
  progress: Progress = silent,
): { term: Term; method: 'search' | 'chain' } {
  const short = shortTerms(nearRing).get(keyOf(f));
  if (short) return { term: short, method: 'search' };
  const growth = growingWithTerms(nearRing);
  if (!growth.grow(progress, f).chain.has(f)) growth.prove(progress);
  return { term: growth.chain.approximate(f).term, method: 'chain' };
}
