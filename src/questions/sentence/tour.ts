import { catalogue, smallGroup } from '../../algebra/group/catalogue';
import { lazy } from '../../algebra/lazy';
import type { NearRing } from '../../algebra/near-ring/near-ring';
import { rows } from '../../algebra/table/table';
import { evaluate } from '../../language/expression/evaluate';
import { asNearRing } from '../../language/expression/structure';
import type { PropertyName } from '../near-ring/property-registry';
import { candidates } from './search';

// The near-rings on which a conjecture is tried: the census, and then the named constructions.

/** The orders up to which a whole census takes seconds. */
export const LAST_ORDER = { all: 15, unital: 31 };

export type Stage = 'all' | 'unital' | 'constructions';

/** A group of the census, or one construction. */
export interface Stop {
  stage: Stage;
  order: number;
  /** The name of the group, or the construction's expression. */
  name: string;
  /** The expression of the group or the construction. */
  expression: string;
  nearRings(): Iterable<NearRing>;
}

const each = (pattern: string, values: string): string[] =>
  values.split(' ').map((value) => pattern.replace('_', value));

/** Well-known near-rings that the census does not reach, or reaches only if they have an identity. */
const CONSTRUCTIONS = [
  ...each('Zmod(_)', '32 36 60 64'),
  ...each('GF(_)', '32 49 64 81'),
  ...each('dickson(_)', '7,2 4,3 9,2 11,2'),
  ...each('exceptional(_)', '2 3'),
  ...each('matrices(2, _)', 'GF(3) GF(4) Zmod(4)'),
  ...each('upper(_)', '3,GF(2) 2,GF(4) 2,GF(5)'),
  ...each('strictly-upper(_)', '3,GF(3) 4,GF(2) 3,GF(4)'),
  ...each('M(_)', 'Z4 V4'),
  ...each('M0(_)', 'Z4 V4 Z5'),
  ...each('I(_)', 'S3 D5 D6 Dic3 D8 Q16'),
  ...each('A(_)', 'D4 Q8'),
  ...each('E(_)', 'D4 Z4xZ2'),
  ...each('P(_)', 'Z6 Z7 Z8 S3 D4 Q8'),
  ...each('centralizer(_)', 'Z7,x->2x Z7,x->6x Z11,x->3x Z13,x->4x Z6,x->5x'),
  ...each('planar(_)', 'Z17,x->4x Z19,x->7x Z25,x->7x Z31,x->5x Z49,x->18x'),
].map((expression) => expression.replaceAll(/,(?! )/g, ', ').replace('->', ' -> '));

export const constructionStops = lazy((): Stop[] =>
  CONSTRUCTIONS.map((expression): Stop => {
    const nearRing = asNearRing(evaluate(expression));
    return { stage: 'constructions', order: nearRing.size, name: expression, expression, nearRings: () => [nearRing] };
  }).sort((a, b) => a.order - b.order),
);

/** The stops in order, from order 2 on. Classes that lack a required property may be left out. */
export function* tour(required: readonly PropertyName[] = []): Generator<Stop> {
  for (const { id, name, expression } of catalogue()) {
    const [order] = id;
    if (order === 1 || order > LAST_ORDER.unital) continue;
    const stage = order <= LAST_ORDER.all ? 'all' : 'unital';
    const asked = stage === 'all' ? required : [...required, 'with-identity' as const];
    yield { stage, order, name, expression, nearRings: () => candidates(smallGroup(...id), asked) };
  }
  yield* constructionStops();
}

export const expressionOf = ({ stage, expression }: Stop, { times }: NearRing): string =>
  stage === 'constructions' ? expression : `nearring(${expression}, ${JSON.stringify(rows(times))})`;

/** Whether the tour before this stop holds every smaller near-ring with the required properties. */
export const isLeastOrder = ({ order }: Stop, required: readonly PropertyName[]): boolean =>
  order <= LAST_ORDER[required.includes('with-identity') ? 'unital' : 'all'] + 1;
