import {
  canonicalForm,
  compareForms,
  isomorphismBetween,
  renumbered,
  type CanonicalForm,
} from '../../algebra/census/canonical-form';
import { labelsOf } from '../../algebra/labels';
import { COUNTING_INVARIANTS, type CountingInvariant } from '../../algebra/census/invariants';
import { fingerprint } from '../../algebra/group/invariants';
import { typeName } from '../../algebra/group/recognise';
import type { NearRing } from '../../algebra/near-ring/near-ring';
import { Refusal } from '../../algebra/refusal';
import { rows } from '../../algebra/table/table';
import { evaluate } from '../../language/expression/evaluate';
import { readString } from '../../language/text/literals';
import { listed, literal, type Prose } from '../../language/prose/prose';
import { asNearRing } from '../../language/expression/structure';
import type { Wording } from '../../language/prose/wording';
import { question, type Answer, type Context } from '../question';
import { aNearRing } from '../subjects';

/** Something that isomorphic near-rings share, with its value in each of two. */
export interface Invariant {
  name: Prose;
  values: [string, string];
}

const invariantNames = (say: Wording): Record<CountingInvariant, Prose> => ({
  zeroProducts: 'pairs with product zero',
  products: 'elements that are products',
  constants: 'constant elements',
  idempotents: 'idempotents',
  leftIdentities: `${say.side('left')} identities`,
  rightIdentities: `${say.side('right')} identities`,
  leftMultiplications: `different maps $x ↦ ${say.times('a', 'x')}$`,
  rightMultiplications: `different maps $x ↦ ${say.times('x', 'a')}$`,
  nilpotents: 'nilpotent elements',
  distributives: 'distributive elements',
  commutingPairs: 'commuting pairs',
});

function invariantsOf(first: NearRing, second: NearRing, say: Wording): Invariant[] {
  const both = (name: Prose, value: (nearRing: NearRing) => string | number): Invariant => ({
    name,
    values: [String(value(first)), String(value(second))],
  });
  const unnamed = ({ group }: NearRing): string =>
    fingerprint(group) === fingerprint(first.group) ? 'an unnamed group' : 'another unnamed group';
  return [
    both('number of elements', ({ size }) => size),
    both('additive group', (nearRing) => typeName(nearRing.group) ?? unnamed(nearRing)),
    ...Object.entries(invariantNames(say)).map(([key, name]) =>
      both(`number of ${name}`, COUNTING_INVARIANTS[key as CountingInvariant]),
    ),
  ];
}

/** The first cell in which two unequal forms of one size differ. */
function formDifference(a: CanonicalForm, b: CanonicalForm, say: Wording): Invariant {
  const differing = (table: 'plus' | 'times'): number =>
    a[table].entries.findIndex((entry, cell) => entry !== b[table].entries[cell]);
  const table = differing('plus') >= 0 ? 'plus' : 'times';
  const cell = differing(table);
  const [x, y] = [Math.floor(cell / a.plus.size), cell % a.plus.size].map((number) => `#${number}`);
  return {
    name: `value of $${table === 'plus' ? `${x} + ${y}` : say.times(x, y)}$ in the canonical form`,
    values: [`#${a[table].entries[cell]}`, `#${b[table].entries[cell]}`],
  };
}

export interface Comparison extends Answer<number[] | null> {
  /** The invariant that tells the two apart. */
  witness?: Invariant;
}

function compare(first: NearRing, second: NearRing, invariants: Invariant[], { say, progress }: Context): Comparison {
  let witness = invariants.find(({ values }) => values[0] !== values[1]);
  if (!witness) {
    const [from, to] = [canonicalForm(first, progress), canonicalForm(second, progress)];
    if (compareForms(from, to) === 0) {
      const map = Array.from(isomorphismBetween(from, to));
      const images = first.group
        .generators()
        .map((g) => `$${say.element(g)} ↦ ${literal(labelsOf(second.group.names)[map[g]])}$`);
      const how = images.length > 0 ? ` The additive map with ${listed(images)} keeps every product.` : '';
      return { value: map, reason: `They have the same canonical form.${how}` };
    }
    witness = formDifference(from, to, say);
  }
  const [here, there] = witness.values.map(literal);
  return { value: null, witness, reason: `The ${witness.name} is ${here} in the first and ${there} in the second.` };
}

function compareWithArgument(first: NearRing, context: Context): Comparison {
  const [source] = context.args;
  let second: NearRing;
  try {
    second = asNearRing(evaluate(source.text));
  } catch (error) {
    if (error instanceof Refusal) source.refuse(error.message);
    throw error;
  }
  return compare(first, second, invariantsOf(first, second, context.say), context);
}

export const isomorphismQuestions = {
  isomorphism: question({
    of: aNearRing,
    takes: 'N',
    summary: 'An isomorphism onto the near-ring N as its list of values, or null with an invariant that differs',
    answer: compareWithArgument,
  }),
  'is-isomorphic': question({
    of: aNearRing,
    takes: 'N',
    summary: 'Whether it is isomorphic to the near-ring N',
    answer(nearRing, context) {
      const { value, reason, witness } = compareWithArgument(nearRing, context);
      return { value: value !== null, reason, witness: value ?? witness };
    },
  }),
  'canonical-form': question({
    of: aNearRing,
    summary: 'Its tables [PLUS, TIMES], renumbered so that within a release exactly the isomorphic near-rings agree',
    answer(nearRing, { progress }) {
      const { plus, times, elements } = canonicalForm(nearRing, progress);
      return {
        value: [rows(plus), rows(times)],
        witness: Array.from(elements),
        reason: 'These are the least tables among the numberings that colour refinement leaves possible.',
      };
    },
  }),
  'canonical-tables': question({
    of: aNearRing,
    internal: true,
    summary: 'The canonical form as typed arrays, with the element that has each number',
    answer(nearRing, { progress }) {
      const { plus, times, elements } = canonicalForm(nearRing, progress);
      return { value: { names: labelsOf(nearRing.group.names), plus, times, elements: Array.from(elements) } };
    },
  }),
  comparison: question({
    of: aNearRing,
    takes: 'TEXT',
    internal: true,
    summary: 'Two near-rings side by side. An error points into the text that names the second',
    answer(first, context) {
      const structure = evaluate(readString(context.args[0]));
      const second = asNearRing(structure);
      const invariants = invariantsOf(first, second, context.say);
      const { value: map, reason, witness } = compare(first, second, invariants, context);
      if (witness && !invariants.includes(witness)) invariants.push(witness);
      const sides = [first, second].map(({ group, times }) => ({ names: labelsOf(group.names), times }));
      // Numbered by the isomorphism, the second table gets the order and the colours of the first.
      if (map)
        sides[1] = { names: map.map((x) => sides[1].names[x]), times: renumbered(second.times, Uint16Array.from(map)) };
      return { value: { title: structure.title, sides, invariants, isomorphic: map !== null }, reason };
    },
  }),
};
