import type { Group } from '../../algebra/group/group';
import { constantMap, type Values } from '../../algebra/group/maps';
import type { NGroup } from '../../algebra/n-group/n-group';
import { interpolate, kaiserMultiplication, type InterpolationEvent } from '../../algebra/maps/lagrange';
import { realize } from '../../algebra/maps/realize';
import { growing } from '../../algebra/maps/size';
import { toProgram, type Term } from '../../algebra/maps/term';
import { range } from '../../algebra/numbers';
import { seededRandom } from '../../algebra/random';
import { Refusal } from '../../algebra/refusal';
import { readChoice, readInteger } from '../../language/text/literals';
import { plainText, type Prose } from '../../language/prose/prose';
import type { Wording } from '../../language/prose/wording';
import { readMember } from '../n-group/arguments';
import { question, type Context } from '../question';
import { aMapNearRing } from '../subjects';
import { record } from '../trace';
import { completeness } from './density';
import { termInProse, termLines } from './formula';
import { zeroPartIsRing } from './laws';
import { naturalTarget } from './target';

const CODE = [
  '$f :=$ a match for $m$ at two points',
  'for each further $γ$, after those in $S$',
  '  $f := L(S, γ, m(γ) − f(γ)) + f$',
  '$L(S, γ, v)$, zero on $S$ and $v$ at $γ$:',
  '  if $|S| = 1$, interpolate at two points',
  '  split $S$ into $S₁$ and $S₂$',
  '  $h := K(L(S₁, γ, α), L(S₂, γ, β))$',
  '  compose to turn $h(γ)$ into $v$',
];

const LINES: Record<InterpolationEvent['kind'], number> = {
  start: 0,
  agrees: 1,
  correct: 1,
  corrected: 2,
  'two-points': 4,
  split: 5,
  multiplied: 6,
  scaled: 7,
};

/** What the view of Algorithm 3 draws at one step. */
export interface Interpolating {
  /** The sum so far. */
  sum: number[];
  point: number;
  /** The calls of LagrangePoly that are open or not yet used. An open one has only the values that it must take. */
  calls: { depth: number; zeros: readonly number[]; values: (number | null)[] }[];
}

function advance({ sum, calls }: Interpolating, event: InterpolationEvent, { order, zero }: Group): Interpolating {
  const { point, value, zeros, depth } = event;
  if (depth === 0 && 'values' in event) return { sum: Array.from(event.values), point, calls: [] };
  const wanted = (x: number): number | null => (x === point ? value : zeros.includes(x) ? zero : null);
  const call = { depth, zeros, values: 'values' in event ? Array.from(event.values) : range(order).map(wanted) };
  // A call that goes on takes its own place, and the two results under it are used up.
  const own = calls.findIndex((other) => other.zeros === zeros);
  return { sum, point, calls: [...calls.slice(0, own < 0 ? undefined : own), call] };
}

function narrate(event: InterpolationEvent, say: Wording): Prose {
  const [gamma, value, zeros] = [
    `$${say.element(event.point)}$`,
    `$${say.element(event.value)}$`,
    `$${say.set(event.zeros)}$`,
  ];
  switch (event.kind) {
    case 'start':
      return `An orbit of pairs gives a member $f$ that agrees with $m$ on $${say.set([...new Set([...event.zeros, event.point])])}$.`;
    case 'agrees':
      return `$f$ agrees with $m$ at ${gamma} already.`;
    case 'correct':
      return `At ${gamma}, $f$ is off by ${value}. The correction has to vanish on ${zeros}.`;
    case 'split':
      return `To vanish on ${zeros}, build one map for $${say.set(event.halves[0])}$ and one for $${say.set(event.halves[1])}$.`;
    case 'two-points':
      return `An orbit of pairs gives a member that vanishes on ${zeros} and is ${value} at ${gamma}.`;
    case 'multiplied':
      return `$K$ of the two vanishes wherever either does, so on all of ${zeros}, and is $${say.element(event.values[event.point])}$ at ${gamma}.`;
    case 'scaled':
      return `A member that fixes zero turns that value into ${value}.`;
    case 'corrected':
      return `With the correction added, $f$ agrees with $m$ at ${gamma} too.`;
  }
}

