import { describe, expect, test } from 'vitest';
import { derivations } from '../../algebra/near-ring/derivations';
import { distributors } from '../../algebra/near-ring/notions';
import { seededRandom } from '../../algebra/random';
import { rows } from '../../algebra/table/table';
import { check, seeds } from '../../algebra/testing/arbitrary';
import { census, naive } from '../../algebra/testing/naive-near-ring';
import { modelOf, randomSentence } from '../../algebra/testing/naive-sentence';
import { evaluate } from '../../language/expression/evaluate';
import { asNearRing } from '../../language/expression/structure';
import { plainText } from '../../language/prose/prose';
import { ask } from '../ask';
import { HOLDS } from '../near-ring/property-registry';
import { Vocabulary } from './vocabulary';

const RUNS = Number(process.env.RUNS ?? 1);
const quoted = (...texts) => texts.map((text) => JSON.stringify(text)).join(', ');
const satisfies = (of, text, convention, ...more) => ask(of, `satisfies(${quoted(text, ...more)})`, { convention });
const typeset = (text) => {
  const { value, error } = ask('', `read-sentence(${quoted(text)})`);
  return error ?? plainText(`$${value}$`);
};

const SAMPLE = [...census([1, 2, 3]), ...census([4], 2), ...census([6], 9)].map((nearRing) => ({
  nearRing,
  models: modelOf(nearRing),
  of: `nearring(group(${JSON.stringify(rows(nearRing.group.table))}), ${JSON.stringify(rows(nearRing.times))})`,
}));

describe.each(['right', 'left'])('in the %s convention', (convention) => {
  test('random sentences agree with a naive evaluator, and have the properties that they are said to require', () => {
    const truths = { true: 0, false: 0 };
    check(300 * RUNS, seeds, (seed) => {
      const random = seededRandom(seed);
      const { text, holds } = randomSentence(random);
      const vocabulary = new Vocabulary(convention);
      const sentence = vocabulary.read(text);
      const [decide, required] = [vocabulary.test(sentence), vocabulary.required(sentence)];
      const expected = SAMPLE.map(({ models }) => holds(models[convention]));
      expect(
        SAMPLE.map(({ nearRing }) => decide(nearRing)),
        text,
      ).toEqual(expected);
      const lacking = SAMPLE.filter(
        ({ nearRing }, i) => expected[i] && !required.every((name) => HOLDS[name](nearRing)),
      );
      expect(lacking, text).toEqual([]);
      const i = random(SAMPLE.length);
      const answer = satisfies(SAMPLE[i].of, text, convention);
      expect(answer, text).toMatchObject({ value: expected[i], reason: expect.not.stringMatching(/undefined|NaN|^$/) });
      truths[expected[i]]++;
    });
    expect(Math.min(truths.true, truths.false)).toBeGreaterThan(60);
  });

  test('a witness refutes the sentence, and its products are ringed', () => {
    for (const { of, models } of SAMPLE) {
      const { times, group } = models[convention];
      const { value, witness, cells } = satisfies(of, 'x*y = 0 -> y*x = 0', convention);
      if (value) continue;
      const { x, y } = witness;
      expect([times(x, y) === group.zero, times(y, x) === group.zero]).toEqual([true, false]);
      expect(cells.map(String).sort()).toEqual([`${x},${y}`, `${y},${x}`].sort());
    }
    const law = convention === 'right' ? '(x + y)*z = x*z + y*z' : 'z*(x + y) = z*x + z*y';
    expect(satisfies('M0(Z3)', law, convention).value).toBe(true);
  });
});

