import { countNearRings, noCounts } from '../src/algebra/census/count';
import { dealer, WHOLE } from '../src/algebra/census/dealing';
import { estimateMultiplications, relabelled } from '../src/algebra/census/second-checks';
import { seededRandom } from '../src/algebra/random';
import { evaluate } from '../src/language/expression/evaluate';
import { asGroup } from '../src/language/expression/structure';

const PROBES = 50;

/** A row of a table: the counts on a renumbered copy of the group, and the estimate from random probes. */
export function secondCheck(expression: string): string {
  const random = seededRandom(1);
  const group = relabelled(asGroup(evaluate(expression)), random);
  const counts = noCounts();
  countNearRings(group, counts, dealer(WHOLE));
  const { mean, error } = estimateMultiplications(group, PROBES, random);
  const shares = [mean, error].map((figure) => (figure / Number(counts.multiplications)).toFixed(2));
  return `| ${[expression, ...Object.values(counts), shares.join(' ± ')].join(' | ')} |`;
}
