import { span, type Subgroup } from '../../algebra/group/closure';
import { seriesLength } from '../../algebra/group/subgroups';
import { ideals } from '../../algebra/near-ring/ideals';
import type { NearRing } from '../../algebra/near-ring/near-ring';
import { multiplierRepresentatives, planarityFailure } from '../../algebra/near-ring/planarity';
import { primeFailure, properMember } from '../../algebra/near-ring/prime';
import {
  modularLeftIdeal,
  nonQuasiregular,
  nonUnits,
  powerSeries,
  squareZero,
  zeroDivisors,
} from '../../algebra/near-ring/properties';
import { exception, nilpotencyIndex } from '../../algebra/near-ring/special-elements';
import { counted } from '../../language/prose/prose';
import type { Wording } from '../../language/prose/wording';
import { identityVerdict } from './law-properties';
import { factors, no, power, prefaced, productEquation, yes, type Property, type Verdict } from './verdicts';

// The properties that speak of special elements, ideals and equations.

/** A no for a near-ring without an identity other than zero. */
function lackOfIdentity(nearRing: NearRing, say: Wording): Verdict | null {
  if (nearRing.size === 1) return no('Zero is the only element.');
  const identity = identityVerdict(nearRing, say);
  return identity.value ? null : prefaced('It has no identity.', identity);
}

/** Whether an ideal is prime. `name` stands for it in the reason. */
export function primeVerdict(nearRing: NearRing, ideal: Subgroup, name: string, say: Wording): Verdict {
  const pair = primeFailure(nearRing, ideal);
  if (!pair) return yes(`Any two principal ideals outside $${name}$ have a product outside it.`);
  const [left, right] = pair.map((member) => member.sorted());
  const reason =
    pair[0] === pair[1]
      ? `The ideal $I = ${say.set(left)}$ does not lie in $${name}$, but $I·I$ does.`
      : `The ideals $I = ${say.set(left)}$ and $J = ${say.set(right)}$ do not lie in $${name}$, but $${say.times('I', 'J')}$ does.`;
  return { ...no(reason, [...left, ...right]), witness: [left, right] };
}

