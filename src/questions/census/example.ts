import { nearRingClasses, nearRingOf, type Scope } from '../../algebra/census/census';
import { catalogue, smallGroup } from '../../algebra/group/catalogue';
import type { NearRing } from '../../algebra/near-ring/near-ring';
import { rows, type Table } from '../../algebra/table/table';
import { readChoice, readList, readString } from '../../language/text/literals';
import { counted, literal, type Prose } from '../../language/prose/prose';
import type { Source } from '../../language/text/source';
import { HOLDS, PROPERTIES, PROPERTY_NAMES, type PropertyName } from '../near-ring/property-registry';
import { question, type Answer, type Context } from '../question';
import { nothing } from '../subjects';
import { readLaw } from './filters';

/** The orders up to which a whole census takes seconds. */
const LAST_ORDER: Record<Scope, number> = { all: 15, unital: 31 };

export interface Example {
  /** The expression of its additive group. */
  group: string;
  scope: Scope;
  names: readonly string[];
  times: Table;
  properties: PropertyName[];
}

export interface ExampleSearch extends Answer<string | null> {
  example?: Example;
  /** The groups on which every class was tried in vain, with the number of those classes. */
  exhausted: { name: string; expression: string; order: number; classes: number }[];
}

const readProperties = (source: Source): PropertyName[] =>
  readList(source, 'a list of properties').map((item) => readChoice(item, PROPERTY_NAMES));

function smallestNearRing(_: null, { args, convention, progress, interim }: Context): ExampleSearch {
  const [wanted, unwanted] = [readProperties(args[0]), readProperties(args[1])];
  const tests = PROPERTY_NAMES.flatMap((name) => [
    ...(wanted.includes(name) ? [HOLDS[name]] : []),
    ...(unwanted.includes(name) ? [(nearRing: NearRing) => !HOLDS[name](nearRing)] : []),
  ]);
  if (args[2]) {
    const law = readLaw(args[2], convention);
    const mustHold = !args[3] || readChoice(args[3], ['holds', 'fails']) === 'holds';
    tests.push((nearRing) => law(nearRing) === mustHold);
  }
  const scope = wanted.some((name) => PROPERTIES[name].impliesIdentity) ? 'unital' : 'all';
  const exhausted: ExampleSearch['exhausted'] = [];
  const tried = (below: number): Prose => {
    const classes = exhausted.reduce((sum, { order, classes }) => sum + (order < below ? classes : 0), 0);
    const orders = below === 3 ? 'order 2' : `orders 2 to ${below - 1}`;
    return `${counted(classes, 'class', 'classes')}${scope === 'unital' ? ' with identity' : ''} of ${orders}`;
  };

  for (const { id, name, expression } of catalogue().filter(({ id }) => id[0] > 1 && id[0] <= LAST_ORDER[scope])) {
    const group = smallGroup(...id);
    let classes = 0;
    for (const { pi } of nearRingClasses(group, { scope })) {
      progress(`Classes tried on ${name}`, ++classes);
      interim((): ExampleSearch => ({ value: null, exhausted: [...exhausted] }));
      const nearRing = nearRingOf(group, pi);
      if (!tests.every((test) => test(nearRing))) continue;
      const value = `nearring(${expression}, ${JSON.stringify(rows(nearRing.times))})`;
      const properties = PROPERTY_NAMES.filter((property) => HOLDS[property](nearRing));
      const smaller = group.order === 2 ? 'Only the zero ring is smaller' : `None of the ${tried(group.order)} fits`;
      return {
        value,
        reason: `It has ${group.order} elements and the additive group $${literal(name)}$. ${smaller}.`,
        example: { group: expression, scope, names: group.names, times: nearRing.times, properties },
        exhausted,
      };
    }
    exhausted.push({ name, expression, order: group.order, classes });
  }
  const reason = `None of the ${tried(LAST_ORDER[scope] + 1)} fits. Larger orders are not searched.`;
  return { value: null, reason, exhausted };
}

export const exampleQuestions = {
  'smallest-near-ring': question({
    of: nothing,
    takes: 'WITH, WITHOUT, [IDENTITY], [holds or fails]',
    internal: true,
    summary: 'A near-ring of least order above 1 with the properties in one list and none in the other',
    answer: smallestNearRing,
  }),
  'read-filter-law': question({
    of: nothing,
    takes: 'TEXT',
    internal: true,
    summary: 'Whether a text holds an identity to filter by. An error points into that text',
    answer: (_, { args, convention }) => ({
      value: readString(args[0]).trim() !== '' && Boolean(readLaw(args[0], convention)),
    }),
  }),
};
