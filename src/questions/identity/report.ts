import { decidingAlgebra } from '../../algebra/identity/check';
import { growing } from '../../algebra/maps/size';
import type { Prose } from '../../language/prose/prose';
import { Wording } from '../../language/prose/wording';
import type { Decision } from './decision';
import { holdsAnswer, type HoldsAnswer } from './holds';
import { methodReport, ORBIT_METHOD, type MethodReport } from './method';
import type { Setting } from './setting';
import type { Working } from './steps';
import { valueTrees, type ValueTree } from './trees';
import { workingOf } from './working';
import { figure, mapProse, type Writer } from './writer';

export interface Counterexample {
  /** A variable has an element, a map, or both where the elements are maps. */
  values: { variable: Prose; element?: number; map?: Prose }[];
  /** How many more variables there are than `values` shows, and the element that they all have, if they do. */
  others: number;
  plain?: number;
  trees: ValueTree[];
  /** The elements that the numbers above stand for. */
  names: readonly string[];
}

export interface IdentityReport extends HoldsAnswer {
  /** |A|ᵏ, written out. */
  bruteForce: Prose;
  how: MethodReport;
  counterexample?: Counterexample;
  working?: Working;
}

const MOST_VALUES = 12;

export function bruteForceOf(size: number | bigint, variables: number): Prose {
  const written = String(size);
  const digits = variables * (written.length - 1 + Math.log10(Number(`${written[0]}.${written.slice(1, 15)}`)));
  const base = size < 1e12 ? figure(size) : `(${figure(size)})`;
  const whole = Math.floor(digits);
  const value =
    digits < 12
      ? `= ${figure(BigInt(size) ** BigInt(variables))}`
      : `≈ ${(Math.floor(10 ** (digits - whole + 1)) / 10).toFixed(1)}·10^{${whole}}`;
  return `${base}^{${variables}} ${value}`;
}

/** The points at which the trees read a variable. */
const pointsRead = (trees: readonly ValueTree[], variable: number): number[] =>
  trees.flatMap((tree) => (tree.variable === variable ? [tree.at!] : pointsRead(tree.children, variable)));

function counterexampleOf(
  { nearRing, maps }: Setting,
  decision: Decision,
  write: Writer,
  point?: number,
): Counterexample {
  const trees = valueTrees(decision, write, point);
  const onPoints = new Wording(maps?.group.names ?? [], write.say.convention);
  if (decision.on === 'maps') {
    const all = decision.verdict.counterexample!;
    const values = all
      .slice(0, MOST_VALUES)
      .map((map, i) => ({ variable: write.variable(i), map: mapProse(map, onPoints, pointsRead(trees, i)) }));
    return { values, others: all.length - values.length, trees, names: onPoints.names };
  }
  const { zero } = decision.algebra;
  const all = [...decision.verdict.counterexample!.entries()];
  const telling = all.length <= MOST_VALUES ? all : all.filter(([, element]) => element !== zero);
  const values = telling.slice(0, MOST_VALUES).map(([i, element]) => {
    const map = nearRing?.elementMaps?.[element];
    return { variable: write.variable(i), element, map: maps && map && mapProse(map, onPoints) };
  });
  const plain = telling.length <= MOST_VALUES ? (zero ?? undefined) : undefined;
  return { values, others: all.length - values.length, plain, trees, names: write.say.names };
}

/** All that the identities view shows about one identity. */
export function identityReport(setting: Setting, decision: Decision, write: Writer): IdentityReport {
  const answer = holdsAnswer(decision, write);
  const { identity, say } = write;
  const size =
    setting.algebra?.('right').size ?? setting.maps!.centralizes?.size ?? growing(setting.maps!).chain.order();
  return {
    ...answer,
    bruteForce: bruteForceOf(size, identity.variables.length),
    how: decision.on === 'maps' ? ORBIT_METHOD : methodReport(decidingAlgebra(decision.algebra, identity), say),
    counterexample: answer.witness && counterexampleOf(setting, decision, write, answer.witness.point),
    working: workingOf(decision, write),
  };
}