/** Algorithm 3 for the map in the first argument, ready to run; or a refusal if N is not complete. */
function interpolation(nGroup: NGroup, context: Context): (watch?: (event: InterpolationEvent) => void) => Term {
  const target = naturalTarget(nGroup);
  const { value, reason, witness } = completeness(nGroup, target, context);
  if (!value) throw new Refusal(`Algorithm 3 is for complete near-rings only. ${plainText(reason!)}`, { witness });
  // A complete N is known by its definition, so membership needs no chain.
  const { group } = nGroup;
  const endomorphisms = target.symmetries
    ? [constantMap(group.order, group.zero), ...target.symmetries.generators]
    : [];
  const size = BigInt(group.order) ** BigInt(target.points.length);
  const m = readMember(context.args[0], { ...nGroup, centralizes: { endomorphisms, size } }, context);
  return (watch) => interpolate(nGroup, target, kaiserMultiplication(nGroup), m, context.progress, watch);
}

const METHODS = {
  search: 'A search through the shortest terms found it.',
  chain:
    'Subtracting members whose terms are known cancels its values, one point after another. The term is the sum of theirs.',
  interpolation:
    'It was built one point at a time, with corrections that vanish at the earlier points (Binder–Mayr, Algorithm 3).',
};

function findTerm(
  nGroup: NGroup,
  byInterpolation: boolean,
  context: Context,
): { term: Term; method: keyof typeof METHODS } {
  if (byInterpolation) return { term: interpolation(nGroup, context)(), method: 'interpolation' };
  return realize(nGroup, readMember(context.args[0], nGroup, context), context.progress);
}

const programQuestion = (summary: string, byInterpolation: boolean) =>
  question({
    of: aMapNearRing,
    takes: 'MAP',
    summary,
    answer(nearRing, context) {
      const { term, method } = findTerm(nearRing, byInterpolation, context);
      return { value: toProgram(term, nearRing.group, nearRing.maps).steps, method, reason: METHODS[method] };
    },
  });

export const realizeQuestions = {
  realize: programQuestion(
    'A member as a term in the generators: steps `["generator", i]`, `["add", a, b]`, `["negate", a]` and `["compose", a, b]`, which name earlier steps by position',
    false,
  ),
  'realize-by-interpolation': programQuestion(
    'The same as `realize`, by Algorithm 3, for an N that `is-complete`',
    true,
  ),
  'kaiser-multiplication': question({
    of: aMapNearRing,
    summary:
      'The table of a K with K(x, 0) = K(0, x) = 0 that is not zero and takes members to members, or null if N₀ is a ring',
    answer(nearRing, context) {
      const { say } = context;
      const kaiser = kaiserMultiplication(nearRing);
      if (!kaiser)
        return {
          value: null,
          reason: `The construction needs $N₀$ not to be a ring. ${zeroPartIsRing(nearRing, context).reason}`,
        };
      const { f, alpha, beta, at } = kaiser;
      const elements = nearRing.group.elements();
      const definition = f
        ? `$K(x, y) = p(x) + p(y) − p(x + y)$ for ${termInProse(f.term, nearRing, say, 'p') ?? 'a member $p$'}, which fixes zero and is not additive`
        : "$K(x, y) = −x − y + x + y$, the group's commutator";
      const pair = `$α = ${say.element(alpha)}$ and $β = ${say.element(beta)}$`;
      return {
        value: elements.map((x) => elements.map((y) => at(x, y))),
        lit: [alpha, beta],
        reason: `${definition} (Binder–Mayr, Proposition 11.1). For ${pair} it is $${say.element(at(alpha, beta))}$, not zero.`,
      };
    },
  }),
  'written-term': question({
    of: aMapNearRing,
    takes: 'MAP, METHOD',
    internal: true,
    summary: 'A term for a member, typeset, with the values of each line',
    answer(nearRing, context) {
      const { term, method } = findTerm(
        nearRing,
        readChoice(context.args[1], ['chain', 'interpolation']) === 'interpolation',
        context,
      );
      return { value: termLines(term, nearRing, context.say, 'm'), reason: METHODS[method] };
    },
  }),
  'interpolation-run': question({
    of: aMapNearRing,
    takes: 'MAP',
    internal: true,
    summary: 'The steps of Algorithm 3',
    answer(nearRing, context) {
      const run = interpolation(nearRing, context);
      const trace = record<Interpolating>(CODE, (step) => {
        let state: Interpolating = { sum: [], point: 0, calls: [] };
        run((event) => {
          state = advance(state, event, nearRing.group);
          step({ line: LINES[event.kind], says: narrate(event, context.say), lit: [event.point], state });
        });
      });
      return { value: trace };
    },
  }),
  'random-member': question({
    of: aMapNearRing,
    takes: 'SEED',
    summary: 'A member drawn at random, the same for the same seed',
    answer(nearRing, { args, progress }) {
      const values: Values = new Uint16Array(nearRing.group.order);
      return {
        value: Array.from(
          growing(nearRing)
            .grow(progress)
            .chain.randomValues(seededRandom(readInteger(args[0])), values),
        ),
      };
    },
  }),
};
