import { describe, expect, test } from 'vitest';
import { answerIn, filledIn, meets, readDeck } from '../../../formats/slides/deck';
import { readLink } from '../../../formats/link/link';
import { ask } from '../../../questions/ask';
import { LESSONS } from './course';

const upTo = (n) => [...Array(n).keys()];
const grid = (n, entry) => upTo(n).map((a) => upTo(n).map((b) => entry(a, b) % n));
const yes = (law) => [`holds("${law}")`, true];
const no = (law) => [`holds("${law}")`, false];

/** For each slide, what its note claims: a question and its value, of the slide's structure or of a third entry. */
const CLAIMS = {
  'A group.': [
    ['order', 6],
    ['is-abelian', false],
  ],
  'Maps on a group.': [
    ['size', 32],
    ['size', 256, 'M(Z4)'],
  ],
  'The smallest case.': [
    ['size', 4],
    ['is-near-ring', true],
    ['constant-part', [0, 3]],
    ['identity', 1],
  ],
  'The law that is lost.': [no('h(f+g) = hf + hg'), yes('#3 * 0 = #3')],
  'Differences.': [['difference(x -> 2x)', grid(5, (x, a) => 2 * a)]],
  'A square.': [
    ['difference(x -> x^2)', grid(5, (x, a) => 2 * x * a + a * a)],
    ['second-difference(x -> x^2, 3)', grid(5, (b, a) => 2 * a * b)],
  ],
  'Affine maps.': [
    ['size', 25],
    ['is-n-abelian', true],
    ['is-ring', false],
    ['zero-part-is-ring', true],
  ],
  'Sums spoil linearity.': [
    ['is-distributive-element(x -> 2x)', false],
    ['count(automorphisms)', 6, 'S3'],
    ['count(centre)', 1, 'S3'],
    ['size', 54],
    ['is-abelian', false],
    ['is-ring', true, 'I(Q8)'],
    ['is-ring', false],
  ],
  'A few maps stand for many.': [['size', 64]],
  'An orbit.': [['orbit(2)', [0, 2, 4, 6]]],
  'A point can miss its own orbit.': [
    ['orbit(2)', [0]],
    ['contains(x -> x)', false],
  ],
  'Size without listing.': [
    ['size', String(60n ** 59n)],
    ['is-zero-symmetric', true],
  ],
  'Every member has a term.': [['contains([0,1,2,0,4,0,0])', true]],
  'Two lattices.': [
    ['count(subgroups)', 6, 'Z12'],
    ['count(n-subgroups)', 6],
    ['count(n-normal-subgroups)', 6],
  ],
  'They part ways.': [
    ['count(n-subgroups)', 6],
    ['count(n-normal-subgroups)', 4],
  ],
  'Why a subgroup fails.': [
    ['is-n-normal([0,6])', false],
    ['n-normal-closure([6])', [0, 2, 4, 6, 8, 10]],
  ],
  'Constants.': [
    ['count(n-normal-subgroups)', 4],
    ['count(n-subgroups)', 1],
  ],
  'In a group.': [
    [`commutator([${upTo(8)}], [${upTo(8)}])`, [0, 2]],
    ['page(element-names, 0, 3)', ['e', 'r', 'r²']],
  ],
  'Maps add to it.': [
    ['second-difference(x -> x^2, 0)', grid(4, (x, y) => 2 * x * y)],
    ['commutator([0,1,2,3], [0,1,2,3])', [0, 2]],
    ['is-n-abelian', false],
  ],
  'A central series.': [['n-lower-central-series', [upTo(8), [0, 2, 4, 6], [0, 4], [0]]]],
  'The other extreme.': [
    ['commutator([0,1,2], [0,1,2])', [0, 1, 2]],
    ['is-n-solvable', false],
  ],
  'Maps with a symmetry.': [
    ['size', 49],
    ['contains([0,1,2,0,4,0,0])', true],
    ['contains([0,0,0,3,0,5,6])', true],
  ],
  'Finding the symmetry.': [
    ['count(n-endomorphisms)', 4],
    ['n-automorphisms', [1, 2, 4].map((k) => upTo(7).map((x) => (k * x) % 7))],
  ],
  'The density theorem.': [
    ['density-theorem', true],
    ['size', 49],
  ],
  'Rings are the exception.': [
    ['count(n-automorphisms)', 2],
    ['is-ring', true],
    ['size', 81],
    ['size', 6561, 'centralizer(Z3^2, x -> -x)'],
  ],
  'One function says it all.': [yes('a * #3 = a'), yes('a * #2 = 0'), yes('#1 * #3 = #1')].map((claim) => [
    ...claim,
    'cyclic(0,1,0,1)',
  ]),
  'Searching.': [['count(near-rings)', 17]],
  'Counting without listing.': [['count(near-rings)', 112]],
  'Up to isomorphism.': [
    ['count(near-rings)', 99],
    ['count(near-ring-classes)', 23],
  ],
  'Ideals.': [
    ['count(ideals)', 6],
    ['count(maximal-ideals)', 2],
  ],
  'One-sided ideals.': [
    ['left-ideals', [[0], [0, 1, 2], [0, 3, 6], upTo(9)]],
    ['is-simple', true],
  ],
  'Generating an ideal.': upTo(8).map((x) => [`count(generated-ideal([${x + 1}]))`, 9]),
  'The radical.': ['0', '1/2', '1', '2'].map((kind) => [`radical(${kind})`, [0, 6]]),
  'The radicals can differ.': [
    ['count(n-normal-subgroups)', 2],
    ['is-n-subgroup([0,2])', true],
    ['n-group-type', 1],
    ['radical(1)', [0]],
    ['radical(2)', upTo(4)],
  ],
  'A field.': [['is-field', true], yes('(x + y)^3 = x^3 + y^3'), yes('x^9 = x'), no('x^5 = x')],
  'Dickson’s twist.': [
    ['is-near-field', true],
    ['is-commutative', false],
    ['is-distributive', false],
    ['id', [9, 2], 'gamma(dickson(3, 2))'],
  ],
  'Planar near-rings.': [
    ['is-planar', true],
    yes('x * #1 = x'),
    yes('x * #2 = x + x'),
    yes('x * #4 = x + x + x + x'),
    yes('x * y^3 = x * y^6'),
  ],
  'A design.': [['block-design', { v: 7, b: 14, r: 6, k: 3, lambda: 2 }]],
  'Associativity is hard to see.': [
    ['is-latin-square', true],
    ['has-inverses', true],
    ['is-associative', false],
  ],
  'Inside a semigroup.': [
    ['size', 27],
    ['count(d-classes)', 3],
  ],
  'The translational hull.': [
    ['size', 5],
    ['count(bitranslations)', 7],
    ['embeds-in-hull', true],
  ],
  'An identity that fails.': [no('(xy)^2 = x^2 y^2')],
  'An identity that holds.': [['nilpotency-class', 2], yes('[a,b][c,d][u,v] = [u,v][c,d][a,b]')],
};