export const STRUCTURE_PROPERTIES = {
  boolean: {
    definition: () => '$a·a = a$ for all $a$',
    decide(nearRing, say) {
      const a = exception(nearRing, 'idempotent');
      if (a === null) return yes('The diagonal of the multiplication table lists the elements in order.');
      return no(`${productEquation(nearRing, say, a, a)}.`, [a], [[a, a]]);
    },
  },
  regular: {
    definition: () => 'each $a$ has an $x$ with $a·x·a = a$',
    decide(nearRing, say) {
      const a = exception(nearRing, 'regular');
      if (a === null) return yes('A search of the table finds such an $x$ for every $a$.');
      const values = new Set(nearRing.group.elements().map((x) => nearRing.multiply(nearRing.multiply(a, x), a)));
      const taken = say.set([...values].sort((x, y) => x - y));
      return no(`$${say.operand(a)}·x·${say.operand(a)}$ takes only the values $${taken}$.`, [a]);
    },
  },
  integral: {
    definition: () => '$a·b = 0$ only if $a = 0$ or $b = 0$',
    decide(nearRing, say) {
      const pair = zeroDivisors(nearRing);
      if (!pair) return yes('In the multiplication table, zero stands only in its own row and column.');
      return no(`${productEquation(nearRing, say, ...pair)}.`, pair, [pair]);
    },
  },
  nil: {
    definition: () => 'every element has a power that is $0$',
    decide(nearRing, say) {
      const a = exception(nearRing, 'nilpotent');
      const indices = (): number[] => nearRing.group.elements().map((x) => nilpotencyIndex(nearRing, x)!);
      if (a === null) return yes(`$a^{${Math.max(...indices())}} = 0$ for all $a$.`);
      const powers = new Set([a]);
      for (const x of powers) powers.add(nearRing.multiply(x, a));
      return no(`The powers of $${say.element(a)}$ are $${say.set([...powers])}$.`, [a]);
    },
  },
  nilpotent: {
    definition: () => 'for some $k$, every product of $k$ factors is $0$',
    decide(nearRing, say) {
      const series = powerSeries(nearRing);
      if (seriesLength(series) !== null)
        return yes(
          `$N^{${series.length}} = 0$: products of 1, 2, … factors generate subgroups of order ${series.map(({ order }) => order).join(', ')}.`,
        );
      // A finite nil semigroup is nilpotent, so some power of an element is a non-zero idempotent.
      const { zero } = nearRing.group;
      const e = nearRing.group.elements().find((x) => x !== zero && nearRing.multiply(x, x) === x)!;
      return no(`$${power(say, e, 'k')} = ${say.element(e)}$ for every $k$.`, [e], [[e, e]]);
    },
  },
  'without-nilpotents': {
    definition: () => 'no element but $0$ has a power that is $0$',
    decide(nearRing, say) {
      const a = squareZero(nearRing);
      if (a !== null) return no(`${productEquation(nearRing, say, a, a)}.`, [a], [[a, a]]);
      return yes('Only zero has square zero, and a nilpotent element other than zero would have such a power.');
    },
  },
  quasiregular: {
    definition: (say) => `each $z$ lies in the ${say.side('left')} ideal generated by all $n − ${say.times('n', 'z')}$`,
    decide(nearRing, say) {
      const z = nonQuasiregular(nearRing);
      if (z === null) return yes(`For each $z$, that ${say.side('left')} ideal was built and found to hold $z$.`);
      const ideal = say.set(modularLeftIdeal(nearRing, z).sorted());
      return no(`For $z = ${say.element(z)}$ that ${say.side('left')} ideal is $${ideal}$.`, [z]);
    },
  },
  prime: {
    definition: () => 'ideals with $I·J = 0$ have $I = 0$ or $J = 0$',
    decide: (nearRing, say) => primeVerdict(nearRing, span(nearRing.group, []), '{0}', say),
  },
  simple: {
    definition: () => 'its only ideals are $0$ and $N$',
    decide(nearRing, say) {
      const ideal = properMember(ideals(nearRing))?.sorted();
      if (ideal) return no(`$${say.set(ideal)}$ is an ideal.`, ideal);
      return yes('Each element other than zero generates all of $N$ as an ideal.');
    },
  },
  local: {
    definition: () => 'it has an identity, and the elements without an inverse form a subgroup of $(N, +)$',
    decide(nearRing, say) {
      const lack = lackOfIdentity(nearRing, say);
      if (lack) return lack;
      const { group } = nearRing;
      const rest = new Set(nonUnits(nearRing));
      for (const a of rest)
        for (const b of rest)
          if (!rest.has(group.add(a, b))) {
            const sum = `$${say.operand(a)} + ${say.operand(b)} = ${say.element(group.add(a, b))}$`;
            return { ...no(`${sum} is a unit, though neither summand is.`, [a, b, group.add(a, b)]), inAddition: true };
          }
      return yes(`The non-units form the subgroup $${say.set([...rest])}$.`, [...rest]);
    },
  },
  'near-field': {
    definition: () => 'it has an identity $1 ≠ 0$, and every element but $0$ has an inverse',
    decide(nearRing, say) {
      const lack = lackOfIdentity(nearRing, say);
      if (lack) return lack;
      const a = nonUnits(nearRing).find((x) => x !== nearRing.group.zero);
      if (a !== undefined) return no(`$${say.element(a)}$ has no inverse.`, [a]);
      return yes(`The non-zero elements form a group of order ${nearRing.size - 1} under multiplication.`);
    },
  },
  planar: {
    definition: (say) =>
      `at least three elements multiply differently from the ${say.side('right')}, and for any two that do, $${say.times('x', 'a')} = ${say.times('x', 'b')} + c$ has exactly one solution`,
    decide(nearRing, say) {
      const failure = planarityFailure(nearRing);
      const classes = (count: number): string => counted(count, 'class', 'classes');
      if (!failure)
        return yes(
          `It has ${classes(multiplierRepresentatives(nearRing).length)} of multipliers, and two of different classes agree only at $x = 0$. So $x ↦ −${say.times('x', 'b')} + ${say.times('x', 'a')}$ is one to one, and hence onto.`,
        );
      if (failure.kind === 'few-multipliers') return no(`It has only ${classes(failure.classes)} of multipliers.`);
      const { a, b, x } = failure;
      const equation = `${say.times('x', say.operand(a))} = ${say.times('x', say.operand(b))}`;
      return no(
        `$${say.element(a)}$ and $${say.element(b)}$ multiply differently, but $${equation}$ has a solution besides zero: $${factors(say, x, a)} = ${factors(say, x, b)}$.`,
        [a, b, x],
        [a, b].map((c) => [x, c]),
      );
    },
  },
} satisfies Record<string, Property>;