describe('reading', () => {
  test.each([
    ['not ring and regular or local -> nil -> simple', '(not ring and regular) or local ⇒ (nil ⇒ simple)'],
    ['exists x: x = 0 or ring', '∃x: x = 0 or ring'],
    ['xy = 0 -> exists z: zx = y', '∀x, y: xy = 0 ⇒ ∃z: zx = y'],
    ['$\\forall a \\in N\\, \\exists x \\colon a = x \\cdot a^{2}$', '∀a ∃x: a = xa^2'],
    ['∀x (x² = x) → \\text{zero-symmetric}', '(∀x: x^2 = x) ⇒ zero-symmetric'],
    ['exists derivation d: forall x: d^2(x) = 0', '∃ derivation d ∀x: d(d(x)) = 0'],
    ['if xy = 0, then yx = 0', '∀x, y: xy = 0 ⇒ yx = 0'],
    ['aNb = 0 -> a = 0 or n = 0', '∀a, b, n: (∀m: amb = 0) ⇒ a = 0 or n = 0'],
    ['\\forall a \\neq 0 \\exists b: ab = 1', '∀a: a ≠ 0 ⇒ ∃b: ab = 1'],
    ['exists derivation d: d^2 = 0 and d != 0', '∃ derivation d: (∀n: d(d(n)) = 0) and ∃m: d(m) ≠ 0'],
    ['exists non-zero derivation d: d(N) ⊆ Z(N)', '∃ derivation d: (∃n: d(n) ≠ 0) and ∀m: d(m) is central'],
    ['distributor([x,y]) or x not in Z', '∀x, y: xy − yx is a distributor or x is not central'],
    ['\\exists a \\in N \\setminus \\{0\\}: aNa = \\{0\\}', '∃a: a ≠ 0 and ∀n: ana = 0'],
    ['Strongly regular <=> IFP & regular', 'strongly regular ⇔ IFP and regular'],
  ])('%s', (text, expected) => expect(typeset(text)).toBe(expected));

  test.each([
    ['x*y = 0 -> -> y = 0', 11, /Expected an equation or the name of a property but found “->”/],
    ['ring and comutative', 9, /No property is called .*commutative/],
    ['forall x x*x = x', 9, /Expected a colon/],
    ['exists additive f: f = x', 21, /after the map f/],
    ['x*y = y*x forall x', 10, /A quantifier stands before/],
    ['xN = Nx', 1, /N is the whole near-ring/],
    ['(aN)^2 = 0', 2, /power of N written out/],
    ['x = d(x)', 4, /what kind of map d is/],
    ['centrel(x)', 0, /No kind of element .*central/],
    ['if x = 0 -> y = 0 :', 18, /Expected “then”/],
    ['a = xa for some x', 7, /A quantifier stands before/],
    ['[[[[[a,b],c],a],b],c] = 0', 4, /deeper than the limit/],
    ['(x = y or y = 0', 0, /clos/],
    ['x = alert(document.cookie);', 18, /Expected/],
  ])('%s is refused at its spot', (text, at, message) => {
    const { error, spot } = satisfies('Zmod(4)', text);
    expect(error).toMatch(message);
    expect(spot.start - 'satisfies("'.length).toBe(at);
    expect(ask('Z4', `near-ring-classes(${quoted(text)})`).spot.start - 'near-ring-classes("'.length).toBe(at);
  });

  test('any damage to a sentence is read or refused, and never a crash', () =>
    check(400 * RUNS, seeds, (seed) => {
      const random = seededRandom(seed);
      const { text } = randomSentence(random);
      const [at, junk] = [
        random(text.length),
        ['', '(', ')', ':', '$', '\\', '#1', '{', ' not ', '^', '"'][random(11)],
      ];
      const damaged = text.slice(0, at) + junk + text.slice(at + random(4));
      expect(typeset(damaged), damaged).not.toMatch(/computation failed|undefined/);
    }));

  test('deep nesting is refused by name, and `holds` still reads "or" as a product', () => {
    expect(typeset(`${'not '.repeat(5000)}ring`)).toMatch(/nested deeper than the limit/);
    expect(ask('Zmod(4)', 'holds("or = ro")').value).toBe(true);
  });
});

describe('answers', () => {
  test('a map is a witness too', () => {
    const { witness } = satisfies('Zmod(4)', 'exists additive f: forall x: f(x) = x + x + x');
    expect(witness).toEqual({ f: [0, 3, 2, 1] });
  });

  test('a named sentence is a property, and may use an earlier one', () => {
    const named = 'duo := exists z: x*y = z*x; good := duo and not commutative';
    expect(
      ['GF(9)', 'dickson(3, 2)', 'upper(2, GF(2))'].map((of) => satisfies(of, 'good', 'right', named).value),
    ).toEqual([false, true, false]);
    expect(satisfies('GF(4)', 'ring', 'right', 'ring := x = x').error).toMatch(/called “ring” already/);
    expect(satisfies('GF(4)', 'loop', 'right', 'loop := not loop').error).toMatch(/In the sentence named “loop”/);
    const [part] = [
      ask('V4', `census-part(all, 0, 1, 100, "", ${quoted(`${named}; comm := xy = yx`)}, ["duo", "good", "comm"])`)
        .value,
    ];
    const having = (name) => [...part.masks].map((mask) => (mask >> part.properties.indexOf(name)) & 1);
    expect(having('comm')).toEqual(having('commutative'));
  });

  test('what is too long, or needs tables that there are not, is undecided', () => {
    const long = 'exists a b c d: a + b + c + d != d + c + b + a';
    const vocabulary = new Vocabulary('right', '', 1e4);
    expect(() => vocabulary.test(vocabulary.read(long))(asNearRing(evaluate('Zmod(16)')))).toThrow(/^Undecided/);
    expect(satisfies('M0(Z11)', 'exists x: x*x != x')).toMatchObject({ value: null, certainty: 'undecided' });
    expect(satisfies('M0(Z11)', 'equiprime or x*x = x').value).toBe(true);
    expect(ask('M0(Z11)', 'count(derivations)').error).toMatch(/^Undecided/);
    expect(ask('M(Z11)', 'count(derivations)').value).toBe(0);
  });
});

describe('the notions', () => {
  test('derivations and distributors agree with their definitions', () => {
    for (const { nearRing } of [...SAMPLE, ...census([8], 150).map((nearRing) => ({ nearRing }))]) {
      const lists = (maps) => Array.from(maps, (map) => String([...map])).sort();
      expect(lists(derivations(nearRing))).toEqual(lists(naive(nearRing).derivations()));
      expect(new Set(distributors(nearRing).keys())).toEqual(new Set(naive(nearRing).distributors));
    }
  });

  test('on a group with many endomorphisms the search finds the known derivations', () => {
    const count = (of) => ask(of, 'count(derivations)').value;
    // A finite field has only zero, and those of a matrix ring are inner.
    expect(['GF(64)', 'matrices(2, GF(2))', 'matrices(2, GF(3))'].map(count)).toEqual([1, 8, 27]);
    expect(ask('E(D4)', 'has-non-zero-derivation').value).toBe(true);
  });

  test('an element is quasiregular by the least ideal, not by any', () => {
    // The ring Z2 × Z2 with (a, b)(c, d) = (ac, 0). SONATA 2.9.6 also counts (1, 1).
    const of = 'nearring(V4, [[0,0,0,0],[0,0,0,0],[0,0,2,2],[0,0,2,2]])';
    expect(ask(of, 'quasiregular-elements').value).toEqual([0, 1]);
  });
});