const passes = ({ of: template, checks }, answer) =>
  checks.every((check) => meets(check, ask(filledIn(check.of ?? template, answer), filledIn(check.ask, answer)).value));

describe.each(LESSONS)('the lesson $name', ({ deck }) => {
  test('is a deck like any other, and ends in an exercise', () => {
    expect(readDeck(JSON.stringify(deck))).toEqual(deck);
    expect(deck.slides.at(-1).exercise).toBeDefined();
  });

  test.each(deck.slides.filter((slide) => !slide.exercise))('is right in “$title”', ({ title, link }) => {
    expect(CLAIMS[title].length).toBeGreaterThan(0);
    for (const [question, value, of = readLink(link).of] of CLAIMS[title]) {
      const answer = ask(of, question);
      expect(
        typeof value === 'number' ? Number(answer.value) : answer.value,
        `${question} ${answer.error ?? ''}`,
      ).toEqual(value);
    }
  });

  test.each(deck.slides.filter((slide) => slide.exercise))(
    'has a solution to “$note”, and does not start from one',
    ({ exercise, link }) => {
      expect(passes(exercise, exercise.solution)).toBe(true);
      expect(passes(exercise, answerIn(exercise.of, readLink(link).of) ?? 'x = x')).toBe(false);
    },
  );
});

test('Dickson’s product cubes the left factor where the right one is not a square', () => {
  const [field, twisted] = ['GF(9)', 'dickson(3, 2)'].map((of) => ask(of, 'operations').value.times.entries);
  const times = (a, b) => field[9 * a + b];
  const squares = new Set(upTo(9).map((x) => times(x, x)));
  expect(squares.size).toBe(5);
  for (const a of upTo(9))
    for (const b of upTo(9)) expect(twisted[9 * a + b]).toBe(times(squares.has(b) ? a : times(a, times(a, a)), b));
});

test('Q8 is the only group of order 8 with no near-ring with identity', () => {
  const bare = [1, 2, 3, 4, 5].filter(
    (k) => Number(ask(`SmallGroup(8,${k})`, 'count(unital-near-ring-classes)').value) === 0,
  );
  expect(bare).toEqual([ask('Q8', 'id').value[1]]);
});
